import { textOf } from "eppjson";
import { expect, it } from "vitest";

it.each([
  [undefined, undefined],
  ["holder-1", "holder-1"],
  [{ "@type": "admin", "#text": "holder-1" }, "holder-1"],
  [{ "@unit": "y", "#text": 0 }, "0"],
  [false, "false"],
  [{ "@s": "ok" }, ""],
  [null, ""],
  [{ b: "now", "#text": ["Pay ", "."], "#order": ["#text", "b", "#text"] }, "Pay now."],
])("textOf(%j) is %j", (value, text) => {
  expect(textOf(value)).toBe(text);
});

import { SchemaError } from "eppjson/compiler";
import { describe, expect, test } from "vitest";
import {
  child,
  compile,
  derived,
  filesOf,
  libxml2Of,
  root,
} from "../../../test/support/small-schemas.js";
import { brokenSchemas, soundSchemas } from "./broken-schemas.js";

describe.each(Object.entries(brokenSchemas))("refuses, with file and line: %s", (_, cases) => {
  test.each(cases.map(([xsd, message]) => ({ xsd, message })))("$message", ({ xsd, message }) => {
    const files = filesOf(xsd);
    const attempt = () => compile({ ...files, "t.xsd": files["t.xsd"].replace("¶", "\n") });
    expect(attempt).toThrow(SchemaError);
    expect(attempt).toThrow(message);
    expect(attempt).toThrow(/^t\.xsd:2: /);
    expect(attempt).toThrow(expect.objectContaining({ file: "t.xsd", line: 2 }));
  });
});

test.each(Object.entries(soundSchemas))("accepts, as libxml2 does, %s", (_, xsd) => {
  expect(libxml2Of(xsd)).toBeDefined();
  expect(Object.keys(compile(xsd).namespaces)).toEqual(["t"]);
});

test("accepts an exact count before the same name, which libxml2 takes for ambiguous", () => {
  const xsd = root(
    `<sequence>${child("a", 'minOccurs="2" maxOccurs="2"')}${child("a")}</sequence>`,
  );
  expect(compile(xsd).types["t:r/"]).toMatchObject({ content: { particles: [{ max: 2 }, {}] } });
});

test("accepts a true restriction that is not written as XSD 1.0 asks", () => {
  const [a, b] = [child("a"), child("b")];
  const xsd = `<complexType name="B"><choice>${a}${b}</choice></complexType>
    ${derived("D", "restriction", "t:B", `<choice>${b}${a}</choice>`)}`;
  expect(compile(xsd).types["t:D"]).toMatchObject({ base: "t:B" });
});

describe("refuses what would exhaust memory or the stack", () => {
  const many = (count: number, part: (i: number) => string) =>
    Array.from({ length: count }, (_, i) => part(i)).join("");
  const twice = (i: number) => `<group ref="t:g${i + 1}"/>`.repeat(2);

  test.each([
    [
      "more than 20000 particles",
      `${many(60, (i) => `<group name="g${i}"><sequence>${twice(i)}</sequence></group>`)}
      <group name="g60"><sequence>${child("a")}</sequence></group>${root('<group ref="t:g0"/>')}`,
    ],
    ["more than 250 definitions", many(5000, (i) => derived(`T${i}`, "extension", `t:T${i + 1}`))],
    ["more than 500 deep", root("<sequence>".repeat(9000) + "</sequence>".repeat(9000))],
    [
      "expands to too much text",
      {
        "t.xsd": `<!DOCTYPE a [${many(30, (i) => `<!ENTITY e${i} "&e${i + 1};&e${i + 1};">`)}]><a>&e0;</a>`,
      },
    ],
  ])("%s", (message, xsd) => {
    expect(() => compile(xsd)).toThrow(message);
  });
});

import { EppError, exactNumber, locateInJson, parseJson } from "@eppjson/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

function issueOf(text: string, depth?: number) {
  try {
    parseJson(text, { depth });
  } catch (error) {
    if (error instanceof EppError) return error.issues[0];
    throw error;
  }
}

describe("parseJson", () => {
  it("gives what JSON.parse gives", () => {
    const property = fc.property(fc.jsonValue(), fc.nat(2), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      expect(JSON.stringify(parseJson(text))).toBe(JSON.stringify(JSON.parse(text)));
    });
    fc.assert(property, { seed: 8259, numRuns: 500 });
  });

  it("refuses what JSON.parse refuses", () => {
    const tokens = [
      ...'{}[],:" \n\\-+.e01',
      '"a"',
      '"b":',
      "\\u00e",
      "null",
      "true",
      "\t",
      "\u00a0",
    ];
    const property = fc.property(
      fc.array(fc.constantFrom(...tokens), { maxLength: 6 }),
      (parts) => {
        const text = parts.join("");
        if (issueOf(text)) expect(() => JSON.parse(text)).toThrow();
        else expect(() => JSON.parse(text)).not.toThrow();
      },
    );
    fc.assert(property, { seed: 8259, numRuns: 5000 });
  });

  it.each([
    ['{"a": 1,}', 1, 8, 'a comma before "}"'],
    ["{\n 'a': 1}", 2, 2, "straight double quotes"],
    ['{"a": “b”}', 1, 7, "straight double quotes"],
    ['{"a": None}', 1, 7, "true, false and null"],
    ['{"a": 00100}', 1, 7, "write this one in quotes"],
    ['{"a": "C:\\dir"}', 1, 10, "a backslash"],
    ['{"a": "b\r\n}', 1, 7, "not closed"],
    ['{"a":\u00a01}', 1, 6, "invisible character"],
    ['{"a": [1', 1, 9, "ends here"],
    ['{"a": 1, "\\u0061": 2}', 1, 10, "given twice"],
  ])("explains %j", (text, line, column, hint) => {
    expect(issueOf(text)).toMatchObject({ line, column, message: expect.stringContaining(hint) });
  });

  it("keeps __proto__ as an ordinary key", () => {
    const json = parseJson('{"__proto__": {"a": 1}, "constructor": 2}');
    expect(Object.keys(json)).toEqual(["__proto__", "constructor"]);
    expect(Object.getPrototypeOf(json)).toBe(Object.prototype);
  });

  it("stops at the depth that a frame could have", () => {
    const nested = "[".repeat(300) + "]".repeat(300);
    expect([issueOf(nested)?.code, issueOf(nested, 150)]).toEqual(["limit", undefined]);
  });
});

describe("exactNumber", () => {
  it.each([
    ["2", 2],
    ["1e3", 1000],
    ["10.50", "10.50"],
    ["12345678901234567890", "12345678901234567890"],
    ["1e999", "1e999"],
  ])("reads %s as %j", (numeral, value) => {
    expect(exactNumber(numeral)).toBe(value);
  });
});

describe("locateInJson", () => {
  const text = '{\n  "a/b": [1, {"c": 2}],\n  "d": {"e": 3}\n}';

  it.each([
    ["", "1:1", "1:1"],
    ["/a~1b/1/c", "2:15", "2:20"],
    ["/d/missing", "3:3", "3:8"],
    ["/d/0/e", "3:9", "3:14"],
  ])("finds the key and the value of %j", (pointer, ...places) => {
    const [{ key, value }] = locateInJson(text, [pointer]);
    expect([key, value].map(({ line, column }) => `${line}:${column}`)).toEqual(places);
  });
});

import { jsonSchemas } from "@eppjson/codegen";
import { compileSchemas } from "@eppjson/compiler";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { libxml2 } from "../../../test/support/libxml2.js";

/** The verdicts of the JSON Schema and of libxml2 on a value of a restricted type. */
function judges(base: string, facets: Record<string, string | number>) {
  const listed = Object.entries(facets).map(([facet, value]) => `<${facet} value="${value}"/>`);
  const text = `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:t" xmlns:t="urn:t">
    <element name="v"><simpleType>
      <restriction base="${base}">${listed.join("")}</restriction>
    </simpleType></element></schema>`;
  const schemas = jsonSchemas(compileSchemas([{ file: "t.xsd", text }], { ietf: false }));
  const ajv = new Ajv2020({ strict: true, meta: false, validateSchema: false });
  const validate = ajv.compile({ ...schemas.resource("t:v"), $defs: schemas.definitions });
  const firstError = libxml2([text]);
  return (value: string) => ({
    schema: validate({ "#text": value }),
    libxml2: firstError(`<v xmlns="urn:t">${value}</v>`) === undefined,
  });
}

/** Ways to write a number: with a sign, with leading zeros, with trailing ones. */
function spellings(number: string): string[] {
  const [, sign, digits] = /^(-?)(.*)$/.exec(number) as string[];
  const padded = `${number}${number.includes(".") ? "" : "."}00`;
  return [number, `${sign || "+"}${digits}`, `${sign}00${digits}`, padded];
}

function expectAgreement(judge: ReturnType<typeof judges>, values: string[]): void {
  const verdicts = values.map((value) => ({ value, ...judge(value) }));
  expect(verdicts.filter((verdict) => verdict.schema !== verdict.libxml2)).toEqual([]);
  expect(new Set(verdicts.map(({ schema }) => schema)).size).toBe(2);
}

describe("a number that is carried as a string", () => {
  it("keeps its integer range, however it is written", () => {
    const bound = fc.oneof(
      fc.bigInt({ min: -120n, max: 1100n }),
      fc.bigInt({ min: -(10n ** 19n), max: 10n ** 19n }),
    );
    const property = fc.property(bound, bound, fc.array(bound, { minLength: 10 }), (a, b, rest) => {
      const [min, max] = a < b ? [a, b] : [b, a];
      const near = [min, max].flatMap((end) => [-10n, -1n, 0n, 1n, 10n].map((by) => end + by));
      const judge = judges("integer", { minInclusive: `${min}`, maxInclusive: `${max}` });
      expectAgreement(judge, [...near, ...rest, 0n].map(String).flatMap(spellings));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it("keeps its decimal bounds, however it is written", () => {
    const decimal = (thousandths: number) => `${thousandths / 1000}`;
    const bound = fc.integer({ min: -300, max: 300 }).map((tenths) => tenths * 70);
    const facet = fc.constantFrom("minInclusive", "minExclusive", "maxInclusive", "maxExclusive");
    const property = fc.property(facet, bound, (name, at) => {
      const near = [-9000, -100, -1, 0, 1, 100, 9000].map((by) => at + by);
      const judge = judges("decimal", { [name]: decimal(at) });
      expectAgreement(judge, [...near, -at, 0].map(decimal).flatMap(spellings));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

it.each([
  ["decimal", { totalDigits: 3 }, "123 1234 1.23 1.234 001.2300 0.123 1000 . 1e1"],
  ["decimal", { fractionDigits: 1 }, "1 1.5 1.50 1.55 .5 5."],
  ["decimal", { enumeration: "1.5" }, "1.5 +01.50 1.05 15 -1.5"],
  ["unsignedByte", {}, "0 255 256 0255 -1 1.0"],
  [
    "date",
    {},
    "2024-02-29 2023-02-29 1900-02-29 2000-02-29 2024-04-31 0000-01-01 2024-01-01+14:00",
  ],
  [
    "dateTime",
    {},
    "2024-01-01T10:00:00 2024-01-01T24:00:00Z 2024-01-01T10:00:60Z 2024-01-01T10:00Z",
  ],
  ["duration", {}, "P1Y P PT P1YT -P1M2DT3.5S P1S"],
  ["hexBinary", { length: 2 }, "0aFf 0a 0aF 0aFg 0aFf00"],
  ["base64Binary", { maxLength: 2 }, "AA== AAE= AAAA AB== A"],
  ["language", {}, "en pt-BR en_GB abcdefghi"],
  ["token", { maxLength: 2 }, "ab abc 😀😀 😀😀😀"],
  ["token", { pattern: "\\w|-\\d$" }, "é _ -1$ -٣$ -1 ab"],
])("a JSON Schema judges %s with %o as libxml2 does", (base, facets, values) => {
  expectAgreement(judges(base, facets), values.split(" "));
});

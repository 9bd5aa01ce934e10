import { fileURLToPath } from "node:url";
import { compileSchemas, loadProfile } from "@eppjson/compiler";
import { createCodec } from "eppjson";
import { describe, expect, it } from "vitest";
import { libxml2, readSchemas } from "../../../test/support/libxml2.js";
import { corpusNames, hasShared, sharedPath } from "../../../test/support/shared.js";
import { exampleMessage, exampleResource, exampleTypes, exampleXml } from "../src/example/index.js";

const bundle = fileURLToPath(new URL("../../../schemas", import.meta.url));
const KINDS = [{}, { full: true }, { seed: 1 }, { seed: 2 }, { seed: 3, full: true }];

/** What is wrong with the examples of some global elements, by libxml2 and by a round trip. */
function faultsOf(profile, judge, types: string[], kinds = KINDS) {
  const faults = [];
  for (const style of ["flat", "typed"] as const) {
    const codec = createCodec(profile, { style });
    for (const type of types) {
      for (const kind of kinds) {
        try {
          const resource = exampleResource(profile, type, { ...kind, style });
          const xml = codec.encodeResource(type, resource);
          expect(judge(xml)).toBeUndefined();
          expect(codec.decodeResource(xml)).toEqual({ type, resource });
        } catch (error) {
          faults.push(`${type} ${style} ${JSON.stringify(kind)}: ${error.message}`);
        }
      }
    }
  }
  return faults;
}

const folders = [
  ["bundled", bundle],
  ...(hasShared ? corpusNames.map((name) => [name, sharedPath("corpus", name, "schemas")]) : []),
];

describe.each(folders)("the examples of the %s schemas", async (_, folder) => {
  const profile = await loadProfile(folder);
  const judge = libxml2(readSchemas(folder));

  it("are valid to libxml2 and survive a round trip, for every element that is not abstract", () => {
    const types = Object.keys(profile.elements).filter((name) => !profile.elements[name].abstract);
    expect(types.length).toBeGreaterThan(30);
    expect(faultsOf(profile, judge, types)).toEqual([]);
  });

  it("come in valid frames", () => {
    const codec = createCodec(profile);
    for (const type of exampleTypes(profile)) {
      for (const kind of KINDS.slice(0, 3)) {
        const xml = exampleXml(profile, type, kind);
        expect(judge(xml), type).toBeUndefined();
        expect(codec.decode(xml), type).toEqual(exampleMessage(profile, type, kind));
      }
    }
  });
});

describe("an example", async () => {
  const profile = await loadProfile(bundle);

  it("holds only what is required, with plausible values", () => {
    expect(exampleResource(profile, "domain:create")).toEqual({
      name: "example.com",
      authInfo: { pw: "Change-me-2026" },
    });
  });

  it("holds every optional child when full", () => {
    const keys = Object.keys(exampleResource(profile, "domain:create", { full: true }));
    expect(keys).toEqual(["name", "period", "ns", "registrant", "contact", "authInfo"]);
  });

  it("is the same for one seed, and differs between seeds", () => {
    const of = (seed) => JSON.stringify(exampleResource(profile, "contact:create", { seed }));
    expect(of(7)).toBe(of(7));
    expect(new Set([1, 2, 3, 4, 5].map(of)).size).toBe(5);
  });

  it.each([
    ["secDNS:update", "command", "domain:update"],
    ["fee:chkData", "response", "domain:chkData"],
    ["loginSec:loginSec", "command", "login"],
  ])("of the extension %s is on a %s of %s", (extension, kind, type) => {
    const [alias, local] = extension.split(":");
    const message = exampleMessage(profile, extension);
    expect(message).toMatchObject({ kind, type });
    expect(message.resource.extensions[alias]).toHaveProperty(local);
  });

  it.each([
    ["domain:craete", 'did you mean "domain:create"'],
    ["renew", "there are domain:renew, fee:renew"],
    ["mark:abstractMark", "is abstract; use mark:mark"],
  ])("of %s is refused with a hint", (type, hint) => {
    expect(() => exampleResource(profile, type)).toThrow(hint);
  });
});

describe("examples of unusual schemas", () => {
  const schema = (body: string) => `<schema xmlns="http://www.w3.org/2001/XMLSchema"
    xmlns:t="urn:example:t" targetNamespace="urn:example:t" elementFormDefault="qualified">
    ${body}</schema>`;
  const compile = (body: string) => compileSchemas([{ file: "t.xsd", text: schema(body) }]);
  const restriction = (base: string, facets: Record<string, unknown>) =>
    `<restriction base="${base}">${Object.entries(facets)
      .map(([facet, value]) => `<${facet} value="${value}"/>`)
      .join("")}</restriction>`;
  const simple = (base: string, facets: Record<string, unknown>) =>
    `<element name="a"><simpleType>${restriction(base, facets)}</simpleType></element>`;
  const complex = (content: string, after = "") =>
    `<element name="a"><complexType>${content}</complexType>${after}</element>`;

  it.each([
    ["a pattern and a length", simple("token", { pattern: "[A-Z]{2}(-\\d+)+", length: 40 })],
    ["a subtraction", simple("string", { pattern: "[a-z-[a-x]]{5}\\p{Lu}\\i\\c" })],
    ["another script", simple("string", { pattern: "\\p{IsThai}+" })],
    [
      "two patterns at once",
      `<simpleType name="b">${restriction("token", { pattern: "[a-z0-9]{12}" })}</simpleType>
       ${simple("t:b", { pattern: ".*q7.*z" })}`,
    ],
    ["a narrow range", simple("decimal", { minExclusive: "7.001", maxExclusive: "7.002" })],
    ["a large number", simple("long", { minExclusive: "9007199254740993" })],
    ["a number with a pattern", simple("int", { pattern: "\\d{5}", minInclusive: 70000 })],
    [
      "a range of dates",
      simple("date", { minExclusive: "2040-12-31", maxExclusive: "2042-01-01" }),
    ],
    ["a time with a pattern", simple("dateTime", { pattern: ".*\\.\\d{3}\\+01:00" })],
    ["a long duration", simple("duration", { minExclusive: "P10Y" })],
    ["bytes", simple("base64Binary", { length: 32 })],
    ["a long language tag", simple("language", { minLength: 12 })],
    ["a list", simple("NMTOKENS", { length: 4 })],
    ["a name", simple("QName", { enumeration: "t:x" })],
    [
      "recursion",
      complex(`<choice><element ref="t:a" maxOccurs="3"/><element name="end"/></choice>`),
    ],
    [
      "an abstract type",
      `<complexType name="b" abstract="true"/><element name="a" type="t:b"/>
       <complexType name="c"><complexContent><extension base="t:b"/></complexContent></complexType>`,
    ],
    [
      "keys and references",
      complex(
        `<sequence><element name="k" type="byte" minOccurs="9" maxOccurs="12"/>
         <element name="r" type="byte"/></sequence>`,
        `<key name="key"><selector xpath="t:k"/><field xpath="."/></key>
         <keyref name="ref" refer="t:key"><selector xpath="t:r"/><field xpath="."/></keyref>`,
      ),
    ],
    [
      "a reference to an optional ID",
      complex(`<attribute name="id" type="ID"/><attribute name="to" type="IDREF" use="required"/>`),
    ],
    [
      "nil, fixed values and any order",
      complex(`<all><element name="n" type="int" nillable="true"/>
        <element name="f" type="token" fixed="x" minOccurs="0"/></all>`),
    ],
  ])("are valid with %s", (_, body) => {
    const kinds = [...KINDS, ...[4, 5, 6, 7, 8, 9].map((seed) => ({ seed }))];
    expect(faultsOf(compile(body), libxml2([schema(body)]), ["t:a"], kinds)).toEqual([]);
  });

  it("are refused, and not listed, where no instance is finite", () => {
    const profile = compile(complex(`<sequence><element ref="t:a"/></sequence>`));
    expect(exampleTypes(profile)).not.toContain("t:a");
    expect(() => exampleResource(profile, "t:a")).toThrow("t:a has no example");
  });
});

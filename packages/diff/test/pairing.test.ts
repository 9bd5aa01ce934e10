import { compileSchemas } from "@eppjson/compiler";
import { describe, expect, it } from "vitest";
import { diffProfiles } from "../src/index.js";
import { profileOf, schema } from "./schema-pairs.js";

const elements = (...names: string[]) =>
  names.map((name) => `<element name="${name}" type="int"/>`).join("");
const of = (name: string, ...names: string[]) =>
  schema(
    elements(...(names.length > 0 ? names : ["create"])),
    `urn:example:${name}`,
    name.split("-")[0],
  );
const summary = ({ changes }) => changes.map(({ rule, path }) => `${rule} ${path}`);
const diff = (old: string[], next: string[], options = {}) =>
  summary(diffProfiles(profileOf(...old), profileOf(...next), options));

describe("namespaces", () => {
  it("pair by name, and the new one is one change", () => {
    const old = [of("lock-1.0"), of("bid-0.9")];
    expect(diff(old, [of("lock-1.1", "create", "infData"), of("bid-0.10")])).toEqual([
      "namespace-changed bid",
      "namespace-changed lock",
      "element-added lock:infData",
    ]);
  });

  it("pair by content where the name changes", () => {
    const [old, next] = [of("lock-1.0", "hold", "free"), of("guard-2.0", "hold", "free")];
    expect(diff([old, of("bid-1.0")], [next, of("bid-1.0")])).toEqual(["namespace-changed guard"]);
  });

  it("pair whatever their names where each side is one schema", () => {
    expect(diff([of("lock-1.0", "hold")], [of("guard-2.0", "keep")])).toContain(
      "namespace-changed guard",
    );
  });

  it("are removed and added where nothing is alike, unless paired by hand", () => {
    const [old, next] = [of("lock-1.0", "hold"), of("guard-2.0", "keep")].map((one) => [
      one,
      of("bid-1.0"),
    ]);
    expect(diff(old, next)).toEqual(["namespace-removed lock", "namespace-added guard"]);
    for (const pairs of [{ lock: "guard" }, { "lock-1.0": "urn:example:guard-2.0" }]) {
      expect(diff(old, next, { pairs })).toContain("element-removed guard:hold");
    }
    expect(() => diff(old, next, { pairs: { lokc: "guard" } })).toThrow('did you mean "lock"');
  });

  it("are only added while the old version stays", () => {
    const kept = schema(elements("create"), "urn:example:lock-1.0", "first");
    expect(diff([kept], [kept, of("lock-2.0", "hold")])).toEqual(["namespace-added lock"]);
  });

  it("lead to the next version where one of several is withdrawn", () => {
    const [first, second] = ["1", "2"].map((n) =>
      schema(elements("create"), `urn:example:lock-${n}`, `v${n}`),
    );
    expect(diff([first, second], [second])).toEqual(["namespace-changed v2"]);
  });

  it("pair with a bundled namespace that both sides hold, in saved profiles too", () => {
    const [old, next] = ["secDNS-0.9", "secDNS-1.1"].map((name) => {
      const body = `${elements("create")}<complexType name="keyDataType"/>`;
      const text = schema(body, `urn:ietf:params:xml:ns:${name}`, "secDNS");
      return JSON.parse(JSON.stringify(compileSchemas([{ file: "a.xsd", text }])));
    });
    expect(summary(diffProfiles(old, next))).toEqual(["namespace-changed secDNS"]);
  });

  it("that keep their URI under another prefix change the alias alone", () => {
    const renamed = schema(elements("create"), "urn:example:lock-1.0", "lk");
    expect(diff([of("lock-1.0")], [renamed])).toEqual(["alias-changed lk"]);
  });

  it("are swapped in wildcards, constraints and QName values", () => {
    const body = `<element name="create"><complexType><sequence>
      <element name="a" maxOccurs="2"><simpleType>
        <restriction base="QName"><enumeration value="t:x"/></restriction></simpleType></element>
      <any namespace="##other" processContents="lax"/></sequence></complexType>
      <unique name="u"><selector xpath="t:a"/><field xpath="."/></unique></element>`;
    const next = schema(body.replaceAll("t:", "u:"), "urn:example:t-2.0", "u");
    expect(diff([schema(body)], [next])).toEqual(["namespace-changed u"]);
  });
});

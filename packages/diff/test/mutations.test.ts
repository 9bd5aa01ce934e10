import { readFileSync } from "node:fs";
import {
  Builder,
  Random as Choices,
  costsOf,
  settleIdentities,
  writeTree,
} from "@eppjson/codegen/example";
import { SchemaError } from "@eppjson/compiler";
import { createCodec, modelOf, refusalOf } from "@eppjson/core";
import { XmlError } from "libxml2-wasm";
import { describe, expect, it } from "vitest";
import { libxml2Validator } from "../../../test/support/libxml2.js";
import { Random } from "../../../test/support/random.js";
import { diffProfiles } from "../src/index.js";
import { mutateSchema, refactorSchema } from "./mutate-schema.js";
import { profileOf, schema, unconfirmed } from "./schema-pairs.js";

/** More rounds, for a longer run by hand. */
const ROUNDS = Number(process.env.DIFF_ROUNDS ?? 16);

const bundled = (name: string) =>
  readFileSync(new URL(`../../../schemas/${name}.xsd`, import.meta.url), "utf8");
const IMPORTED = ["eppcom-1.0", "epp-1.0", "host-1.0", "domain-1.0"].map(bundled);

/** What the bundled schemas have little of. */
const UNUSUAL = schema(`
  <element name="create" type="t:order"/>
  <element name="infData"><complexType><all>
    <element name="when" type="t:day" minOccurs="0"/><element name="tags" type="t:tags"/>
    <element name="price" type="t:price" nillable="true"/>
  </all><anyAttribute namespace="##other" processContents="lax"/></complexType></element>
  <complexType name="order"><sequence>
    <choice maxOccurs="3">
      <element name="code" type="t:code"/>
      <sequence><element name="size" type="t:size" default="2"/><element name="unit" type="token" minOccurs="0"/></sequence>
    </choice>
    <element name="part" type="t:order" minOccurs="0"/>
    <any namespace="##other" processContents="lax" minOccurs="0"/>
  </sequence><attribute name="limit" type="t:limit"/><attribute name="v" type="int" fixed="1"/></complexType>
  <simpleType name="code"><restriction base="token"><pattern value="[A-Z]{2,8}(-[0-9]+)?"/><maxLength value="12"/></restriction></simpleType>
  <simpleType name="size"><restriction base="short"><minExclusive value="0"/><maxInclusive value="40"/></restriction></simpleType>
  <simpleType name="price"><restriction base="decimal"><totalDigits value="6"/><fractionDigits value="2"/></restriction></simpleType>
  <simpleType name="day"><restriction base="date"/></simpleType>
  <simpleType name="tags"><restriction><simpleType><list itemType="t:code"/></simpleType><maxLength value="4"/></restriction></simpleType>
  <simpleType name="limit"><union memberTypes="t:size t:code"/></simpleType>`);

const SUBJECTS = [
  ...["domain-1.0", "contact-1.0", "fee-1.0", "secDNS-1.1", "maintenance-1.0"].map((name) => [
    name,
    bundled(name),
  ]),
  ["an unusual schema", UNUSUAL],
];

/** Seeded documents of each global element of the given namespace. */
function instancesOf(profile, seed: number) {
  const model = modelOf(profile);
  const { uri } = Object.values(profile.namespaces).find(({ origin }) => !origin);
  const elements = model
    .globals(uri)
    .filter((element) => costsOf(model).element(element) < Infinity);
  const random = new Choices(seed);
  const appetites = [
    {},
    { full: true },
    ...Array(Math.ceil(60 / elements.length)).fill({ random }),
  ];
  const documents = elements.flatMap((element) =>
    appetites.map((appetite) => {
      const tree = new Builder(model, appetite).element(element);
      settleIdentities(model, tree);
      return { name: element.name, xml: writeTree(model, tree) };
    }),
  );
  const codec = createCodec(profile);
  return documents.filter(({ xml }) => !refusalOf(codec, xml));
}

/** The refusals of a version's instances at whose place, or at whose parent, no change is reported. */
function missed(old, next, seed: number) {
  const frames = instancesOf(old, seed);
  const report = diffProfiles(old, next, { frames });
  const places = report.changes.filter((one) => one.affectsValidity).flatMap((one) => one.places);
  const codec = createCodec(next);
  const parentOf = (path: string) => path.replace(/\/[^/]*$/, "");
  // A recursive type's changes are listed at its outermost place.
  const plain = (path: string) => path.replace(/\/\d+(?=\/|$)|\/#text$|\/part(?=\/)/g, "");
  const misses = [];
  for (const [index, { name, xml }] of frames.entries()) {
    const issue = refusalOf(codec, xml)?.issues[0];
    if (!issue) continue;
    const at = plain(issue.path.replace("/resource", name) || name);
    const about = issue.code === "invalid-value" || issue.code === "out-of-range";
    const near = ({ path }) =>
      path === at ||
      path === parentOf(at) ||
      (!about && [at, parentOf(at)].includes(parentOf(path)));
    // Within a wildcard, an issue's path does not say which element is at fault.
    const nested = at.includes("/ext/");
    const { outcome, causes } = report.frames[index];
    if (!(nested || places.some(near)) || outcome !== "fails" || causes.length === 0) {
      const reported = report.changes.map(({ path, message }) => `${path}: ${message}`);
      misses.push({ seed, at, issue: issue.message, xml, causes, reported });
    }
  }
  return {
    report,
    misses,
    refused: report.frames.filter(({ outcome }) => outcome === "fails").length,
  };
}

describe.each(SUBJECTS)("%s", (name, xsd) => {
  const original = profileOf(xsd);

  it("has a change reported wherever a mutation makes an instance invalid, with a true witness", () => {
    const faults = [];
    let refusals = 0;
    for (let seed = 0, round = 0; round < ROUNDS; seed++) {
      const mutant = mutateSchema(xsd, new Random(name, seed));
      let mutated: typeof original;
      try {
        mutated = profileOf(mutant);
        libxml2Validator([...IMPORTED, mutant]).dispose();
      } catch (error) {
        // A mutant counts only where both judges take it for a schema.
        if (error instanceof SchemaError || error instanceof XmlError) continue;
        throw error;
      }
      round++;
      const versions = [
        [original, xsd],
        [mutated, mutant],
      ];
      for (const [[old, oldXsd], [next, nextXsd]] of [versions, versions.toReversed()]) {
        const { report, misses, refused } = missed(old, next, seed);
        const schemas = { old: [...IMPORTED, oldXsd], new: [...IMPORTED, nextXsd] };
        faults.push(
          ...misses.slice(0, 1),
          ...unconfirmed(report.changes, schemas).map((one) => ({ seed, ...one })),
        );
        refusals += refused;
      }
    }
    expect(faults).toEqual([]);
    expect(refusals).toBeGreaterThan(ROUNDS);
  });

  it("has no change reported for refactorings", () => {
    for (let seed = 0; seed < ROUNDS / 2; seed++) {
      const refactored = profileOf(refactorSchema(xsd, new Random(name, seed)));
      expect(refactored.types).not.toEqual(original.types);
      expect(diffProfiles(original, refactored).changes, `seed ${seed}`).toEqual([]);
    }
  });
});

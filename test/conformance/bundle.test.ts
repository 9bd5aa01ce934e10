import { deepStrictEqual } from "node:assert";
import { compileSchemas } from "@eppjson/compiler";
import { createCodec } from "eppjson";
import { profile } from "eppjson/ietf";
import { beforeAll, describe, expect, it } from "vitest";
import { readSchemas } from "../support/libxml2.js";
import { corpusFrames, corpusNames, hasShared, sharedPath } from "../support/shared.js";
import { descendants, parseTree } from "../support/xml-tree.js";
import { departureOf } from "./libxml2-departures.js";
import { exampleFrames, type Frame, type Registry, toRegistry } from "./registries.js";
import { mutations, rule, share, tryAll } from "./trials.js";

const SIGNATURE = "http://www.w3.org/2000/09/xmldsig#";
const bundled = new Set(Object.values(profile.namespaces).map(({ uri }) => uri));

/** The bundle leaves a signature's content open, so only there may its verdict differ. */
function differsInSignature(xml, issues, expected) {
  if ((issues.length === 0) === (expected.length === 0)) return false;
  const root = parseTree(xml);
  const signatures = descendants(root).filter(({ uri }) => uri === SIGNATURE);
  return (
    signatures.length > 0 && issues.length === 0 && expected.every(({ path }) => /#xml/.test(path))
  );
}

describe.skipIf(!hasShared)("the bundled schemas and the published ones", () => {
  const flat = createCodec(profile);
  const typed = createCodec(profile, { style: "typed" });
  let published: Registry;
  let invalid: Frame[];

  beforeAll(async () => {
    const schemas = readSchemas(sharedPath("corpus", "iana", "schemas")).filter((text) =>
      bundled.has(/targetNamespace\s*=\s*["']([^"']*)/.exec(text)[1]),
    );
    const compiled = compileSchemas(schemas.map((text, i) => ({ file: `${i}.xsd`, text })));
    expect(schemas).toHaveLength(bundled.size);
    const inBundle = ({ xml }) => descendants(parseTree(xml)).every(({ uri }) => bundled.has(uri));
    const real = (verdict) => corpusNames.flatMap((name) => corpusFrames(name, verdict));
    // Examples from the published schemas reach the elements that no real frame has.
    const examples = exampleFrames(compiled).filter(({ name }) => !name.includes(" ds:"));
    const frames = [...real("valid").filter(inBundle), ...examples];
    invalid = real("invalid").filter(inBundle);
    published = toRegistry("published", compiled, schemas, frames);
  });

  function compare({ xml }) {
    const issues = flat.validate(xml);
    const expected = published.flat.validate(xml);
    if (differsInSignature(xml, issues, expected)) return "inside a signature";
    rule("Only the bundle refuses", expected.length === 0 && issues[0]?.message);
    rule("Only the published schemas refuse", issues.length === 0 && expected[0]?.message);
    const refusal = published.judge(xml);
    const agreed = !refusal === (issues.length === 0) || departureOf(published, xml);
    rule("libxml2 disagrees", !agreed && (refusal ?? issues[0].message));
    if (issues.length > 0) return "invalid";
    deepStrictEqual(flat.decode(xml), published.flat.decode(xml));
    deepStrictEqual(typed.decode(xml), published.typed.decode(xml));
    return "valid";
  }

  it("give the same verdict and JSON on every frame that uses their namespaces", () => {
    expect(tryAll([...published.frames, ...invalid], compare).valid).toBeGreaterThan(200);
  });

  it("give the same verdict and JSON on mutations", () => {
    const outcomes = tryAll(mutations(published, "bundle", share(40_000)), compare);
    expect(Math.min(outcomes.valid, outcomes.invalid)).toBeGreaterThan(share(4000));
  });
});

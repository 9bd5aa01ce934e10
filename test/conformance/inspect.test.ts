import { deepStrictEqual } from "node:assert";
import { EppError } from "eppjson";
import { describe, expect, it } from "vitest";
import { contentDifference } from "../support/same-content.js";
import { corpusFrames, corpusNames, hasShared } from "../support/shared.js";
import { loadRegistry, registryNames } from "./registries.js";
import { attempt, mutations, rule, share, tryAll } from "./trials.js";

/** `inspect` agrees with `decode`, and what it read of a well-formed frame can be written back. */
function checkInspection({ flat, typed, vocabulary }, xml) {
  let valid = false;
  for (const codec of [flat, typed]) {
    const { message, issues } = codec.inspect(xml);
    const decoded = attempt(() => codec.decode(xml));
    valid = !(decoded instanceof EppError);
    deepStrictEqual(issues, valid ? [] : decoded.issues);
    if (valid) deepStrictEqual(message, decoded);
    rule("inspect gave no message", message === undefined && issues[0].message);
    const back = codec.encode(JSON.parse(JSON.stringify(message)), { validate: false });
    const comparison = { vocabulary, byValue: codec === typed, anyOrder: !valid };
    rule("inspect lost something", contentDifference(xml, back, comparison));
  }
  return valid ? "valid" : "invalid";
}

describe.each(registryNames)("%s", (name) => {
  it("keeps every element, attribute and text of mutated frames", async () => {
    const registry = await loadRegistry(name);
    const cases = mutations(registry, "inspect", share(6000));
    const outcomes = tryAll(cases, ({ xml }) => checkInspection(registry, xml));
    expect(outcomes.invalid).toBeGreaterThan(share(1500));
  });
});

describe.skipIf(!hasShared)("the corpus", () => {
  it("has an issue for each invalid frame, and nothing of it is lost", async () => {
    for (const name of corpusNames) {
      const registry = await loadRegistry(name);
      for (const frame of corpusFrames(name, "invalid")) {
        expect(checkInspection(registry, frame.xml), frame.name).toBe("invalid");
      }
    }
  });
});

import { readFileSync } from "node:fs";
import { EppError } from "eppjson";
import { describe, expect, it } from "vitest";
import { corpusFrames, corpusNames, hasShared, sharedPath } from "../support/shared.js";
import { DEPARTURES, departureOf } from "./libxml2-departures.js";
import { loadRegistry, registryNames } from "./registries.js";
import { checkRoundTrip } from "./round-trip.js";
import { attempt, mutations, rule, share, tryAll } from "./trials.js";

/** libxml2's words for a cause, and the codes that say the same. */
const CAUSES = [
  [/Missing child element/, ["missing-element"]],
  [/is required but missing/, ["missing-attribute"]],
  [/facet '(enumeration|m..Length)'/, ["out-of-range"]],
  [/facet 'pattern'/, ["invalid-value"]],
  [/demanded by the strict wildcard/, ["unknown-extension"]],
  [/Character content other than whitespace/, ["unexpected-text"]],
  [/is not expected/, ["unexpected-element", "missing-element", "conflict"]],
];

describe.each(registryNames)("%s", (name) => {
  it("brings every valid frame back valid and whole", async () => {
    const registry = await loadRegistry(name);
    tryAll(registry.frames, ({ xml }) => {
      rule("The frame is not valid", registry.judge(xml));
      checkRoundTrip(registry, xml);
      return "valid";
    });
  });

  it("gives libxml2's verdict on mutations, and brings the valid ones back", async () => {
    const registry = await loadRegistry(name);
    const outcomes = tryAll(mutations(registry, "verdict", share(10_000)), ({ xml }) => {
      const refusal = registry.judge(xml);
      const issues = registry.flat.validate(xml);
      const places = (list) => list.map(({ code, line, column }) => [code, line, column]).join();
      rule("The styles disagree", places(registry.typed.validate(xml)) !== places(issues));
      if (issues.length === 0) checkRoundTrip(registry, xml);
      if (!refusal === (issues.length === 0)) return refusal ? "invalid" : "valid";
      const departure = departureOf(registry, xml);
      rule("Only libxml2 refuses", !departure && refusal);
      rule("Only the codec refuses", !departure && issues[0]?.message);
      return departure;
    });
    expect(Math.min(outcomes.valid, outcomes.invalid)).toBeGreaterThan(share(500));
  });
});

describe("where libxml2 departs from XSD 1.0, the codec does not", () => {
  it.each(DEPARTURES)("$name", async ({ name, valid, example }) => {
    const registry = await loadRegistry("constructs");
    const [start] = /<epp[^>]*>/.exec(registry.frames[0].xml);
    const xml = `${start}<extension>${example}</extension></epp>`;
    expect(registry.flat.validate(xml).length === 0).toBe(valid);
    expect(registry.judge(xml) === undefined).toBe(!valid);
    expect(departureOf(registry, xml)).toBe(name);
  });
});

describe.skipIf(!hasShared).each(corpusNames.filter((name) => name !== "dk"))("%s", (name) => {
  it("refuses every invalid frame for the recorded cause, at its line", async () => {
    const registry = await loadRegistry(name);
    const rows = readFileSync(sharedPath("corpus", name, "verdicts.tsv"), "utf8").split("\n");
    const verdicts = new Map(rows.map((row) => row.split("\t")));
    tryAll(corpusFrames(name, "invalid"), ({ name, xml }) => {
      const verdict = verdicts.get(name);
      const [, line, element] = /^line (\d+): Element '\{.*?\}(.*?)'/.exec(verdict);
      const attribute = /attribute '(.*?)'/.exec(verdict)?.[1];
      for (const codec of [registry.flat, registry.typed]) {
        const error = attempt(() => codec.decode(xml));
        expect(error).toBeInstanceOf(EppError);
        const [first] = error.issues;
        expect(CAUSES.find(([words]) => words.test(verdict))[1]).toContain(first.code);
        // For text, libxml2 gives the line of its element.
        if (first.code !== "unexpected-text") expect(first.line).toBe(Number(line));
        expect(first.message).toContain(`${element}>`);
        if (attribute) expect(first.message).toContain(`"${attribute}"`);
      }
      return "invalid";
    });
  });
});

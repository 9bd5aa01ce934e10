import { deepStrictEqual } from "node:assert";
import { EppError } from "eppjson";
import { describe, expect, it } from "vitest";
import { mutateJson, shuffleKeys } from "../support/mutate-json.js";
import { isWellFormed } from "../support/xml-tree.js";
import { refusalOf } from "./libxml2-departures.js";
import { loadRegistry, registryNames } from "./registries.js";
import { attempt, rule, seededFrames, share, tryAll } from "./trials.js";

/** The messages of a registry's frames and of their valid mutations, in either style. */
function* messages(registry, purpose, count) {
  for (const { name, xml, random } of seededFrames(registry, purpose, count)) {
    const codec = random.pick([registry.flat, registry.typed]);
    const varied = random.oneIn(3) && codec.inspect(registry.mutate(xml, random, 1).xml);
    const message = varied?.issues?.length === 0 ? varied.message : codec.decode(xml);
    yield { name, style: codec.style, message, random };
  }
}

function* mutated(registry, purpose, count, changes?) {
  for (const { name, style, message, random } of messages(registry, purpose, count)) {
    const mutation = mutateJson(message, random, { vocabulary: registry.vocabulary, changes });
    yield {
      name,
      style,
      ...mutation,
      options: { coerce: random.oneIn(3), pretty: random.oneIn(3) },
    };
  }
}

/** How many values a message holds, apart from those that may be left out. */
function countValues(value, key = "") {
  if (/^(#order|@xmlns|type|verb)$/.test(key)) return 0;
  if (typeof value !== "object") return String(value).trim() === "" ? 0 : 1;
  return Object.entries(value ?? {}).reduce((sum, [key, item]) => sum + countValues(item, key), 0);
}

describe.each(registryNames)("%s", (name) => {
  it("writes no frame that libxml2 refuses, and drops no value, for mutated JSON", async () => {
    const registry = await loadRegistry(name);
    const cases = mutated(registry, "json", share(10_000));
    const outcomes = tryAll(cases, ({ style, value, options }) => {
      const codec = registry[style];
      const before = JSON.stringify(value);
      const xml = attempt(() => codec.encode(value, options));
      deepStrictEqual(codec.validate(value, options), xml instanceof EppError ? xml.issues : []);
      const unchecked = attempt(() => codec.encode(value, { ...options, validate: false }));
      rule(
        "Unvalidated, it is ill-formed",
        typeof unchecked === "string" && !isWellFormed(unchecked),
      );
      rule("encode changed its input", JSON.stringify(value) !== before);
      if (xml instanceof EppError) return "refused";
      rule("libxml2 refuses what encode wrote", refusalOf(registry, xml));
      // Pieces of text that follow one another are one piece in XML.
      const joined = /"#text":\[/.test(before);
      rule(
        "A value is lost",
        !joined && countValues(codec.decode(xml)) < countValues(value) && xml,
      );
      return "written";
    });
    expect(Math.min(outcomes.written, outcomes.refused)).toBeGreaterThan(share(500));
  });

  it("writes the same frame whatever the order of the keys", async () => {
    const registry = await loadRegistry(name);
    tryAll(messages(registry, "order", share(2000)), ({ style, message, random }) => {
      const codec = registry[style];
      deepStrictEqual(codec.encode(shuffleKeys(message, random)), codec.encode(message));
      return "same";
    });
  });

  it("refuses a mistyped key and suggests the right one", async () => {
    const registry = await loadRegistry(name);
    const cases = mutated(registry, "typo", share(3000), ["mistype key"]);
    const outcomes = tryAll(cases, ({ style, value, key, newKey }) => {
      const codec = registry[style];
      const result = attempt(() => codec.encode(value));
      if (!(result instanceof EppError)) {
        // Open content takes any name, and then it has to be in the frame.
        const kept = result.includes(newKey.replace(/^.*[@}:]/, ""));
        rule("The key is dropped", !kept && result);
        return "open content";
      }
      const suggests = ({ message }) => message.includes(`did you mean "${key}"?`);
      if (result.issues.some(suggests)) return "suggested";
      // What is left of a very short key can be as near to another one.
      if (key.length <= 3 && result.message.includes("did you mean")) return "another as near";
      // A name in open content, or a namespace's URI, can be anything: there is no list to pick from.
      const unknown = result.issues.find(({ code }) => /^unknown-(key|extension)$/.test(code));
      rule("No suggestion", !/\{|^urn:/.test(key) && unknown?.message);
      return "refused in open content";
    });
    expect(outcomes.suggested).toBeGreaterThan(share(1500));
  });
});

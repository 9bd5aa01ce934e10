import { deepStrictEqual } from "node:assert";
import { EppError } from "eppjson";
import { describe, expect, it } from "vitest";
import { descendants, parseTree, textOf } from "../support/xml-tree.js";
import { refusalOf } from "./libxml2-departures.js";
import { loadRegistry, registryNames } from "./registries.js";
import { attempt, rule, seededFrames, share, tryAll } from "./trials.js";

const DATE = /^\d{4}-\d\d-\d\d$/;
const DATE_TIME = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

/** A value as a program might hold it. Whether that suits its type is for `coerce` to find. */
function loosened(value, random) {
  if (typeof value === "string") {
    if (DATE.test(value)) return random.pick([value, `${value}T23:59:59-05:00`, new Date(value)]);
    if (DATE_TIME.test(value)) return random.pick([value, new Date(value)]);
    if (/^[1-9]\d{0,8}$/.test(value) && random.oneIn(4)) return Number(value);
    return value;
  }
  if (typeof value !== "object" || value === null || "#order" in value) return value;
  if (Array.isArray(value)) {
    const items = random.oneIn(4) ? [] : value.map((item) => loosened(item, random));
    return items.length === 1 && random.oneIn(4) ? items[0] : Object.freeze(items);
  }
  const entries = Object.entries(value).filter(
    ([, one]) => Array.isArray(one) || !random.oneIn(12),
  );
  if (entries.length === 1 && entries[0][0] === "#text") return loosened(entries[0][1], random);
  return Object.freeze(
    Object.fromEntries(entries.map(([key, one]) => [key, loosened(one, random)])),
  );
}

/** One spelling for all that may stand for a value. */
function canonical(value) {
  const text = value instanceof Date ? value.toISOString() : String(value).trim();
  const worded = { true: "1", false: "0" }[text] ?? text.replace(/\s+/g, " ");
  return worded.replace(/^(\d{4}-\d\d-\d\d)T(00:00:00.000Z|23:59:59-05:00)$/, "$1");
}

/** The values of a resource, apart from names and pieces of text, which XML spells otherwise. */
function valuesOf(value, key = "") {
  if (/^(#order|#xml|@xmlns|@xsi:type)$/.test(key) || value === null) return [];
  if (typeof value !== "object" || value instanceof Date) return [canonical(value)];
  if (key === "#text") return [];
  return Object.entries(value).flatMap(([inner, item]) => valuesOf(item, inner));
}

function checkNothingLost(resource, xml) {
  const written = descendants(parseTree(xml))
    .flatMap((element) => [textOf(element), ...element.attributes.map(({ value }) => value)])
    .map(canonical);
  const unprefixed = (text) => text.replace(/\{.*?\}|\b[a-z]\w*:/gi, "");
  for (const value of valuesOf(resource).filter(Boolean)) {
    const place = written.findIndex((text) => unprefixed(text) === unprefixed(value));
    rule("A value is dropped", place < 0 && `${value} in ${xml}`);
    written.splice(place, 1);
  }
}

describe.each(registryNames)("%s", (name) => {
  it("coerces to no frame that libxml2 refuses, and drops no value", async () => {
    const registry = await loadRegistry(name);
    const cases = Array.from(seededFrames(registry, "coerce", share(10_000)), (one) => {
      const codec = one.random.pick([registry.flat, registry.typed]);
      const { resource, ...rest } = codec.decode(one.xml);
      const message = { ...rest, resource: resource && loosened(resource, one.random) };
      return { name: one.name, style: codec.style, message };
    });
    const outcomes = tryAll(cases, ({ style, message }) => {
      const exact = attempt(() => registry[style].encode(message));
      const xml = attempt(() => registry[style].encode(message, { coerce: true }));
      if (typeof exact === "string") {
        deepStrictEqual(xml, exact);
        return "exact";
      }
      if (xml instanceof EppError) return "refused";
      rule("libxml2 refuses what coerce wrote", refusalOf(registry, xml));
      checkNothingLost(message.resource, xml);
      return "coerced";
    });
    expect(outcomes.coerced).toBeGreaterThan(share(200));
  });
});

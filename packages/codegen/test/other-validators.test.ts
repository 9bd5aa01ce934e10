import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { compileSchemas } from "@eppjson/compiler";
import { Ajv2020 } from "ajv/dist/2020.js";
import { createCodec } from "eppjson";
import fc from "fast-check";
import { RE2JS } from "re2js";
import { describe, expect, it } from "vitest";
import { readSchemas } from "../../../test/support/libxml2.js";
import { mutateJson } from "../../../test/support/mutate-json.js";
import { canRun, program } from "../../../test/support/programs.js";
import { Random } from "../../../test/support/random.js";
import { Vocabulary } from "../../../test/support/vocabulary.js";
import { outlineOf } from "../src/forms/outline.js";
import { fileNamesOf } from "../src/output/file-names.js";
import { schemaFiles } from "../src/output/schema-files.js";
import { PROFILES, repository } from "./profiles.js";

const MUTATIONS = Number(process.env.MUTATIONS ?? 80);

function filesOf(profile, style = "flat") {
  const outline = outlineOf(profile, style);
  return [...schemaFiles(outline, fileNamesOf(outline)).values()];
}

function byAjv(files: string[], cases) {
  const schemas = files.map((text) => JSON.parse(text));
  const ajv = new Ajv2020({ strict: true, schemas, inlineRefs: false, code: { optimize: false } });
  return cases.map(([reference, value]) => ajv.validate(reference, value));
}

function byPython(files: string[], cases) {
  const input = `{"schemas":[${files}],"cases":${JSON.stringify(cases)}}`;
  const script = join(repository, "packages/codegen/test/verdicts.py");
  return JSON.parse(execFileSync(program("jsonschema"), [script], { input, encoding: "utf8" }));
}

function patternsIn(files: string[]) {
  const patterns = new Set<string>();
  JSON.parse(`[${files}]`, (key, value) => {
    if (key === "pattern" && typeof value === "string") patterns.add(value);
    if (key === "patternProperties") for (const name of Object.keys(value)) patterns.add(name);
    return value;
  });
  return [...patterns];
}

describe.each(PROFILES)("the JSON Schemas of $name", ({ name, load, folders, frames }) => {
  it.runIf(canRun("jsonschema"))("get ajv's verdicts from Python's jsonschema", async () => {
    const profile = await load();
    const vocabulary = new Vocabulary(readSchemas(...folders));
    for (const style of name === "own" || process.env.MUTATIONS ? ["flat", "typed"] : ["flat"]) {
      const codec = createCodec(profile, { style });
      const messages = frames.map(({ xml }) => codec.decode(xml));
      const mutated = Array.from({ length: MUTATIONS }, (_, seed) => {
        const random = new Random(name, style, seed);
        return mutateJson(random.pick(messages), random, { vocabulary }).value;
      });
      const values = JSON.parse(JSON.stringify([...messages, ...mutated]));
      const cases = values.map((value) => ["message.schema.json", value]);
      const files = filesOf(profile, style);
      const [expected, verdicts] = [byAjv(files, cases), byPython(files, cases)];
      expect(values.filter((_, at) => verdicts[at] !== expected[at])).toEqual([]);
      expect(verdicts.slice(0, messages.length)).not.toContain(false);
      expect(new Set(verdicts.slice(messages.length)).size).toBe(2);
    }
  });

  it("have patterns that RE2 compiles, and no schema `false`, at which quicktype stops", async () => {
    const files = filesOf(await load());
    const patterns = patternsIn(files);
    expect(patterns.length).toBeGreaterThan(10);
    for (const pattern of patterns) RE2JS.compile(pattern);
    expect(files.join().match(/"(?!additionalProperties)[^"]*": false/g)).toBeNull();
  });
});

const restricted = (base: string, facets = "") =>
  `<restriction base="${base}">${facets}</restriction>`;
const matching = (pattern: string) => restricted("string", `<pattern value="${pattern}"/>`);
const listOf = (item: string, facets = "") =>
  `<restriction><simpleType><list><simpleType>${item}</simpleType></list></simpleType>${facets}</restriction>`;

// A simple type, and pieces from which to join texts for it.
const TYPES: [string, string[]][] = [
  [matching("(\\w|_){1,3}-\\w{1,2}"), ["a-", "é", "_", "-", "𐐀", "٣", "$", "!", "\n"]],
  [matching("\\d+\\P{L}?"), ["1", "٣", "𝟘", "a", "-", "😀", "\ud800"]],
  [matching("[\\p{L}-[\\p{Lu}-[A-C]]]+"), ["a", "A", "D", "é", "É", "1", "\n"]],
  [matching("\\i\\c*\\s?\\S"), ["a", ":", "-", " ", "\u00a0", "\u2028", "·"]],
  [matching(".[&amp;~|\\[\\-^]{1,2}"), ["a", "&", "~", "|", "[", "-", "^", "\u2028", "\r", "\n"]],
  [matching("\\p{IsGreek}[^\\p{C}]"), ["α", "a", "\u200b", "\ue000", "\ud7fb", "😀"]],
  [matching("a{1001,2100}"), ["a", "a".repeat(1000), "a".repeat(1099), "\n"]],
  [matching("([a-z]{1,63}\\.){2,40}"), ["a.", "ab.".repeat(14), "a.".repeat(25), "a".repeat(62)]],
  [restricted("token"), ["a", " ", "\n", "\t", "😀", "\ufffe", "\udc00", "\x01"]],
  [restricted("duration"), ["P", "P1Y", "-", "2M", "3D", "T", "T4H", "5.5S", "\n"]],
  [restricted("unsignedByte"), ["1", "25", "6", "+", "0", "\n", "٣"]],
  [
    listOf(restricted("token", '<maxLength value="2"/>'), '<maxLength value="2"/>'),
    ["a", "bc", " ", " d", "\n"],
  ],
  [listOf(restricted("anyURI"), '<minLength value="2"/>'), ["a:b", " ", " x", "#", "%", "%41"]],
  [listOf('<union memberTypes="unsignedByte language"/>'), ["25", "6", "en", "-", " ", " 1"]],
];

describe("a pattern", () => {
  const elements = TYPES.map(
    ([type], at) => `<element name="v${at}"><simpleType>${type}</simpleType></element>`,
  );
  const text = `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:t" xmlns:t="urn:t">${elements.join("")}</schema>`;
  const profile = compileSchemas([{ file: "t.xsd", text }], { ietf: false });
  const files = filesOf(profile);
  const samples = TYPES.flatMap(([, pieces], at) => {
    const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 });
    return fc
      .sample(texts, { seed: at, numRuns: 250 })
      .map((parts) => ({ at, text: parts.join("") }));
  });
  const cases = samples.map(({ at, text }) => [`t.schema.json#/$defs/TV${at}`, { "#text": text }]);
  const codec = createCodec(profile);
  const expected = samples.map(({ at, text }) => {
    try {
      return (
        codec.decodeResource(codec.encodeResource(`t:v${at}`, { "#text": text })).resource[
          "#text"
        ] === text
      );
    } catch {
      return false;
    }
  });
  const departures = (verdicts: boolean[]) =>
    samples.filter((_, at) => verdicts[at] !== expected[at]);

  it("gives the codec's verdict in ajv", () => {
    const seen = new Set(samples.map(({ at }, index) => `${at} ${expected[index]}`));
    expect(seen.size).toBe(2 * TYPES.length);
    expect(departures(byAjv(files, cases))).toEqual([]);
  });

  it.runIf(canRun("jsonschema"))("gives it in Python", () => {
    expect(departures(byPython(files, cases))).toEqual([]);
  });

  it("gives it in RE2", () => {
    const regExp = (pattern: string) => {
      const compiled = RE2JS.compile(pattern);
      return { test: (value: string) => compiled.matcher(value).find(), toString: () => pattern };
    };
    const schemas = files.map((file) => JSON.parse(file));
    const ajv = new Ajv2020({ schemas, code: { regExp } });
    expect(departures(cases.map(([reference, value]) => ajv.validate(reference, value)))).toEqual(
      [],
    );
  });
});

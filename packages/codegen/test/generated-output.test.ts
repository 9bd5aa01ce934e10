import { generateFiles } from "@eppjson/codegen";
import * as eppjson from "eppjson";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { FULL } from "../../../test/conformance/registries.js";
import { readSchemas } from "../../../test/support/libxml2.js";
import { mutateJson } from "../../../test/support/mutate-json.js";
import { Random } from "../../../test/support/random.js";
import { Vocabulary } from "../../../test/support/vocabulary.js";
import { codecRuleOf, hasCodecOnlyForm } from "./codec-rules.js";
import { PROFILES, STYLES } from "./profiles.js";
import { Project, RESOLUTIONS } from "./project.js";

const MUTATIONS = Number(process.env.MUTATIONS ?? 1500);

// The real registries take the styles in turn, except in `npm run conformance`.
const cases = PROFILES.flatMap((profile, index) => {
  const styles = FULL || profile.name === "own" ? STYLES : [STYLES[index % 2]];
  return styles.map((style) => ({ ...profile, style }));
});

describe.each(cases)("the output for $name, $style", ({ name, load, folders, frames, style }) => {
  let project: Project;
  let codec: eppjson.Codec;
  let messages: eppjson.Message[];
  let ajv: ReturnType<Project["ajv"]>;
  let isMessage: CallableFunction;

  beforeAll(async () => {
    project = new Project(await generateFiles(await load(), { style }));
    codec = project.run("index.ts", { eppjson }).codec as never;
    messages = frames.map(({ xml }) => codec.decode(xml));
    ajv = project.ajv();
    isMessage = project.run("validators.ts").isMessage;
  });
  afterAll(() => project.remove());

  it("has a codec that reads as that of the XSDs does", async () => {
    const direct = eppjson.createCodec(await load(), { style });
    expect(messages.length).toBeGreaterThan(10);
    expect(messages).toEqual(frames.map(({ xml }) => direct.decode(xml)));
  });

  it.each(Object.keys(RESOLUTIONS))("compiles with every frame as a literal: %s", (resolution) => {
    const literals = messages.map(
      (message, index) => `export const m${index} = ${JSON.stringify(message)} satisfies Message;`,
    );
    const lines = [
      'import type { Message as AnyMessage } from "eppjson";',
      'import type { Message } from "./index.js";',
      "export const widen = (message: Message): AnyMessage => message;",
    ];
    project.write("frames.ts", [...lines, ...literals].join("\n"));
    expect(project.errors(["frames.ts", "validators.ts"], resolution as never)).toEqual([]);
  });

  it("has types without `any` or numbered names", () => {
    const code = [...project.files]
      .filter(([path]) => path.startsWith("types/"))
      .map(([, text]) => text.replace(/\/\*\*[\s\S]*?\*\/|"[^"\n]*"/g, ""))
      .join("\n");
    const names = [...code.matchAll(/^export type (\w+)/gm)].map(([, declared]) => declared);
    expect(names).toContain("Message");
    expect(code.match(/\b(?:any|unknown)\b(?!\??:)/g)).toBeNull();
    const numbered = (one: string) => /\D\d$/.test(one) && names.includes(one.slice(0, -1));
    expect(names.filter(numbered)).toEqual([]);
    expect(new Set(names).size).toBe(names.length);
  });

  it("has a JSON Schema for each namespace, which strict ajv compiles", () => {
    const schemas = [...project.files].filter(([path]) => path.endsWith(".json"));
    const parsed = schemas.map(([, text]) => JSON.parse(text));
    const uris = Object.values(codec.profile.namespaces).map(({ uri }) => uri);
    expect(parsed.map(({ title }) => title)).toEqual(expect.arrayContaining(uris));
    for (const { $id } of parsed) expect(ajv.getSchema($id)).toBeTypeOf("function");
  });

  it("accepts every decoded frame, by JSON Schema and by type guard", () => {
    const refused = (_: unknown, index: number) =>
      !ajv.validate("message.schema.json", messages[index]) || !isMessage(messages[index]);
    expect(frames.filter(refused).map((frame) => frame.name)).toEqual([]);
  });

  it("judges mutated messages as encode does, apart from the codec's own rules", () => {
    const vocabulary = new Vocabulary(readSchemas(...folders));
    const validate = ajv.getSchema("message.schema.json") as CallableFunction;
    const counts = { accepted: 0, refused: 0, leftToCodec: 0 };
    const disagreements = [];
    for (let seed = 0; seed < MUTATIONS; seed++) {
      const random = new Random(name, style, seed);
      const { value, ...mutation } = mutateJson(random.pick(messages), random, { vocabulary });
      const issues = codec.validate(value);
      const accepted = validate(value);
      const excused = accepted
        ? issues.length > 0 && issues.every((issue) => codecRuleOf(codec, value, issue))
        : issues.length === 0 && hasCodecOnlyForm(value);
      counts[excused ? "leftToCodec" : accepted ? "accepted" : "refused"]++;
      const agreed = excused || accepted === (issues.length === 0);
      if (!agreed || isMessage(value) !== accepted) {
        disagreements.push({ seed, accepted, ...mutation, issues });
      }
    }
    expect(disagreements).toEqual([]);
    expect(counts.accepted).toBeGreaterThan(MUTATIONS / 20);
    expect(counts.refused).toBeGreaterThan(MUTATIONS / 2);
    expect(counts.leftToCodec).toBeLessThan(MUTATIONS / 10);
  });
});

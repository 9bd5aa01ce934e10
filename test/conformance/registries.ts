// The schemas and frames that the conformance tests and the fuzzer start from.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ExampleError, exampleMessage, exampleTypes } from "@eppjson/codegen/example";
import { compileSchemas } from "@eppjson/compiler";
import { type Codec, createCodec, type Profile } from "eppjson";
import { loadProfile } from "eppjson/compiler";
import { profile as bundled } from "eppjson/ietf";
import { libxml2, readSchemas } from "../support/libxml2.js";
import { type XmlMutation, xmlMutator } from "../support/mutate-xml.js";
import type { Random } from "../support/random.js";
import { corpusFrames, corpusNames, hasShared, sharedPath } from "../support/shared.js";
import { twinCodec } from "../support/twin-codec.js";
import { Vocabulary } from "../support/vocabulary.js";

/** Set by `npm run conformance`. */
export const FULL = process.env.MODE === "full";

export interface Frame {
  name: string;
  xml: string;
}

/** A set of schemas with its valid frames, as the codec and as libxml2 see it. */
export interface Registry {
  name: string;
  frames: Frame[];
  flat: Codec;
  typed: Codec;
  /** libxml2's first error. */
  judge(xml: string): string | undefined;
  vocabulary: Vocabulary;
  mutate(xml: string, random: Random, count?: number): XmlMutation;
}

const inProject = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

function framesIn(...folders: string[]): Frame[] {
  return folders.map(inProject).flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".xml"))
      .sort()
      .map((name) => ({ name, xml: readFileSync(join(folder, name), "utf8") })),
  );
}

/** For each type that a frame can hold, an example with all its optional parts, and a varied one. */
export function exampleFrames(profile: Profile): Frame[] {
  const codec = createCodec(profile);
  return exampleTypes(profile).flatMap((type) =>
    [{ full: true }, { seed: 1 }].flatMap((options) => {
      try {
        const xml = codec.encode(exampleMessage(profile, type, options));
        return [{ name: `example ${type} ${JSON.stringify(options)}`, xml }];
      } catch (error) {
        if (error instanceof ExampleError) return [];
        throw error;
      }
    }),
  );
}

export function toRegistry(
  name: string,
  profile: Profile,
  schemas: string[],
  frames: Frame[],
): Registry {
  const vocabulary = new Vocabulary(schemas);
  const texts = frames.map(({ xml }) => xml);
  return {
    name,
    frames,
    flat: twinCodec(profile),
    typed: twinCodec(profile, { style: "typed" }),
    judge: libxml2(schemas),
    vocabulary,
    mutate: xmlMutator(vocabulary, texts),
  };
}

const KIT = "test/conformance/fixtures/xsd";
const KIT_FRAMES = "test/conformance/fixtures/frames";

async function extendingBundle(name: string, folder: string, frames: Frame[]): Promise<Registry> {
  const schemas = readSchemas(inProject("schemas"), inProject(folder));
  return toRegistry(name, await loadProfile(inProject(folder)), schemas, frames);
}

/** Some registries loosen the envelope's wildcards, so that it takes what has no schema. */
function loosened(process: string): Registry {
  const schemas = readSchemas(inProject("schemas"), inProject(KIT)).map((text) =>
    text.replace(/<xs:any namespace="##other"(?![^>]*process)/g, `$& processContents="${process}"`),
  );
  const profile = compileSchemas(schemas.map((text, i) => ({ file: `${i}.xsd`, text })));
  return toRegistry(process, profile, schemas, framesIn("examples", KIT_FRAMES));
}

type Loaders = Record<string, (name: string) => Registry | Promise<Registry>>;

const OWN: Loaders = {
  examples: () =>
    extendingBundle("examples", "examples/registry/xsd", framesIn("examples", "examples/registry")),
  bundle: () =>
    toRegistry("bundle", bundled, readSchemas(inProject("schemas")), exampleFrames(bundled)),
  constructs: () => extendingBundle("constructs", KIT, framesIn(KIT_FRAMES)),
  lax: () => loosened("lax"),
  skip: () => loosened("skip"),
};

async function fromCorpus(name: string): Promise<Registry> {
  const folder = sharedPath("corpus", name, "schemas");
  const frames = corpusFrames(name, "valid");
  return toRegistry(name, await loadProfile(folder), readSchemas(folder), frames);
}

/** The corpus has no frames for most of the schemas in IANA's registry, so examples stand in. */
async function fromIanaSchemas(name: string): Promise<Registry> {
  const folder = sharedPath("corpus", "iana", "schemas");
  const profile = await loadProfile(folder);
  return toRegistry(name, profile, readSchemas(folder), exampleFrames(profile));
}

const REAL: Loaders = {
  ...Object.fromEntries(corpusNames.map((name) => [name, fromCorpus])),
  ...(FULL && { "iana examples": fromIanaSchemas }),
};

/** The project's own registries, and the real ones where ../shared is present. */
export const registryNames = Object.keys({ ...OWN, ...(hasShared && REAL) });

const loaded = new Map<string, Registry>();

export async function loadRegistry(name: string): Promise<Registry> {
  const registry = loaded.get(name) ?? (await (OWN[name] ?? REAL[name])(name));
  loaded.set(name, registry);
  return registry;
}

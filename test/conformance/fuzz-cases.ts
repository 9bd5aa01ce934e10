// What the fuzzer tries. A case is fixed by its seed and its number, so any one can be run again.
import { type Codec, EppError, type Message } from "eppjson";
import { decodePrefixed, encodePrefixed, inspectPrefixed } from "eppjson/prefixed";
import { mutateBytes } from "../support/mutate-bytes.js";
import { mutateJson } from "../support/mutate-json.js";
import { Random } from "../support/random.js";
import { type BlowUp, blowUpJson, blowUpXml } from "./blow-ups.js";
import type { Registry } from "./registries.js";

/** One input, or one for each size. Its calls throw only where the codec is at fault. */
export interface FuzzCase extends BlowUp<unknown> {
  kind: "bytes" | "XML" | "JSON" | "prefixed JSON" | "growing XML" | "growing JSON";
  run(input: unknown): void;
}

function mayRefuse(call: () => unknown): void {
  try {
    call();
  } catch (error) {
    if (!(error instanceof EppError) || error.issues.length === 0) throw error;
  }
}

function read(codec: Codec, xml: string | Uint8Array): void {
  const { message, issues } = codec.inspect(xml);
  if (message === undefined && issues.length === 0) throw new Error("Neither message nor issue");
  if (message) mayRefuse(() => codec.encode(message, { validate: issues.length === 0 }));
}

function readEveryWay(codec: Codec, xml: string | Uint8Array): void {
  read(codec, xml);
  inspectPrefixed(codec, xml);
  mayRefuse(() => codec.decode(xml));
  mayRefuse(() => codec.decodeResource(xml));
}

function write(codec: Codec, value: unknown, coerce: boolean): void {
  mayRefuse(() => codec.encode(value as Message, { coerce }));
  mayRefuse(() => codec.encode(value as Message, { validate: false, pretty: coerce }));
}

function mutatedJson(original: unknown, random: Random, { vocabulary }: Registry): unknown {
  let value = original;
  for (let left = 1 + random.below(4); left > 0; left--) {
    value = mutateJson(value, random, { vocabulary }).value;
  }
  return value;
}

/** What JavaScript can pass, though JSON cannot say it. */
const NOT_JSON = [
  ...[undefined, Number.NaN, Infinity, -0, 1n, Symbol("a"), () => "a", new Date(0), /a/, new Map()],
  ...[Object.create(null), Object.create({ a: "1" }), Object("a"), Array(2), Uint8Array.of(60)],
  ...[[undefined], [1n], [Symbol("a")], [Object.create(null)]],
];

/** Puts such a value in place of one member, or under a key of the JSON form. */
function withForeignValue(value: unknown, random: Random): unknown {
  if (typeof value !== "object" || value === null || random.oneIn(8)) return random.pick(NOT_JSON);
  const special = ["#text", "#order", "#xml", "@xmlns", "@xsi:type", "@xsi:nil", "verb", "op"];
  const key =
    (random.oneIn(6) ? undefined : random.pick(Object.keys(value))) ?? random.pick(special);
  const changed = withForeignValue((value as Record<string, unknown>)[key], random);
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: changed });
}

/** A growing input costs as much as some hundreds of the others. */
export const GROWING_ONE_IN = 500;

export function fuzzCase(registries: Registry[], seed: string, number: number): FuzzCase {
  const random = new Random(seed, number);
  const registry = random.pick(registries);
  const codec = random.pick([registry.flat, registry.typed]);
  const { name: frame, xml } = random.pick(registry.frames);
  const coerce = random.oneIn(2);
  const name = `${registry.name}, ${frame}, ${codec.style}`;
  const single = <T>(kind: FuzzCase["kind"], input: T, run: (input: T) => void): FuzzCase => {
    return { kind, name, grow: () => input, run: () => run(input) };
  };

  if (number % GROWING_ONE_IN === 0) {
    const newRandom = () => new Random(seed, number, "growth");
    const asXml = !random.oneIn(3);
    const growing = asXml ? blowUpXml(xml, newRandom) : blowUpJson(codec.decode(xml), newRandom);
    return {
      kind: asXml ? "growing XML" : "growing JSON",
      name: `${name}: ${growing.name}`,
      grow: growing.grow,
      run: (input) => (asXml ? read(codec, input as string) : write(codec, input, coerce)),
    };
  }
  const bytes = () => {
    const plain = Buffer.from(random.oneIn(4) ? registry.mutate(xml, random).xml : xml);
    const wide = () => Buffer.from(`\ufeff${plain}`, "utf16le");
    return mutateBytes(random.oneIn(20) ? wide() : plain, random);
  };
  const message = (value: unknown) => {
    write(codec, value, coerce);
    const { type, resource } = Object(value);
    mayRefuse(() => codec.encodeResource(type, resource));
    codec.validate(value, { envelope: "none" });
  };
  return random.pick([
    () => single("bytes", bytes(), (input) => readEveryWay(codec, input)),
    () => single("bytes", bytes(), (input) => readEveryWay(codec, input)),
    () =>
      single("XML", registry.mutate(xml, random, 1 + random.below(6)).xml, (input) =>
        readEveryWay(codec, input),
      ),
    () => single("JSON", mutatedJson(codec.decode(xml), random, registry), message),
    () => single("JSON", withForeignValue(codec.decode(xml), random), message),
    () => {
      const invalid = codec.inspect(registry.mutate(xml, random).xml).message;
      return single("JSON", mutatedJson(invalid ?? {}, random, registry), message);
    },
    () =>
      single("prefixed JSON", mutatedJson(decodePrefixed(codec, xml), random, registry), (json) =>
        mayRefuse(() => encodePrefixed(codec, json, { validate: coerce })),
      ),
  ])();
}

const messages = new WeakMap<object, unknown>();

/**
 * A case for comparing specialised functions with the general walk, at little cost: a small
 * change to a valid input, and only the calls that have such functions.
 */
export function lightCase(registries: Registry[], seed: string, number: number): FuzzCase {
  const random = new Random(seed, number);
  const registry = random.pick(registries);
  const codec = random.pick([registry.flat, registry.typed]);
  const frame = random.pick(registry.frames);
  const name = `${registry.name}, ${frame.name}, ${codec.style}`;
  if (!random.oneIn(3)) {
    const bytes = mutateBytes(Buffer.from(frame.xml), random);
    const run = () => mayRefuse(() => codec.encode(codec.decode(bytes)));
    return { kind: "bytes", name, grow: () => bytes, run };
  }
  if (!messages.has(frame)) {
    messages.set(frame, {
      flat: registry.flat.decode(frame.xml),
      typed: registry.typed.decode(frame.xml),
    });
  }
  const original = (messages.get(frame) as Record<string, unknown>)[codec.style];
  const value = random.oneIn(6)
    ? withForeignValue(original, random)
    : mutateJson(original, random, { vocabulary: registry.vocabulary }).value;
  const coerce = random.oneIn(2);
  const run = () => mayRefuse(() => codec.encode(value as Message, { coerce }));
  return { kind: "JSON", name, grow: () => value, run };
}

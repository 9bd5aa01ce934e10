import {
  type Codec,
  createCodec,
  didYouMean,
  type Element,
  EppError,
  localOf,
  type Message,
  type Model,
  modelOf,
  type Profile,
  type Resource,
  resourceElements,
  type Style,
} from "@eppjson/core";
import { type Appetite, Builder } from "./builder.js";
import { costsOf } from "./costs.js";
import { envelopeFrame, envelopeTypes, frameAround } from "./frame.js";
import { settleIdentities } from "./identity.js";
import { Random } from "./random.js";
import { descendants, type TreeNode, writeTree } from "./tree.js";

/** Options of the example generator. */
export interface ExampleOptions {
  /** Include the optional elements and attributes. */
  full?: boolean;
  /** Vary branches, counts and values. One seed always gives one example. */
  seed?: number;
  /** Default: `flat`. */
  style?: Style;
}

/** A type that does not exist, or of which no example could be made. */
export class ExampleError extends Error {
  override readonly name = "ExampleError";
}

/** Keys and references can make a draft invalid; this many are made before giving up. */
const DRAFTS = 40;

/** The types of resources: the envelope's own (`login`), then global elements that can occur. */
export function exampleTypes(profile: Profile): string[] {
  const model = modelOf(profile);
  const possible = resourceElements(model).filter((one) => costsOf(model).element(one) < Infinity);
  return [...new Set([...envelopeTypes(model).keys(), ...possible.map(({ name }) => name)])];
}

function globalOf(model: Model, type: string): Element {
  const element = model.element(type);
  if (!element) {
    const types = exampleTypes(model.profile);
    const namesakes = types.filter((name) => localOf(name) === type);
    const hint =
      namesakes.length > 1 ? `; there are ${namesakes.join(", ")}` : didYouMean(type, types);
    throw new ExampleError(`The schemas have no type "${type}"${hint}`);
  }
  if (element.abstract || (element.shape.abstract && !resourceElements(model).includes(element))) {
    const substitutes = element.declaration.substitutes?.join(", ");
    throw new ExampleError(`${type} is abstract${substitutes ? `; use ${substitutes}` : ""}`);
  }
  if (costsOf(model).element(element) === Infinity) {
    throw new ExampleError(`${type} has no example: something that it requires has no valid form`);
  }
  return element;
}

function* appetites({ full, seed }: ExampleOptions): Generator<Appetite> {
  const random = new Random(seed ?? 0);
  if (seed === undefined) yield { full };
  for (let draft = 0; draft < DRAFTS; draft++) yield { full: full && draft < DRAFTS / 2, random };
  yield {};
  yield { full: true };
}

const codecs = { flat: new WeakMap<Profile, Codec>(), typed: new WeakMap<Profile, Codec>() };

function codecOf(profile: Profile, style: Style = "flat"): Codec {
  const codec = codecs[style].get(profile) ?? createCodec(profile, { style });
  codecs[style].set(profile, codec);
  return codec;
}

/** Reads drafts with the codec until it accepts one, so that no example is invalid. */
function firstValid<T>(
  model: Model,
  type: string,
  options: ExampleOptions,
  draft: (builder: Builder) => TreeNode,
  read: (codec: Codec, xml: string) => T,
): T {
  let refusal: EppError | undefined;
  for (const appetite of appetites(options)) {
    const tree = draft(new Builder(model, appetite));
    settleIdentities(model, tree);
    try {
      return read(codecOf(model.profile, options.style), writeTree(model, tree));
    } catch (error) {
      if (!(error instanceof EppError)) throw error;
      refusal ??= error;
    }
  }
  const reason = refusal?.issues[0].message;
  throw new ExampleError(`Found no valid example of ${type}: ${reason}`, { cause: refusal });
}

/**
 * A valid message that holds a type. An extension comes on a small command or response of the
 * object that it most likely extends.
 * @throws ExampleError
 */
export function exampleMessage(
  profile: Profile,
  type: string,
  options: ExampleOptions = {},
): Message {
  const model = modelOf(profile);
  const way = envelopeTypes(model).get(type);
  const draft = (builder: Builder): TreeNode => {
    if (way) return envelopeFrame(builder, way);
    const node = builder.element(globalOf(model, type));
    const frame = frameAround(model, node);
    if (frame && descendants(frame).includes(node)) return frame;
    throw new ExampleError(`No frame of these schemas can hold ${type}`);
  };
  return firstValid(model, type, options, draft, (codec, xml) => codec.decode(xml));
}

/**
 * A valid resource of a global element, or of one of the envelope's own types.
 * @throws ExampleError
 */
export function exampleResource(
  profile: Profile,
  type: string,
  options: ExampleOptions = {},
): Resource {
  const model = modelOf(profile);
  if (envelopeTypes(model).has(type)) return exampleMessage(profile, type, options).resource ?? {};
  const element = globalOf(model, type);
  const draft = (builder: Builder): TreeNode => builder.element(element);
  return firstValid(
    model,
    type,
    options,
    draft,
    (codec, xml) => codec.decodeResource(xml).resource,
  );
}

/**
 * A valid, indented frame that holds a type or, where no frame can, the element as the root.
 * @throws ExampleError
 */
export function exampleXml(profile: Profile, type: string, options: ExampleOptions = {}): string {
  const codec = codecOf(profile, options.style);
  try {
    return codec.encode(exampleMessage(profile, type, options), { pretty: true });
  } catch (error) {
    if (!(error instanceof ExampleError)) throw error;
    return codec.encodeResource(type, exampleResource(profile, type, options), { pretty: true });
  }
}

import { type Datatype, type Model, parseRegex } from "@eppjson/core";
import {
  boundTexts,
  commonQueryOf,
  LONGEST_TEXT,
  lengthsOf,
  neighboursOf,
  primitiveOfType,
  textOfLength,
} from "./facet-texts.js";
import { samplePattern } from "./pattern-sample.js";
import { searchText } from "./pattern-search.js";
import { AWKWARD, ORDINARY, plausibleTexts, type Setting } from "./plausible.js";
import { Random } from "./random.js";

/** How many values are made for keys, which must differ, and how many a seed chooses from. */
const VARIANTS = 200;
const VARIETY = 24;

/** The normalised form of a text, where it is a value of a type. */
export function normalised(datatype: Datatype, text: string): string | undefined {
  const value = datatype.read(text, false);
  return typeof value === "string" ? value : undefined;
}

/** The first items of a sequence. */
export function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

/** Texts of a length, in the unit of the type's length facets, that may be values of it. */
export function* textsOfLength(model: Model, type: Datatype, length: number): Generator<string> {
  const { item, patterns } = type.definition;
  if (length < 0 || length > LONGEST_TEXT) return;
  if (item) {
    const words = take(validTexts(model, model.datatype(item)), 8).filter((one) =>
      /^\S+$/.test(one),
    );
    for (const word of words) yield Array(length).fill(word).join(" ");
    return;
  }
  const primitive = primitiveOfType(type.definition);
  yield textOfLength(primitive, length);
  if (!patterns && type.definition.builtin !== "language") return;
  const size = primitive.endsWith("Binary") ? textOfLength(primitive, length).length : length;
  const answer = searchText({ ...commonQueryOf(type), minLength: size, maxLength: size });
  if (typeof answer === "object") yield answer.text;
}

function* patternTexts(datatype: Datatype): Generator<string> {
  const { patterns = [] } = datatype.definition;
  if (patterns.length === 0) return;
  const query = commonQueryOf(datatype);
  for (const least of [3, 1, 0]) {
    const answer = searchText({ ...query, minLength: Math.max(least, query.minLength ?? 0) });
    if (typeof answer === "object") yield answer.text;
  }
  const random = new Random(0);
  const nodes = patterns.map(({ regex }) => parseRegex(regex));
  for (let n = 0; n < VARIANTS; n++) yield samplePattern(random.pick(nodes), random);
}

/** Texts that may be values of a type, the most ordinary first. */
function* candidates(model: Model, datatype: Datatype): Generator<string> {
  const { enumeration, members, item, maxLength } = datatype.definition;
  if (enumeration) return yield* enumeration;
  const primitive = primitiveOfType(datatype.definition);
  const [least, most] = lengthsOf(datatype.definition);
  for (const member of members ?? []) yield* take(validTexts(model, model.datatype(member)), 8);
  if (item) yield* textsOfLength(model, datatype, Math.min(Math.max(least, 2), most));
  if (!item && !members) yield* ORDINARY[primitive] ?? [];
  yield* boundTexts(datatype);
  if (item || least > 0 || maxLength !== undefined || most < Infinity) {
    yield* textsOfLength(model, datatype, Math.max(least, Math.min(1, most)));
  }
  yield* patternTexts(datatype);
  yield "";
}

/** Texts that differ a little from a value. */
function* variants(datatype: Datatype, like: string): Generator<string> {
  const primitive = primitiveOfType(datatype.definition);
  yield* neighboursOf(primitive, like);
  const numeric = datatype.family === "number" && !datatype.definition.members;
  for (let n = 2; n < VARIANTS; n++) {
    if (numeric) yield* [`${Math.trunc(Number(like)) + n}`, `${-n}`];
    else yield* [like.replace(/\d*$/, `${n}`), like.slice(0, -`${n}`.length) + n];
  }
}

/** Distinct values of a type, the most ordinary first; with `like`, then some near that value. */
export function* validTexts(model: Model, datatype: Datatype, like?: string): Generator<string> {
  const seen = new Set<string>();
  const sources = [candidates(model, datatype)];
  if (like !== undefined && !datatype.definition.enumeration)
    sources.unshift(variants(datatype, like));
  for (const source of sources) {
    for (const text of source) {
      const value = normalised(datatype, text);
      if (value === undefined || seen.has(value)) continue;
      seen.add(value);
      yield value;
    }
  }
}

const firsts = new WeakMap<Datatype, string[]>();
const ordinaries = new WeakMap<Datatype, string[]>();
const varieties = new WeakMap<Datatype, string[]>();

function firstValue(model: Model, datatype: Datatype): string | undefined {
  const found = firsts.get(datatype) ?? take(validTexts(model, datatype), 1);
  firsts.set(datatype, found);
  return found[0];
}

/** Whether a value of a type can be found. */
export function hasValue(model: Model, datatype: Datatype): boolean {
  return firstValue(model, datatype) !== undefined;
}

function ordinaryValues(model: Model, datatype: Datatype): string[] {
  const found =
    ordinaries.get(datatype) ??
    take(validTexts(model, datatype), VARIETY).filter((text, index) => text || index === 0);
  ordinaries.set(datatype, found);
  return found;
}

/** Values of all sorts: ordinary ones, those at the type's limits, and those that need escapes. */
function varietyOf(model: Model, datatype: Datatype): string[] {
  const known = varieties.get(datatype);
  if (known) return known;
  const { definition } = datatype;
  const longest = lengthsOf(definition)[1];
  const texts = definition.enumeration ?? [
    ...ordinaryValues(model, datatype),
    "",
    ...(AWKWARD[primitiveOfType(definition)] ?? []),
    ...(longest < 1000 ? textsOfLength(model, datatype, longest) : []),
  ];
  const variety = texts.flatMap((text) => normalised(datatype, text) ?? []);
  varieties.set(datatype, variety);
  return variety;
}

/** Where a value is wanted. */
export interface Occasion {
  setting: Setting;
  /** The schema's default. */
  implied?: string;
  /** How many siblings of the same name come before, so that each gets a value of its own. */
  position: number;
  random?: Random;
}

/** A value of a type: a plausible one or, with `random`, any. */
export function pickValue(
  model: Model,
  datatype: Datatype,
  occasion: Occasion,
): string | undefined {
  const { setting, implied, position, random } = occasion;
  if (random && !random.oneIn(4)) return random.pick(varietyOf(model, datatype));
  const texts = [...plausibleTexts(setting), ...(implied === undefined ? [] : [implied])];
  const fitting = texts.flatMap((text) => normalised(datatype, text) ?? []);
  if (position === 0) return fitting[0] ?? firstValue(model, datatype);
  const values = [...new Set([...fitting, ...ordinaryValues(model, datatype)])];
  return values[position % values.length];
}

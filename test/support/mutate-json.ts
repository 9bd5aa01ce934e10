import { mistype, mutateText } from "./mutate-text.js";
import type { Random } from "./random.js";
import type { Vocabulary } from "./vocabulary.js";

type Holder = Record<string, unknown>;

/** One member of an object or one item of a list, in the value that is being changed. */
interface Site {
  holder: Holder;
  key: string;
  value: unknown;
  /** The holder's JSON Pointer. */
  pointer: string;
  /** The nearest key that names an element or an attribute. */
  name: string;
}

interface Context {
  random: Random;
  sites: Site[];
  vocabulary?: Vocabulary;
}

const SPECIAL_KEYS = `#text #order #xml #more #envelope #carried @xmlns @xmlns:a @xsi:nil @xsi:type
  @xml:lang @lang @op @ {urn:example:foreign}a @{urn:example:foreign}a urn:example:foreign
  extensions extension resource type verb op more clTRID __proto__ constructor toString a:b a<b 0`
  .split(/\s+/)
  .concat("", "a b");

const OTHER_VALUES = [
  ...[null, true, false, 0, 1, -1, 1.5, 1e21, 1e-7, 2 ** 53, "", "text", "true", "1", "xs:string"],
  ...[[], [[]], [null], ["a", "b"], ["#text"], {}, [{}], { "#text": "a" }, { a: { b: null } }],
  ...["<a/>", "\u0000", "\u001b", "\ud800", "\uffff"],
];

const isObject = (value: unknown): value is Holder =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Sets an own member, also one named `__proto__`. */
function set(holder: Holder, key: string, value: unknown): void {
  const member = { value, enumerable: true, writable: true, configurable: true };
  Object.defineProperty(holder, key, member);
}

const step = (key: string) => `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`;

function sitesOf(parent: unknown, pointer = "", outer = ""): Site[] {
  if (typeof parent !== "object" || parent === null) return [];
  return Object.entries(parent).flatMap(([key, value]) => {
    const name = Array.isArray(parent) || key === "#text" ? outer : key;
    const site = { holder: parent as Holder, key, value, pointer, name };
    return [site, ...sitesOf(value, pointer + step(key), name)];
  });
}

/** The same value with the keys of every object in another order. */
export function shuffleKeys<T>(value: T, random: Random): T {
  if (Array.isArray(value)) return value.map((item) => shuffleKeys(item, random)) as T;
  if (!isObject(value)) return value;
  const entries = random.shuffled(Object.entries(value));
  return Object.fromEntries(entries.map(([key, item]) => [key, shuffleKeys(item, random)])) as T;
}

function anyValue({ random, sites }: Context): unknown {
  return structuredClone(random.oneIn(3) ? random.pick(sites).value : random.pick(OTHER_VALUES));
}

/** Each change gives false where it does not apply to the site, and a key that it makes. */
const CHANGES = {
  drop: ({ holder, key }) => {
    if (Array.isArray(holder)) holder.splice(Number(key), 1);
    else delete holder[key];
  },
  "mistype key": ({ holder, key, value }, { random }) => {
    const slip = mistype(key, random);
    if (Array.isArray(holder) || Object.hasOwn(holder, slip)) return false;
    delete holder[key];
    set(holder, slip, value);
    return slip;
  },
  "add key": ({ value, name }, context) => {
    if (!isObject(value)) return false;
    const { random, sites, vocabulary } = context;
    const { children = [], attributes = [] } = vocabulary?.lookUp(name) ?? {};
    const declared = [...children, ...attributes.map((local) => `@${local}`)];
    const key = random.pick(random.pick([SPECIAL_KEYS, declared, []])) ?? random.pick(sites).key;
    set(value, key, anyValue(context));
    return key;
  },
  "add order": ({ value }, { random }) => {
    if (!isObject(value)) return false;
    const keys = Object.keys(value).filter((key) => !/^(@|#order|extensions$)/.test(key));
    const order = keys.flatMap((key) => [value[key]].flat().map(() => key));
    value["#order"] = random.oneIn(2) ? order : random.shuffled(order);
  },
  "wrong type": ({ holder, key }, context) => set(holder, key, anyValue(context)),
  "list for item": ({ holder, key, value }) => set(holder, key, [value]),
  "item for list": ({ holder, key, value }) =>
    Array.isArray(value) && value.length > 0 && set(holder, key, value[0]),
  "object for text": ({ holder, key, value }) =>
    typeof value !== "object" && set(holder, key, { "#text": value }),
  "text for object": ({ holder, key, value }) =>
    isObject(value) && "#text" in value && set(holder, key, value["#text"]),
  "repeat item": ({ value }, { random }) => {
    if (!Array.isArray(value) || value.length === 0) return false;
    const copies = Array.from({ length: random.pick([1, 1, 2, 3, 7, 11, 13]) });
    value.push(...copies.map(() => structuredClone(random.pick(value))));
  },
  "change scalar type": ({ holder, key, value }) => {
    if (typeof value === "object") return false;
    const parsed = value === "true" || value === "false" ? value === "true" : Number(value);
    if (typeof value !== "string") set(holder, key, String(value));
    else if (typeof parsed === "boolean" || Number.isFinite(parsed)) set(holder, key, parsed);
    else return false;
  },
  "bad value": ({ holder, key, value, name }, { random, vocabulary }) => {
    if (typeof value === "object") return false;
    const text = mutateText(String(value), random, vocabulary?.lookUp(name));
    const numeric = typeof value === "number" && Number.isFinite(Number(text));
    set(holder, key, numeric ? Number(text) : text);
  },
} satisfies Record<string, (site: Site, context: Context) => unknown>;

export type JsonChange = keyof typeof CHANGES;

export const JSON_CHANGES = Object.keys(CHANGES) as JsonChange[];

const WEIGHTED = JSON_CHANGES.concat("bad value", "bad value", "bad value", "drop", "add key");

/** A changed copy of a JSON value, and what was done to it. */
export interface JsonMutation {
  value: unknown;
  /** Absent where no change applies, as in `{}`. */
  change?: JsonChange;
  /** The JSON Pointer of the member that was changed, as it was, and its key. */
  pointer: string;
  key: string;
  /** The key that "mistype key" or "add key" made. */
  newKey?: string;
}

/**
 * Makes one change, and shuffles the keys half of the time. With a vocabulary, values also come
 * from the bounds that the schemas set.
 */
export function mutateJson(
  original: unknown,
  random: Random,
  { vocabulary, changes = WEIGHTED }: { vocabulary?: Vocabulary; changes?: JsonChange[] } = {},
): JsonMutation {
  const value = random.oneIn(2) ? shuffleKeys(original, random) : structuredClone(original);
  const sites = sitesOf(value);
  // The value itself can take a key too.
  const top = { holder: {}, key: "", value, pointer: "", name: "" };
  for (const change of random.shuffled(changes)) {
    const candidates = change === "add key" && sites.length > 0 ? [top, ...sites] : sites;
    for (const site of random.shuffled(candidates)) {
      const made = CHANGES[change](site, { random, sites, vocabulary });
      if (made === false) continue;
      const pointer = site === top ? "" : site.pointer + step(site.key);
      const newKey = typeof made === "string" ? made : undefined;
      return { value, change, pointer, key: site.key, newKey };
    }
  }
  return { value, pointer: "", key: "" };
}

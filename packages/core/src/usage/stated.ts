// The `usage` setting: its form, and how it becomes part of a profile.
import { isObject, own, pointerTo } from "../json/value.js";
import { type Model, modelOf } from "../model/model.js";
import type { ElementUsage, Name, Profile, UsageTable } from "../profile.js";
import { splitExpanded } from "../text/names.js";
import { anyOf, quote } from "../text/phrases.js";
import { didYouMean } from "../text/suggest.js";
import { verbsOf } from "./by-envelope.js";
import { distinct } from "./usage.js";

/** One mistake in a `usage` setting. Its JSON Pointer starts at that setting. */
export interface UsageFault {
  path: string;
  message: string;
}

/** The keys of an entry, with their values where these are fixed. */
const KEYS: Record<keyof ElementUsage, string[] | undefined> = {
  direction: ["command", "response"],
  role: ["object", "extension", "protocol", "part"],
  verb: undefined,
  response: undefined,
};

function memberFault(key: string, value: unknown): string | undefined {
  const keys = Object.keys(KEYS);
  if (!keys.includes(key)) {
    const hint = didYouMean(key, keys) || `; the keys are ${keys.join(", ")}`;
    return `has no key ${quote(key)}${hint}`;
  }
  if (value === undefined) return undefined;
  const choices = own(KEYS, key);
  const values = key === "response" ? [value] : [value].flat();
  const fits = (one: unknown): boolean =>
    typeof one === "string" && (choices ? choices.includes(one) : one !== "");
  if (values.length > 0 && values.every(fits)) return undefined;
  if (key === "response") return 'needs one element as its "response", such as "domain:infData"';
  const expected = choices ? anyOf(choices.map(quote)) : 'a verb such as "update"';
  return `needs ${expected} as its ${quote(key)}, or a list of those`;
}

/** What is wrong with the form of a `usage` setting, whatever the schemas are. */
export function usageFaults(usage: unknown): UsageFault[] {
  if (!isObject(usage)) return [{ path: "", message: '"usage" must be an object' }];
  return Object.entries(usage).flatMap(([name, entry]) => {
    const subject = `The usage of ${quote(name)}`;
    if (!isObject(entry)) {
      const sample = '{ "role": "object", "verb": "update" }';
      return [{ path: pointerTo(name), message: `${subject} must be an object, as in ${sample}` }];
    }
    return Object.entries(entry).flatMap(([key, value]) => {
      const fault = memberFault(key, value);
      const path = pointerTo(name) + pointerTo(key);
      return fault ? [{ path, message: `${subject} ${fault}` }] : [];
    });
  });
}

/** The global element that `alias:local` or `{uri}local` stands for. */
function resolve(model: Model, name: string): Name | undefined {
  const expanded = splitExpanded(name);
  return model.element(expanded ? model.nameOf(...expanded) : name)?.name;
}

function checkNames(model: Model, name: string, { verb, response }: ElementUsage): void {
  for (const one of distinct(name, response)) {
    if (resolve(model, one)) continue;
    const hint = didYouMean(one, Object.keys(model.profile.elements));
    throw new TypeError(`"usage" names ${quote(one)}, but the schemas have no such element${hint}`);
  }
  const verbs = verbsOf(model);
  const unknown = distinct(verb).find((one) => verbs.length > 0 && !verbs.includes(one));
  if (unknown === undefined) return;
  const hint = didYouMean(unknown, verbs) || `: expected ${anyOf(verbs.map(quote))}`;
  throw new TypeError(`The usage of ${quote(name)} has the unknown verb ${quote(unknown)}${hint}`);
}

/**
 * A profile with a `usage` setting laid over its own. With `partly`, the entries for elements that
 * the profile lacks are left out, as suits one of two versions.
 * @throws TypeError for a mistake in the setting
 */
export function withUsage(profile: Profile, usage: UsageTable = {}, partly = false): Profile {
  const faults = usageFaults(usage);
  if (faults.length > 0) throw new TypeError(faults.map(({ message }) => message).join("\n"));
  const table = new Map(Object.entries(profile.usage ?? {}));
  let changed = false;
  for (const [given, entry] of Object.entries(usage)) {
    const model = modelOf(profile);
    if (!partly) checkNames(model, given, entry);
    const name = resolve(model, given);
    if (name === undefined) continue;
    const response = entry.response && resolve(model, entry.response);
    const members = Object.entries({ ...entry, response }).filter(([, value]) => value);
    const merged = { ...table.get(name), ...Object.fromEntries(members) };
    table.set(name, Object.fromEntries(Object.entries(structuredClone(merged)).sort(byKey)));
    changed = true;
  }
  if (!changed) return profile;
  return { ...profile, formatVersion: 2, usage: Object.fromEntries([...table].sort(byKey)) };
}

function byKey([a]: [string, unknown], [b]: [string, unknown]): number {
  return a < b ? -1 : 1;
}

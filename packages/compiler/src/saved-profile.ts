import {
  ANY_TYPE,
  builtinType,
  EppError,
  isObject,
  type Json,
  locateInJson,
  type Profile,
  parseJson,
  pointerTo,
  usageFaults,
} from "@eppjson/core";
import type { SchemaSource } from "./read/node.js";
import { fail } from "./schema-error.js";

const TABLES = ["namespaces", "elements", "attributes", "types"] as const;
/** The members whose values are names, and the table in which each is looked up. */
const REFERENCES = new Map<string, "types" | "elements">([
  ...["type", "base", "text", "item", "members"].map((key) => [key, "types"] as const),
  ...["ref", "substitutes"].map((key) => [key, "elements"] as const),
]);

function parse({ file, text }: SchemaSource): Json {
  try {
    return JSON.parse(text);
  } catch {
    // The engine's parser is the quicker one, but this one says where the fault is.
    try {
      return parseJson(text);
    } catch (error) {
      if (!(error instanceof EppError)) throw error;
      const [{ line = 1, message }] = error.issues;
      return fail({ file, line }, `Not a saved profile, since it is not JSON: ${message}`);
    }
  }
}

/** The first name in a part of a profile that has no definition, with the way to it. */
function findDangling(
  profile: Profile,
  part: unknown,
): [name: string, pointer: string] | undefined {
  if (typeof part !== "object" || part === null) return undefined;
  for (const [key, value] of Object.entries(part)) {
    const table = REFERENCES.get(key);
    for (const name of table ? [value].flat() : []) {
      if (typeof name !== "string" || Object.hasOwn(profile[table as "types"], name)) continue;
      if (name !== ANY_TYPE && !builtinType(name)) return [name, pointerTo(key)];
    }
    const found = findDangling(profile, value);
    if (found) return [found[0], pointerTo(key) + found[1]];
  }
  return undefined;
}

/** Reads a profile that was saved with `JSON.stringify`. */
export function readSavedProfile(source: SchemaSource): Profile {
  const refuse = (pointer: string, reason: string): never =>
    fail({ file: source.file, line: locateInJson(source.text, [pointer])[0].value.line }, reason);
  const json = parse(source);
  if (!isObject(json) || typeof json.formatVersion !== "number") {
    return fail({ file: source.file, line: 1 }, 'Not a saved profile: it has no "formatVersion"');
  }
  if (json.formatVersion !== 1 && json.formatVersion !== 2) {
    const found = `The profile has format version ${json.formatVersion}`;
    refuse("/formatVersion", `${found}, and this release reads versions 1 and 2: upgrade eppjson`);
  }
  const damaged = "The saved profile is damaged, so compile it again";
  for (const name of TABLES) {
    const table = json[name];
    if (isObject(table) && Object.values(table).every(isObject)) continue;
    refuse(`/${name}`, `${damaged}: "${name}" is not a table of definitions`);
  }
  for (const { path, message } of usageFaults(json.usage ?? {})) {
    refuse(`/usage${path}`, `${damaged}. ${message}`);
  }
  const profile = json as unknown as Profile;
  const dangling = findDangling(profile, profile);
  if (dangling) refuse(dangling[1], `${damaged}: it does not define ${dangling[0]}`);
  return profile;
}

import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import {
  DEFAULT_LIMITS,
  decodeText,
  didYouMean,
  EppError,
  isObject,
  type Json,
  type Limits,
  locateInJson,
  MAX_DEPTH,
  own,
  parseJson,
  pointerTo,
  type Style,
  type UsageTable,
  usageFaults,
} from "@eppjson/core";
import { reasonOf, UsageError } from "../status.js";

/** What an `eppjson.config.json` says, with absolute paths. config.schema.json describes the file. */
export interface Config {
  schemas?: string[];
  exclude?: string[];
  aliases?: Record<string, string>;
  ietf?: boolean;
  usage?: UsageTable;
  style?: Style;
  out?: string;
  limits?: Partial<Limits>;
}

/** Gives the faults of a value, each with its JSON Pointer. */
type Check = (value: Json | undefined, path: string) => { path: string; message: string }[];

function expecting(expected: string, fits: (value: Json | undefined) => boolean): Check {
  return (value, path) => {
    return fits(value) ? [] : [{ path, message: `"${path.slice(1)}" must be ${expected}` }];
  };
}

/** An object that has some of the given keys, or, given one check, any keys. */
function objectOf(members: Record<string, Check> | Check): Check {
  const keys = Object.keys(members);
  return (value, path) => {
    const name = path ? `"${path.slice(1)}"` : "The configuration";
    if (!isObject(value)) return [{ path, message: `${name} must be an object` }];
    return Object.entries(value).flatMap(([key, member]) => {
      const check = typeof members === "function" ? members : own(members, key);
      if (check) return check(member, path + pointerTo(key));
      const hint = didYouMean(key, keys.toReversed()) || `; the keys are ${keys.join(", ")}`;
      return [{ path: path + pointerTo(key), message: `Unknown key "${key}"${hint}` }];
    });
  };
}

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) >= 1;
const count = expecting("a whole number from 1", isCount);

const checkConfig = objectOf({
  $schema: expecting("the address of the JSON Schema", isText),
  schemas: expecting("a path or a list of paths", (value) => [value].flat().every(isText)),
  exclude: expecting("a path or a list of paths", (value) => [value].flat().every(isText)),
  aliases: objectOf(expecting("a namespace URI", isText)),
  ietf: expecting("true or false", (value) => typeof value === "boolean"),
  usage: (value, path) =>
    usageFaults(value).map((fault) => ({ ...fault, path: path + fault.path })),
  style: expecting('"flat" or "typed"', (value) => value === "flat" || value === "typed"),
  out: expecting("the path of a folder", isText),
  limits: objectOf({
    ...Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, count])),
    depth: expecting(
      `a whole number from 1 to ${MAX_DEPTH}`,
      (value) => isCount(value) && Number(value) <= MAX_DEPTH,
    ),
  }),
});

function parseConfig(bytes: Uint8Array): Config {
  const text = decodeText(bytes);
  const json = parseJson(text, { number: Number });
  const faults = checkConfig(json, "");
  if (faults.length === 0) return json as Config;
  const paths = faults.map(({ path }) => path);
  const places = locateInJson(text, paths);
  throw new EppError(
    faults.map((fault, index) => ({ code: "wrong-shape", ...fault, ...places[index].key })),
  );
}

/** Reads and checks a config file. Its paths start from its own folder. @throws UsageError */
export function readConfig(path: string, cwd: string): Config {
  const name = relative(cwd, path) || path;
  let config: Config;
  try {
    config = parseConfig(readFileSync(path));
  } catch (error) {
    if (!(error instanceof EppError)) {
      throw new UsageError(`Cannot read the config file ${name}: ${reasonOf(error)}`);
    }
    const lines = error.issues.map(({ line, column, message }) => {
      return `${name}:${line}:${column}: ${message}`;
    });
    throw new UsageError(lines.join("\n"));
  }
  const absolute = (given: string): string => resolve(dirname(path), given);
  const schemas = config.schemas && [config.schemas].flat().map(absolute);
  const exclude = config.exclude && [config.exclude].flat().map(absolute);
  return { ...config, schemas, exclude, out: config.out && absolute(config.out) };
}

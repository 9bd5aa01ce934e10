import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import {
  DEFAULT_LIMITS,
  decodeText,
  EppError,
  type Limits,
  locateInJson,
  MAX_DEPTH,
  parseJson,
  type Style,
  type UsageTable,
} from "@eppjson/core";
import { reasonOf, UsageError } from "../status.js";
import { count, expecting, isCount, isText, objectOf, PROFILE_KEYS } from "./checks.js";
import { checkGateway, type GatewayConfig } from "./gateway-config.js";
import { checkRegistries, type RegistryConfig, withAbsolutePaths } from "./registry-config.js";

/** What an `eppjson.config.json` says, with absolute paths. config.schema.json describes the file. */
export interface Config {
  schemas?: string[];
  exclude?: string[];
  aliases?: Record<string, string>;
  ietf?: boolean;
  usage?: UsageTable;
  registries?: Record<string, RegistryConfig>;
  gateway?: GatewayConfig;
  style?: Style;
  out?: string;
  limits?: Partial<Limits>;
}

const checkConfig = objectOf({
  $schema: expecting("the address of the JSON Schema", isText),
  ...PROFILE_KEYS,
  registries: checkRegistries,
  gateway: checkGateway,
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
  const registries = config.registries && withAbsolutePaths(config.registries, absolute);
  return { ...config, schemas, exclude, registries, out: config.out && absolute(config.out) };
}

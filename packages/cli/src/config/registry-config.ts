import type { Login, PoolOptions, SessionOptions } from "@eppjson/client";
import { isObject, pointerTo, type UsageTable } from "@eppjson/core";
import { type Check, expecting, isText, objectOf, PROFILE_KEYS } from "./checks.js";

/** The keys that are options of the library under the same names. */
type Passed = Pick<Login, "lang" | "objURI" | "extURI"> &
  Pick<PoolOptions, "sessions" | "queue" | "rate" | "clTRIDPrefix" | "localAddress" | "family"> &
  Pick<SessionOptions, "extensions" | "schemaLocation" | "validate" | "tolerateClTRID" | "http">;

/** One entry of the config file's `registries`. config.schema.json describes each key. */
export interface RegistryConfig extends Passed {
  server: string;
  clID: string;
  passwordEnv: string;
  newPasswordEnv?: string;
  cert?: string;
  key?: string;
  pfx?: string;
  passphraseEnv?: string;
  ca?: string;
  servername?: string;
  timeoutSeconds?: number;
  keepAliveSeconds?: number;
  trace?: boolean | string;
  schemas?: string[];
  exclude?: string[];
  aliases?: Record<string, string>;
  ietf?: boolean;
  usage?: UsageTable;
}

/** A name is a part of the gateway's URLs. */
const NAME = /^[A-Za-z\d][\w.-]*$/;
const REQUIRED = ["server", "clID", "passwordEnv"];
const SECRET_KEY = /^(?:pw|newPW|(?:new)?password|passphrase)$/i;
const DAY = 86_400;

const isSwitch = (value: unknown): boolean => typeof value === "boolean";
const isSeconds = (value: unknown): boolean =>
  typeof value === "number" && value >= 0 && value <= DAY;

const file = expecting("the path of a file", isText);
const onOrOff = expecting("true or false", isSwitch);
const variable = expecting("the name of an environment variable", (value) => {
  return typeof value === "string" && /^[A-Za-z_]\w*$/.test(value);
});
const uris = expecting("a list of URIs", (value) => Array.isArray(value) && value.every(isText));

function between(min: number, max: number): Check {
  return expecting(`a whole number from ${min} to ${max}`, (value) => {
    return Number.isInteger(value) && Number(value) >= min && Number(value) <= max;
  });
}

const checkKeys = objectOf({
  server: expecting("host, host:port or an https:// URL", isText),
  clID: expecting("the registrar's login", isText),
  passwordEnv: variable,
  newPasswordEnv: variable,
  cert: file,
  key: file,
  pfx: file,
  passphraseEnv: variable,
  ca: file,
  servername: expecting("a host's name", isText),
  localAddress: expecting("an IP address", isText),
  family: expecting("4 or 6", (value) => value === 4 || value === 6),
  http: objectOf({
    open: expecting('"hello" or "get"', (value) => value === "hello" || value === "get"),
    contentType: expecting("a media type", isText),
  }),
  lang: expecting("a language, such as en", isText),
  objURI: uris,
  extURI: uris,
  sessions: between(1, 10_000),
  queue: between(0, 1_000_000),
  rate: between(1, 1_000_000),
  timeoutSeconds: expecting(`above 0 and at most ${DAY}`, (value) => isSeconds(value) && !!value),
  keepAliveSeconds: expecting(`a number from 0 to ${DAY}`, isSeconds),
  clTRIDPrefix: expecting("a string", (value) => typeof value === "string"),
  extensions: objectOf(objectOf(expecting("an object, by element", isObject))),
  schemaLocation: expecting("true, false, or files by namespace URI", (value) => {
    return isSwitch(value) || (isObject(value) && Object.values(value).every(isText));
  }),
  validate: onOrOff,
  tolerateClTRID: onOrOff,
  trace: expecting("true, false or a file's path", (value) => isSwitch(value) || isText(value)),
  ...PROFILE_KEYS,
});

const checkRegistry: Check = (value, path) => {
  const faults = checkKeys(value, path);
  if (!isObject(value)) return faults;
  const secret = Object.keys(value).find((key) => SECRET_KEY.test(key));
  if (secret) {
    const message = 'This file never holds a password: "passwordEnv" names the variable that does';
    return [{ path: path + pointerTo(secret), message }];
  }
  const lacking = REQUIRED.filter((key) => value[key] === undefined).map((key) => `"${key}"`);
  if (lacking.length === 0) return faults;
  return [...faults, { path, message: `"${path.slice(1)}" needs ${lacking.join(" and ")}` }];
};

/** Checks the key `registries`. */
export const checkRegistries: Check = (value, path) => {
  const misnamed = Object.keys(isObject(value) ? value : {}).filter((name) => !NAME.test(name));
  const rule = 'starts with a letter or a digit, and may also have ".", "_" and "-"';
  const message = `A registry's name ${rule}`;
  return [
    ...misnamed.map((name) => ({ path: path + pointerTo(name), message })),
    ...objectOf(checkRegistry)(value, path),
  ];
};

/** The registries with each of their paths made absolute. */
export function withAbsolutePaths(
  registries: Record<string, RegistryConfig>,
  absolute: (path: string) => string,
): Record<string, RegistryConfig> {
  const entries = Object.entries(registries).map(([name, given]) => {
    const registry = { ...given };
    for (const key of ["cert", "key", "pfx", "ca", "trace"] as const) {
      const path = given[key];
      if (typeof path === "string") registry[key] = absolute(path);
    }
    for (const key of ["schemas", "exclude"] as const) {
      const paths = given[key];
      if (paths) registry[key] = [paths].flat().map(absolute);
    }
    return [name, registry];
  });
  return Object.fromEntries(entries);
}

import { validateHeaderValue } from "node:http";
import { isIP } from "node:net";
import { createSecureContext } from "node:tls";
import { didYouMean, isObject } from "@eppjson/core";
import { tlsOf } from "./transport/socket.js";
import type { HttpOptions, SessionOptions } from "./types.js";

export const DEFAULT_TIMEOUT = 30_000;
/** Timers overflow beyond this, and then fire at once. */
export const LONGEST_DELAY = 2 ** 31 - 1;

const FUNCTIONS = ["certificate", "limiter", "trace", "onWarning"] as const;
const SWITCHES = ["validate", "tolerateClTRID"] as const;
const SESSION_OPTIONS = [
  ...["host", "port", "tls", "timeout", "clTRIDPrefix", "http", "localAddress", "family"],
  ...["rate", "extensions", "schemaLocation", ...SWITCHES, ...FUNCTIONS],
];

/** Refuses an option that is not a whole number in its range. */
export function checkRange(name: string, value: unknown, min: number, max: number): void {
  if (value === undefined) return;
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return;
  throw new TypeError(`${name} must be a whole number from ${min} to ${max}, not ${value}`);
}

function check<T>(
  name: string,
  value: T,
  expected: string,
  fits: (given: T & {}) => unknown,
): void {
  if (value === undefined || (value !== null && fits(value))) return;
  throw new TypeError(`${name} must be ${expected}`);
}

function checkNames(options: object, known: string[], within = ""): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const hint = didYouMean(unknown, known) || `; the options are ${known.join(", ")}`;
  throw new TypeError(`Unknown option "${within}${unknown}"${hint}`);
}

function checkHttp(http: HttpOptions): void {
  checkNames(http, ["path", "open", "contentType"], "http.");
  check("http.path", http.path, 'a URL\'s path, such as "/epp"', (path) => /^\/[!-~]*$/.test(path));
  check("http.open", http.open, '"hello" or "get"', (open) => open === "hello" || open === "get");
  if (http.contentType !== undefined) validateHeaderValue("http.contentType", http.contentType);
}

function checkCertificate(options: SessionOptions): void {
  const tls = tlsOf(options);
  // Node would connect without presenting it, and the registry would hang up without a word.
  if (tls.cert && !tls.key && !tls.pfx && !tls.privateKeyIdentifier && !tls.secureContext) {
    throw new TypeError("The client certificate has no key: give tls.key beside tls.cert");
  }
  try {
    createSecureContext(tls);
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new TypeError(`The client certificate or its key cannot be used: ${reason}`, { cause });
  }
  if (tls.key && !tls.cert && !tls.pfx && !tls.secureContext) {
    throw new TypeError("The client's key has no certificate: give tls.cert beside tls.key");
  }
}

/** Refuses options that could never work. `others` are the names that the caller checks itself. */
export function checkOptions(options: SessionOptions, others: string[] = []): void {
  if (typeof options?.host !== "string" || options.host === "") {
    throw new TypeError("host must be the registry's name or address");
  }
  if (options.host.includes("://")) {
    throw new TypeError("host must be a name, not a URL; for HTTPS, add http: { path }");
  }
  checkNames(options, [...SESSION_OPTIONS, ...others]);
  checkRange("port", options.port, 1, 65_535);
  checkRange("timeout", options.timeout, 1, LONGEST_DELAY);
  checkRange("rate", options.rate, 1, 1_000_000);
  const { localAddress, family, schemaLocation, http } = options;
  check("family", family, "4 or 6", (given) => given === 4 || given === 6);
  check("localAddress", localAddress, `an IP${family ? `v${family}` : ""} address`, (address) => {
    return isIP(address) !== 0 && isIP(address) === (family ?? isIP(address));
  });
  check("extensions", options.extensions, "an object with type patterns as its keys", isObject);
  check("schemaLocation", schemaLocation, "true, false, or files by namespace", (given) => {
    if (typeof given === "boolean") return true;
    return isObject(given) && Object.values(given).every((file) => typeof file === "string");
  });
  for (const name of SWITCHES) {
    check(name, options[name], "true or false", (given) => typeof given === "boolean");
  }
  for (const name of FUNCTIONS) {
    check(name, options[name], "a function", (given) => typeof given === "function");
  }
  check("http", http, 'an object, such as { path: "/epp" }', isObject);
  if (http) checkHttp(http);
  if (options.tls !== false) checkCertificate(options);
}

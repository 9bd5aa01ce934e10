import { createSecureContext } from "node:tls";
import { didYouMean } from "@eppjson/core";
import type { SessionOptions } from "./types.js";

export const DEFAULT_PORT = 700;
export const DEFAULT_TIMEOUT = 30_000;
/** Timers overflow beyond this, and then fire at once. */
export const LONGEST_DELAY = 2 ** 31 - 1;

const SESSION_OPTIONS = ["host", "port", "tls", "timeout", "clTRIDPrefix"];

/** Refuses an option that is not a whole number in its range. */
export function checkRange(name: string, value: unknown, min: number, max: number): void {
  if (value === undefined) return;
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return;
  throw new TypeError(`${name} must be a whole number from ${min} to ${max}, not ${value}`);
}

/** Refuses options that could never work. `others` are the names that the caller checks itself. */
export function checkOptions(options: SessionOptions, others: string[] = []): void {
  if (typeof options?.host !== "string" || options.host === "") {
    throw new TypeError("host must be the registry's name or address");
  }
  const known = [...SESSION_OPTIONS, ...others];
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown) {
    const hint = didYouMean(unknown, known) || `; the options are ${known.join(", ")}`;
    throw new TypeError(`Unknown option "${unknown}"${hint}`);
  }
  checkRange("port", options.port, 1, 65_535);
  checkRange("timeout", options.timeout, 1, LONGEST_DELAY);
  try {
    if (options.tls) createSecureContext(options.tls);
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new TypeError(`The client certificate or its key cannot be used: ${reason}`, { cause });
  }
}

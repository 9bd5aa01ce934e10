import { type CodecOptions, DEFAULT_LIMITS, type Limits, MAX_DEPTH } from "../options.js";
import type { Profile } from "../profile.js";
import { didYouMean } from "../text/suggest.js";
import { type Model, modelOf } from "./model.js";

/** What all of one codec's decodings and encodings have in common. */
export interface Settings {
  readonly model: Model;
  readonly typed: boolean;
  readonly limits: Limits;
}

/** Checks a codec's options. @throws TypeError */
export function toSettings(profile: Profile, { style = "flat", limits }: CodecOptions): Settings {
  if (style !== "flat" && style !== "typed") {
    throw new TypeError(`The style is "${style}": expected "flat" or "typed"`);
  }
  const chosen = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(limits ?? {})) {
    if (!Object.hasOwn(chosen, name)) {
      throw new TypeError(`There is no limit "${name}"${didYouMean(name, Object.keys(chosen))}`);
    }
    if (value === undefined) continue;
    const most = name === "depth" ? MAX_DEPTH : Infinity;
    if (
      typeof value !== "number" ||
      !(value >= 1 && value <= most && Math.floor(value) === value)
    ) {
      throw new TypeError(`limits.${name} is ${value}: expected a whole number from 1 to ${most}`);
    }
    chosen[name as keyof Limits] = value;
  }
  return {
    model: modelOf(profile),
    typed: style === "typed",
    limits: Object.freeze(chosen),
  };
}

import type { JsonObject } from "../json/value.js";
import { type CodecOptions, DEFAULT_LIMITS, type Limits, MAX_DEPTH } from "../options.js";
import type { Profile } from "../profile.js";
import { didYouMean } from "../text/suggest.js";
import { type Model, modelOf } from "./model.js";

/** What a document has as its root: an envelope, or any global element. */
export type Root = "envelope" | "resource";

/** A quicker way for valid frames. Where it gives nothing, the general walk does the work. */
export interface Shortcut {
  read(source: string, root: Root, op: string | undefined): JsonObject | undefined;
  /** A message in the default envelope, or a `{ type, resource }`; validated, and not indented. */
  write(message: unknown, root: Root, coerce: boolean): string | undefined;
}

/** What all of one codec's decodings and encodings have in common. */
export interface Settings {
  readonly model: Model;
  readonly typed: boolean;
  readonly limits: Limits;
  readonly shortcut?: Shortcut;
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

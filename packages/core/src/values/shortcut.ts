import type { Facets } from "../profile.js";
import type { Datatype } from "./datatype.js";

type Read = Datatype["read"];

/** The value of one to fifteen digits; NaN for any other text. */
function smallInteger(text: string): number {
  let value = text.length > 0 && text.length < 16 ? 0 : Number.NaN;
  for (let at = 0; at < text.length && value >= 0; at++) {
    const digit = text.charCodeAt(at) - 48;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : Number.NaN;
  }
  return value;
}

/** Answers at once for the usual valid values of an atomic type, and leaves the rest to `read`. */
export function withShortcut(read: Read, facets: Facets, integer: boolean): Read {
  if (facets.enumeration) {
    const valid = new Set(facets.enumeration.filter((value) => read(value, false) === value));
    return (text, plain) => (valid.has(text) ? text : read(text, plain));
  }
  if (!integer || facets.patterns || facets.totalDigits) return read;
  const { minInclusive = -1, minExclusive = -1, maxInclusive = 1e15, maxExclusive = 1e15 } = facets;
  const above = Math.max(+minInclusive - 1, +minExclusive);
  const below = Math.min(+maxInclusive + 1, +maxExclusive);
  return (text, plain) => {
    const value = smallInteger(text);
    return value > above && value < below ? text : read(text, plain);
  };
}

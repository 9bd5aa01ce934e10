import { EppError, type Issue } from "../issue.js";
import type { Json } from "../json/value.js";
import { exactNumber, parseJson, pointerOf } from "./parse-json.js";

/** The value of a JSON text, and its frame or the reasons why it has none. */
export interface EncodedText {
  json: Json;
  result: string | Issue[];
}

/** A whole number with a point, as Python writes a period of `2.0`. */
const PADDED = /^-?\d{1,15}\.0+$/;

/** A path without what coercion adds to it: an index for one item, `#text` for a value alone. */
function essence(path: string): string {
  return path.replace(/(?:\/0|\/#text)(?=\/|$)/g, "");
}

/**
 * Parses JSON text and encodes it, so that each number is read as its place in the schema wants.
 * An amount of `10.50` keeps its zero, a period of `2.0` is 2, and a postal code of `10115.0` is
 * refused like any other number there. The paths of `encode`'s issues must point into the JSON.
 * @throws EppError for a text that is not JSON
 */
export function encodeJsonText(
  text: string,
  depth: number,
  encode: (json: Json) => string,
): EncodedText {
  /** By path, the numerals that a number would not give back as they are written. */
  const inexact = new Map<string, string>();
  const attempt = (asNumber: (path: string) => boolean): EncodedText => {
    const json = parseJson(text, {
      depth,
      number: (numeral, keys) => {
        const exact = exactNumber(numeral);
        if (typeof exact === "number") return exact;
        const path = essence(pointerOf(keys));
        inexact.set(path, numeral);
        if (!asNumber(path)) return numeral;
        // Whether a number may stand here does not depend on its size.
        return Math.abs(Number(numeral)) <= Number.MAX_SAFE_INTEGER ? Number(numeral) : 1;
      },
    });
    try {
      return { json, result: encode(json) };
    } catch (error) {
      if (error instanceof EppError) return { json, result: error.issues };
      throw error;
    }
  };
  const issuesOf = ({ result }: EncodedText): Issue[] => (typeof result === "string" ? [] : result);

  const written = attempt(() => false);
  if (inexact.size === 0) return written;
  const misplaced = issuesOf(attempt(() => true)).filter(({ code, path }) => {
    return code === "wrong-shape" && inexact.has(essence(path));
  });
  const whole = issuesOf(written).filter(({ path }) =>
    PADDED.test(inexact.get(essence(path)) ?? ""),
  );
  const numbers = new Set([...misplaced, ...whole].map(({ path }) => essence(path)));
  return numbers.size === 0 ? written : attempt((path) => numbers.has(path));
}

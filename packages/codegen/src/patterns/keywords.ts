import type { JsonSchema } from "../forms/form.js";
import { allowsFinalLineFeed, portable } from "./portable.js";

/**
 * The keywords for a string that matches, as a whole, each of some unanchored expressions.
 *
 * Python's `$` also matches before a final line feed, so a `not` refuses that. `onOneLine` says
 * that another keyword does so already.
 */
export function patternKeywords(patterns: string[], onOneLine = false): JsonSchema {
  const [first, ...others] = patterns.map((pattern) => ({ pattern: `^${portable(pattern)}$` }));
  const guarded = !onOneLine && !patterns.every(allowsFinalLineFeed);
  return {
    ...first,
    ...(others.length > 0 && { allOf: others }),
    ...(guarded && { not: { pattern: "\\n$" } }),
  };
}

import type { Facets } from "../profile.js";

const UNCOLLAPSED = /[\t\n\r]|^ | (?: |$)/;

// Texts are rewritten in chunks: to split or replace millions of words in one go would take many
// times the memory of the text.
const CHUNK = /.{1,9999}/gs;
const WORDS = /.{1,9999}[^ \t\n\r]*[ \t\n\r]*/gs;

/** Applies the `whiteSpace` facet (XSD 1.0 part 2, section 4.3.6). */
export function normalizeSpace(text: string, whiteSpace: Facets["whiteSpace"]): string {
  if (!whiteSpace || whiteSpace === "preserve" || !UNCOLLAPSED.test(text)) return text;
  if (whiteSpace === "replace") {
    return text.replace(CHUNK, (chunk) => chunk.split(/[\t\n\r]/).join(" "));
  }
  const spaced = text.replace(WORDS, (chunk) => chunk.split(/[ \t\n\r]+/).join(" "));
  // Not trim(), which also takes no-break spaces.
  return spaced.slice(spaced.startsWith(" ") ? 1 : 0, spaced.endsWith(" ") ? -1 : undefined);
}

/** Rewrites each word of a collapsed text. */
export function mapWords(text: string, rewrite: (word: string) => string, glue = " "): string {
  const words = (chunk: string): string[] => chunk.split(" ").map((word) => word && rewrite(word));
  return text.replace(WORDS, (chunk) => words(chunk).join(glue));
}

import type { Facets } from "../profile.js";

const UNCOLLAPSED = /[\t\n\r]|^ | (?: |$)/;

// Texts are rewritten in chunks: to split or replace millions of words in one go would take many
// times the memory of the text.
const CHUNK = /.{1,9999}/gs;
const WORDS = /.{1,9999}[^ \t\n\r]*[ \t\n\r]*/gs;

/** In a long text, four searches for fixed strings are much quicker than one expression. */
function isCollapsed(text: string): boolean {
  if (text.length < 256) return !UNCOLLAPSED.test(text);
  const padded = text.startsWith(" ") || text.endsWith(" ");
  return !padded && !["\n", "\r", "\t", "  "].some((space) => text.includes(space));
}

/** Not trim(), which also takes no-break spaces. */
function trimSpace(text: string): string {
  const isSpace = (code: number): boolean =>
    code === 32 || code === 10 || code === 9 || code === 13;
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (start < end && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Applies the `whiteSpace` facet (XSD 1.0 part 2, section 4.3.6). */
export function normalizeSpace(text: string, whiteSpace: Facets["whiteSpace"]): string {
  if (!whiteSpace || whiteSpace === "preserve") return text;
  if (whiteSpace === "replace") {
    return isCollapsed(text)
      ? text
      : text.replace(CHUNK, (chunk) => chunk.split(/[\t\n\r]/).join(" "));
  }
  const trimmed = trimSpace(text);
  if (isCollapsed(trimmed)) return trimmed;
  return trimmed.replace(WORDS, (chunk) => chunk.split(/[ \t\n\r]+/).join(" "));
}

/** Rewrites each word of a collapsed text. */
export function mapWords(text: string, rewrite: (word: string) => string, glue = " "): string {
  const words = (chunk: string): string[] => chunk.split(" ").map((word) => word && rewrite(word));
  return text.replace(WORDS, (chunk) => words(chunk).join(glue));
}

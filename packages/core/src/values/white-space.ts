import type { Facets } from "../profile.js";

const UNCOLLAPSED = /[\t\n\r]|^ | (?: |$)/;

/** Applies the `whiteSpace` facet (XSD 1.0 part 2, section 4.3.6). */
export function normalizeSpace(text: string, whiteSpace: Facets["whiteSpace"]): string {
  if (whiteSpace === "replace") return text.replace(/[\t\n\r]/g, " ");
  if (whiteSpace !== "collapse" || !UNCOLLAPSED.test(text)) return text;
  // Not trim(), which also takes no-break spaces.
  const spaced = text.replace(/[ \t\n\r]+/g, " ");
  return spaced.slice(spaced.startsWith(" ") ? 1 : 0, spaced.endsWith(" ") ? -1 : undefined);
}

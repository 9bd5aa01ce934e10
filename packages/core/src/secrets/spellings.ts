// Whoever repeats a secret may escape it for XML, HTML or JSON, even twice, and collapse its spaces.
import type { Span } from "./vocabulary.js";

const ESCAPES =
  /&(?:amp;)*(?:(lt|gt|quot|apos|amp)|#(\d{1,7}|x[\da-f]{1,6}));|\\u([\da-f]{4})|\\|\s{2,}|[^\S ]/gi;
const NAMED: Record<string, string> = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };

function meaningOf(written: string, name?: string, number?: string, unit?: string): string {
  if (name) return NAMED[name.toLowerCase()];
  if (unit) return String.fromCharCode(Number.parseInt(unit, 16));
  if (number) return String.fromCodePoint(Math.min(Number(`0${number}`), 0x10ffff));
  return written === "\\" ? "" : " ";
}

/** A text without its escapes, which is the same for each of its spellings. */
export function plainly(text: string): string {
  return text.replace(ESCAPES, meaningOf);
}

/** The stretches of a text that are spellings of a plain text, which is not empty. */
export function findSpellings(text: string, plain: string): Span[] {
  const searched = plainly(text);
  let found = searched.indexOf(plain);
  if (found < 0) return [];
  const escapes = text.matchAll(ESCAPES);
  let next = escapes.next().value;
  let shift = 0;
  /** The offset in the text of a place in what is searched. Places are asked for in order. */
  const offsetOf = (place: number): number => {
    for (; next && next.index - shift < place; next = escapes.next().value) {
      shift += next[0].length - meaningOf(next[0], next[1], next[2], next[3]).length;
    }
    return place + shift;
  };
  const spans: Span[] = [];
  for (; found >= 0; found = searched.indexOf(plain, found + plain.length)) {
    spans.push([offsetOf(found), offsetOf(found + plain.length)]);
  }
  return spans;
}

/** A text with other content in some of its stretches, which are in order. */
export function replaced(text: string, spans: Span[], replace: (old: string) => string): string {
  let result = "";
  let at = 0;
  for (const [start, end] of spans) {
    result += text.slice(at, start) + replace(text.slice(start, end));
    at = end;
  }
  return result + text.slice(at);
}

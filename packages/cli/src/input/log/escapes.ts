// The backslash escapes of JSON, and of the ways in which Python, Ruby, Go, Perl, PHP and nginx quote.
import { isUtf8 } from "node:buffer";
import { utf8Of } from "../splitter.js";

const ESCAPE =
  /(?:\\u[\da-fA-F]{4}){1,999}|(?:\\x[\da-fA-F]{2}|\\[0-3][0-7]{2}){1,9999}(?:\\x[89abAB]\w|\\2\d\d){0,3}|\\(?:[ux]\{[\da-fA-F]{1,6}\}|U[\da-fA-F]{8}|[nrtbfe"'\\/#@$\]`])/g;
const LETTERS: Record<string, string | undefined> = {
  n: "\n",
  r: "\r",
  t: "\t",
  b: "\b",
  f: "\f",
  e: "\x1b",
};

function bytesOf(written: string): string {
  if (written.length === 2) return LETTERS[written[1]] ?? written[1];
  if (written[1] === "U" || written[2] === "{") {
    const point = Number.parseInt(written.replace(/[^\da-f]/gi, ""), 16);
    return point > 0x10ffff ? written : utf8Of(String.fromCodePoint(point));
  }
  const codes = written
    .split("\\")
    .slice(1)
    .map((one) => (one[0] > "9" ? Number.parseInt(one.slice(1), 16) : Number.parseInt(one, 8)));
  const text = String.fromCharCode(...codes);
  if (codes.every((code) => code < 0x80)) return text;
  // Half a surrogate pair must not pass for a character.
  if (written[1] === "u") return /\p{Cs}/u.test(text) ? "\xff" : utf8Of(text);
  // Python writes a byte of `bytes`, and a character of `str` such as U+00A0, in the same way.
  return isUtf8(Uint8Array.from(codes)) ? text : utf8Of(text);
}

/** The bytes that the inside of a quoted string stands for. A backslash that escapes nothing stays. */
export function unescaped(inside: string, quote = '"'): string {
  // SQL doubles a quote instead.
  const text = quote === "'" ? inside.replace(/(\\.)|''/g, (_, other) => other ?? "'") : inside;
  return text.includes("\\") ? text.replace(ESCAPE, bytesOf) : text;
}

/** Whether the character at an offset follows an odd number of backslashes. */
export function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === "\\") start--;
  return (offset - start) % 2 === 1;
}

/** The offset of the next quote that is not escaped, or else the text's length. */
export function closingQuote(text: string, quote: string, from: number): number {
  let at = text.indexOf(quote, from);
  while (at >= 0) {
    if (isEscaped(text, at)) at = text.indexOf(quote, at + 1);
    else if (quote === "'" && text[at + 1] === quote) at = text.indexOf(quote, at + 2);
    else return at;
  }
  return text.length;
}

/** The offset of the last quote between two offsets that is not escaped, or else -1. */
export function openingQuote(text: string, quote: string, from: number, to: number): number {
  for (let at = to - 1; at >= from; at--) {
    if (text[at] === quote && !isEscaped(text, at)) return at;
  }
  return -1;
}

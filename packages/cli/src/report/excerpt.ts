import type { Span } from "@eppjson/core";
import { printable } from "@eppjson/core";

/** How much of a long line is shown on each side of the caret. */
export const REACH = 60;

/** Always of this length, which tells nothing of the secret's. */
const MASK = "***";
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\u30fc\uff01-\uff60]/u;

/** The cells that a text takes on a terminal. */
function widthOf(text: string): number {
  let width = 0;
  for (const character of text.replace(/[\p{Mn}\p{Cf}]/gu, ""))
    width += WIDE.test(character) ? 2 : 1;
  return width;
}

/** An offset, moved off the middle of a surrogate pair. */
function whole(text: string, offset: number): number {
  return /[\udc00-\udfff]/.test(text.charAt(offset)) ? offset - 1 : offset;
}

function masked(text: string, [start, end]: Span, hidden: readonly Span[]): string {
  let shown = "";
  let at = start;
  for (const span of hidden) {
    if (span[1] <= start || span[0] >= end) continue;
    shown += text.slice(at, Math.max(at, span[0])) + MASK;
    at = span[1];
  }
  return shown + text.slice(at, Math.max(at, end));
}

/** The part of a line to show around an offset: all of a short one. */
function windowOf(text: string, [start, end]: Span, offset: number): Span {
  const from = Math.max(start, Math.min(offset - REACH, end - 2 * REACH));
  return [whole(text, from), whole(text, Math.min(end, from + 2 * REACH))];
}

/** A line of a text as it may be shown, and the cells before the caret that points at an offset. */
export function excerpt(
  text: string,
  line: Span,
  offset: number,
  hidden: readonly Span[],
  margin: string,
): { shown: string; indent: number } {
  const [from, to] = windowOf(text, line, offset);
  const near = hidden.filter(([start, end]) => end > from && start < to);
  const caret = Math.max(
    from,
    near.find(([start, end]) => start <= offset && offset < end)?.[0] ?? offset,
  );
  const tidy = (part: string): string => printable(part.replaceAll("\t", "  "));
  const before = tidy((from > line[0] ? "…" : margin) + masked(text, [from, caret], near));
  const after = tidy(masked(text, [caret, to], near) + (to < line[1] ? "…" : ""));
  return { shown: before + after, indent: widthOf(before) };
}

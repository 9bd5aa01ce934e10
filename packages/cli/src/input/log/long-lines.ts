import type { Landmarks } from "./landmarks.js";
import type { Unquoter } from "./strings.js";

/** How much of a line is gathered before a place to cut it is looked for. */
const STRIDE = 64 * 1024;
/** How much is kept in front of a frame, for the quote that it stands in. */
const LEAD = 512;
/** What may follow a frame up to the end of its string. */
const TRAIL = /(?:\\+[nrt]|#01[25]|\\*["']){0,9}/y;

function lastMatch(pattern: RegExp, text: string): RegExpExecArray | undefined {
  let last: RegExpExecArray | undefined;
  pattern.lastIndex = 0;
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) last = found;
  return last;
}

/** Hands on whole lines, but a very long one in pieces that keep each frame whole. */
export class LongLines {
  /** From the start of a frame on, and then what is still to be searched. */
  #held: string[] = [];
  #heldBytes = 0;
  #fresh = "";
  /** The log's line in which the line in hand started. */
  #line: number | undefined;
  #lastLine = 1;

  constructor(
    readonly next: Unquoter,
    readonly landmarks: Landmarks,
    readonly limit: number,
  ) {}

  take(piece: string, ends: boolean, line: number): void {
    this.#line ??= line;
    this.#lastLine = line;
    this.#fresh += piece;
    if (ends) {
      this.#handOn(this.#fresh.length, true);
      this.#line = undefined;
    } else if (this.#fresh.length > STRIDE) {
      this.#relieve();
    }
  }

  pause(): void {
    const end = this.#afterLastFrame();
    if (end > 0) this.#handOn(end, false);
  }

  #afterLastFrame(): number {
    const end = lastMatch(this.landmarks.patterns.anyEnd, this.#fresh);
    if (end === undefined) return 0;
    TRAIL.lastIndex = end.index + end[0].length;
    TRAIL.test(this.#fresh);
    return TRAIL.lastIndex;
  }

  #relieve(): void {
    const start = lastMatch(this.landmarks.patterns.anyStart, this.#fresh)?.index ?? 0;
    const record = this.#fresh.lastIndexOf('}{"') + 1;
    const cut = Math.max(this.#afterLastFrame(), start - LEAD, record);
    if (cut > 0) this.#handOn(cut, false);
    // A landmark may lie across the end of what has come.
    const searched = Math.max(0, this.#fresh.length - 2 * LEAD);
    if (searched === 0) return;
    if (this.#held.length === 0 && this.#fresh.search(this.landmarks.patterns.candidate) < 0) {
      this.#handOn(searched, false);
      return;
    }
    this.#held.push(this.#fresh.slice(0, searched));
    this.#heldBytes += searched;
    this.#fresh = this.#fresh.slice(searched);
    if (this.#heldBytes <= this.limit) return;
    this.next.take(this.#held[0], false, this.#line ?? this.#lastLine);
    this.next.assembler.overflow();
    [this.#held, this.#heldBytes] = [[], 0];
  }

  #handOn(length: number, ends: boolean): void {
    let text = this.#fresh.slice(0, length);
    this.#fresh = this.#fresh.slice(length);
    if (this.#held.length > 0) {
      text = [...this.#held, text].join("");
      [this.#held, this.#heldBytes] = [[], 0];
    }
    this.next.take(text, ends, this.#line ?? this.#lastLine);
    this.#line = this.#lastLine;
  }
}

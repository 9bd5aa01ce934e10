import { linesOf } from "../lines.js";
import type { Assembler } from "./assembler.js";
import { Decoder } from "./encoded-lines.js";
import { closingQuote, isEscaped, openingQuote, unescaped } from "./escapes.js";
import { GAP, type Landmarks } from "./landmarks.js";

/** The inside of a quoted string, by its offsets in a line. */
interface Quoted {
  start: number;
  /** The line's length, where the string goes on. */
  end: number;
  /** It has no quotes, as a value of logfmt that needs none. */
  bare?: boolean;
}

/** How a frame goes on whose string has ended, or whose line has. */
type Sequel = { in: "same string"; quote: string } | { in: "next string"; key: string };

const MAX_DEPTH = 8;
const RECORD_BYTES = 2000;
/** The first quote of a frame's markup, or an escape that comes before it. */
const FIRST_QUOTE = /[^"']{0,300}?(?:(\\(?:u00[2-7]|x2[27]))|["'])/y;
const BEFORE_STRING = /(?:^|[\s=:,([{>])[bu]?$/;
const KEY = /["']?[\w.@-]+["']?\s?[:=]>?\s?[bu]?["'`]$/;
const MARKUP_END = new RegExp(String.raw`(?:[>"']|^<[\w:.-]+${GAP})${GAP}*$`);
/** The next of several strings that make one, as Node's `inspect` and Python's `pprint` write it. */
const ADJACENT = /^\s*[bu]?["'`]/;
/** A value of logfmt that is only the start of a tag: what follows is a field, not an attribute. */
const BARE_START = /(?<=\w=)<[\w:.?-]+(?= [\w.]+=[^"'\\])/y;

/** Whether a quote is one of the frame's own, which shows that the logger has escaped none. */
function endsAtAttribute(text: string, quote: number): boolean {
  const before = text.slice(Math.max(0, quote - 99), quote);
  return /\w/.test(text.charAt(quote + 1)) && /(?:version|xmlns[\w:.-]*)=$/.test(before);
}

/** The string around the start of a frame, if it stands in one. */
function stringAround(text: string, from: number, at: number, plain: boolean): Quoted | undefined {
  let quote = '"';
  let sure = true;
  if (plain) {
    BARE_START.lastIndex = at;
    if (BARE_START.test(text)) return { start: at, end: BARE_START.lastIndex, bare: true };
    FIRST_QUOTE.lastIndex = at;
    const first = FIRST_QUOTE.exec(text);
    const last = FIRST_QUOTE.lastIndex - 1;
    // The root's attributes may start on the next line.
    if (first === null) {
      const isOpened = /["']/.test(text.charAt(at - 1)) && text.length - at < 99;
      return isOpened ? { start: at, end: text.length } : undefined;
    }
    if (first[1] === undefined) {
      // A string escapes its own kind of quote, and leaves the other.
      const endsString =
        text[last - 1] !== "=" && text[last - 1] !== "\\" && text[last - 2] !== "=";
      const own = endsString || isEscaped(text, last);
      quote = own === (text[last] === '"') ? '"' : "'";
      sure = text[last - 1] === "\\";
      // Node turns to this quote for a text that has both of the others.
      if (!sure && text[at - 1] === "`") quote = "`";
      // MySQL escapes both kinds.
      if (sure && text[at - 1] === "'" && openingQuote(text, '"', from, at) < 0) quote = "'";
    }
  }
  const opening = openingQuote(text, quote, from, at);
  const isOpened =
    opening >= 0 && BEFORE_STRING.test(text.slice(Math.max(0, opening - 2), opening));
  if (!sure && !isOpened) return undefined;
  const end = closingQuote(text, quote, at);
  const before = text.slice(Math.max(at, end - 99), end);
  const isWhole = text[0] === "{" || (opening === at - 1 && /^(?: \+)?$/.test(text.slice(end + 1)));
  const isClosed = end < text.length && (isWhole || MARKUP_END.test(before));
  if (!plain && endsAtAttribute(text, end)) return undefined;
  if (!sure && !isClosed && (end < text.length || opening !== at - 1)) return undefined;
  return { start: opening < 0 ? from : opening + 1, end };
}

/** What a record has beside one of its strings. */
function aroundString(text: string, start: number, end: number): string {
  return `${text.slice(Math.max(0, start - RECORD_BYTES), start)} ${text.slice(end, end + RECORD_BYTES)}`;
}

/** The string of a line that goes on with a frame: that of the same key, or one on its own. */
function nextString(text: string, key: string): Quoted | undefined {
  const keyed = key === "" ? -1 : text.indexOf(key);
  const bare = keyed < 0 && key.endsWith('="') ? text.indexOf(key.slice(0, -1)) : -1;
  if (bare >= 0) {
    const start = bare + key.length - 1;
    return { start, end: `${text} `.indexOf(" ", start), bare: true };
  }
  const adjacent = text[0] === "{" ? undefined : ADJACENT.exec(text)?.[0].length;
  const start = keyed >= 0 ? keyed + key.length : (adjacent ?? (key ? 0 : text.search(/["']/) + 1));
  if (start === 0) return undefined;
  const end = closingQuote(text, text[start - 1], start);
  return endsAtAttribute(text, end) ? undefined : { start, end };
}

/** The string after one that ends at an offset, where both are items of a list. */
function nextItem(text: string, after: number): Quoted | undefined {
  const between = /^["'], ?[bu]?["']/.exec(text.slice(after, after + 5))?.[0];
  if (between === undefined) return undefined;
  const start = after + between.length;
  const end = closingQuote(text, text[start - 1], start);
  return /[,\]]/.test(text.charAt(end + 1)) ? { start, end } : undefined;
}

/**
 * Takes frames out of quoted strings: those of JSON and logfmt, and a language's way of printing a
 * value. A frame shows by its own quotes whether it stands in one, so the line need not be parsed.
 */
export class Unquoter {
  #inner: Unquoter | undefined;
  #sequel: Sequel | undefined;
  /** The last string ended within a line, which the next may go on with. */
  #midLine = false;
  /** The frame's strings hold its line ends, so where one ends within a line, the line was cut. */
  #hasLineEnds = false;
  readonly #decoder: Decoder;
  /** The line in hand stands so in the file. */
  #verbatim = false;

  constructor(
    readonly assembler: Assembler,
    readonly landmarks: Landmarks,
    readonly depth = 0,
  ) {
    this.#decoder = new Decoder(assembler, landmarks);
  }

  take(written: string, ends: boolean, line: number): void {
    if (this.assembler.state === "outside") [this.#sequel, this.#hasLineEnds] = [undefined, false];
    const text = this.#decoder.decoded(written);
    this.#verbatim = this.depth === 0 && text === written;
    const sequel = this.#sequel;
    let continued = sequel?.in === "next string" ? nextString(text, sequel.key) : undefined;
    /** Where the text starts that no string has taken, and whether a frame starts in it. */
    let rest = 0;
    let hasPlainStart = false;
    const takeString = (quoted: Quoted): void => {
      if (hasPlainStart) this.#takePlain(text.slice(rest, quoted.start), true, line);
      this.#takeString(text, quoted, ends, line);
      [rest, hasPlainStart] = [quoted.end, false];
      if (this.assembler.state !== "outside") continued = nextItem(text, rest) ?? continued;
    };
    const { candidate } = this.landmarks.patterns;
    for (let from = 0, searched = 0; this.depth < MAX_DEPTH; ) {
      candidate.lastIndex = searched;
      // The items of a long list must not each search the rest of the line.
      const found = continued && continued.start - searched < 9 ? null : candidate.exec(text);
      if (continued && continued.start <= (found?.index ?? text.length)) {
        const quoted = continued;
        continued = undefined;
        if (quoted.start >= rest) takeString(quoted);
        from = searched = Math.max(searched, rest);
        continue;
      }
      if (found === null) break;
      const plain = found[1] === undefined;
      const quoted = stringAround(text, from, found.index, plain);
      if (quoted && (plain || this.#hidesFrame(text.slice(quoted.start, quoted.end)))) {
        takeString(quoted);
        from = searched = Math.max(rest + 1, found.index + 1);
      } else {
        hasPlainStart ||= plain;
        from = found.index;
        // The escapes up to the next markup are of the same string.
        const markup = plain ? from + 1 : text.indexOf("<", from) + 1 || Infinity;
        searched = plain ? markup : Math.min(markup - 1, closingQuote(text, '"', from));
      }
    }
    const goesOn = sequel?.in === "same string" && rest === 0;
    if (goesOn && (!hasPlainStart || this.assembler.state === "prolog")) {
      this.#takeString(text, { start: 0, end: text.length }, ends, line);
    } else if (hasPlainStart || (rest === 0 && sequel === undefined)) {
      this.#takePlain(text.slice(rest), ends, line);
    }
  }

  #takePlain(text: string, ends: boolean, line: number): void {
    this.#sequel = undefined;
    if (this.depth === 0) this.assembler.record = "";
    this.assembler.take(text, ends, line, this.#verbatim);
  }

  #endLine(line: number): void {
    this.assembler.take("", true, line, false);
    this.#midLine = false;
  }

  #hidesFrame(inside: string): boolean {
    let text = inside;
    for (let depth = this.depth; depth < MAX_DEPTH && /\\[ux]/.test(text); depth++) {
      text = unescaped(text);
      if (this.landmarks.mentionsFrame(text)) return true;
    }
    return false;
  }

  #takeString(text: string, { start, end, bare }: Quoted, ends: boolean, line: number): void {
    this.#inner ??= new Unquoter(this.assembler, this.landmarks, this.depth + 1);
    const lead = text.slice(Math.max(0, start - 99), start);
    const isAdjacent = ADJACENT.exec(text)?.[0].length === start;
    if (this.#midLine && !isAdjacent && !this.#hasLineEnds) this.#endLine(line);
    const quote =
      start === 0 && this.#sequel?.in === "same string" ? this.#sequel.quote : lead.slice(-1);
    if (this.depth === 0) this.assembler.record = aroundString(text, start, end);
    const lines = linesOf(unescaped(text.slice(start, end), quote));
    const last = lines.pop() ?? "";
    this.#hasLineEnds ||= lines.length > 0 && last !== "";
    for (const one of lines) this.#inner.take(one, true, line);
    const isOpen = end === text.length && !bare;
    if (last !== "" || lines.length === 0) this.#inner.take(last, isOpen && ends, line);
    this.#midLine = !isOpen && (last !== "" || lines.length === 0);
    if (text[end + 1] === "," && this.#midLine && !this.#hasLineEnds) this.#endLine(line);
    this.#sequel = isOpen
      ? { in: "same string", quote }
      : { in: "next string", key: KEY.exec(bare ? `${lead}"` : lead)?.[0] ?? "" };
  }
}

import { exactShape, looseShape } from "./shapes.js";

const MOST_SAMPLES = 999;
const MOST_SHAPES = 8;
const LONGEST_PREFIX = 2000;

/** As `trimEnd`, which would take the last byte of "à" for a space. */
export function withoutTrailingBlanks(text: string): string {
  let end = text.length;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end);
}

function blanksAt(line: string, start: number, most: number): number {
  return line.slice(start, start + most).search(/[^ \t]|$/);
}

/** What the prefixes of some lines have in common, which shows where that of another line ends. */
export class Template {
  /** The most frequent first. */
  readonly #patterns: RegExp[];
  /** The white space that follows a prefix. */
  readonly #gap: number;
  /** The width that prefixes are padded to, as after "INFO" beside "DEBUG"; or 0. */
  readonly #padded: number;

  /** `heads` are prefixes with the indentation after them. `leads` stood before the frame's start. */
  constructor(heads: string[], leads: string[]) {
    const samples = heads.slice(-MOST_SAMPLES);
    const prefixes = samples.map(withoutTrailingBlanks);
    const least = Math.min(...samples.map((head, at) => head.length - prefixes[at].length));
    const isSpaced = least > 0 && leads.every((lead) => /(?:^|[ \t])$/.test(lead));
    const counts = new Map<string, number>();
    for (const prefix of prefixes) {
      const shape = (isSpaced ? looseShape : exactShape)(prefix.replace(/^[ \t]+/, ""));
      counts.set(shape, (counts.get(shape) ?? 0) + 1);
    }
    this.#patterns = [...counts]
      .sort(([, a], [, b]) => b - a)
      .slice(0, MOST_SHAPES)
      .map(([shape]) => new RegExp(`^[ \\t]*${shape}`));

    // The whole frame may be indented, but not the first word of the message that holds it.
    const gaps = leads.flatMap((lead) => {
      const width = this.#widthOf(lead);
      return width === undefined ? [] : blanksAt(lead, width, lead.length);
    });
    this.#gap = Math.min(least, ...gaps);

    const { length } = samples[samples.length - 1];
    const widest = Math.max(...prefixes.map((prefix) => prefix.length));
    const outermost = [samples[samples.length - 1], ...leads.filter(Boolean)];
    const isPadded =
      widest < length &&
      outermost.every((one) => one.length === length) &&
      outermost.some((one) => withoutTrailingBlanks(one).length < widest);
    this.#padded = isPadded ? length : 0;
  }

  /** How much of a line is prefix; undefined where it has none of this kind. */
  cutOf(line: string): number | undefined {
    const width = this.#widthOf(line);
    if (width === undefined) return undefined;
    return width + blanksAt(line, width, this.#padded > width ? this.#padded - width : this.#gap);
  }

  #widthOf(line: string): number | undefined {
    const start = line.slice(0, LONGEST_PREFIX);
    return this.#patterns.find((pattern) => pattern.test(start))?.exec(start)?.[0].length;
  }
}

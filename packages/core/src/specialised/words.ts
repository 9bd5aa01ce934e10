// Looks at the codes of the frame in hand four at a time. The buffer is a constant, which lets an
// engine compile its address into the code.
import { Code, sharedCodes } from "../xml/codes.js";
import { CLASSES, Class } from "../xml/scanner.js";

const { bytes: codes, view } = sharedCodes;

/** A text in ASCII that may stand at some place of a frame, as one link of a list. */
export class Entry<T> {
  readonly length: number;
  /** The first four codes, the bits of them that count, and the last four. */
  readonly head: number;
  readonly mask: number;
  readonly tail: number;
  /** The second four codes, and any words between those and the last. */
  readonly second: number;
  readonly middle: number[] = [];

  constructor(
    text: string,
    readonly value: T,
    readonly next: Entry<T> | null,
  ) {
    const wordAt = (at: number): number =>
      [0, 1, 2, 3].reduce((word, byte) => word | (text.charCodeAt(at + byte) << (byte * 8)), 0);
    this.length = text.length;
    this.head = wordAt(0);
    this.mask = text.length < 4 ? (1 << (text.length * 8)) - 1 : -1;
    this.tail = wordAt(Math.max(text.length - 4, 0));
    this.second = wordAt(4);
    for (let at = 8; at < text.length - 4; at += 4) this.middle.push(wordAt(at));
  }
}

/** A list of texts with their values. Those that a frame could not hold as they are are left out. */
export function listOf<T>(pairs: (readonly [text: string, value: T])[]): Entry<T> | null {
  return pairs.reduceRight<Entry<T> | null>(
    (next, [text, value]) => (/^[ -~]{1,200}$/.test(text) ? new Entry(text, value, next) : next),
    null,
  );
}

/** The first entry whose text stands at an offset, and does not go on there as a name. */
export function find<T>(list: Entry<T> | null, at: number): Entry<T> | null {
  const head = view.getInt32(at, true);
  for (let entry = list; entry !== null; entry = entry.next) {
    if ((head & entry.mask) !== entry.head) continue;
    const end = at + entry.length;
    if (entry.length > 4) {
      if (view.getInt32(end - 4, true) !== entry.tail) continue;
      if (entry.length > 8 && view.getInt32(at + 4, true) !== entry.second) continue;
      if (entry.length > 12 && !holdsMiddle(entry.middle, at)) continue;
    }
    const following = codes[end];
    if (following === Code.Greater) return entry;
    if ((CLASSES[following] & Class.Name) === 0 && following !== Code.Colon) return entry;
  }
  return null;
}

/** Namespaces differ mostly near their ends. */
function holdsMiddle(middle: number[], at: number): boolean {
  for (let word = middle.length - 1; word >= 0; word--) {
    if (view.getInt32(at + 8 + word * 4, true) !== middle[word]) return false;
  }
  return true;
}

/** Whether two stretches of one or more codes are the same. The first is a name in ASCII. */
export function same(a: number, b: number, length: number): boolean {
  if (length < 4) return (view.getInt32(a, true) ^ view.getInt32(b, true)) << (-length * 8) === 0;
  const last = length - 4;
  let differs = view.getInt32(a + last, true) ^ view.getInt32(b + last, true);
  for (let at = 0; at < last; at += 4) {
    differs |= view.getInt32(a + at, true) ^ view.getInt32(b + at, true);
  }
  return differs === 0;
}

/** The place in its word of the first byte that has a bit set. */
function firstByte(bits: number): number {
  return (31 - Math.clz32(bits & -bits)) >> 3;
}

/** The offset of the next character that is not white space. */
export function skipSpace(start: number): number {
  let at = start;
  while (CLASSES[codes[at]] === Class.Blank) {
    let others = view.getInt32(++at, true) ^ 0x20202020;
    while (others === 0) {
      at += 4;
      others = view.getInt32(at, true) ^ 0x20202020;
    }
    at += firstByte(others);
  }
  return at;
}

/** The offset of the next `<`, `]`, or code up to the apostrophe: all that may need a look. */
export function skipPlain(start: number): number {
  for (let at = start; ; at += 4) {
    // A byte that falls below zero in one of the subtractions gets its high bit.
    const word = view.getInt32(at, true);
    const low = (word - 0x28282828) | 0;
    const less = ((word ^ 0x3c3c3c3c) - 0x01010101) | 0;
    const bracket = ((word ^ 0x5d5d5d5d) - 0x01010101) | 0;
    const found = (low | less | bracket) & ~word & 0x80808080;
    if (found !== 0) return at + firstByte(found);
  }
}

/** The end of a name in ASCII without a colon; its start where there is none. */
export function skipName(start: number): number {
  let at = start;
  if (CLASSES[codes[at]] & Class.NameStart) while (CLASSES[codes[at]] & Class.Name) at++;
  return at;
}

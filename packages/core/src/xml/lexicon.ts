import { narrow } from "./codes.js";

/** Something that a document names. */
export interface Named {
  readonly uri: string;
  readonly local: string;
}

/**
 * The names that may stand at some place. They lie side by side as 32-bit words, so that the
 * reader can find one in its source, four characters at a time, without making a string.
 */
export class Lexicon<T extends Named> {
  /** For each entry, the length of its local name and then the words of its codes. */
  readonly words: number[] = [];
  /** Some name goes beyond ASCII, where codes do not tell characters apart. */
  readonly wide: boolean;

  constructor(readonly entries: readonly T[]) {
    for (const { local } of entries) {
      const codes = new Uint8Array(local.length + 3);
      narrow(local, codes);
      this.words.push(local.length);
      for (let at = 0; at < local.length; at += 4) {
        this.words.push(
          codes[at] | (codes[at + 1] << 8) | (codes[at + 2] << 16) | (codes[at + 3] << 24),
        );
      }
    }
    this.wide = entries.some(({ local }) => /[^\0-\x7f]/.test(local));
  }
}

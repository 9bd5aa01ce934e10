/** A seeded source of choices: the same seed gives the same choices on every machine. */
export class Random {
  #state: number;

  /** The parts of a seed are joined, so that each case of a run can have its own. */
  constructor(...seed: (string | number)[]) {
    // FNV-1a.
    this.#state = 0x811c9dc5;
    for (const byte of new TextEncoder().encode(seed.join("/"))) {
      this.#state = Math.imul(this.#state ^ byte, 0x01000193);
    }
  }

  /** A whole number from 0 up to, but without, `bound`. */
  below(bound: number): number {
    // A Weyl sequence through MurmurHash3's finaliser.
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * bound);
  }

  /** True once in so many times. */
  oneIn(times: number): boolean {
    return this.below(times) === 0;
  }

  /** One item; undefined only for an empty list. */
  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** The items in another order. */
  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }
}

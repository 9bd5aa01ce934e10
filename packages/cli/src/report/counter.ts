/** So many different keys are counted. Past twice that, the rarest are let go. */
const MOST_KEYS = 1000;
const LONGEST_TEXT = 500;

/** One key with its count, and the place where it was first seen. */
export type Counted<K> = K & { count: number; example: string };

/** Counts keys in bounded memory. */
export class Counter<K extends Record<string, string>> {
  /** The sum of the counts that were let go. */
  others = 0;
  /** By each key's JSON, which unlike the key's own texts keeps no part of the input alive. */
  #entries = new Map<string, { count: number; example: string }>();

  add(key: K, example: () => string): void {
    let json = JSON.stringify(key);
    if (json.length > LONGEST_TEXT) {
      json = JSON.stringify(key, (_, value) => value.slice?.(0, LONGEST_TEXT) ?? value);
    }
    const entry = this.#entries.get(json);
    if (entry) entry.count++;
    else this.#entries.set(json, { count: 1, example: example() });
    if (this.#entries.size > 2 * MOST_KEYS) this.#trim();
  }

  /** The most frequent first, and of equals the one that was seen first. */
  sorted(): Counted<K>[] {
    this.#trim();
    return [...this.#entries].map(([json, entry]) => ({ ...JSON.parse(json), ...entry }));
  }

  #trim(): void {
    const sorted = [...this.#entries].sort(([, a], [, b]) => b.count - a.count);
    for (const [, { count }] of sorted.splice(MOST_KEYS)) this.others += count;
    this.#entries = new Map(sorted);
  }
}

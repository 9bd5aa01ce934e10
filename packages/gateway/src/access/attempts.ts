const WINDOW = 60_000;

/** Counts the failed logins under each key, for a minute from the first. */
export class Attempts {
  /** In the order in which the windows end. */
  readonly #windows = new Map<string, { count: number; ends: number }>();

  constructor(readonly limit: number) {}

  /** Seconds until the key may try again; 0 if it may now. */
  wait(key: string): number {
    const window = this.#windows.get(key);
    if (window === undefined || window.count < this.limit) return 0;
    return Math.max(0, Math.ceil((window.ends - Date.now()) / 1000));
  }

  /** Counts an attempt before it is judged, so that guesses made at once count too. Gives its undo. */
  count(key: string): () => void {
    const now = Date.now();
    for (const [old, { ends }] of this.#windows) {
      if (ends > now) break;
      this.#windows.delete(old);
    }
    const window = this.#windows.get(key) ?? { count: 0, ends: now + WINDOW };
    this.#windows.set(key, window);
    window.count++;
    return () => {
      window.count--;
    };
  }
}

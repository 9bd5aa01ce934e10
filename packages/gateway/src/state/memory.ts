import {
  ATTEMPT_WINDOW,
  type Attempt,
  type Attempts,
  type Claimed,
  KEY_LIFETIME,
  type KeyStore,
  type Limit,
  type State,
} from "./state.js";

/** Removes the entries that have ended, from a map that is in the order of their ends. */
function expire<T extends { ends: number }>(entries: Map<string, T>, gone?: (of: T) => void): void {
  const now = Date.now();
  for (const [key, entry] of entries) {
    if (entry.ends > now) break;
    entries.delete(key);
    gone?.(entry);
  }
}

/** The failed logins at this gateway. */
export class MemoryAttempts implements Attempts {
  readonly #windows = new Map<string, { count: number; ends: number }>();

  wait(limits: Limit[]): number {
    let wait = 0;
    for (const [key, most] of limits) {
      const window = this.#windows.get(key);
      if (window && window.count >= most) wait = Math.max(wait, window.ends - Date.now());
    }
    return wait;
  }

  count(limits: Limit[]): Attempt {
    expire(this.#windows);
    const wait = this.wait(limits);
    const windows = (wait > 0 ? [] : limits).map(([key]) => {
      const window = this.#windows.get(key) ?? { count: 0, ends: Date.now() + ATTEMPT_WINDOW };
      this.#windows.set(key, window);
      window.count++;
      return window;
    });
    const undo = (): void => {
      for (const window of windows) window.count--;
    };
    return { wait, undo };
  }
}

/** A record holds a response, whose size is up to the registry. Usually it is about 1 kB. */
const MEAN_RECORD_LIMIT = 4096;

class MemoryKeys implements KeyStore {
  readonly #entries = new Map<string, { record: string; ends: number }>();
  #size = 0;

  constructor(readonly most: number) {}

  async claim(id: string, claim: string): Promise<Claimed> {
    expire(this.#entries, ({ record }) => {
      this.#size -= record.length;
    });
    const known = this.#entries.get(id);
    if (known) return { record: known.record };
    const { most } = this;
    if (this.#entries.size >= most || this.#size >= most * MEAN_RECORD_LIMIT) return "full";
    this.#entries.set(id, { record: claim, ends: Date.now() + KEY_LIFETIME });
    this.#size += claim.length;
    return "ours";
  }

  async settle(id: string, claim: string, outcome: string | undefined): Promise<void> {
    const entry = this.#entries.get(id);
    if (entry?.record !== claim) return;
    this.#size += (outcome?.length ?? 0) - claim.length;
    if (outcome === undefined) this.#entries.delete(id);
    else entry.record = outcome;
  }
}

/** The state of a gateway that runs alone. */
export function memoryState(mostKeys: number): State {
  return { attempts: new MemoryAttempts(), keys: new MemoryKeys(mostKeys), close: async () => {} };
}

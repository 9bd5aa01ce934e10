/** The most failed logins in a minute, under a key. */
export type Limit = [key: string, most: number];

/** An attempt to log in, which counts as failed until it is undone. */
export interface Attempt {
  /** Milliseconds until it may be made. If that is not 0, it was not counted. */
  wait: number;
  undo(): void;
}

/** Counts the failed logins under each key, for a minute from the first. */
export interface Attempts {
  /** Milliseconds until all the keys are under their limits. */
  wait(limits: Limit[]): number | Promise<number>;
  /** Counts an attempt before it is judged, so that guesses made at once count too. */
  count(limits: Limit[]): Attempt | Promise<Attempt>;
}

/** Milliseconds for which failed logins count. */
export const ATTEMPT_WINDOW = 60_000;

/** Milliseconds for which an idempotency key lasts. */
export const KEY_LIFETIME = 24 * 60 * 60 * 1000;

/** What came of a claim: it is ours, or the key has a record, or the store cannot take one. */
export type Claimed = "ours" | { record: string } | "full" | "unreachable";

/** The records of idempotency keys. It never drops one early, since its key could then buy twice. */
export interface KeyStore {
  /** Stores the claim, unless the id has a record. No two claims may be the same text. */
  claim(id: string, claim: string): Promise<Claimed>;
  /** Replaces our claim with its outcome, or frees the key. It never rejects. */
  settle(id: string, claim: string, outcome: string | undefined): Promise<void>;
}

/** What gateways must agree on. It is in memory, or in Redis. */
export interface State {
  attempts: Attempts;
  keys: KeyStore;
  /** A pool's `limiter` for a registry's `rate`, where other gateways count against it too. */
  limiter?(registry: string, rate: number): () => Promise<number>;
  close(): Promise<void>;
}

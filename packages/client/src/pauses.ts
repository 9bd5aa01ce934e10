const SECOND = 1000;
/** In milliseconds. */
export const MINUTE = 60 * SECOND;
const DAY = 24 * 60 * MINUTE;

/** The pause after each kind of failure doubles each time, from `first` up to `last`. */
const PAUSES = {
  line: { first: SECOND / 10, last: 5 * SECOND },
  // The login succeeded, and the session ended before it was of any use.
  dropped: { first: SECOND / 20, last: SECOND },
  busy: { first: 5 * SECOND, last: 5 * MINUTE },
  // The credentials have worked before, and the registry may have thrown out the line alone.
  doubted: { first: MINUTE, last: MINUTE },
  // Registries lock an account after a few bad logins.
  refused: { first: 15 * MINUTE, last: DAY },
};

/** A kind of failure. */
export type Failure = keyof typeof PAUSES;

/** The milliseconds to pause after a failure, given how many of its kind came just before. */
export function pauseAfter(kind: Failure, earlier: number): number {
  const { first, last } = PAUSES[kind];
  // Spread out, so that the clients of a registry that comes back do not all call at once.
  return Math.ceil(Math.min(last, first * 2 ** earlier) * (1 + Math.random() / 4));
}

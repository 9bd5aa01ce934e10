/** The exit statuses. */
export const Status = {
  ok: 0,
  /** Invalid input, or a breaking change. */
  invalid: 1,
  /** A wrong call, or unusable schemas. */
  usage: 2,
  /** `send`: a command was not sent, or a query got no response. */
  unanswered: 3,
  /** `send`: a change got no response. */
  unknown: 4,
} as const;

/** An exit status. */
export type Status = (typeof Status)[keyof typeof Status];

/** The status of a run that has met both. */
export function worst(a: Status, b: Status): Status {
  return a > b ? a : b;
}

/** A wrong call or unusable schemas. `run` prints the message, and the exit status is 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** Nobody reads standard output any more, as after `| head`. `run` ends quietly. */
export class OutputClosed extends Error {
  override readonly name = "OutputClosed";
}

/** Why a file could not be read or written, without Node's repetition of the call and the path. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}

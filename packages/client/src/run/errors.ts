import { brand, type Message } from "@eppjson/core";
import type { Reply } from "../types.js";

/** The registry answered `run` with a 2xxx result. */
export class RefusedError extends Error {
  static {
    brand(RefusedError, "RefusedError");
  }

  override readonly name = "RefusedError";
  /** The first result's code. `ResultCode` has their names. */
  readonly code: number;
  /** The whole reply, with any authorisation data masked. */
  declare readonly reply: Reply<Message>;

  constructor(message: string, reply: Reply<Message>) {
    super(message);
    this.code = reply.code;
    // A log that prints the error should not print the frame's bytes.
    Object.defineProperty(this, "reply", { value: reply });
  }
}

/** A query succeeded, but its response lacks the data or has a value that would mislead. */
export class UnusableReplyError extends Error {
  static {
    brand(UnusableReplyError, "UnusableReplyError");
  }

  override readonly name = "UnusableReplyError";
  /** The reply as `send` gives it. It may hold a password, so printing the error leaves it out. */
  declare readonly reply: Reply<Message>;

  constructor(message: string, reply: Reply<Message>) {
    super(message);
    Object.defineProperty(this, "reply", { value: reply });
  }
}

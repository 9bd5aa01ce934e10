import { brand, type Message } from "@eppjson/core";
import type { Reply } from "./types.js";

/**
 * Why there is no response. Later releases may add more.
 * - `unreachable`: no connection, TLS handshake or greeting, or no answer to the login.
 * - `login-refused`: the registry refused the login, or offers nothing to log in to.
 * - `disconnected`: the connection ended.
 * - `timeout`: no session came free, or no response came, in time.
 * - `protocol`: what came was not the response to this command.
 * - `queue-full`: too many commands are waiting for a session.
 * - `paused`: the pool sends nothing for a while, since the registry spoke of a limit.
 * - `aborted`: the caller's signal withdrew the command.
 * - `closed`: the session or the pool was closed on this side.
 */
export type SessionErrorCode =
  | "unreachable"
  | "login-refused"
  | "disconnected"
  | "timeout"
  | "protocol"
  | "queue-full"
  | "paused"
  | "aborted"
  | "closed";

/**
 * What became of a command without a response. It was `not-sent`; or it was sent and left the
 * registry `unchanged`; or it was sent, and whether it took effect is `unknown`.
 */
export type Outcome = "not-sent" | "unchanged" | "unknown";

/** A step on the way to a session. */
export type Stage = "TCP" | "TLS" | "greeting" | "login";

/** What a {@link SessionError} knows besides its code and its message. */
export interface Details {
  outcome?: Outcome;
  clTRID?: string;
  resultCode?: number;
  stage?: Stage;
  reply?: Reply<Message>;
  retryAfter?: number;
  cause?: unknown;
}

/** A command that got no response, or a login that failed. */
export class SessionError extends Error {
  static {
    brand(SessionError, "SessionError");
  }

  override readonly name = "SessionError";
  readonly code: SessionErrorCode;
  /** After `unknown`, ask the registry what happened before you send the command again. */
  readonly outcome: Outcome;
  /** The command's identifier, by which the registry can trace it. */
  readonly clTRID: string | undefined;
  /** The result code with which the registry refused a login or a connection, or ended a session. */
  readonly resultCode: number | undefined;
  /** The step at which a session could not be opened. */
  readonly stage?: Stage;
  /** The registry's reply to a refused login, with every secret masked. */
  readonly reply?: Reply<Message>;
  /** Milliseconds until a pool that is pausing tries again. */
  readonly retryAfter?: number;

  constructor(code: SessionErrorCode, message: string, details: Details = {}) {
    const { outcome = "not-sent", clTRID, resultCode, stage, reply, retryAfter, cause } = details;
    const command = clTRID ? `the command with clTRID ${clTRID}` : "the command";
    const warning = `; the outcome of ${command} is unknown`;
    super(outcome === "unknown" ? message + warning : message, cause ? { cause } : undefined);
    this.code = code;
    this.outcome = outcome;
    this.clTRID = clTRID;
    this.resultCode = resultCode;
    if (stage) this.stage = stage;
    if (reply) this.reply = reply;
    if (retryAfter) this.retryAfter = retryAfter;
  }
}

/** The message for a command that its caller has withdrawn. */
export const WITHDRAWN = "The command was withdrawn before it was sent";

/** Stops a command that its caller has withdrawn. @throws SessionError */
export function checkSignal(signal: AbortSignal | undefined, clTRID: string | undefined): void {
  if (signal?.aborted)
    throw new SessionError("aborted", WITHDRAWN, { clTRID, cause: signal.reason });
}

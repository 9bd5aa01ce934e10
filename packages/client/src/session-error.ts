import { brand } from "@eppjson/core";

/**
 * Why there is no response. Later releases may add more.
 * - `unreachable`: no connection, TLS handshake or greeting.
 * - `login-refused`: the registry refused the login, or offers nothing to log in to.
 * - `disconnected`: the connection ended.
 * - `timeout`: no session came free, or no response came, in time.
 * - `protocol`: what came was not the response to this command.
 * - `queue-full`: too many commands are waiting for a session.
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
  | "aborted"
  | "closed";

/**
 * What became of a command without a response. It was `not-sent`; or it was sent and left the
 * registry `unchanged`; or it was sent, and whether it took effect is `unknown`.
 */
export type Outcome = "not-sent" | "unchanged" | "unknown";

interface Details {
  outcome?: Outcome;
  clTRID?: string;
  resultCode?: number;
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
  /** The result code of a refused login. */
  readonly resultCode: number | undefined;

  constructor(code: SessionErrorCode, message: string, details: Details = {}) {
    const { outcome = "not-sent", clTRID, resultCode, cause } = details;
    const warning = `; the outcome of the command with clTRID ${clTRID} is unknown`;
    super(outcome === "unknown" ? message + warning : message, cause ? { cause } : undefined);
    this.code = code;
    this.outcome = outcome;
    this.clTRID = clTRID;
    this.resultCode = resultCode;
  }
}

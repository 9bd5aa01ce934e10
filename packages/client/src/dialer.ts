import { EppError } from "@eppjson/core";
import { Connection, type Line } from "./connection.js";
import { checkLogin, logIn } from "./login.js";
import { withNewPassword } from "./login-security.js";
import { type Failure, pauseAfter } from "./pauses.js";
import { SessionError } from "./session-error.js";
import type { Login } from "./types.js";

/** Refusals that say nothing against the credentials (RFC 5730, section 3). */
const BUSY_CODES = new Set([2400, 2500, 2502]);

/** "Authentication error; server closing connection", which some registries also say for a limit. */
const THROWN_OUT = 2501;

function toSessionError(cause: unknown): SessionError {
  if (cause instanceof SessionError) return cause;
  if (!(cause instanceof EppError))
    return new SessionError("unreachable", String(cause), { cause });
  return new SessionError("login-refused", `The login cannot be sent: ${cause.message}`, { cause });
}

/** Opens the logged-in connections of a pool, and knows how long to wait after a failure. */
export class Dialer {
  /** Why the last attempt failed, until one succeeds. */
  failure: SessionError | undefined;
  /** The connection of the attempt that is under way. */
  connection: Connection | undefined;
  #login: Login;
  /** The registry has accepted these credentials. */
  #proven = false;
  /** A login that changed the password got no response. */
  #changeInDoubt = false;
  #failures: Partial<Record<Failure, number>> = {};
  #notBefore = 0;

  constructor(
    readonly line: Line,
    login: Login,
  ) {
    // Credentials that the schema refuses are better reported now than by the first command.
    checkLogin(line.requests, login);
    this.#login = login;
  }

  /** Milliseconds until the next attempt may start. */
  get pause(): number {
    return Math.max(0, this.#notBefore - Date.now());
  }

  /** One attempt. Undefined when it fails, with the reason in `failure`. */
  async open(): Promise<Connection | undefined> {
    try {
      const connection = await this.#attempt();
      this.failure = undefined;
      this.#forgetFailures();
      return connection;
    } catch (cause) {
      this.connection?.close();
      this.#fail(toSessionError(cause));
      return undefined;
    } finally {
      this.connection = undefined;
    }
  }

  /** Takes note of whether a new session outlasted its first command. */
  judge(lasted: boolean): void {
    if (lasted) this.#failures.dropped = 0;
    else this.#backOff("dropped");
  }

  /** Allows one attempt at once after a failed login, which may have been of one session too many. */
  forgiveRefusal(): void {
    if (this.failure?.stage !== "login") return;
    this.#notBefore = 0;
    this.#forgetFailures();
  }

  /** Drops an attempt that has no greeting yet. A login under way is left to finish. */
  stop(): void {
    if (this.connection?.stage !== "login") this.connection?.close();
  }

  async #attempt(): Promise<Connection> {
    if (this.#changeInDoubt) {
      // The new password tells whether the change took effect, without sending it twice.
      try {
        return await this.#logIn(withNewPassword(this.#login, this.line.requests.codec.profile));
      } catch (cause) {
        const error = toSessionError(cause);
        if (error.code !== "login-refused" || this.#kindOf(error) !== "refused") throw error;
        this.#changeInDoubt = false;
        this.connection?.close();
      }
    }
    return this.#logIn(this.#login);
  }

  async #logIn(login: Login): Promise<Connection> {
    const connection = new Connection(this.line);
    this.connection = connection;
    await logIn(connection, login);
    this.#login = withNewPassword(login, this.line.requests.codec.profile);
    this.#changeInDoubt = false;
    this.#proven = true;
    if (connection.ended) throw connection.ended;
    return connection;
  }

  #fail(error: SessionError): void {
    const doubt = error.outcome === "unknown";
    // The first time, the next attempt need not wait long: it has the other password.
    const first = doubt && this.#failures.refused === undefined;
    this.#backOff(first ? "line" : this.#kindOf(error));
    if (doubt) this.#failures.refused ??= 0;
    this.#changeInDoubt ||= doubt;
    this.failure = error;
  }

  #kindOf({ code, resultCode, stage, outcome }: SessionError): Failure {
    const refused = code === "login-refused";
    if (stage !== "login" || outcome === "not-sent") {
      return refused || resultCode !== undefined ? "busy" : "line";
    }
    if (resultCode !== undefined && BUSY_CODES.has(resultCode)) return "busy";
    // A login without an answer may well have been counted as a wrong password. Credentials that
    // have worked get the benefit of the doubt once, since somebody may have changed the password.
    const { doubted, refused: refusals } = this.#failures;
    const trusted = this.#proven && doubted === undefined && refusals === undefined;
    return trusted && (!refused || resultCode === THROWN_OUT) ? "doubted" : "refused";
  }

  #forgetFailures(): void {
    this.#failures = { dropped: this.#failures.dropped };
  }

  #backOff(kind: Failure): void {
    const earlier = this.#failures[kind] ?? 0;
    this.#failures[kind] = earlier + 1;
    this.#notBefore = Math.max(this.#notBefore, Date.now() + pauseAfter(kind, earlier));
  }
}

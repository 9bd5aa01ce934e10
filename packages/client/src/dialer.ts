import { Connection } from "./connection.js";
import { logIn, loginRequest, withNewPassword } from "./login.js";
import type { Requests } from "./request.js";
import { SessionError } from "./session-error.js";
import type { Login, SessionOptions } from "./types.js";

const SECOND = 1000;
const MINUTE = 60 * SECOND;

/** The pause after a failure doubles each time, from `first` up to `last`. */
const PAUSES = {
  line: { first: SECOND / 10, last: 5 * SECOND },
  // The login succeeded, and the session ended before it was of any use.
  dropped: { first: SECOND / 20, last: SECOND },
  busy: { first: 5 * SECOND, last: 5 * MINUTE },
  // Registries lock an account after a few bad logins.
  refused: { first: 15 * MINUTE, last: 24 * 60 * MINUTE },
};

/** Refusals that say nothing against the credentials (RFC 5730, section 3). */
const BUSY_CODES = new Set([2400, 2500, 2502]);

/** Opens the logged-in connections of a pool, and knows how long to wait after a failure. */
export class Dialer {
  /** Why the last attempt failed, until one succeeds. */
  failure: SessionError | undefined;
  #login: Login;
  /** A login that changed the password got no response. */
  #changeInDoubt = false;
  #failures = { line: 0, dropped: 0, busy: 0, refused: 0 };
  #notBefore = 0;
  #connection: Connection | undefined;
  #greeted = false;

  constructor(
    readonly requests: Requests,
    readonly options: SessionOptions,
    login: Login,
  ) {
    // Credentials that the schema refuses are better reported now than by the first command.
    const any = ["urn:example:any"];
    loginRequest(requests, {
      ...login,
      objURI: login?.objURI ?? any,
      extURI: login?.extURI ?? any,
    });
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
      this.#failures = { ...this.#failures, line: 0, busy: 0, refused: 0 };
      return connection;
    } catch (cause) {
      this.#hangUp();
      const known = cause instanceof SessionError;
      this.#fail(known ? cause : new SessionError("unreachable", String(cause), { cause }));
      return undefined;
    } finally {
      this.#connection = undefined;
    }
  }

  /** Takes note of whether a new session outlasted its first command. */
  judge(lasted: boolean): void {
    if (lasted) this.#failures.dropped = 0;
    else this.#backOff("dropped");
  }

  /** Allows one attempt at once after a refusal, which may have been of one session too many. */
  forgiveRefusal(): void {
    if (this.failure?.code === "login-refused") this.#notBefore = 0;
  }

  /** Drops an attempt that has no greeting yet. A login under way is left to finish. */
  stop(): void {
    if (!this.#greeted) this.#hangUp();
  }

  #hangUp(): void {
    this.#connection?.end("closed", "the session was closed");
  }

  async #attempt(): Promise<Connection> {
    const changed = withNewPassword(this.#login);
    if (this.#changeInDoubt) {
      // The new password tells whether the change took effect, without sending it twice.
      try {
        return await this.#logIn(changed);
      } catch (error) {
        if (!(error instanceof SessionError) || kindOf(error) !== "refused") throw error;
        this.#changeInDoubt = false;
        this.#hangUp();
      }
    }
    return this.#logIn(this.#login);
  }

  async #logIn(login: Login): Promise<Connection> {
    const connection = new Connection(this.requests.codec, this.options);
    this.#connection = connection;
    this.#greeted = false;
    await connection.opened;
    this.#greeted = true;
    await logIn(connection, this.requests, login);
    this.#login = withNewPassword(login);
    this.#changeInDoubt = false;
    if (connection.ended) throw connection.ended;
    return connection;
  }

  #fail(error: SessionError): void {
    if (error.outcome === "unknown") this.#changeInDoubt = true;
    this.#backOff(kindOf(error));
    this.failure = error;
  }

  #backOff(kind: keyof typeof PAUSES): void {
    const { first, last } = PAUSES[kind];
    const pause = Math.min(last, first * 2 ** this.#failures[kind]++);
    // Spread out, so that the clients of a registry that comes back do not all call at once.
    this.#notBefore = Math.max(this.#notBefore, Date.now() + pause * (1 + Math.random() / 4));
  }
}

function kindOf({ code, resultCode }: SessionError): keyof typeof PAUSES {
  if (code !== "login-refused") return "line";
  return resultCode === undefined || BUSY_CODES.has(resultCode) ? "busy" : "refused";
}

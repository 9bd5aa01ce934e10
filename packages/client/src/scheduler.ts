import type { Answer } from "./answer.js";
import type { Connection } from "./connection.js";
import type { Dialer } from "./dialer.js";
import type { Request } from "./request.js";
import { withdrawn } from "./session.js";
import { SessionError, type SessionErrorCode } from "./session-error.js";

/** How often a query is written before its caller hears of a broken line. */
const QUERY_ATTEMPTS = 3;

/** "Command use error": what a registry says once it has forgotten a login but kept the line. */
const OUT_OF_SEQUENCE = 2002;

/** A pool's options, with the defaults filled in. */
export interface Settings {
  sessions: number;
  queue: number;
  timeout: number;
  keepAlive: number;
  onError?: (error: SessionError) => void;
}

/** A request that waits for a session. */
interface Ticket {
  grant(connection: Connection): void;
  refuse(code: SessionErrorCode, message: string, cause?: SessionError): void;
}

/** Gives each request a logged-in connection of its own, first come, first served. */
export class Scheduler {
  readonly #connections = new Set<Connection>();
  /** The connections that are free, each with its keep-alive timer. */
  readonly #idle = new Map<Connection, NodeJS.Timeout | undefined>();
  /** The connections that have yet to outlast a command. */
  readonly #untried = new Set<Connection>();
  readonly #tickets = new Set<Ticket>();
  #opening = false;
  #redial: NodeJS.Timeout | undefined;
  #closed: Promise<void> | undefined;
  #onEmpty: (() => void) | undefined;

  constructor(
    readonly dialer: Dialer,
    readonly settings: Settings,
  ) {}

  get openSessions(): number {
    return this.#connections.size;
  }

  /** Writes a request once; or a query again, if the line broke under it. */
  async submit(request: Request, signal?: AbortSignal): Promise<Answer> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#whenFree(request, signal);
      } catch (error) {
        const { code, outcome } = error as SessionError;
        const broke = outcome === "unchanged" && (code === "disconnected" || code === "protocol");
        if (!broke || attempt === QUERY_ATTEMPTS) throw error;
      }
    }
  }

  /** Refuses what waits, lets what was written finish, and logs out. */
  close(): Promise<void> {
    this.#closed ??= new Promise((resolve) => {
      this.#onEmpty = resolve;
    });
    clearTimeout(this.#redial);
    this.dialer.stop();
    this.#refuseAll("closed", "The pool was closed");
    for (const connection of [...this.#idle.keys()]) this.#release(this.#take(connection));
    this.#dispatch();
    return this.#closed;
  }

  #whenFree(request: Request, signal?: AbortSignal): Promise<Answer> {
    const { queue, sessions, timeout } = this.settings;
    const { clTRID } = request;
    return new Promise((resolve, reject) => {
      if (signal?.aborted) throw withdrawn(request, signal);
      if (this.#closed) throw new SessionError("closed", "The pool was closed", { clTRID });
      const [free] = this.#idle.keys();
      if (free) return resolve(this.#use(this.#take(free), request));
      // A request for which a session is yet to be opened does not count as queued.
      if (this.#tickets.size >= queue + sessions - this.#connections.size) {
        const message = `All sessions are busy, and ${queue} commands are waiting`;
        throw new SessionError("queue-full", message, { clTRID });
      }

      const leave = (): void => {
        this.#tickets.delete(ticket);
        clearTimeout(timer);
        signal?.removeEventListener("abort", abort);
      };
      const abort = (): void => {
        leave();
        reject(withdrawn(request, signal as AbortSignal));
      };
      const ticket: Ticket = {
        grant: (connection) => {
          leave();
          resolve(this.#use(connection, request));
        },
        refuse: (code, message, cause) => {
          leave();
          reject(new SessionError(code, message, { clTRID, cause, resultCode: cause?.resultCode }));
        },
      };
      const expire = (): void => ticket.refuse("timeout", `No session came free in ${timeout} ms`);
      const timer = setTimeout(expire, timeout);
      signal?.addEventListener("abort", abort);
      this.#tickets.add(ticket);
      this.#dispatch();
    });
  }

  async #use(connection: Connection, request: Request): Promise<Answer> {
    // A request that fails has ended its connection, so there is nothing to release.
    const answer = await connection.exchange(request);
    if ("code" in answer && answer.code === OUT_OF_SEQUENCE) {
      this.#logOut(connection);
    } else {
      if (this.#untried.delete(connection)) this.dialer.judge(true);
      this.#release(connection);
    }
    return answer;
  }

  #logOut(connection: Connection): void {
    const end = (): void => connection.end("closed", "the session was closed");
    connection.exchange(this.dialer.requests.logout()).then(end, end);
  }

  #take(connection: Connection): Connection {
    clearTimeout(this.#idle.get(connection));
    this.#idle.delete(connection);
    return connection;
  }

  #release(connection: Connection): void {
    if (!connection.isOpen) return;
    const { requests } = this.dialer;
    const { keepAlive } = this.settings;
    const [next] = this.#tickets;
    if (this.#closed) {
      this.#logOut(connection);
    } else if (next) {
      next.grant(connection);
    } else {
      // A hello that fails ends its connection, which is reported from there.
      const ping = (): unknown =>
        this.#use(this.#take(connection), requests.hello()).catch(() => {});
      this.#idle.set(connection, keepAlive > 0 ? setTimeout(ping, keepAlive) : undefined);
    }
  }

  /** Opens a session if one is wanted. One at a time, so that a bad password is sent once. */
  #dispatch(): void {
    if (this.#opening) return;
    if (this.#closed && this.#connections.size === 0) this.#onEmpty?.();
    if (this.#tickets.size === 0 || this.#connections.size >= this.settings.sessions) return;
    clearTimeout(this.#redial);
    const { pause, failure } = this.dialer;
    const hopeless = failure?.code === "login-refused" || pause >= this.settings.timeout;
    if (pause === 0) void this.#open();
    else if (hopeless && this.#connections.size === 0) this.#passOnFailure();
    // Those who wait keep the process alive by their own timers.
    else this.#redial = setTimeout(() => this.#dispatch(), pause).unref();
  }

  async #open(): Promise<void> {
    this.#opening = true;
    const connection = await this.dialer.open();
    this.#opening = false;
    if (connection?.isOpen) {
      this.#connections.add(connection);
      this.#untried.add(connection);
      connection.onEnd = (reason) => this.#forget(connection, reason);
      this.#release(connection);
    } else {
      if (this.#connections.size === 0) this.#passOnFailure();
      this.#report(this.dialer.failure);
    }
    this.#dispatch();
  }

  #forget(connection: Connection, reason: SessionError): void {
    this.#connections.delete(this.#take(connection));
    if (this.#connections.size === 0) this.dialer.forgiveRefusal();
    if (this.#untried.delete(connection)) this.dialer.judge(false);
    this.#dispatch();
    this.#report(reason);
  }

  #report(error: SessionError | undefined): void {
    if (error === undefined || error.code === "closed" || this.#closed) return;
    // No caller is there to catch what a failing log throws, so it would end the process.
    Promise.resolve(error)
      .then(this.settings.onError)
      .catch(() => {});
  }

  #passOnFailure(): void {
    const { failure } = this.dialer;
    const code = failure?.code === "login-refused" ? failure.code : "unreachable";
    this.#refuseAll(code, failure?.message ?? "The session ended after its login", failure);
  }

  #refuseAll(code: SessionErrorCode, message: string, cause?: SessionError): void {
    for (const ticket of this.#tickets) ticket.refuse(code, message, cause);
  }
}

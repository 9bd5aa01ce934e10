import { watchersOf } from "./abort.js";
import { Connection } from "./connection.js";
import type { Dialer } from "./dialer.js";
import { Hold } from "./hold.js";
import { notify } from "./notify.js";
import {
  checkSignal,
  type Details,
  SessionError,
  type SessionErrorCode,
  WITHDRAWN,
} from "./session-error.js";

/** A pool's options, with the defaults filled in. */
export interface Settings {
  sessions: number;
  queue: number;
  timeout: number;
  keepAlive: number;
  onError?: (error: SessionError) => void;
}

/** Why no session can be had. */
type Refusal = [code: SessionErrorCode, message: string, details?: Details];

const CLOSED: Refusal = ["closed", "The pool was closed"];

/** A request that waits for a session. */
interface Ticket {
  /** It takes only a connection with a greater `id`. */
  after: number;
  /** Sessions were open, and busy, when it began to wait. */
  queued: boolean;
  grant(connection: Connection): void;
  refuse(refusal: Refusal): void;
}

function toError([code, message, details]: Refusal, clTRID?: string): SessionError {
  return new SessionError(code, message, { ...details, clTRID });
}

/** Lends each request a logged-in connection of its own, first come, first served. */
export class Scheduler {
  readonly hold = new Hold();
  readonly #connections = new Set<Connection>();
  /** The connections that are free, each with its keep-alive timer. */
  readonly #idle = new Map<Connection, NodeJS.Timeout | undefined>();
  /** The connections that have yet to outlast a command. */
  readonly #untried = new Set<Connection>();
  readonly #tickets = new Set<Ticket>();
  /** The tickets of those who gave up a session, and are served first. */
  readonly #replacements = new Set<Ticket>();
  /** How many sessions have ended, and are still logging out. The registry counts them. */
  #leaving = 0;
  #opening = false;
  #alarm: NodeJS.Timeout | undefined;
  #closed: Promise<void> | undefined;
  #onEmpty: (() => void) | undefined;

  constructor(
    readonly dialer: Dialer,
    readonly settings: Settings,
  ) {}

  get openSessions(): number {
    return this.#connections.size;
  }

  get waiting(): number {
    return this.#tickets.size + this.#replacements.size;
  }

  /** Whether a connection has served no command since its login. */
  isUntried(connection: Connection): boolean {
    return this.#untried.has(connection);
  }

  /** Stops a command that must not be written now. @throws SessionError */
  checkMaySend(clTRID: string | undefined): void {
    if (this.#closed) throw toError(CLOSED, clTRID);
    if (this.hold.pause > 0) throw toError(this.#paused(), clTRID);
  }

  /** A connection for one caller, who gives it back by `release`. @throws SessionError */
  async borrow(clTRID: string | undefined, signal?: AbortSignal): Promise<Connection> {
    checkSignal(signal, clTRID);
    if (this.#closed) throw toError(CLOSED, clTRID);
    const [free] = this.#idle.keys();
    if (free && this.#tickets.size === 0 && this.hold.pause === 0) return this.#take(free);
    const { queue, sessions } = this.settings;
    // A request for which a session is yet to be opened does not count as queued.
    if (this.#tickets.size >= queue + sessions - this.#connections.size) {
      const message = `All sessions are busy, and ${queue} commands are waiting`;
      throw toError(this.hold.pause > 0 ? this.#paused() : ["queue-full", message], clTRID);
    }
    return this.#wait(this.#tickets, 0, clTRID, signal);
  }

  /** Ends a borrowed connection, and lends one that logs in after this call. @throws SessionError */
  async replace(connection: Connection, reason: string): Promise<Connection> {
    const fresh = this.#closed
      ? Promise.reject(toError(CLOSED))
      : this.#wait(this.#replacements, Connection.count);
    if (connection.isOpen) connection.leave({ code: "disconnected", reason });
    return fresh;
  }

  /** Takes a connection back, whether or not it still stands. */
  release(connection: Connection): void {
    if (!connection.isOpen) return;
    if (this.#untried.delete(connection)) this.dialer.judge(true);
    this.#offer(connection);
  }

  /** Refuses what waits, lets what was written finish, and logs out. */
  close(): Promise<void> {
    this.#closed ??= new Promise((resolve) => {
      this.#onEmpty = resolve;
    });
    clearTimeout(this.#alarm);
    this.dialer.stop();
    this.#refuseAll(CLOSED);
    for (const connection of [...this.#idle.keys()]) this.#offer(this.#take(connection));
    this.#dispatch();
    return this.#closed;
  }

  #wait(
    line: Set<Ticket>,
    after: number,
    clTRID?: string,
    signal?: AbortSignal,
  ): Promise<Connection> {
    return new Promise((resolve, reject) => {
      const watchers = signal && watchersOf(signal);
      const leave = (): void => {
        line.delete(ticket);
        clearTimeout(timer);
        watchers?.delete(abort);
      };
      const ticket: Ticket = {
        after,
        queued: this.#connections.size > 0,
        grant: (connection) => {
          leave();
          resolve(connection);
        },
        refuse: (refusal) => {
          leave();
          reject(toError(refusal, clTRID));
        },
      };
      const abort = (): void => ticket.refuse(["aborted", WITHDRAWN, { cause: signal?.reason }]);
      const timer = setTimeout(
        () => ticket.refuse(this.#whyNoSession(ticket)),
        this.settings.timeout,
      );
      watchers?.add(abort);
      line.add(ticket);
      this.#dispatch();
    });
  }

  #take(connection: Connection): Connection {
    clearTimeout(this.#idle.get(connection));
    this.#idle.delete(connection);
    return connection;
  }

  #nextFor({ id }: Connection): Ticket | undefined {
    for (const ticket of this.#replacements) if (id > ticket.after) return ticket;
    return this.#tickets.values().next().value;
  }

  /** Finds a free connection its next use. */
  #offer(connection: Connection): void {
    const { requests } = this.dialer.line;
    const { keepAlive } = this.settings;
    const next = this.hold.pause === 0 ? this.#nextFor(connection) : undefined;
    if (this.#closed) {
      const close = (): void => connection.close();
      connection.exchange(requests.logout()).then(close, close);
    } else if (next) {
      next.grant(connection);
    } else {
      // A hello that fails ends its connection, which is reported from there.
      const done = (): void => this.release(connection);
      const ping = (): unknown =>
        this.#take(connection).exchange(requests.hello()).then(done, done);
      this.#idle.set(connection, keepAlive > 0 ? setTimeout(ping, keepAlive) : undefined);
    }
  }

  /** Serves those who wait. Sessions open one at a time, so that a bad password is sent once. */
  #dispatch(): void {
    const { sessions, timeout } = this.settings;
    const counted = this.#connections.size + this.#leaving;
    if (this.#closed && counted === 0 && !this.#opening) this.#onEmpty?.();
    if (this.waiting === 0) return;
    const held = this.hold.pause;
    if (held > 0) {
      if (held >= timeout) this.#refuseAll(this.#paused());
      else this.#dispatchIn(held);
      return;
    }
    for (const idle of [...this.#idle.keys()]) this.#nextFor(idle)?.grant(this.#take(idle));
    if (this.waiting === 0 || this.#opening || counted >= sessions) return;
    const { pause, failure } = this.dialer;
    const hopeless = failure?.code === "login-refused" || pause >= timeout;
    if (pause === 0) void this.#open();
    else if (hopeless && this.#connections.size === 0) this.#refuseAll(this.#lastFailure());
    else this.#dispatchIn(pause);
  }

  #dispatchIn(delay: number): void {
    clearTimeout(this.#alarm);
    // Those who wait keep the process alive by their own timers.
    this.#alarm = setTimeout(() => this.#dispatch(), delay).unref();
  }

  async #open(): Promise<void> {
    this.#opening = true;
    const connection = await this.dialer.open();
    this.#opening = false;
    if (connection?.isOpen) {
      this.#connections.add(connection);
      this.#untried.add(connection);
      connection.onEnd = (reason) => this.#forget(connection, reason);
      this.#offer(connection);
    } else {
      if (this.#connections.size === 0) this.#refuseAll(this.#lastFailure());
      this.#report(this.dialer.failure);
    }
    this.#dispatch();
  }

  #forget(connection: Connection, reason: SessionError): void {
    this.#connections.delete(this.#take(connection));
    this.hold.note(connection, reason);
    if (this.#connections.size === 0) this.dialer.forgiveRefusal();
    if (this.#untried.delete(connection)) this.dialer.judge(false);
    this.#leaving++;
    void connection.gone.then(() => {
      this.#leaving--;
      this.#dispatch();
    });
    this.#dispatch();
    this.#report(reason);
  }

  #report(error: SessionError | undefined): void {
    if (error && error.code !== "closed" && !this.#closed) notify(this.settings.onError, error);
  }

  /** The cause of a wait that took too long. */
  #whyNoSession(ticket: Ticket): Refusal {
    const { timeout } = this.settings;
    const { connection, failure } = this.dialer;
    if (this.hold.pause > 0) return this.#paused();
    const stage = connection?.stage;
    if (this.#connections.size === 0 && connection && stage) {
      // A command that spent its time behind others must not blame a connection that has just begun.
      const silence = ticket.queued ? Date.now() - connection.startedAt : timeout;
      if (silence >= timeout / 2) {
        return ["unreachable", connection.explainSilence(silence), { stage }];
      }
    }
    if (this.#connections.size === 0 && failure) return this.#lastFailure();
    return ["timeout", `No session came free in ${timeout} ms`];
  }

  #paused(): Refusal {
    const { pause, reason } = this.hold;
    const message = `No command is sent for ${Math.ceil(pause / 1000)} s more. ${reason?.message}`;
    return [
      "paused",
      message,
      { retryAfter: pause, resultCode: reason?.resultCode, cause: reason },
    ];
  }

  #lastFailure(): Refusal {
    const { failure: cause, pause: retryAfter } = this.dialer;
    const {
      code,
      message = "The session ended after its login",
      resultCode,
      stage,
      reply,
    } = cause ?? {};
    const details = { resultCode, stage, reply, retryAfter, cause };
    return [code === "login-refused" ? code : "unreachable", message, details];
  }

  #refuseAll(refusal: Refusal): void {
    for (const ticket of [...this.#replacements, ...this.#tickets]) ticket.refuse(refusal);
  }
}

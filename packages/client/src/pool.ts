import { type Codec, isObject } from "@eppjson/core";
import { Dialer } from "./dialer.js";
import { checkOptions, checkRange, DEFAULT_TIMEOUT, LONGEST_DELAY } from "./options.js";
import { Requests } from "./request.js";
import { Scheduler } from "./scheduler.js";
import type { Sender } from "./session.js";
import type { SessionError } from "./session-error.js";
import type { Login, SendOptions, SessionOptions } from "./types.js";

/** Options of `createPool`. A command waits up to `timeout` for a session, then for its response. */
export interface PoolOptions extends SessionOptions {
  login: Login;
  /** The most sessions open at once. Default: 1. */
  sessions?: number;
  /** The most commands that wait for a session. Default: 1,000. */
  queue?: number;
  /** Milliseconds of silence after which a session says hello; 0 for never. Default: 5 minutes. */
  keepAlive?: number;
  /** Told of each session that is lost or cannot be opened, for a log. */
  onError?: (error: SessionError) => void;
}

/** Logged-in sessions that are opened on demand and shared by all callers. */
export interface Pool<M> extends Sender<M> {
  /** How many sessions are logged in now. */
  readonly openSessions: number;
  /** Refuses the commands that wait, lets those that were written finish, and logs out. */
  close(): Promise<void>;
}

function checkPoolOptions(options: PoolOptions): void {
  checkOptions(options, ["login", "sessions", "queue", "keepAlive", "onError"]);
  if (!isObject(options.login)) throw new TypeError("login must be { clID, pw }");
  checkRange("sessions", options.sessions, 1, 10_000);
  checkRange("queue", options.queue, 0, Number.MAX_SAFE_INTEGER);
  checkRange("keepAlive", options.keepAlive, 0, LONGEST_DELAY);
}

/** Makes a pool. It connects when the first command comes. @throws EppError for an invalid login */
export function createPool<M, R>(codec: Codec<M, R>, options: PoolOptions): Pool<M> {
  checkPoolOptions(options);
  const { sessions = 1, queue = 1000, timeout = DEFAULT_TIMEOUT, keepAlive = 300_000 } = options;
  const requests = new Requests(codec as unknown as Codec, options.clTRIDPrefix);
  const dialer = new Dialer(requests, options, options.login);
  const settings = { sessions, queue, timeout, keepAlive, onError: options.onError };
  const scheduler = new Scheduler(dialer, settings);

  const pool = {
    get openSessions() {
      return scheduler.openSessions;
    },
    hello: async ({ signal }: SendOptions = {}) => scheduler.submit(requests.hello(), signal),
    async send(command: { type?: string }, { signal, coerce }: SendOptions = {}) {
      if (command?.type === "login" || command?.type === "logout") {
        throw new TypeError(`A pool logs in and out by itself, so it refuses ${command.type}`);
      }
      return scheduler.submit(requests.command(command, coerce), signal);
    },
    close: () => scheduler.close(),
  };
  return pool as unknown as Pool<M>;
}

import { type Codec, type CommandMessage, isObject, type Message } from "@eppjson/core";
import type { Answer } from "./answer.js";
import { Courier } from "./courier.js";
import { Dialer } from "./dialer.js";
import { checkOptions, checkRange, DEFAULT_TIMEOUT, LONGEST_DELAY } from "./options.js";
import { Pace } from "./pace.js";
import { type Request, Requests } from "./request.js";
import { runnerOf } from "./run/runner.js";
import { Scheduler } from "./scheduler.js";
import type { Sender } from "./session.js";
import type { SessionError } from "./session-error.js";
import type { Login, Reply, SendOptions, SessionOptions } from "./types.js";

/** Five minutes is a common limit on idleness. */
const KEEP_ALIVE = 240_000;

/** Options of `createPool`. A command waits up to `timeout` for a session, then for its response. */
export interface PoolOptions extends SessionOptions {
  login: Login;
  /** The most sessions open at once. Default: 1. */
  sessions?: number;
  /** The most commands that wait for a session. Default: 1,000. */
  queue?: number;
  /** Milliseconds of silence after which a session says hello; 0 for never. Default: 4 minutes. */
  keepAlive?: number;
  /** Told of each session that is lost or cannot be opened, for a log. */
  onError?: (error: SessionError) => void;
}

/** Logged-in sessions that are opened on demand and shared by all callers. */
export interface Pool<M> extends Sender<M> {
  /** How many sessions are logged in now. */
  readonly openSessions: number;
  /** How many commands wait for a session. */
  readonly waiting: number;
  /** Milliseconds until it sends again, after the registry spoke of a limit; otherwise 0. */
  readonly pause: number;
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

/** A request that is valid and encoded, and has not been sent. */
export interface Prepared<M = Message, A = Answer> {
  /** What will be sent, with its default extensions. */
  command: M;
  clTRID: string | undefined;
  /** It may change something. */
  changes: boolean;
  send(options?: Pick<SendOptions, "signal">): Promise<A>;
}

/** A pool for the gateway and the command line, which look at a command before they send it. */
export interface PreparingPool extends Pool<Message> {
  /** @throws EppError */
  prepare(command: CommandMessage, options?: SendOptions): Prepared<CommandMessage, Reply<Message>>;
  /** For a frame that its author wrote. @throws EppError */
  prepareFrame(xml: string): Prepared;
}

/** As {@link createPool}, with the methods that users do not get. */
export function createPreparingPool(codec: Codec, options: PoolOptions): PreparingPool {
  checkPoolOptions(options);
  const { sessions = 1, queue = 1000, timeout = DEFAULT_TIMEOUT, keepAlive = KEEP_ALIVE } = options;
  const requests = new Requests(codec, options);
  const dialer = new Dialer({ requests, options, pace: new Pace(options) }, options.login);
  const settings = { sessions, queue, timeout, keepAlive, onError: options.onError };
  const scheduler = new Scheduler(dialer, settings);
  const courier = new Courier(scheduler);

  const prepared = (request: Request): Prepared => ({
    command: request.message,
    clTRID: request.clTRID,
    changes: request.changes,
    send: ({ signal } = {}) => courier.deliver(request, signal),
  });
  const prepare = (command: { type?: string }, how?: SendOptions): Prepared => {
    if (command?.type === "login" || command?.type === "logout") {
      throw new TypeError(`A pool logs in and out by itself, so it refuses ${command.type}`);
    }
    return prepared(requests.command(command, how));
  };
  const pool = {
    get openSessions() {
      return scheduler.openSessions;
    },
    get waiting() {
      return scheduler.waiting;
    },
    get pause() {
      return scheduler.hold.pause;
    },
    prepare,
    prepareFrame: (xml: string) => prepared(requests.frame(xml)),
    hello: async (how?: SendOptions) => prepared(requests.hello()).send(how),
    send: async (command: { type?: string }, how?: SendOptions) => prepare(command, how).send(how),
    close: () => scheduler.close(),
  };
  Object.assign(pool, runnerOf(codec, pool.send));
  return pool as unknown as PreparingPool;
}

/** Makes a pool. It connects when the first command comes. @throws EppError for an invalid login */
export function createPool<M, R>(codec: Codec<M, R>, options: PoolOptions): Pool<M> {
  return createPreparingPool(codec as unknown as Codec, options) as unknown as Pool<M>;
}

export { createPool, type Pool, type PoolOptions } from "./pool.js";
export { connect, type Session } from "./session.js";
export { type Outcome, SessionError, type SessionErrorCode } from "./session-error.js";
export type {
  Command,
  Greeting,
  Login,
  LoginWarning,
  Reply,
  SendOptions,
  SessionOptions,
  TraceEntry,
} from "./types.js";

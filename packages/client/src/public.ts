export { createPool, type Pool, type PoolOptions } from "./pool.js";
export { RefusedError, UnusableReplyError } from "./run/errors.js";
export { ResultCode } from "./run/result-code.js";
export type { Notice, RunOptions, RunReply } from "./run/types.js";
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

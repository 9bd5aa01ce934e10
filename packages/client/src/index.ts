// What the workspace's other packages may use. Users get public.ts alone.
export { type Answer, resultText } from "./answer.js";
export { FrameSplitter, FramingError, toDataUnit } from "./framing.js";
export { frameText } from "./masking.js";
export { DEFAULT_TIMEOUT } from "./options.js";
export { createPreparingPool, type Prepared, type PreparingPool } from "./pool.js";
export {
  type Command,
  connect,
  createPool,
  type Greeting,
  type Login,
  type LoginWarning,
  type Outcome,
  type Pool,
  type PoolOptions,
  type Reply,
  type SendOptions,
  type Session,
  SessionError,
  type SessionErrorCode,
  type SessionOptions,
  type TraceEntry,
} from "./public.js";
export { describeRefusal, reasonsOf } from "./reasons.js";
export { handles, menuOf } from "./services.js";
export { isLoopback } from "./transport/socket.js";
export { matchesType } from "./type-pattern.js";

// What the workspace's other packages may use. Users get public.ts alone.
export { resultText } from "./answer.js";
export { FrameSplitter, FramingError, toDataUnit } from "./framing.js";
export {
  type Command,
  connect,
  createPool,
  type Greeting,
  type Login,
  type Outcome,
  type Pool,
  type PoolOptions,
  type Reply,
  type SendOptions,
  type Session,
  SessionError,
  type SessionErrorCode,
  type SessionOptions,
} from "./public.js";

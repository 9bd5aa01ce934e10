export type { Codec, Inspection } from "./codec.js";
export { createCodec } from "./create-codec.js";
export { EppError, type Issue, type IssueCode } from "./issue.js";
export type { Json, JsonObject } from "./json/value.js";
export { wholeTextOf as textOf } from "./json/whole-text.js";
export type { Message, Resource } from "./message.js";
export type { CodecOptions, DecodeOptions, EncodeOptions, Limits, Style } from "./options.js";
export type { Profile } from "./profile.js";

// What the workspace's other packages may use. Users get public.ts alone.
export { resultText } from "./answer.js";
export * from "./framing.js";
export * from "./lenient.js";
export * from "./public.js";
export * from "./redact.js";
export { DATA_ELEMENTS } from "./types.js";

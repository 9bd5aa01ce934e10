// What users get as `eppjson/compiler`.
export type { LoadOptions } from "./compile.js";
export { loadProfile } from "./load-profile.js";
export { SchemaError } from "./schema-error.js";

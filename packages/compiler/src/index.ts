// What the workspace's other packages may use. Users get public.ts alone.
export { type Compilation, compileSchemas, compileSources } from "./compile.js";
export { loadBeside } from "./load-beside.js";
export { loadCompilation } from "./load-profile.js";
export { type LoadOptions, loadProfile, SchemaError } from "./public.js";
export type { SchemaSource } from "./read/node.js";
export { displacedIn } from "./select/displaced.js";
export type { Comparison, Judges } from "./survey/judges.js";
export { type Survey, surveySchemas } from "./survey/survey.js";

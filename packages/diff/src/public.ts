// What users get as `eppjson/diff`.
export { type DiffOptions, diffProfiles } from "./diff-profiles.js";
export type { Change, DiffReport, Level, Witness } from "./report.js";

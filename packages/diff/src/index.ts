// What the workspace's other packages may use. Users get public.ts alone.
export { Differ } from "./diff-profiles.js";
export { PairingError } from "./pairing.js";
export {
  type Change,
  type DiffOptions,
  type DiffReport,
  diffProfiles,
  type Level,
  type Witness,
} from "./public.js";
export { FORMATS, type Format } from "./render/formats.js";
export { type Frame, LEVELS, type ReplayedFrame } from "./report.js";
export { RULES } from "./rules.js";

// What users get as `eppjson/sandbox`.
export { type Sandbox, type SandboxOptions, startSandbox } from "./server.js";

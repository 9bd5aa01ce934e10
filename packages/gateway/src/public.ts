export { type Sandbox, type SandboxOptions, startSandbox } from "@eppjson/sandbox";
export type { GatewayOptions } from "./options.js";
export { gateway } from "./plugin.js";

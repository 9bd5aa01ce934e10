export type { GatewayOptions } from "./options.js";
export { gateway } from "./plugin.js";
export { type Sandbox, type SandboxOptions, startSandbox } from "./sandbox/server.js";

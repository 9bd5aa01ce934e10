// What the workspace's other packages may use. Users get public.ts alone.
export type { SiteOptions } from "./options.js";
export { DEFAULT_NAME, gateways, type Mount } from "./plugin.js";
export {
  type GatewayOptions,
  gateway,
  type Sandbox,
  type SandboxOptions,
  startSandbox,
} from "./public.js";
export { Reloader } from "./reloader.js";
export { createServer } from "./server.js";

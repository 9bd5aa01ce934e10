// What the workspace's other packages may use. Users get public.ts alone.
export { isLoopback } from "./access/origin.js";
export {
  type GatewayOptions,
  gateway,
  type Sandbox,
  type SandboxOptions,
  startSandbox,
} from "./public.js";
export { createServer } from "./server.js";

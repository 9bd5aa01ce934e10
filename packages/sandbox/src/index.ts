// What the workspace's other packages may use. Users get public.ts alone.
export { type Sandbox, type SandboxOptions, startSandbox } from "./server.js";
export { sandboxAt, type Tour } from "./tour.js";

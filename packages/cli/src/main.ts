#!/usr/bin/env node
import { processIo } from "./process-io.js";
import { run } from "./run.js";
import { Status } from "./status.js";

try {
  process.exitCode = await run(
    process.argv.slice(2),
    processIo(new URL("cli-worker.js", import.meta.url)),
  );
} catch (error) {
  // Node's own status for a crash is 1, which would pass for a verdict on the input.
  console.error("eppjson failed through a fault of its own:", error);
  process.exitCode = Status.usage;
}

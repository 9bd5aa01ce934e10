import { execFileSync } from "node:child_process";
import { checkoutPath, loadProfile } from "./built.js";
import { documentOf, type Workload } from "./workloads.js";

/** Bytes of heap in use after a full collection. */
export interface Memory {
  /** After each tenth of a million frames, decoded and encoded. */
  overMillion: number[];
  /** How many large frames left one small value each, and what all those values keep alive. */
  kept: { largeFrames: number; frameBytes: number; keptBytes: number }[];
}

/** Node's arguments for one probe, which runs alone in a process with a heap of 512 MiB. */
export function probeArguments(probe: "million" | "kept" | "size"): string[] {
  const script = checkoutPath("scripts/benchmark/memory-probe.mjs");
  return ["--expose-gc", "--max-old-space-size=512", script, probe];
}

async function runProbe<T>(probe: "million" | "kept", { schemas, frames }: Workload): Promise<T> {
  const input = JSON.stringify({ profile: await loadProfile([schemas]), frames });
  return JSON.parse(`${execFileSync(process.execPath, probeArguments(probe), { input })}`);
}

/** Whether the heap stays flat, and whether small values let go of their frames. */
export async function measureMemory(workload: Workload): Promise<Memory> {
  return {
    overMillion: await runProbe<number[]>("million", workload),
    // Specialised readers take the smaller of these frames, and the general walk the larger.
    kept: [await runProbe("kept", documentOf(0.1)), await runProbe("kept", documentOf(1))],
  };
}

import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sharedPath } from "../../test/support/shared.js";
import { checkoutPath } from "./built.js";
import { type Summary, summarize } from "./timing.js";

function secondsOf(args: string[]): number {
  const cwd = mkdtempSync(join(tmpdir(), "eppjson-benchmark-"));
  try {
    const start = performance.now();
    execFileSync(process.execPath, [checkoutPath("dist/cli.js"), "init", ...args], { cwd });
    return (performance.now() - start) / 1000;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Times the built `eppjson init` on each published folder, and again with its frames, if any. */
export function measureInit(runs = 3): { name: string; seconds: Summary }[] {
  const calls = readdirSync(sharedPath("published")).flatMap((name) => {
    const [xsd, frames] = ["xsd", "frames"].map((part) => sharedPath("published", name, part));
    const plain = { name, args: [xsd] };
    const learning = { name: `${name}, with its frames`, args: [xsd, "--frames", frames] };
    return existsSync(frames) ? [plain, learning] : [plain];
  });
  return calls.map(({ name, args }) => {
    return { name, seconds: summarize(Array.from({ length: runs }, () => secondsOf(args))) };
  });
}

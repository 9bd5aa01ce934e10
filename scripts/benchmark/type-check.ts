import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { linkedProject } from "../../test/support/linked-project.js";
import { checkoutPath } from "./built.js";
import { summarize } from "./timing.js";

const TSC = "--noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node";

/**
 * The median seconds that tsc takes to check a registrar's everyday program: on the bundled module,
 * or on one that is generated from a folder of XSDs.
 */
export function measureTypeCheck(schemas?: string, runs = 3): number {
  const cwd = linkedProject(tmpdir());
  const node = (...args: string[]): void => {
    execFileSync(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "inherit"] });
  };
  try {
    let program = readFileSync(checkoutPath("test/everyday/fixtures/tasks.ts"), "utf8");
    if (schemas !== undefined) {
      const flags = ["--no-config", "--schemas", schemas, "--style", "typed", "--out", "epp"];
      node(checkoutPath("dist/cli.js"), "generate", ...flags);
      const generated = '{ codec as ietf } from "./epp/index.js"';
      program = program.replace('{ ietf } from "eppjson/ietf/typed"', generated);
    }
    writeFileSync(join(cwd, "tasks.ts"), program);
    const times = Array.from({ length: runs }, () => {
      const start = performance.now();
      node("node_modules/.bin/tsc", ...TSC.split(" "), "tasks.ts");
      return (performance.now() - start) / 1000;
    });
    return summarize(times).median;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const IANA = fileURLToPath(new URL("../../../shared/corpus/iana/schemas", import.meta.url));

/** What {@link measureGenerate} found. */
export interface GenerateMeasurement {
  /** The number of XSD files. */
  schemas: number;
  /** The median wall time of the whole command, Node's start included. */
  seconds: number;
  /** What one run wrote. */
  files: number;
  bytes: number;
}

function runOnce(folder: string): Omit<GenerateMeasurement, "schemas"> {
  const out = mkdtempSync(join(tmpdir(), "eppjson-benchmark-"));
  try {
    const command = [CLI, "generate", "--no-config", "--schemas", folder, "--out", out];
    const start = performance.now();
    execFileSync(process.execPath, command, { stdio: ["ignore", "ignore", "inherit"] });
    const seconds = (performance.now() - start) / 1000;
    const files = readdirSync(out, { recursive: true, encoding: "utf8" })
      .map((path) => statSync(join(out, path)))
      .filter((entry) => entry.isFile());
    return { seconds, files: files.length, bytes: files.reduce((sum, { size }) => sum + size, 0) };
  } finally {
    rmSync(out, { recursive: true });
  }
}

/** Times the built `eppjson generate` on a folder of XSDs, each time into an empty folder. */
export function measureGenerate(folder = IANA, runs = 3): GenerateMeasurement {
  const schemas = readdirSync(folder).filter((name) => /\.xsd$/i.test(name)).length;
  const results = Array.from({ length: runs }, () => runOnce(folder));
  return { schemas, ...results.sort((a, b) => a.seconds - b.seconds)[Math.floor(runs / 2)] };
}

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { DiffReport } from "eppjson/diff";
import { type VersionPair, versionPairs } from "./histories.js";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** One pair of versions, as {@link measureDiff} found it. */
export interface PairMeasurement {
  name: string;
  /** The median wall time of the whole command: Node's start, both compilations and witnesses. */
  seconds: number;
  changes: number;
  /** The changes in which documents are valid, and how many of those have a witness. */
  inValidity: number;
  witnessed: number;
}

/** What {@link measureDiff} found. */
export interface DiffMeasurement {
  pairs: PairMeasurement[];
  slowestSeconds: number;
  /** Of all changes in validity, from 0 to 1. */
  witnessShare: number;
}

function runOnce(pair: VersionPair): PairMeasurement {
  const schemas = pair.schemas.flatMap((path) => ["--schemas", path]);
  const flags = ["--no-config", "--format", "json", "--fail-on", "never", ...schemas];
  const start = performance.now();
  const output = execFileSync(process.execPath, [CLI, "diff", pair.old, pair.new, ...flags]);
  const seconds = (performance.now() - start) / 1000;
  const { changes } = JSON.parse(output.toString()) as DiffReport;
  const inValidity = changes.filter(({ affectsValidity }) => affectsValidity);
  return {
    name: pair.name,
    seconds,
    changes: changes.length,
    inValidity: inValidity.length,
    witnessed: inValidity.filter(({ witness }) => witness).length,
  };
}

/** Times the built `eppjson diff` on every successive pair of the real version histories. */
export function measureDiff(runs = 3): DiffMeasurement {
  const pairs = versionPairs().map((pair) => {
    const results = Array.from({ length: runs }, () => runOnce(pair));
    return results.sort((a, b) => a.seconds - b.seconds)[Math.floor(runs / 2)];
  });
  const total = (key: "witnessed" | "inValidity"): number =>
    pairs.reduce((sum, pair) => sum + pair[key], 0);
  return {
    pairs,
    slowestSeconds: Math.max(...pairs.map(({ seconds }) => seconds)),
    witnessShare: total("witnessed") / total("inValidity"),
  };
}

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { GENERATED_FOLDERS, isGenerated } from "@eppjson/codegen";

/** How a file of the output folder differs from what would be generated. */
export interface Difference {
  /** Within the output folder. */
  path: string;
  /** `obsolete` is generated but no longer wanted; `foreign` is in the way, and not generated. */
  state: "missing" | "stale" | "obsolete" | "foreign";
}

/** The text of each file that could be a generated one; undefined for a link or a folder. */
function readFolder(folder: string): Map<string, string | undefined> {
  const found = new Map<string, string | undefined>();
  for (const inner of GENERATED_FOLDERS.filter((name) => existsSync(join(folder, name)))) {
    for (const entry of readdirSync(join(folder, inner), { withFileTypes: true })) {
      if (!/\.(?:ts|schema\.json)$/i.test(entry.name)) continue;
      const path = inner + entry.name;
      found.set(path, entry.isFile() ? readFileSync(join(folder, path), "utf8") : undefined);
    }
  }
  return found;
}

/** Compares a folder with the generated files. Line endings, which git may change, do not count. */
export function compareFolder(folder: string, files: ReadonlyMap<string, string>): Difference[] {
  const found = readFolder(folder);
  const differences: Difference[] = [];
  for (const [path, text] of found) {
    if (text !== undefined && isGenerated(path, text)) {
      if (!files.has(path)) differences.push({ path, state: "obsolete" });
      else if (text.replaceAll("\r\n", "\n") !== files.get(path)) {
        differences.push({ path, state: "stale" });
      }
    } else if ([...files.keys()].some((wanted) => wanted.toLowerCase() === path.toLowerCase())) {
      // Many file systems ignore case.
      differences.push({ path, state: "foreign" });
    }
  }
  for (const path of files.keys()) {
    if (!found.has(path)) differences.push({ path, state: "missing" });
  }
  return differences.sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Mends the differences, of which none may be `foreign`. Files that are up to date stay untouched. */
export function updateFolder(
  folder: string,
  files: ReadonlyMap<string, string>,
  differences: Difference[],
): void {
  // Removing comes first, since a new name may differ from an old one only in case.
  for (const { path, state } of differences) if (state === "obsolete") rmSync(join(folder, path));
  for (const { path, state } of differences) {
    if (state !== "missing" && state !== "stale") continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), files.get(path) as string);
  }
}

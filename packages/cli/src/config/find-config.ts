import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** The `eppjson.config.json` of a folder, or of the nearest folder above it that has one. */
export function findConfig(folder: string): string | undefined {
  const path = join(folder, "eppjson.config.json");
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : findConfig(dirname(folder));
}

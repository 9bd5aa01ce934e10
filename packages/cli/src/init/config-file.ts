import { readFileSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { decodeText } from "@eppjson/core";
import type { Config } from "../config/read-config.js";
import { reasonOf, UsageError } from "../status.js";

/** The settings that `init` decides. */
export type Decided = Required<Pick<Config, "schemas" | "exclude" | "aliases" | "usage">> &
  Pick<Config, "ietf">;

/** A path as a config file has it: from the file's folder, and the same on every system. */
function portable(path: string, folder: string): string {
  const absolute = resolve(path);
  // Folders that have nothing but the root in common are not moved together.
  const related = absolute.split(sep, 2).join() === folder.split(sep, 2).join();
  return (related ? relative(folder, absolute) || "." : absolute).replaceAll(sep, "/");
}

/** Writes some settings into a config file. With `update` the file exists, and the others stay. */
export function writeConfig(path: string, decided: Decided, update: boolean): void {
  const paths = (list: string[]): string[] => list.map((one) => portable(one, dirname(path)));
  const unlessEmpty = (table: object): object | undefined =>
    Object.keys(table).length > 0 ? table : undefined;
  try {
    const config = {
      ...(update ? JSON.parse(decodeText(readFileSync(path))) : {}),
      schemas: paths(decided.schemas),
      exclude: [...new Set(paths(decided.exclude))],
      ietf: decided.ietf,
      aliases: unlessEmpty(decided.aliases),
      usage: unlessEmpty(decided.usage),
    };
    writeFileSync(path, `${JSON.stringify(config, null, 2)}\n`, { flag: update ? "w" : "wx" });
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${reasonOf(error)}`);
  }
}

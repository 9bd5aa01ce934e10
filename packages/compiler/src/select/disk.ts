import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { decodeText, EppError } from "@eppjson/core";
import { fail } from "../schema-error.js";
import type { Store } from "./library.js";

const REASONS: Record<string, string> = {
  ENOENT: "There is no such file or folder",
  ENOTDIR: "There is no such file or folder",
  EACCES: "There is no permission to read this",
};

function attempt<T>(file: string, access: () => T): T {
  try {
    return access();
  } catch (error) {
    if (error instanceof EppError) {
      return fail({ file, line: error.issues[0].line ?? 1 }, error.issues[0].message);
    }
    const { code = "", message } = error as NodeJS.ErrnoException;
    return fail({ file }, REASONS[code] ?? `This cannot be read: ${message}`);
  }
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The file system. */
export const disk: Store = {
  identify: (path) => (statOf(path)?.isFile() ? realpathSync.native(path) : undefined),
  read: (file) => ({ file, text: attempt(file, () => decodeText(readFileSync(file))) }),
};

/** Hidden files include the `._name.xsd` that macOS adds to archives, which is not XML. */
function visibleIn(folder: string): string[] {
  const names = attempt(folder, () => readdirSync(folder)).sort();
  const visible = names.filter((name) => !name.startsWith(".") && name !== "node_modules");
  return visible.map((name) => join(folder, name));
}

const isSchemaName = (path: string): boolean => /\.xsd$/i.test(path);

/** Whether a path leads to a folder. */
export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() === true;

function walk(folder: string, seen: Set<string>): string[] {
  const real = realpathSync.native(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  return visibleIn(folder).flatMap((path) =>
    isFolder(path) ? walk(path, seen) : [path].filter(isSchemaName),
  );
}

/** The XSD files in a folder itself. */
export function schemaFilesIn(folder: string): string[] {
  return visibleIn(folder).filter((path) => isSchemaName(path) && !isFolder(path));
}

/** A file itself, or the XSD files in a folder and below it. */
export function findSchemaFiles(path: string): string[] {
  if (!attempt(path, () => statSync(path)).isDirectory()) return [path];
  const files = walk(path, new Set());
  return files.length > 0 ? files : fail({ file: path }, "This folder holds no .xsd file");
}

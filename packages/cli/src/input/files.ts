import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Io } from "../io.js";
import { reasonOf, UsageError } from "../status.js";

/** A file to read, or standard input. */
export interface InputFile {
  /** As the user would write it. */
  name: string;
  /** Absolute; undefined for standard input. */
  path: string | undefined;
  /** It was found in a folder, and not named. */
  found: boolean;
}

/** Which files of a folder a command reads. */
export interface FileKind {
  names: RegExp;
  /** Completes "holds no …". */
  description: string;
}

const STANDARD_INPUT: InputFile = { name: "<stdin>", path: undefined, found: false };
const CHUNK_BYTES = 64 * 1024;

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it as a file will name the cause.
    return false;
  }
}

/** In name order. Links to folders are left, since they can form a circle. */
function filesUnder(name: string, path: string, kind: FileKind): InputFile[] {
  let entries: { name: string; isDirectory(): boolean }[];
  try {
    entries = readdirSync(path, { withFileTypes: true });
  } catch {
    // Reading it as a file will name the cause, and the other files still get their turn.
    return [{ name, path, found: true }];
  }
  return entries
    .filter((entry) => !entry.name.startsWith(".") && entry.name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const file = { name: join(name, entry.name), path: join(path, entry.name), found: true };
      if (entry.isDirectory()) return filesUnder(file.name, file.path, kind);
      return kind.names.test(entry.name) ? [file] : [];
    });
}

/** The files that arguments name. None, or `-`, is standard input. @throws UsageError */
export function listFiles(paths: readonly string[], kind: FileKind, io: Io): InputFile[] {
  if (paths.length === 0 && io.stdin.isTTY) {
    throw new UsageError("Name a file, or pipe one in; to type it here, give - as the file");
  }
  if (paths.length === 0) return [STANDARD_INPUT];
  return paths.flatMap((name) => {
    if (name === "-") return [STANDARD_INPUT];
    if (name === "") throw new UsageError("A file was given an empty name");
    // What a shell makes of `--schemas *.xsd`.
    if (/\.xsd$/i.test(name) && !isFolder(resolve(io.cwd, name))) {
      throw new UsageError(
        `${name} is a schema: give each its own --schemas, or name their folder`,
      );
    }
    const path = resolve(io.cwd, name);
    if (!isFolder(path)) return [{ name, path, found: false }];
    const files = filesUnder(name, path, kind);
    if (files.length === 0) throw new UsageError(`The folder ${name} holds no ${kind.description}`);
    return files;
  });
}

function* chunksOf(path: string): Generator<Uint8Array> {
  const descriptor = openSync(path, "r");
  try {
    // A pipe has no size.
    const chunkBytes = Math.min(fstatSync(descriptor).size || CHUNK_BYTES, 16 * CHUNK_BYTES);
    for (;;) {
      const chunk = Buffer.allocUnsafe(chunkBytes);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** A file's bytes; undefined for more than a limit, past which none is read. @throws UsageError */
export async function readBytes(
  file: InputFile,
  maxBytes: number,
  io: Io,
): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of file.path === undefined ? io.stdin : chunksOf(file.path)) {
      size += chunk.length;
      if (size > maxBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw new UsageError(`Cannot read ${file.name}: ${reasonOf(error)}`);
  }
  return size <= maxBytes ? Buffer.concat(chunks) : undefined;
}

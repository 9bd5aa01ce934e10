import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Io } from "../io.js";
import { UsageError } from "../status.js";
import type { Syntaxes } from "./source.js";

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
interface FileKind {
  includes(name: string): boolean;
  /** What a name is sorted by, if not by itself. */
  orderOf?(name: string): string;
  /** Completes "holds no …". */
  description: string;
}

const STANDARD_INPUT: InputFile = { name: "<stdin>", path: undefined, found: false };

/** The name of a file of JSON or JSON Lines, other than the config file. */
export const JSON_NAME = /(?<!^eppjson\.config)\.(?:jsonl?|ndjson)(?:\.gz)?$/i;
const XML_NAME = /\.xml(?:\.gz)?$/i;
/** What rotation adds to a name: a number or a date, and the ending of a compressor. */
const ROTATION = /(?:[._-](\d[\dT._:-]*|old))?(?:\.(?:gz|bz2|xz|zst|lz4|zip))?$/i;
const LOG_NAME = /(?:(?:^|[._-])log|\.(?:out|err|trace)|^(?:syslog|messages|debug)|log.*\.txt)$/i;

function isLogName(name: string): boolean {
  const live = name.replace(ROTATION, "");
  return [LOG_NAME, XML_NAME, JSON_NAME].some((names) => names.test(live));
}

const KINDS: Record<Syntaxes | "log", FileKind> = {
  xml: { includes: (name) => XML_NAME.test(name), description: ".xml file" },
  json: { includes: (name) => JSON_NAME.test(name), description: ".json file" },
  either: {
    includes: (name) => XML_NAME.test(name) || JSON_NAME.test(name),
    description: ".xml or .json file",
  },
  log: { includes: isLogName, description: "log file", orderOf: ageOf },
};

/** Sorts the files of one log oldest first: by date, then by falling number, then the live one. */
function ageOf(name: string): string {
  const [added, stamp = ""] = ROTATION.exec(name) ?? [""];
  const number = /^\d{1,3}$/.test(stamp) ? `a${1999 - Number(stamp)}` : stamp;
  return `${name.slice(0, name.length - added.length)}\0${number || "z"}`;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path, { bigint: true }).isDirectory();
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
  const { orderOf = String } = kind;
  return entries
    .filter((entry) => !entry.name.startsWith(".") && entry.name !== "node_modules")
    .sort((a, b) => (orderOf(a.name) < orderOf(b.name) ? -1 : 1))
    .flatMap((entry) => {
      const file = { name: join(name, entry.name), path: join(path, entry.name), found: true };
      if (entry.isDirectory()) return filesUnder(file.name, file.path, kind);
      return kind.includes(entry.name) ? [file] : [];
    });
}

/** The files that arguments name. None, or `-`, is standard input. @throws UsageError */
export function listFiles(paths: readonly string[], wanted: Syntaxes | "log", io: Io): InputFile[] {
  const kind = KINDS[wanted];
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
    if (files.length > 0) return files;
    const logs = wanted === "json" ? [] : filesUnder(name, path, KINDS.log);
    const hasLogs = logs.some((file) => !JSON_NAME.test(file.name));
    const hint = hasLogs ? "; add --log to read its logs" : "";
    throw new UsageError(`The folder ${name} holds no ${kind.description}${hint}`);
  });
}

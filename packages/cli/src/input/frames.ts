import { type Codec, EppError } from "@eppjson/core";
import type { Io } from "../io.js";
import { attempt } from "../report/attempt.js";
import { OutputClosed, Status, worst } from "../status.js";
import { type FileKind, type InputFile, listFiles, readBytes } from "./files.js";
import { HEADER_BYTES } from "./length-header.js";
import type { Source } from "./source.js";
import { JSON_NAME, type Syntaxes, sourcesOf } from "./sources.js";

/** What reading input and reporting its issues need. */
export interface Context {
  codec: Pick<Codec, "profile" | "limits">;
  io: Io;
  /** What an empty input stands for, where a command needs none. */
  whenEmpty?: string;
  /** The inputs are logs: frames amid other text. */
  log?: boolean;
}

/** Does a command's work on one input. `alone` says that the call names no other. */
export type Visit = (source: Source, alone: boolean) => void | Promise<void>;

/** How a command fared with its inputs. */
export interface Tally {
  status: Status;
  valid: number;
  invalid: number;
  unreadable: number;
}

const FILES: Record<Syntaxes, FileKind> = {
  xml: { names: /\.xml$/i, description: ".xml file" },
  json: { names: JSON_NAME, description: ".json file" },
  either: {
    names: new RegExp(`\\.xml$|${JSON_NAME.source}`, "i"),
    description: ".xml or .json file",
  },
};

/** JSON is longer than its frame when indented, and JSON Lines hold many messages. */
const JSON_FILE_FACTOR = 4;

const COUNTED = ["valid", "invalid", "unreadable"] as const;

async function readSources(
  file: InputFile,
  wanted: Syntaxes,
  { codec, io, whenEmpty }: Context,
): Promise<(Source | EppError)[]> {
  const limit = codec.limits.frameBytes * (wanted === "xml" ? 1 : JSON_FILE_FACTOR);
  const bytes = await readBytes(file, limit + HEADER_BYTES, io);
  if (bytes === undefined) {
    const message = `The file has more than ${limit} bytes; --limit frameBytes=N allows more`;
    return [new EppError([{ code: "limit", message, path: "" }])];
  }
  return sourcesOf(file.name, bytes, wanted).map((source) => {
    if (source instanceof EppError || /\S/.test(source.text)) return source;
    if (whenEmpty !== undefined) return { ...source, syntax: "json", text: whenEmpty };
    const code = source.syntax === "xml" ? "malformed-xml" : "malformed-json";
    const message = file.path
      ? "The file is empty"
      : "The input is empty: name a file, or pipe one in";
    return new EppError([{ code, message, path: "" }]);
  });
}

/**
 * Visits each frame or message of some files and folders, or of standard input. A file that cannot
 * be read, and an `EppError` from `visit`, are reported and do not stop the rest.
 */
export async function forEachSource(
  paths: readonly string[],
  wanted: Syntaxes,
  context: Context,
  visit: Visit,
): Promise<Tally> {
  const files = listFiles(paths, FILES[wanted], context.io);
  const tally: Tally = { status: Status.ok, valid: 0, invalid: 0, unreadable: 0 };
  const count = (status: Status): void => {
    tally.status = worst(tally.status, status);
    tally[COUNTED[status]]++;
  };
  try {
    for (const file of files) {
      let sources: (Source | EppError)[] = [];
      const read = await attempt(file, context, async () => {
        sources = await readSources(file, wanted, context);
      });
      if (read !== Status.ok) count(read);
      const alone = files.length === 1 && !file.found && sources.length === 1;
      for (const source of sources) {
        if (source instanceof EppError)
          count(await attempt(file, context, () => Promise.reject(source)));
        else count(await attempt(source, context, () => visit(source, alone)));
      }
    }
  } catch (error) {
    // What was found until then still decides the status.
    if (!(error instanceof OutputClosed)) throw error;
  }
  return tally;
}

/** As {@link forEachSource}, for XML alone. */
export async function forEachFrame(
  paths: readonly string[],
  context: Context,
  visit: Visit,
): Promise<Status> {
  return (await forEachSource(paths, "xml", context, visit)).status;
}

import { type Codec, decodeText, EppError, Positions } from "@eppjson/core";
import type { Io } from "../io.js";
import { attempt } from "../report/attempt.js";
import { Status, worst } from "../status.js";
import { type FileKind, listFiles, readBytes } from "./files.js";
import { splitJson } from "./json-lines.js";
import { HEADER_BYTES, splitAtHeaders } from "./length-header.js";
import { splitAtMarks } from "./marks.js";
import type { Source } from "./source.js";

/** What reading input and reporting its issues need. */
export interface Context {
  codec: Pick<Codec, "profile" | "limits">;
  io: Io;
}

/** Does a command's work on one input. `alone` says that the call names no other. */
export type Visit = (source: Source, alone: boolean) => void | Promise<void>;

/** What a command reads. */
export type Syntaxes = Source["syntax"] | "either";

const FILES: Record<Syntaxes, FileKind> = {
  xml: { names: /\.xml$/i, description: ".xml file" },
  json: { names: /(?<!^eppjson\.config)\.(?:jsonl?|ndjson)$/i, description: ".json file" },
  either: {
    names: /(?<!^eppjson\.config)\.(?:xml|jsonl?|ndjson)$/i,
    description: ".xml or .json file",
  },
};

/** JSON is longer than its frame when indented, and JSON Lines hold many messages. */
const JSON_FILE_FACTOR = 4;

function syntaxOf(name: string, text: string, wanted: Syntaxes): Source["syntax"] {
  const first = /\S/.exec(text)?.[0];
  const found = first === "<" ? "xml" : first === "{" || first === "[" ? "json" : undefined;
  if (wanted === "either") return found ?? (FILES.json.names.test(name) ? "json" : "xml");
  if (found === undefined || found === wanted) return wanted;
  const message = `This is ${found.toUpperCase()}, and ${wanted.toUpperCase()} was expected`;
  throw new EppError([{ code: "wrong-shape", message, path: "" }]);
}

/** What a file's bytes hold: one frame or message, but for a capture, an exchange or JSON Lines. */
function sourcesOf(name: string, bytes: Uint8Array, wanted: Syntaxes): Source[] {
  let linesBefore = 0;
  return splitAtHeaders(bytes).flatMap((frame, index, frames) => {
    const text = decodeText(frame);
    const source: Source = { name, syntax: syntaxOf(name, text, wanted), text, linesBefore };
    if (index < frames.length - 1) linesBefore += new Positions(text).at(text.length).line - 1;
    return source.syntax === "xml" ? splitAtMarks(source) : splitJson(source);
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
): Promise<{ status: Status; failures: number }> {
  const { codec, io } = context;
  const { frameBytes } = codec.limits;
  const maxBytes = wanted === "xml" ? frameBytes + HEADER_BYTES : frameBytes * JSON_FILE_FACTOR;
  const files = listFiles(paths, FILES[wanted], io);
  const outcomes: Status[] = [];
  for (const file of files) {
    let sources: Source[] = [];
    const read = await attempt(file, context, async () => {
      sources = sourcesOf(file.name, await readBytes(file, maxBytes, io), wanted);
    });
    outcomes.push(read);
    const alone = files.length === 1 && !file.found && sources.length === 1;
    for (const source of sources) {
      outcomes.push(await attempt(source, context, () => visit(source, alone)));
    }
  }
  const failed = outcomes.filter((status) => status !== Status.ok);
  return { status: failed.reduce<Status>(worst, Status.ok), failures: failed.length };
}

/** As {@link forEachSource}, for XML alone. */
export async function forEachFrame(
  paths: readonly string[],
  context: Context,
  visit: Visit,
): Promise<Status> {
  return (await forEachSource(paths, "xml", context, visit)).status;
}

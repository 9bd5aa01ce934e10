import {
  type Codec,
  EppError,
  type Inspection,
  type JsonObject,
  printable,
  refusalOf,
} from "@eppjson/core";
import { forEachSource, type Visit } from "../input/frames.js";
import type { Source } from "../input/source.js";
import type { Io } from "../io.js";
import { codecFor } from "../load-codec.js";
import { refuseFlatFlags } from "../message/dialect.js";
import { inspectDocument } from "../message/inspect-document.js";
import { hasFurtherObjects, jsonLine } from "../message/json-line.js";
import type { MessageFlags } from "../message/message-flags.js";
import { SecondThread } from "../parallel/second-thread.js";
import { masker } from "../report/masker.js";
import { printIssues } from "../report/print-issues.js";
import { loadSettings } from "../settings.js";
import type { SharedFlags } from "../shared-options.js";
import type { Status } from "../status.js";

/** The options of `to-json`. */
export interface ToJsonFlags extends SharedFlags, Pick<MessageFlags, "op" | "dialect"> {
  resource?: boolean;
  lenient?: boolean;
  pretty?: boolean;
  log?: boolean;
  redact?: boolean;
}

type Reading = Inspection<JsonObject>;

async function readerFor(codec: Codec, flags: ToJsonFlags): Promise<(xml: string) => Reading> {
  if (flags.dialect === "prefixed") {
    const { inspectPrefixed } = await import("eppjson/prefixed");
    return (xml) => inspectPrefixed(codec, xml);
  }
  return (xml) => inspectDocument(codec, xml, flags.op);
}

/** Masking depends on the frames before, and in a log most of the time goes into finding them. */
function secondThreadFor(codec: Codec, flags: ToJsonFlags, io: Io): SecondThread | undefined {
  if (!io.worker || flags.redact || flags.log || flags.dialect === "prefixed") return undefined;
  const { profile, style, limits } = codec;
  const { op, resource = false, pretty = false } = flags;
  return new SecondThread(io.worker, { profile, options: { style, limits }, op, resource, pretty });
}

/** Prints the JSON of each frame. */
export async function toJson(paths: string[], flags: ToJsonFlags, io: Io): Promise<Status> {
  if (flags.dialect === "prefixed") refuseFlatFlags(flags);
  const codec = await codecFor(await loadSettings(flags, io));
  const read = await readerFor(codec, flags);
  const mask = flags.redact ? masker() : undefined;

  const print = (message: JsonObject, { name }: Source, alone: boolean, out: Io): void => {
    if (flags.resource && hasFurtherObjects(message)) {
      const note = `--resource leaves out the frame's further objects, which are under "more"`;
      out.stderr.write(`${printable(name)}: ${note}\n`);
    }
    out.stdout.write(jsonLine(message, flags.resource === true, flags.pretty ?? alone));
  };

  const convert: Visit = (frame, alone, out) => {
    if (frame.output !== undefined) return void out.stdout.write(frame.output);
    const masked = mask?.(frame.text) ?? frame.text;
    const { message: whole, issues } = read(frame.text);
    // What `inspect` says of a frame that it has mended is no reason for a refusal.
    const strict = issues.length > 0 && !flags.lenient;
    if (strict && flags.dialect !== "prefixed") throw refusalOf(codec, frame.text);
    // The verdict is that of the frame as it was, whether or not a mask fits its place.
    const message = masked === frame.text ? whole : read(masked).message;
    if (message === undefined || strict) throw new EppError(issues);
    if (issues.length === 0) return print(message, frame, alone, out);
    return printIssues(frame, issues, { codec, io: out }).then(() => {
      print(message, frame, alone, out);
    });
  };

  const ahead = secondThreadFor(codec, flags, io);
  const context = { codec, io, log: flags.log, lenient: flags.lenient, ahead };
  try {
    return (await forEachSource(paths, "xml", context, convert)).status;
  } finally {
    ahead?.stop();
  }
}

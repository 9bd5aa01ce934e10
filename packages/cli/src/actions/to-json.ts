import {
  type Codec,
  EppError,
  type Inspection,
  inspectResource,
  isBareResource,
  printable,
  refusalOf,
} from "@eppjson/core";
import { forEachFrame } from "../input/frames.js";
import type { Io } from "../io.js";
import { codecFor } from "../load-codec.js";
import { refuseFlatFlags } from "../message/dialect.js";
import type { MessageFlags } from "../message/message-flags.js";
import { printIssues } from "../report/attempt.js";
import { loadSettings } from "../settings.js";
import type { SharedFlags } from "../shared-options.js";
import type { Status } from "../status.js";

/** The options of `to-json`. */
export interface ToJsonFlags extends SharedFlags, Pick<MessageFlags, "op" | "dialect"> {
  resource?: boolean;
  lenient?: boolean;
  pretty?: boolean;
}

type Reading = Inspection<{ kind?: unknown; resource?: unknown; more?: unknown }>;

/** Controls that `JSON.stringify` leaves, and that a terminal or a reader of lines would act on. */
const UNESCAPED = /[\x7f-\x9f\u2028\u2029]/g;

async function readerFor(codec: Codec, flags: ToJsonFlags): Promise<(xml: string) => Reading> {
  if (flags.dialect === "prefixed") {
    const { inspectPrefixed } = await import("eppjson/prefixed");
    return (xml) => inspectPrefixed(codec, xml);
  }
  return (xml) => {
    const inspection = codec.inspect(xml, { op: flags.op });
    const bare = inspection.issues.length > 0 && isBareResource(codec.profile, xml);
    return bare ? inspectResource(codec, xml) : inspection;
  };
}

/** Prints the JSON of each frame. */
export async function toJson(paths: string[], flags: ToJsonFlags, io: Io): Promise<Status> {
  if (flags.dialect === "prefixed") refuseFlatFlags(flags);
  const codec = await codecFor(await loadSettings(flags, io));
  const read = await readerFor(codec, flags);
  return forEachFrame(paths, { codec, io }, async (frame, alone) => {
    const { message, issues } = read(frame.text);
    // What `inspect` says of a frame that it has mended is no reason for a refusal.
    const strict = issues.length > 0 && !flags.lenient;
    if (strict && flags.dialect !== "prefixed") throw refusalOf(codec, frame.text);
    if (message === undefined || strict) throw new EppError(issues);
    await printIssues(frame, issues, { codec, io });
    if (flags.resource && Array.isArray(message.more) && message.more.length > 0) {
      const note = `--resource leaves out the frame's further objects, which are under "more"`;
      io.stderr.write(`${printable(frame.name)}: ${note}\n`);
    }
    const json = JSON.stringify(
      flags.resource ? (message.resource ?? {}) : message,
      null,
      (flags.pretty ?? alone) ? 2 : 0,
    );
    io.stdout.write(`${json.replace(UNESCAPED, printable)}\n`);
  });
}

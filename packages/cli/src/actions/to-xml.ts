import { forEachSource, type Visit } from "../input/frames.js";
import type { Io } from "../io.js";
import { codecFor } from "../load-codec.js";
import { frameWriter } from "../message/frame-writer.js";
import type { WriteFlags } from "../message/message-flags.js";
import { masker } from "../report/masker.js";
import { printIssues } from "../report/print-issues.js";
import { loadSettings } from "../settings.js";
import type { SharedFlags } from "../shared-options.js";
import type { Status } from "../status.js";

/** The options of `to-xml`. */
export type ToXmlFlags = SharedFlags & WriteFlags & { redact?: boolean };

const NEED_NO_RESOURCE = ["hello", "logout", "poll"];

async function* nothing(): AsyncGenerator<Uint8Array> {}

/** XML carries these controls as they are, and a terminal would act on them. */
function forTerminal(xml: string): string {
  return xml.replace(/[\x7f-\x9f]/g, (control) => `&#${control.charCodeAt(0)};`);
}

/** Prints the frame of each message. */
export async function toXml(paths: string[], flags: ToXmlFlags, io: Io): Promise<Status> {
  const codec = await codecFor(await loadSettings(flags, io));
  const write = await frameWriter(codec, flags);
  if (flags.envelope === "none" && flags.cltrid !== undefined) {
    io.stderr.write("warning: --cltrid is not written, since its place is in the envelope\n");
  }
  const mask = flags.redact ? masker() : undefined;
  const print: Visit = async (source, _alone, out) => {
    const { xml: whole, issues } = write(source.text);
    await printIssues(source, issues, { codec, io: out });
    const xml = mask?.(whole) ?? whole;
    out.stdout.write(`${(out.stdout.isTTY ? forTerminal(xml) : xml).trimEnd()}\n`);
  };
  const whenEmpty = NEED_NO_RESOURCE.includes(flags.type ?? "") ? "{}" : undefined;
  // Nobody is asked to type what the frame can do without.
  const silent = whenEmpty !== undefined && paths.length === 0 && io.stdin.isTTY;
  const context = { codec, io: silent ? { ...io, stdin: nothing() } : io, whenEmpty };
  return (await forEachSource(paths, "json", context, print)).status;
}

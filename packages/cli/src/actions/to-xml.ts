import { modelOf } from "@eppjson/core";
import { forEachSource, type Visit } from "../input/frames.js";
import { inputFor } from "../input/optional-input.js";
import type { Io } from "../io.js";
import { codecFor } from "../load-codec.js";
import { frameWriter } from "../message/frame-writer.js";
import { placeWarning } from "../message/message-builder.js";
import type { WriteFlags } from "../message/message-flags.js";
import { masker } from "../report/masker.js";
import { printIssues } from "../report/print-issues.js";
import { safeXml } from "../report/safe-xml.js";
import { loadSettings } from "../settings.js";
import type { SharedFlags } from "../shared-options.js";
import type { Status } from "../status.js";

/** The options of `to-xml`. */
export type ToXmlFlags = SharedFlags & WriteFlags & { redact?: boolean };

/** Prints the frame of each message. */
export async function toXml(paths: string[], flags: ToXmlFlags, io: Io): Promise<Status> {
  const codec = await codecFor(await loadSettings(flags, io));
  const write = await frameWriter(codec, flags);
  if (flags.envelope === "none" && flags.cltrid !== undefined) {
    io.stderr.write("warning: --cltrid is not written, since its place is in the envelope\n");
  }
  const misplaced = placeWarning(modelOf(codec.profile), flags);
  if (misplaced) io.stderr.write(`warning: ${misplaced}\n`);
  const mask = flags.redact ? masker() : undefined;
  const print: Visit = async (source, _alone, out) => {
    const { xml: whole, issues } = write(source.text);
    await printIssues(source, issues, { codec, io: out });
    const xml = mask?.(whole) ?? whole;
    out.stdout.write(`${safeXml(xml, out.stdout)}\n`);
  };
  // Nobody is asked to type what the frame can do without.
  const input = inputFor(flags.type, io, paths.length === 0 && io.stdin.isTTY);
  return (await forEachSource(paths, "json", { codec, ...input }, print)).status;
}

import { type Codec, type Json, refusalOf } from "@eppjson/core";
import { type Context, forEachSource, type Tally } from "../input/frames.js";
import type { Source } from "../input/source.js";
import type { Io } from "../io.js";
import { codecFor } from "../load-codec.js";
import { frameWriter } from "../message/frame-writer.js";
import { inspectDocument } from "../message/inspect-document.js";
import type { MessageFlags } from "../message/message-flags.js";
import { formatSummary } from "../report/format-summary.js";
import { safeJson } from "../report/safe-json.js";
import { Summarizer } from "../report/summary.js";
import { loadSettings } from "../settings.js";
import type { SharedFlags } from "../shared-options.js";
import { OutputClosed, type Status } from "../status.js";

/** The options of `validate`. */
export interface ValidateFlags extends SharedFlags, Omit<MessageFlags, "cltrid"> {
  log?: boolean;
  summary?: boolean;
  format?: "text" | "json";
}

/** As much of a message as can be read, to count it by, and whether that proved it valid. */
function glance(codec: Codec, { syntax, text }: Source): { message?: unknown; valid?: boolean } {
  if (syntax === "xml") {
    const { message, issues } = inspectDocument(codec, text);
    return { message, valid: issues.length === 0 };
  }
  try {
    return { message: JSON.parse(text) };
  } catch {
    return {};
  }
}

function countsOf(tally: Tally): string {
  const counts = (["valid", "invalid", "skipped", "unreadable"] as const)
    .filter((verdict) => verdict === "valid" || tally[verdict] > 0)
    .map((verdict) => `${tally[verdict]} ${verdict}`);
  return `${counts.join(", ")}\n`;
}

/** Reports the issues of every frame and message, each or in groups, and how many are valid. */
export async function validate(paths: string[], flags: ValidateFlags, io: Io): Promise<Status> {
  const codec = await codecFor(await loadSettings(flags, io));
  const write = await frameWriter(codec, { ...flags, verdictOnly: true });
  const summarizer = flags.summary ? new Summarizer(codec.profile) : undefined;
  const collect = summarizer?.collect.bind(summarizer);
  const context: Context = { codec, io, log: flags.log, collect };
  const tally = await forEachSource(paths, "either", context, (source) => {
    if (summarizer) {
      const { message, valid } = glance(codec, source);
      const isResource = source.syntax === "json" && flags.type !== undefined;
      summarizer.see(source, (isResource ? { type: flags.type } : message) as Json);
      if (valid) return;
    }
    if (source.syntax === "json") write(source.text);
    const refusal = source.syntax === "xml" && refusalOf(codec, source.text);
    if (refusal) throw refusal;
  });
  const summary = summarizer?.summary(tally);
  try {
    if (flags.format === "json") io.stdout.write(`${safeJson(summary, 2)}\n`);
    else io.stdout.write((summary ? formatSummary(summary) : "") + countsOf(tally));
  } catch (error) {
    // The verdict holds whether or not anybody reads the summary.
    if (!(error instanceof OutputClosed)) throw error;
  }
  return tally.status;
}

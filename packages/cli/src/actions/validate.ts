import { refusalOf } from "@eppjson/core";
import { forEachSource } from "../input/frames.js";
import type { Io } from "../io.js";
import { codecFor } from "../load-codec.js";
import { frameWriter } from "../message/frame-writer.js";
import type { MessageFlags } from "../message/message-flags.js";
import { loadSettings } from "../settings.js";
import type { SharedFlags } from "../shared-options.js";
import { OutputClosed, type Status } from "../status.js";

/** The options of `validate`. */
export type ValidateFlags = SharedFlags & Omit<MessageFlags, "cltrid">;

/** Reports every issue of every frame and message, and then how many are valid. */
export async function validate(paths: string[], flags: ValidateFlags, io: Io): Promise<Status> {
  const codec = await codecFor(await loadSettings(flags, io));
  const write = await frameWriter(codec, flags);
  const tally = await forEachSource(paths, "either", { codec, io }, ({ syntax, text }) => {
    if (syntax === "json") write(text);
    const refusal = syntax === "xml" && refusalOf(codec, text);
    if (refusal) throw refusal;
  });
  const counts = (["valid", "invalid", "unreadable"] as const)
    .filter((verdict) => verdict === "valid" || tally[verdict] > 0)
    .map((verdict) => `${tally[verdict]} ${verdict}`);
  try {
    io.stdout.write(`${counts.join(", ")}\n`);
  } catch (error) {
    // The verdict holds whether or not anybody reads the summary.
    if (!(error instanceof OutputClosed)) throw error;
  }
  return tally.status;
}

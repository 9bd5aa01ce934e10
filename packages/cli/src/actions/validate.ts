import { EppError } from "@eppjson/core";
import type { ValidateFlags } from "../commands/validate.js";
import { forEachFrame } from "../input/frames.js";
import type { Io } from "../io.js";
import { codecFor } from "../load-codec.js";
import { loadSettings } from "../settings.js";
import type { Status } from "../status.js";

/** Reports every issue of every file. */
export async function validate(paths: string[], flags: ValidateFlags, io: Io): Promise<Status> {
  const codec = await codecFor(await loadSettings(flags, io));
  return forEachFrame(paths, { codec, io }, (frame) => {
    const { issues } = codec.inspect(frame.text, { op: flags.op });
    if (issues.length > 0) throw new EppError(issues);
  });
}

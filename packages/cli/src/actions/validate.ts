import { refusalOf } from "@eppjson/core";
import type { ValidateFlags } from "../commands/validate.js";
import { forEachSource } from "../input/frames.js";
import type { Io } from "../io.js";
import { codecFor } from "../load-codec.js";
import { frameWriter } from "../message/frame-writer.js";
import { loadSettings } from "../settings.js";
import type { Status } from "../status.js";

/** Reports every issue of every frame and message, and then how many are valid. */
export async function validate(paths: string[], flags: ValidateFlags, io: Io): Promise<Status> {
  const codec = await codecFor(await loadSettings(flags, io));
  const write = frameWriter(codec, flags);
  let valid = 0;
  const { status, failures } = await forEachSource(
    paths,
    "either",
    { codec, io },
    ({ syntax, text }) => {
      if (syntax === "json") write(text);
      const refusal = syntax === "xml" && refusalOf(codec, text);
      if (refusal) throw refusal;
      valid++;
    },
  );
  io.stdout.write(failures > 0 ? `${valid} valid, ${failures} not\n` : `${valid} valid\n`);
  return status;
}

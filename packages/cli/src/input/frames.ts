import { type Codec, decodeText, Positions } from "@eppjson/core";
import type { Io } from "../io.js";
import { attempt } from "../report/attempt.js";
import { Status, worst } from "../status.js";
import { type FileKind, listFiles, readBytes } from "./files.js";
import { HEADER_BYTES, splitAtHeaders } from "./length-header.js";
import { splitAtMarks } from "./marks.js";
import type { Source } from "./source.js";

/** What reading input and reporting its issues need. */
export interface Context {
  codec: Pick<Codec, "profile" | "limits">;
  io: Io;
}

const FRAME_FILES: FileKind = { names: /\.xml$/i, description: ".xml file" };

/** The frames in a file's bytes: one, but for a capture or a specification's exchange. */
export function framesOf(name: string, bytes: Uint8Array): Source[] {
  let linesBefore = 0;
  return splitAtHeaders(bytes).flatMap((frame, index, frames) => {
    const text = decodeText(frame);
    const source: Source = { name, syntax: "xml", text, linesBefore };
    if (index < frames.length - 1) linesBefore += new Positions(text).at(text.length).line - 1;
    return splitAtMarks(source);
  });
}

/**
 * Visits each frame of some files and folders, or of standard input. A file that cannot be read,
 * and an `EppError` from `visit`, are reported and do not stop the rest.
 */
export async function forEachFrame(
  paths: readonly string[],
  context: Context,
  visit: (frame: Source, alone: boolean) => void | Promise<void>,
): Promise<Status> {
  const { codec, io } = context;
  const files = listFiles(paths, FRAME_FILES, io);
  let status: Status = Status.ok;
  for (const file of files) {
    let frames: Source[] = [];
    const read = await attempt(file, context, async () => {
      frames = framesOf(
        file.name,
        await readBytes(file, codec.limits.frameBytes + HEADER_BYTES, io),
      );
    });
    status = worst(status, read);
    const alone = files.length === 1 && !file.found && frames.length === 1;
    for (const frame of frames) {
      status = worst(status, await attempt(frame, context, () => visit(frame, alone)));
    }
  }
  return status;
}

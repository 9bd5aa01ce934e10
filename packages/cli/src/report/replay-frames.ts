import type { Differ, DiffReport, ReplayedFrame } from "@eppjson/diff";
import { type Context, forEachFrame } from "../input/frames.js";
import { labelOf } from "../input/source.js";
import type { Output } from "../io.js";
import type { Status } from "../status.js";
import { Spool } from "./spool.js";

/** How many refused frames a report for people lists. */
const LISTED = 1000;

/** What became of the frames of `diff --frames`. */
export interface Replayed {
  status: Status;
  report: DiffReport;
  /** Writes the report as JSON with an entry for every frame, which `report` lacks. */
  writeWhole?(output: Output): void;
}

/** Replays frames as they are read. Of a log, the report lists only a few examples. */
export async function replayFrames(
  differ: Differ,
  paths: string[],
  context: Context,
  asJson: boolean,
): Promise<Replayed> {
  const all = asJson && !context.log ? new Spool<ReplayedFrame>() : undefined;
  const refused: ReplayedFrame[] = [];
  const status = await forEachFrame(paths, context, (source) => {
    const frame = differ.replay({ name: labelOf(source), xml: source.text });
    all?.add(frame);
    // The texts of a copy keep no part of the input alive.
    if (frame.outcome !== "passes" && refused.length < LISTED) refused.push(structuredClone(frame));
  });
  const { report, settle } = differ.finish();
  if (context.log) return { status, report };
  if (all === undefined) return { status, report: { ...report, frames: refused.map(settle) } };

  const writeWhole = (output: Output): void => {
    const [open, close] = ['{\n  "frames": [', "\n  ]\n}"];
    output.write(JSON.stringify({ ...report, frames: [] }, null, 2).replace(/\]\n\}$/, ""));
    let separator = "";
    for (const batch of all.batches()) {
      const json = JSON.stringify({ frames: batch.map(settle) }, null, 2);
      output.write(separator + json.slice(open.length, -close.length));
      separator = ",";
    }
    all.close();
    output.write(`${close}\n`);
  };
  return { status, report, writeWhole };
}

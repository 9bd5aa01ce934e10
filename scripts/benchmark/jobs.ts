import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  closeSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { canRun, program } from "../../test/support/programs.js";
import { checkoutPath, createCodec, loadProfile } from "./built.js";
import { size, table, withSpread } from "./table.js";
import { ratioOf, summarize } from "./timing.js";
import { realFrames } from "./workloads.js";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** The real frames that the bundled profile accepts, each with a declaration. */
async function bundledFrames(): Promise<string[]> {
  const codec = createCodec(await loadProfile([]));
  const [{ frames }] = realFrames();
  return frames
    .filter((xml) => codec.validate(xml).length === 0)
    .map((xml) => `${DECLARATION}${xml.replace(/^\s*<\?xml.*?\?>/, "").trim()}\n`);
}

/** Writes frames in turn until there are enough, and gives their number. */
function fill(
  path: string,
  frames: string[],
  enough: (count: number, bytes: number) => boolean,
): number {
  let [count, bytes, batch] = [0, 0, ""];
  while (!enough(count, bytes)) {
    const frame = frames[count++ % frames.length];
    bytes += Buffer.byteLength(frame);
    batch += frame;
    if (batch.length < 1e6 && !enough(count, bytes)) continue;
    appendFileSync(path, batch);
    batch = "";
  }
  return count;
}

/** The seconds from a program's start to its end. @throws Error unless it prints a line a frame */
function timeJob([command, ...args]: string[], output: string, frames: number): number {
  const descriptor = openSync(output, "w");
  const start = performance.now();
  execFileSync(command, args, { stdio: ["ignore", descriptor, "inherit"], env: {} });
  const seconds = (performance.now() - start) / 1000;
  closeSync(descriptor);
  const lines = readFileSync(output, "latin1").split("\n").length - 1;
  if (lines !== frames) throw new Error(`${command} printed ${lines} lines for ${frames} frames`);
  return seconds;
}

/** `to-json` on a file of many frames, against a Python script with xmltodict. */
export async function jobsTable(quick: boolean): Promise<string> {
  if (!canRun("xmltodict")) return "Not measured: this needs python3-xmltodict.";
  const frames = await bundledFrames();
  const scale = quick ? 0.01 : 1;
  const sizes = [
    (_: number, bytes: number) => bytes >= 31e6 * scale,
    (count: number) => count >= 200_000 * scale,
  ];
  const folder = mkdtempSync(join(tmpdir(), "eppjson-"));
  try {
    const rows = sizes.map((enough, index) => {
      const [input, output] = [join(folder, `${index}.xml`), join(folder, "out.jsonl")];
      const count = fill(input, frames, enough);
      const ours = [process.execPath, checkoutPath("dist/cli.js"), "to-json", "--no-config", input];
      const python = [program("xmltodict"), checkoutPath("scripts/benchmark/to-json.py"), input];
      const rounds = Array.from({ length: quick ? 1 : 3 }, () => {
        return [ours, python].map((job) => timeJob(job, output, count));
      });
      const [own, theirs] = [0, 1].map((column) => rounds.map((round) => round[column]));
      return [
        `${count.toLocaleString("en")} frames, ${size(statSync(input).size)}`,
        withSpread(summarize(own), "s"),
        `${withSpread(summarize(theirs), "s")} (${ratioOf(theirs, own).toFixed(1)}×)`,
      ];
    });
    return table(["a file of", "`eppjson to-json`", "Python with xmltodict"], rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

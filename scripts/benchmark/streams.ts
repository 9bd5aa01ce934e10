import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { gzipSync } from "node:zlib";
import { checkoutPath } from "./built.js";
import { figure, size, table } from "./table.js";

/** A command, and what goes into its standard input: some bytes, so many times over. */
export interface Stream {
  name: string;
  argv: string[];
  start?: string;
  block: Buffer;
  times: number;
  /** What the command must print, on either output, to show that it did the work. */
  proof: string;
}

const example = (name: string): string => readFileSync(checkoutPath(`examples/${name}`), "utf8");

/** The inputs that must be read in flat memory. `frames` is a multiple of 1,000. */
export function streamsOf(frames: number, endlessBytes: number): Stream[] {
  const pair = [example("domain-create.xml"), example("domain-info-response.xml")].join("");
  const syslog = pair.replace(/^(?=.)/gm, "Jan  5 10:00:30 app1 epp[412]: ");
  const of = (name: string, command: string, two: string, count = frames): Stream => ({
    name: `\`${command}\`, ${count.toLocaleString("en")} frames${name}`,
    argv: command.split(" "),
    block: Buffer.from(two.repeat(50)),
    times: count / 100,
    proof: command.includes("--log") ? `${count} frames found, 0 skipped` : `${count} valid`,
  });
  const endless = (name: string, start: string, filler: Buffer, proof: string): Stream => ({
    name: `\`to-json --log\`, ${name}`,
    argv: ["to-json", "--log"],
    start,
    block: filler,
    times: endlessBytes / 1e6,
    proof,
  });
  const root = '<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">';
  const bytes = size(endlessBytes);
  const diff = `diff ${["xsd", "next"].map((name) => checkoutPath(`examples/registry/${name}`)).join(" ")}`;
  return [
    of(" in syslog", "to-json --log", syslog, frames / 10),
    of(" in syslog", "to-json --log", syslog),
    of(" in JSON lines", "validate --log --summary", `${JSON.stringify({ xml: pair })}\n`),
    of(" and no line end", "to-json --log", pair.replace(/\n */g, " ")),
    of("", "validate", pair),
    {
      ...of(" in syslog", "diff --frames - --log", syslog),
      argv: [...diff.split(" "), "--frames", "-", "--log"],
    },
    endless(
      `a frame of ${bytes} with no end`,
      root,
      Buffer.alloc(1e6, `${"<a/>".repeat(10)}\n`),
      "1 skipped",
    ),
    endless("the same on one line", root, Buffer.alloc(1e6, "<a/>"), "1 skipped"),
    endless(`gzip that expands to ${bytes}`, "", gzipSync(Buffer.alloc(1e6)), "0 frames found"),
  ];
}

/** Pipes a stream through the built command. @throws Error where that did not do the work */
export async function measureStream(stream: Stream): Promise<{ seconds: number; peak: number }> {
  const { name, argv, start = "", block, times, proof } = stream;
  const began = performance.now();
  const probe = ["--require", checkoutPath("scripts/benchmark/peak-probe.cjs")];
  const child = spawn(process.execPath, [...probe, checkoutPath("dist/cli.js"), ...argv], {
    stdio: ["pipe", argv[0] === "to-json" ? "ignore" : "pipe", "pipe", "pipe"],
  });
  const [input, ...outputs] = child.stdio;
  const printed = Promise.all(outputs.map((output) => (output ? text(output as Readable) : "")));
  const chunks = Readable.from([Buffer.from(start), ...Array(times).fill(block)]);
  await Promise.all([pipeline(chunks, input as NodeJS.WritableStream), once(child, "close")]);
  const [stdout, stderr, peak] = await printed;
  if (!(stdout + stderr).includes(proof)) throw new Error(`${name}: ${stderr.slice(0, 999)}`);
  return { seconds: (performance.now() - began) / 1000, peak: Number(peak) };
}

/** The time and the peak memory of long inputs. */
export async function streamsTable(quick: boolean): Promise<string> {
  const rows: string[][] = [];
  for (const stream of quick ? streamsOf(3000, 5e7) : streamsOf(300_000, 5e8)) {
    const { seconds, peak } = await measureStream(stream);
    rows.push([stream.name, `${figure(seconds)} s`, size(peak)]);
  }
  return table(["through a pipe", "time", "peak resident memory"], rows);
}

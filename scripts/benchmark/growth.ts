import { execFileSync } from "node:child_process";
import { createCodec, loadProfile } from "./built.js";
import { joined } from "./conversion.js";
import { probeArguments } from "./memory.js";
import { compare, type Effort } from "./timing.js";
import { checkOf, documentOf } from "./workloads.js";

/** What one size of frame costs. */
export interface Growth {
  workload: string;
  bytes: number;
  /** Microseconds. */
  decode: number;
  encode: number;
  /** Bytes that the message holds, and that the process grew by at its peak. */
  messageBytes: number;
  peakBytes: number;
}

/** Time and memory for frames that differ tenfold in size. */
export async function measureGrowth(effort: Effort): Promise<Growth[]> {
  const rows: Growth[] = [];
  for (const workload of [...[1e3, 1e4, 1e5].map(checkOf), ...[1, 10].map(documentOf)]) {
    const { name, schemas, frames } = workload;
    const codec = createCodec(await loadProfile([schemas]));
    const messages = frames.map((xml) => JSON.parse(JSON.stringify(codec.decode(xml))));
    const contenders = [
      { name: "decode", run: (index: number) => codec.decode(frames[index]) },
      { name: "encode", run: (index: number) => joined(codec.encode(messages[index])) },
    ];
    const [decode, encode] = [...compare(contenders, frames.length, effort).values()];
    const input = JSON.stringify({ profile: codec.profile, frames: frames.slice(0, 1) });
    const memory = execFileSync(process.execPath, probeArguments("size"), { input });
    const times = { decode: decode.median, encode: encode.median };
    rows.push({ workload: name, bytes: frames[0].length, ...times, ...JSON.parse(`${memory}`) });
  }
  return rows;
}

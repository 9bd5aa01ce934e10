import { readdirSync } from "node:fs";
import { hasShared, sharedPath } from "../../test/support/shared.js";
import { type Conversion, measureConversion } from "./conversion.js";
import { measureDiff } from "./diff.js";
import { measureExplorer } from "./explorer.js";
import { type Load, measureGateway } from "./gateway.js";
import { measureGenerate } from "./generate.js";
import { measureGrowth } from "./growth.js";
import { measureInit } from "./init.js";
import { jobsTable } from "./jobs.js";
import { measureMemory } from "./memory.js";
import { specialisedTable } from "./specialised.js";
import { browserBytes, measureStartup } from "./startup.js";
import { streamsTable } from "./streams.js";
import { figure, size, table, withSpread } from "./table.js";
import { type Effort, summarize, type Timing } from "./timing.js";
import { measureTypeCheck } from "./type-check.js";
import { checkOf, documentOf, realFrames, type Workload } from "./workloads.js";

/** What one part of the benchmark found: its tables, and what a chart is to show. */
export interface Findings {
  text: string;
  charted?: Conversion;
}

function comparison(results: Conversion[], direction: "decode" | "encode"): string {
  const cell = (times: Map<string, Timing>, name: string): string => {
    const time = times.get(name) as Timing;
    const digits = time.ratio < 0.1 ? 3 : 1;
    const ratio = name === "eppjson" ? "" : ` (${time.ratio.toFixed(digits)}×)`;
    return withSpread(time, "µs") + ratio;
  };
  const rows = [...results[0][direction].keys()].map((name) => [
    name,
    ...results.map((result) => cell(result[direction], name)),
  ]);
  return table([direction, ...results.map(({ workload }) => workload)], rows);
}

/** A job, its peer, and how many times as fast eppjson must be and aims to be on every profile. */
const TARGETS = [
  ["decode", "txml", 1.3, 2],
  ["decode", "fast-xml-parser", 11, 18],
  ["encode", "fast-xml-parser", 5, 8],
] as const;

function againstTargets(results: Conversion[]): string {
  const rows = TARGETS.map(([direction, peer, least, aim]) => [
    `${direction}, against ${peer}`,
    ...results.map((result) => `${result[direction].get(peer)?.ratio.toFixed(1)}×`),
    `${least}×`,
    `${aim}×`,
  ]);
  return table(
    ["times as fast", ...results.map(({ workload }) => workload), "target", "aim"],
    rows,
  );
}

async function compareOn(
  workloads: Workload[],
  effort: Effort,
): Promise<{ text: string; results: Conversion[] }> {
  const results: Conversion[] = [];
  for (const workload of workloads) results.push(await measureConversion(workload, effort));
  const sizes = results.map(
    ({ workload, frames, meanBytes }) => `${workload}: ${frames} frames of ${size(meanBytes)}`,
  );
  const tables = [comparison(results, "decode"), comparison(results, "encode")];
  const text = [...tables, `Mean sizes. ${sizes.join("; ")}.`].join("\n\n");
  return { text, results };
}

/** The parts of the benchmark, by the names that choose them and mark their place in the docs. */
export const SECTIONS: Record<string, (effort: Effort) => Promise<Findings> | Findings> = {
  async frames(effort) {
    const { text, results } = await compareOn(realFrames(), effort);
    return { text: `${againstTargets(results)}\n\n${text}`, charted: results[0] };
  },

  specialised: async (effort) => ({ text: await specialisedTable(realFrames(), effort) }),

  async large(effort) {
    const { text } = await compareOn([checkOf(1000), documentOf(1)], effort);
    return { text };
  },

  async growth(effort) {
    const rows = (await measureGrowth(effort)).map((row) => [
      row.workload,
      size(row.bytes),
      ...[row.decode, row.encode].map((time) => `${figure(time / 1000)} ms`),
      size(row.messageBytes),
      size(row.peakBytes),
    ]);
    const head = ["frame", "size", "decode", "encode", "the message", "peak growth"];
    return { text: table(head, rows) };
  },

  async memory() {
    const { overMillion, kept } = await measureMemory(realFrames()[0]);
    const rows = [
      ["heap after 100,000 frames", size(overMillion[0])],
      ["after 500,000", size(overMillion[4])],
      ["after 1,000,000", size(overMillion[9])],
      ...kept.map(({ largeFrames, frameBytes, keptBytes }) => [
        `held by one name from each of ${largeFrames} frames of ${size(frameBytes)}`,
        size(keptBytes),
      ]),
      ["browser bundle of `eppjson`, gzipped", size(browserBytes("index"))],
      ["browser bundle of `eppjson/ietf`, gzipped", size(browserBytes("ietf"))],
    ];
    return { text: table(["what", "size"], rows) };
  },

  jobs: async ({ rounds }) => ({ text: await jobsTable(rounds < 5) }),

  streams: async ({ rounds }) => ({ text: await streamsTable(rounds < 5) }),

  startup({ rounds }) {
    const [{ schemas }] = realFrames();
    const count = readdirSync(schemas).filter((name) => name.endsWith(".xsd")).length;
    const times = measureStartup(schemas, rounds);
    const generated = measureGenerate(schemas);
    const rows = [
      ["bare Node", withSpread(times.bareNode, "ms")],
      ["an empty ES module, over bare Node", withSpread(times.emptyModule, "ms")],
      [
        "importing `eppjson/ietf` and decoding a frame, over bare Node",
        withSpread(times.importAndDecode, "ms"),
      ],
      ["`eppjson to-json` on a frame, over bare Node", withSpread(times.toJson, "ms")],
      ["importing `eppjson/compiler`", withSpread(times.importCompiler, "ms")],
      [`compiling ${count} schemas`, withSpread(times.compile, "ms")],
      ["`eppjson generate` on them, in all", `${figure(generated.seconds)} s`],
    ];
    return { text: table(["in a new process", "time"], rows) };
  },

  types() {
    const iana = hasShared ? sharedPath("corpus", "iana", "schemas") : undefined;
    const rows = [
      ["`eppjson/ietf/typed`", `${figure(measureTypeCheck())} s`],
      ...(iana ? [["generated from the 72 schemas", `${figure(measureTypeCheck(iana))} s`]] : []),
    ];
    return { text: table(["module", "strict `tsc` on the everyday program"], rows) };
  },

  diff() {
    if (!hasShared) return { text: "Not measured: the version histories are in ../shared." };
    const { pairs, slowestSeconds, witnessShare } = measureDiff();
    const rows = [
      ["pairs of versions", `${pairs.length}`],
      ["median pair", `${figure(summarize(pairs.map(({ seconds }) => seconds)).median)} s`],
      ["slowest pair", `${figure(slowestSeconds)} s`],
      ["changes in validity", `${pairs.reduce((sum, pair) => sum + pair.inValidity, 0)}`],
      ["of those, with a witness", `${figure(witnessShare * 100)}%`],
    ];
    return { text: table(["`eppjson diff`", "result"], rows) };
  },

  init() {
    if (!hasShared) return { text: "Not measured: the published folders are in ../shared." };
    const rows = measureInit().map(({ name, seconds }) => [name, withSpread(seconds, "s")]);
    return { text: table(["`eppjson init`", "time"], rows) };
  },

  async explorer({ rounds }) {
    if (!hasShared) return { text: "Not measured: the 72 schemas are in ../shared." };
    const { bytes, steps } = await measureExplorer(rounds);
    const rows = [...steps].map(([step, time]) => [step, withSpread(time, "ms")]);
    return { text: table(["the explorer", "result"], [["its size", size(bytes)], ...rows]) };
  },

  async gateway({ rounds }) {
    const { idle, relay, gateway } = await measureGateway(rounds / 8);
    const row = (name: string, load: Load): string[] => [
      name,
      figure(load.requestsPerSecond),
      `${figure(load.cpuMicroseconds)} µs`,
      `${figure(load.medianMilliseconds)} ms`,
    ];
    const percent = (share: number): string => `${Math.round(share * 100)}%`;
    const rows = [
      row("a Fastify route that does nothing", idle),
      row("a Fastify route that relays a fixed frame", relay),
      row("a domain's info through the gateway", gateway),
      [
        "the gateway's speed, as a share of the relay's",
        percent(gateway.requestsPerSecond / relay.requestsPerSecond),
        percent(relay.cpuMicroseconds / gateway.cpuMicroseconds),
        percent(relay.medianMilliseconds / gateway.medianMilliseconds),
      ],
    ];
    const head = ["server", "requests a second", "processor time for each", "median latency"];
    return { text: table(head, rows) };
  },
};

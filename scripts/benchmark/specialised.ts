import { type Path, pathsOf } from "../../test/support/specialised-paths.js";
import { createCodec, loadProfile } from "./built.js";
import { joined } from "./conversion.js";
import { table } from "./table.js";
import { compare, type Effort } from "./timing.js";
import type { Workload } from "./workloads.js";

const ROWS = ["decode", "encode"].flatMap((side) => [
  `${side}, against \`specialise: false\``,
  "frames that stay on the specialised path",
  "frames with no element passed to the general walk",
]);

function shares(paths: Path[]): string[] {
  const counts = [
    paths.filter((path) => path !== "given up"),
    paths.filter((path) => path === "whole"),
  ];
  return counts.map(({ length }) => `${((100 * length) / paths.length).toFixed(1)}%`);
}

async function column({ schemas, frames }: Workload, effort: Effort): Promise<string[]> {
  const profile = await loadProfile([schemas]);
  const [usual, general] = [createCodec(profile), createCodec(profile, { specialise: false })];
  const messages = frames.map((xml) => JSON.parse(JSON.stringify(general.decode(xml))));
  const gain = (run: (codec: typeof usual, index: number) => unknown): string => {
    const contenders = [
      { name: "usual", run: (index: number) => run(usual, index) },
      { name: "general", run: (index: number) => run(general, index) },
    ];
    return `${compare(contenders, frames.length, effort).get("general")?.ratio.toFixed(1)}×`;
  };
  // The package does not tell which way a frame took, so the shares are counted on the source.
  const paths = pathsOf(profile);
  return [
    gain((codec, index) => codec.decode(frames[index])),
    ...shares(frames.map((xml) => paths.read(xml))),
    gain((codec, index) => joined(codec.encode(messages[index]))),
    ...shares(messages.map(paths.write)),
  ];
}

/** What specialising gains on each workload, and how many of its frames have that gain. */
export async function specialisedTable(workloads: Workload[], effort: Effort): Promise<string> {
  const columns: string[][] = [];
  for (const workload of workloads) columns.push(await column(workload, effort));
  const rows = ROWS.map((name, row) => [name, ...columns.map((cells) => cells[row])]);
  return table(["specialised", ...workloads.map(({ name }) => name)], rows);
}

// The benchmark's arithmetic and its command. No test looks at how long anything took.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { chart } from "../../scripts/benchmark/chart.js";
import { SECTIONS } from "../../scripts/benchmark/sections.js";
import { ratioOf, summarize } from "../../scripts/benchmark/timing.js";
import { codeBlocks } from "../support/docs.js";
import { attributeOf, descendants, parseTree } from "../support/xml-tree.js";

describe("the benchmark", () => {
  it("gives the median and half the interquartile range", () => {
    expect(summarize([50, 9, 10, 11, 1])).toEqual({ median: 10, spread: 0.1 });
    expect(summarize([4, 2]).median).toBe(3);
  });

  it("compares each round with itself, where the machine slows down in the middle of one", () => {
    expect(ratioOf([5, 15, 15], [1, 1, 3])).toBe(5);
  });

  it("draws bars in proportion to the times", () => {
    const times = (...medians: number[]) =>
      new Map(medians.map((median, index) => [`p${index}`, { median, spread: 0 }]));
    const svg = chart({ workload: "some", frames: 1, decode: times(4, 1), encode: times(2) });
    const [, ...bars] = descendants(parseTree(svg)).filter(({ local }) => local === "rect");
    expect(bars.map((bar) => attributeOf(bar, "width"))).toEqual(["110", "440", "220"]);
  });

  it("has a place in the docs for each section", () => {
    const marks = readFileSync("docs/performance.md", "utf8").match(/(?<=^<!-- )\w+(?= -->)/gm);
    expect(marks.filter((mark) => mark !== "end")).toEqual(["machine", ...Object.keys(SECTIONS)]);
  });

  it("compares every peer, by the command that the docs give", () => {
    const [{ code }] = codeBlocks("docs/performance.md");
    const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
    // Without the build before it, as other tests are reading dist/.
    const command = scripts[code.trim().replace("npm run ", "")].split(" && ").at(-1);
    const output = `${execFileSync("npx", [...command.split(" "), "frames", "--quick"])}`;
    for (const peer of ["fast-xml-parser", "txml", "saxes", "xml2js", "libxml2", "JSON.parse"]) {
      expect(output).toMatch(new RegExp(`^\\| ${peer}.* µs ±\\d+% \\([\\d.]+×\\)`, "m"));
    }
  });
});

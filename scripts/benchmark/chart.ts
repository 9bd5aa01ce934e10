import type { Conversion } from "./conversion.js";
import { figure } from "./table.js";
import type { Summary } from "./timing.js";

const [WIDTH, LABELS, BARS, ROW] = [720, 190, 440, 24];

function text(x: number, y: number, content: string, style = ""): string {
  return `<text x="${x}" y="${y}"${style}>${content}</text>`;
}

/** A heading and a bar for each contender, the quickest first, from the row `top` on. */
function panel(title: string, times: Map<string, Summary>, top: number, scale: number): string[] {
  const sorted = [...times].sort(([, a], [, b]) => a.median - b.median);
  const bars = sorted.flatMap(([name, { median }], index) => {
    const y = (top + index + 1) * ROW;
    const width = Math.max(1, Math.round(median * scale));
    const ours = name === "eppjson";
    const bold = ours ? ' font-weight="bold"' : "";
    const fill = ours ? "#0969da" : name.startsWith("JSON.") ? "#d0d7de" : "#8c959f";
    return [
      text(LABELS - 8, y, name, ` text-anchor="end"${bold}`),
      `<rect x="${LABELS}" y="${y - 13}" width="${width}" height="17" fill="${fill}"/>`,
      text(LABELS + width + 6, y, `${figure(median)} µs`, bold),
    ];
  });
  return [text(16, top * ROW, title, ' font-size="15" font-weight="bold"'), ...bars];
}

/** An SVG bar chart of one workload, with both directions on one scale. */
export function chart({ workload, frames, decode, encode }: Conversion): string {
  const scale = BARS / Math.max(...[...decode.values(), ...encode.values()].map((t) => t.median));
  const rows = decode.size + encode.size + 5;
  const note = `Median time a frame over the ${frames} ${workload} frames. Shorter is faster.`;
  const size = `width="${WIDTH}" height="${rows * ROW + 12}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13">`,
    `<rect ${size} fill="#fff"/>`,
    ...panel("XML to JSON (only eppjson and libxml2 validate)", decode, 1, scale),
    ...panel("JSON to XML (only eppjson validates)", encode, decode.size + 2.5, scale),
    text(16, rows * ROW - 6, note, ' fill="#59636e"'),
    "</svg>\n",
  ].join("\n");
}

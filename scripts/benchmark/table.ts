import type { Summary } from "./timing.js";

/** A Markdown table whose columns line up, so that it reads well in a terminal too. */
export function table(head: string[], rows: string[][]): string {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => row[column].length)),
  );
  const line = (cells: string[]): string => {
    const padded = cells.map((cell, column) =>
      column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]),
    );
    return `| ${padded.join(" | ")} |`;
  };
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column === 0 ? "-" : ":"));
  return [head, rule, ...rows].map(line).join("\n");
}

/** A figure to three significant digits, or as a whole number from 100 on. */
export function figure(value: number): string {
  return Math.abs(value) >= 100 ? Math.round(value).toLocaleString("en") : value.toPrecision(3);
}

/** A median with its unit and its spread. */
export function withSpread({ median, spread }: Summary, unit: string): string {
  return `${figure(median)} ${unit} ±${Math.abs(spread * 100).toFixed(0)}%`;
}

/** Bytes in decimal units. */
export function size(bytes: number): string {
  if (Math.abs(bytes) < 1e3) return `${Math.round(bytes)} B`;
  return Math.abs(bytes) < 1e6 ? `${figure(bytes / 1e3)} kB` : `${figure(bytes / 1e6)} MB`;
}

import { printable } from "@eppjson/core";
import type { Summary } from "./summary.js";

/** A summary for a terminal, without its last line of counts. */
export function formatSummary(summary: Summary): string {
  const lists = [summary.issues, summary.types, summary.results, summary.unknownNamespaces];
  const counts = [...lists.map((list) => list[0]?.count ?? 0), ...Object.values(summary.unlisted)];
  const width = String(Math.max(...counts)).length + 2;
  const row = (count: number | "", text: string): string =>
    `${String(count).padStart(width)}  ${printable(text)}\n`;
  const section = (title: string, rows: string[], unlisted: number): string => {
    const rest = unlisted > 0 ? row(unlisted, "others, each too rare to list") : "";
    return rows.length > 0 ? `${title}\n${rows.join("")}${rest}\n` : "";
  };
  const issues = summary.issues.map(({ count, type, path, cause, example }) => {
    return (
      row(count, `${type} ${path}`.trim()) + row("", cause) + row("", `for example ${example}`)
    );
  });
  const types = summary.types.map(({ count, type }) => row(count, type));
  const results = summary.results.map(({ count, code }) => row(count, code));
  const namespaces = summary.unknownNamespaces.map(({ count, namespace, example }) => {
    return row(count, `${namespace}, for example ${example}`);
  });
  return [
    section("Issues", issues, summary.unlisted.issues),
    section("Frames by type", types, summary.unlisted.types),
    section("Responses by result code", results, summary.unlisted.results),
    section("Namespaces without a schema", namespaces, summary.unlisted.unknownNamespaces),
  ].join("");
}

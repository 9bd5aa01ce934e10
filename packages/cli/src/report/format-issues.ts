import type { Issue, Profile } from "@eppjson/core";
import type { Source } from "../input/source.js";
import { printable } from "./printable.js";

/** Issues as `file:line:column: message`. */
export function formatIssues(
  origin: Source | { name: string },
  issues: readonly Issue[],
  _profile: Profile,
): string {
  const lines = issues.map(({ line, column, message }) => {
    const place = line === undefined ? "" : `:${line}:${column}`;
    return `${printable(`${origin.name}${place}: ${message}`)}\n`;
  });
  return lines.join("");
}

import type { Issue } from "../issue.js";
import { locateInJson } from "./parse-json.js";

/** Issues about a key, not about its value. */
const ABOUT_KEYS =
  /^(?:unknown|unexpected|missing|misplaced)-|^conflict$|^too-many$|^malformed-xml$/;

/** Gives each issue the line and the column to which its path leads in a JSON text. */
export function locateIssues(text: string, issues: Issue[]): Issue[] {
  const paths = issues.map(({ path }) => path);
  const places = locateInJson(text, paths);
  return issues.map((issue, index) => {
    return { ...issue, ...places[index][ABOUT_KEYS.test(issue.code) ? "key" : "value"] };
  });
}

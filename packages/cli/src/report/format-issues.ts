import type { Issue, Profile } from "@eppjson/core";
import { hiddenInJson, hiddenInXml, printable, type Span, Vocabulary } from "@eppjson/core";
import type { Context } from "../input/frames.js";
import { placeIn, type Source } from "../input/source.js";
import { excerpt, REACH } from "./excerpt.js";

const vocabularies = new WeakMap<Profile, Vocabulary>();

/** Where each of the issues' lines starts and ends. */
function findLines(text: string, issues: readonly Issue[]): Map<number | undefined, Span> {
  const wanted = new Set(issues.flatMap(({ line }) => line ?? []));
  const lines = new Map<number | undefined, Span>();
  const lineEnd = /\r\n?|\n/g;
  for (let line = 1; lines.size < wanted.size; line++) {
    const start = lineEnd.lastIndex;
    const end = lineEnd.exec(text)?.index;
    if (wanted.has(line)) lines.set(line, [start, end ?? text.length]);
    if (end === undefined) break;
  }
  return lines;
}

function hiddenIn({ text, syntax }: Source, codec: Context["codec"], horizon: number): Span[] {
  const vocabulary = vocabularies.get(codec.profile) ?? new Vocabulary(codec.profile);
  vocabularies.set(codec.profile, vocabulary);
  if (syntax === "xml") return hiddenInXml(text, vocabulary, horizon);
  return hiddenInJson(text, vocabulary, horizon, codec.limits.depth);
}

/** An issue's message. The codec speaks to programs, and here there are flags. */
export function reworded({ message }: Issue): string {
  return message
    .replace(/the option limits\.(\w+) allows more$/, "--limit $1=N allows more")
    .replace("--schemas or loadProfile", "--schemas");
}

function headline(origin: Source | { name: string }, issue: Issue, pointer = ""): string {
  const at = pointer && ` (at ${pointer.length > 200 ? `${pointer.slice(0, 200)}…` : pointer})`;
  return `${printable(`${[origin.name, ...placeIn(origin, issue)].join(":")}: ${reworded(issue)}${at}`)}\n`;
}

function withExcerpts(source: Source, issues: readonly Issue[], codec: Context["codec"]): string[] {
  const { text, margins = [] } = source;
  const lines = findLines(text, issues);
  const offsets = issues.map(({ line, column = 1 }) => (lines.get(line)?.[0] ?? 0) + column - 1);
  const horizon = offsets.reduce((a, b) => Math.max(a, b), 0) + 2 * REACH;
  const hidden = lines.size > 0 ? hiddenIn(source, codec, horizon) : [];
  return issues.map((issue, index) => {
    const span = lines.get(issue.line);
    const pointer = source.syntax === "json" ? issue.path : "";
    if (span === undefined) return headline(source, issue, pointer);
    const margin = margins[(issue.line ?? 1) - 1] ?? "";
    const [number] = placeIn(source, issue);
    const { shown, indent } = excerpt(text, span, offsets[index], hidden, margin);
    return [
      headline(source, issue, pointer),
      `  ${number} | ${shown}\n`,
      `  ${" ".repeat(String(number).length)} | ${" ".repeat(indent)}^\n`,
    ].join("");
  });
}

/** The first line in bold, and the caret in red. */
function coloured(block: string): string {
  return block
    .replace(/^.+/, "\x1b[1m$&\x1b[0m")
    .replace(/(?<=\n +\| +)\^(?=\n$)/, "\x1b[31m^\x1b[0m");
}

/** Issues as `file:line:column: message`, each with its source line less any secret, and a caret. */
export function formatIssues(
  origin: Source | { name: string },
  issues: readonly Issue[],
  codec: Context["codec"],
  colour: boolean,
): string {
  const blocks =
    "text" in origin
      ? withExcerpts(origin, issues, codec)
      : issues.map((issue) => headline(origin, issue));
  if (issues.length > 1 && issues.length >= codec.limits.issues) {
    const more = `There may be more than these ${issues.length} issues; --limit issues=N shows more`;
    blocks.push(`${printable(origin.name)}: ${more}\n`);
  }
  return (colour ? blocks.map(coloured) : blocks).join("");
}

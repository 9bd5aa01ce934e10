import type { Issue } from "@eppjson/core";

/** One frame or one message, and where it stands in the user's file. */
export interface Source {
  /** The file, as the user would write it. */
  name: string;
  syntax: "xml" | "json";
  /** What the codec or the JSON parser reads: without a length header, marks or a log's text. */
  text: string;
  /** The file's lines before the first line of `text`. */
  linesBefore: number;
  /** What the file has in front of each line of `text`, such as `C:`. */
  margins?: readonly string[];
  /** For a frame of a log: the file's line, and its column if it has one, of a place in `text`. */
  placeOf?(line: number, column: number): number[];
  /** What the command prints for it, where a second thread has worked that out already. */
  output?: string | undefined;
}

/** A part of a file that gives no text. Its issue has the file's own line. */
export interface Damage {
  issue: Issue;
  /** Where some of its bytes are not of its encoding: reads what they most likely stand for. */
  mend?(): Source | undefined;
}

/** What a command reads. */
export type Syntaxes = Source["syntax"] | "either";

/** Where a frame starts, as `file` or `file:line`. */
export function labelOf({ name, linesBefore, placeOf }: Source): string {
  return linesBefore > 0 || placeOf ? `${name}:${linesBefore + 1}` : name;
}

/** The file's line and column of an issue, as far as they are known. */
export function placeIn(origin: Source | { name: string }, { line, column }: Issue): number[] {
  if (!("text" in origin)) return [line, column].flatMap((number) => number ?? []);
  const { linesBefore, margins, placeOf } = origin;
  if (line === undefined) return linesBefore > 0 || placeOf ? [linesBefore + 1] : [];
  const margin = margins?.[line - 1]?.length ?? 0;
  return placeOf?.(line, column ?? 1) ?? [linesBefore + line, margin + (column ?? 1)];
}

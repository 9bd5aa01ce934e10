import { isUtf8 } from "node:buffer";
import { nextTag } from "@eppjson/core";
import { isAscii, type Parts } from "../splitter.js";
import { type Logged, type Stripped, withoutPrefixes } from "./prefixes.js";
import { sharedStart } from "./shapes.js";
import type { Restore, Spellings } from "./white-space.js";
import { hasRivalLines, type Writer } from "./writers.js";

/** An XML declaration in a log, and the log's text from there to the root. */
export interface Prolog {
  text: string;
  /** What its line starts with. */
  lead: string;
  line: number;
}

/** A frame as a log has it. */
export interface Draft extends Logged {
  prolog: Prolog | undefined;
  /** The line of its declaration, or else of its root. */
  firstLine: number;
  /** The root's offset in its line; undefined in a string. */
  column: number | undefined;
  /** The log's line for each of its lines. */
  lines: number[];
  lineEnds: number;
}

/** Two frames that are shuffled together have tags out of order, or not just one child of the root. */
function isOneFrame(text: string): boolean {
  const open: string[] = [];
  let children = 0;
  for (let tag = nextTag(text, 0); tag; tag = nextTag(text, tag.end)) {
    if (tag.kind === "end" && open.pop() !== tag.name) return false;
    if (tag.kind !== "end" && open.length === 1) children++;
    if (tag.kind === "start") open.push(tag.name);
  }
  return open.length === 0 && children === 1;
}

/** Of a prolog, only the declaration and a DOCTYPE matter to the codec. */
function headOf(prolog: string, onOwnLine: boolean): string {
  const declaration = prolog.slice(0, prolog.indexOf("?>") + 2).replace(/[\r\n]/g, " ");
  const doctype = prolog.includes("<!DOCTYPE") ? "<!DOCTYPE epp>" : "";
  return declaration + doctype + (onOwnLine ? "\n" : "");
}

/** One message again, which a syslog daemon has cut into several; undefined if it is not that. */
function rejoined({ text, lead }: Draft, restore: Restore): string | undefined {
  const [first, ...others] = text.split("\n");
  // A logger that escapes line ends writes one of its own only at the end of a message.
  if (others.length === 0 || !/\r[ \t]*</.test(restore(text))) return undefined;
  const prefix = others.reduce(sharedStart, lead);
  if (!/\d.*\W $/.test(prefix)) return undefined;
  return first + others.map((line) => line.slice(sharedStart(line, prefix).length)).join("");
}

/** A draft with its white space back. Lines that were escaped into one may have prefixes too. */
function restored(draft: Draft, restore: Restore): Draft {
  const message = rejoined(draft, restore);
  const text = restore(message ?? draft.text);
  const lead = restore(draft.lead).replace(/^.*\r/s, "");
  const lines = draft.lineEnds === 0 || message ? text.replaceAll("\r", "\n") : text;
  return { ...draft, text: lines, lead, column: undefined };
}

/** The log's line, and its column where that is known, of a place in a frame's body. */
function placeIn(draft: Draft, body: Stripped, line: number, column: number): number[] {
  const lineEnds = /\r\n?|\n/g;
  let index = 0;
  for (let passed = 1; passed < line; passed++) {
    if (lineEnds.exec(body.text)?.[0].endsWith("\n")) index++;
  }
  const logged = body.origins?.[index] ?? index;
  const last = draft.lines.length - 1;
  if (draft.column === undefined) return [draft.lines[Math.min(logged, last)]];
  const number = draft.lines[logged] ?? draft.lines[last] + logged - last;
  return [number, column + (logged === 0 ? draft.column : (body.widths?.[index] ?? 0))];
}

/**
 * Adds the clean form of a frame to the parts. `after` is what follows it in its line, and `rivals`
 * are the writers of unfinished frames. It gives false where other lines cannot be told from its own.
 */
export function cleanFrame(
  logged: Draft,
  after: string,
  rivals: Writer[],
  { parts, spellings }: { parts: Parts; spellings: Spellings },
): boolean {
  const prolog = logged.prolog?.text ?? "";
  const sample = prolog + logged.text + after.slice(0, 9);
  const { restore, inDoubt } = spellings.readingOf(sample, logged.records[0] !== "");
  const inRecords = logged.column === undefined && logged.lines.at(-1) !== logged.lines[0];
  const draft = restore ? restored(logged, restore) : { ...logged, inRecords };
  const body = withoutPrefixes(draft, restore?.(after) ?? after);
  if (body === undefined) return false;
  if (
    rivals.length > 0 &&
    (!isOneFrame(body.text) || hasRivalLines({ ...draft, text: draft.text + after }, rivals))
  )
    return false;
  parts.strayLines += body.strayLines ?? 0;
  if (inDoubt) {
    parts.doubts ??= { count: 0, line: draft.firstLine };
    parts.doubts.count++;
  }

  const onOwnLine = draft.firstLine < draft.lines[0];
  const head = prolog && headOf(restore?.(prolog) ?? prolog, onOwnLine);
  const text = head + (restore ? body.text.replace(/\r\n?/g, "\n") : body.text);
  const placeOf = (line: number, column: number): number[] => {
    if (line === 1 && column <= head.length) return [draft.firstLine];
    if (onOwnLine) return placeIn(draft, body, line - 1, column);
    return placeIn(draft, body, line, line === 1 ? column - head.length : column);
  };
  // A logger writes text in its own encoding, whatever the declaration in that text says.
  const known = isAscii(text) || isUtf8(Buffer.from(text, "latin1")) ? "known" : undefined;
  const linesBefore = draft.firstLine - 1;
  parts.add({ name: parts.name, syntax: "xml", text, linesBefore, placeOf }, known);
  return true;
}

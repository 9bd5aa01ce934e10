import { Positions } from "@eppjson/core";
import type { Source } from "./source.js";

function isWholeJson(line: string): boolean {
  try {
    return typeof JSON.parse(line) === "object";
  } catch {
    return false;
  }
}

/** Each line is a value. One that is broken must not take its neighbours with it. */
function isJsonLines({ name, text }: Source): boolean {
  const trimmed = text.trim();
  const firstEnd = trimmed.search(/[\r\n]/);
  if (firstEnd < 0) return false;
  const first = trimmed.slice(0, firstEnd);
  // An indented value, or a list, whatever the file's name says.
  if (/^(?:\{\s*$|\[)/.test(first)) return false;
  if (/\.(?:jsonl|ndjson)$/i.test(name)) return true;
  return !/^[^{\r\n]/m.test(trimmed) || isWholeJson(first);
}

/**
 * The values of a JSON file: one, one a line (JSON Lines), or several indented ones in a row, as jq
 * prints them. No valid JSON has a `{` straight after a `}`.
 */
export function splitJson(source: Source): Source[] {
  const { text } = source;
  const boundary = isJsonLines(source) ? /\r\n?|\n/g : /^\}[ \t]*[\r\n]+(?=\{)/gm;
  const ends = Array.from(text.matchAll(boundary), (found) => found.index + found[0].length);
  if (ends.length === 0) return [source];
  const positions = new Positions(text);
  return [0, ...ends].flatMap((start, index) => {
    const part = text.slice(start, ends[index]).trimEnd();
    return part === ""
      ? []
      : [{ ...source, text: part, linesBefore: positions.at(start).line - 1 }];
  });
}

import { decodeText, EppError, type IssueCode } from "@eppjson/core";
import { splitAtDeclarations, splitBytesAtDeclarations } from "./declarations.js";
import { splitJson } from "./json-lines.js";
import { splitAtHeaders } from "./length-header.js";
import { splitAtMarks } from "./marks.js";
import type { Source } from "./source.js";

/** What a command reads. */
export type Syntaxes = Source["syntax"] | "either";

/** The name of a file of JSON or JSON Lines, other than the config file. */
export const JSON_NAME = /(?<!^eppjson\.config)\.(?:jsonl?|ndjson)$/i;

const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];

function refuse(code: IssueCode, message: string): never {
  throw new EppError([{ code, message, path: "" }]);
}

function syntaxOf(name: string, text: string, wanted: Syntaxes): Source["syntax"] {
  const first = /\S/.exec(text)?.[0];
  const found = first === "<" ? "xml" : first === "{" || first === "[" ? "json" : undefined;
  if (wanted === "either") return found ?? (JSON_NAME.test(name) ? "json" : "xml");
  if (found === undefined || found === wanted) return wanted;
  const other = found === "xml" ? "to-json" : "to-xml";
  const what = `This is ${found.toUpperCase()}, not ${wanted.toUpperCase()}`;
  refuse("wrong-shape", `${what}; did you mean "eppjson ${other}"?`);
}

function countLineEnds(bytes: Uint8Array): number {
  return bytes.reduce((count, byte, at) => {
    const ends = byte === LINE_FEED || (byte === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED);
    return ends ? count + 1 : count;
  }, 0);
}

/**
 * What a file's bytes hold: one frame or message, but for a capture, a log, an exchange or JSON
 * Lines. A part that cannot be read is an error in its place, and leaves the others.
 */
export function sourcesOf(
  name: string,
  bytes: Uint8Array,
  wanted: Syntaxes,
): (Source | EppError)[] {
  const { frames, damage } = splitAtHeaders(bytes);
  const parts = frames[0] === bytes ? splitBytesAtDeclarations(bytes) : frames;
  let linesBefore = 0;
  const sources = parts.flatMap((part, index): (Source | EppError)[] => {
    if (index > 0) linesBefore += countLineEnds(parts[index - 1]);
    try {
      const text = decodeText(part);
      const source: Source = { name, syntax: syntaxOf(name, text, wanted), text, linesBefore };
      if (source.syntax === "json") return splitJson(source);
      return splitAtMarks(source).flatMap(splitAtDeclarations);
    } catch (error) {
      if (!(error instanceof EppError)) throw error;
      const issues = error.issues.map((issue) => {
        return { ...issue, line: issue.line && issue.line + linesBefore };
      });
      return [new EppError(issues)];
    }
  });
  return damage ? [...sources, damage] : sources;
}

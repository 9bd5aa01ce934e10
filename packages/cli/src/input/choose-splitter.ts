import { markedEncoding } from "@eppjson/core";
import { DeclarationSplitter } from "./declarations.js";
import { JSON_NAME } from "./files.js";
import { JsonSplitter } from "./json-lines.js";
import { HEADER_SIGN_BYTES, HeaderSplitter, hasHeader } from "./length-header.js";
import { ADD_LOG_FLAG, type Landmarks } from "./log/landmarks.js";
import { hasMarks, MarkSplitter } from "./marks.js";
import type { Source, Syntaxes } from "./source.js";
import { BYTE_ORDER_MARK, type Parts, type Splitter } from "./splitter.js";
import { fromUtf16 } from "./utf-16.js";

/** What a command expects of its files. */
export interface Expectation {
  wanted: Syntaxes;
  landmarks: Landmarks;
  /** Reads a log, where the files are logs. */
  logSplitter?(parts: Parts): Splitter;
}

/** How much of a text that is not plain XML is searched for a frame, to tell whether it is a log. */
const SEARCHED_BYTES = 256 * 1024;
const IDLE: Splitter = { push() {}, pause() {}, end() {} };
const PACKED = /^(?:BZh[1-9]1A|\xfd7zXZ|\(\xb5\/\xfd|PK\cC\cD|\cD"M\cX)/;

/** Holds the start of a file until `choose` can tell by it which splitter is to read the file. */
function deferred(choose: (start: string, at: keyof Splitter) => Splitter | undefined): Splitter {
  let start = "";
  let chosen: Splitter | undefined;
  const decide = (at: keyof Splitter): Splitter | undefined => {
    if (chosen) return chosen;
    chosen = choose(start, at);
    chosen?.push(start);
    if (chosen) start = "";
    return chosen;
  };
  return {
    push(bytes) {
      if (chosen) return chosen.push(bytes);
      start += bytes;
      decide("push");
    },
    pause: () => decide("pause")?.pause(),
    end: () => decide("end")?.end(),
  };
}

function syntaxOf(text: string): Source["syntax"] | undefined {
  const first = /\S/.exec(text)?.[0];
  return first === "<" ? "xml" : first === "{" || first === "[" ? "json" : undefined;
}

function isLog(text: string, { wanted, landmarks }: Expectation): boolean {
  // A Markdown fence has a message of its own, and a message may quote a frame.
  if (wanted === "json" || /^\s*(?:```|\{\s*"(?:kind|epp)")/.test(text)) return false;
  return landmarks.mentionsFrame(text);
}

function textSplitter(parts: Parts, expectation: Expectation): Splitter {
  const { wanted, logSplitter } = expectation;
  if (logSplitter) return logSplitter(parts);
  return deferred((start, at) => {
    const text = start.startsWith(BYTE_ORDER_MARK) ? start.slice(BYTE_ORDER_MARK.length) : start;
    const mayGrow = at !== "end" && start.length < SEARCHED_BYTES;
    if (!/\S/.test(text)) return mayGrow ? undefined : at === "end" ? IDLE : bySyntax(undefined);
    if (!/^\s*<[A-Za-z_?!]/.test(text)) {
      if (mayGrow && (at === "push" || text.length < HEADER_SIGN_BYTES)) return undefined;
      if (wanted !== "json" && hasMarks(text)) return new MarkSplitter(parts);
      if (isLog(text, expectation)) return refusal(ADD_LOG_FLAG);
    }
    // A log's lines may start with a time or a level in brackets.
    return bySyntax(/^\s*\[[\dA-Z]/.test(text) && wanted === "xml" ? undefined : syntaxOf(text));
  });

  function refusal(message: string): Splitter {
    parts.stop("wrong-shape", message);
    return IDLE;
  }

  function bySyntax(found: Source["syntax"] | undefined): Splitter {
    const named = JSON_NAME.test(parts.name) ? "json" : "xml";
    const syntax = found ?? (wanted === "either" ? named : wanted);
    if (wanted === "either" || wanted === syntax) {
      return syntax === "xml"
        ? new DeclarationSplitter(parts, expectation.landmarks)
        : new JsonSplitter(parts);
    }
    const other = syntax === "xml" ? "to-json" : "to-xml";
    const what = `This is ${syntax.toUpperCase()}, not ${wanted.toUpperCase()}`;
    return refusal(`${what}; did you mean "eppjson ${other}"?`);
  }
}

/** Reads a file in whichever form its first bytes show. */
export function splitterFor(parts: Parts, expectation: Expectation): Splitter {
  const { wanted, logSplitter } = expectation;
  return deferred((start, at) => {
    if (start.length < HEADER_SIGN_BYTES && at !== "end") return undefined;
    if (hasHeader(start)) {
      // To a log's reader, a header is just more text between frames.
      if (logSplitter) return logSplitter(parts);
      return new HeaderSplitter(parts, (text) => {
        return wanted === "either" ? (syntaxOf(text) ?? "xml") : wanted;
      });
    }
    const encoding = markedEncoding(Buffer.from(start.slice(0, 4), "latin1")) ?? "UTF-8";
    if (encoding === "UTF-32") {
      parts.stop("encoding", "The encoding UTF-32 is not supported: save the file as UTF-8");
    } else if (PACKED.test(start)) {
      parts.stop("encoding", "The file is compressed, but not with gzip: unpack it into a pipe");
    }
    if (parts.stopped) return IDLE;
    parts.transcoded = encoding !== "UTF-8";
    const splitter = textSplitter(parts, expectation);
    return parts.transcoded ? fromUtf16(encoding === "UTF-16BE", splitter) : splitter;
  });
}

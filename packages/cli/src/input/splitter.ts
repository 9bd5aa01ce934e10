import { decodeLoosely, decodeText, EppError, type IssueCode } from "@eppjson/core";
import { type Damage, placeIn, type Source } from "./source.js";

/**
 * Takes a file piece by piece, and finds its parts. Each character of a piece stands for one byte,
 * since every part may have an encoding of its own, and a log has bytes of none.
 */
export interface Splitter {
  push(bytes: string): void;
  /** No more is coming for now, so a part that is complete must not wait for the next. */
  pause(): void;
  end(): void;
}

/** The byte-order mark of UTF-8. */
export const BYTE_ORDER_MARK = "\xef\xbb\xbf";

const SURELY_UTF_8 = /^(?:<\?xml version=.1\.0.(?: encoding=.utf-8.|\?>)|\{["\n])/i;

/** Whether bytes are the same as their text. */
export function isAscii(bytes: string): boolean {
  // Four times as quick as a regular expression.
  return Buffer.byteLength(bytes) === bytes.length;
}

/** The bytes of a text in UTF-8. */
export function utf8Of(text: string): string {
  return Buffer.from(text).toString("latin1");
}

/** Collects what the splitters find in one file. */
export class Parts {
  /** The file is UTF-16, and the splitters get it as UTF-8, whatever its declarations say. */
  transcoded = false;
  /** The rest of the file is not worth reading. */
  stopped = false;
  /** Lines of other text that were left out from within a log's frames. */
  strayLines = 0;
  /** The frames of a log that may have an escape left in a value: how many, and the first's line. */
  doubts: { count: number; line: number } | undefined;
  #found: (Source | Damage)[] = [];

  constructor(
    readonly name: string,
    /** The most bytes of one part. */
    readonly limit: number,
  ) {}

  /** Adds a part whose `text` is still its bytes. */
  add(source: Source, encoding?: "known"): void {
    const { text } = source;
    if (!((encoding || SURELY_UTF_8.test(text)) && isAscii(text))) {
      const marked = (encoding || this.transcoded) && !text.startsWith(BYTE_ORDER_MARK);
      const bytes = Buffer.from(marked ? BYTE_ORDER_MARK + text : text, "latin1");
      try {
        source.text = decodeText(bytes);
      } catch (error) {
        if (!(error instanceof EppError)) throw error;
        const [issue] = error.issues;
        const [line, column] = placeIn(source, issue);
        if (this.transcoded) issue.message = issue.message.replace("valid UTF-8", "valid UTF-16");
        const mend = (): Source | undefined => {
          const loose = source.syntax === "xml" ? decodeLoosely(bytes) : undefined;
          return loose && { ...source, text: loose.text };
        };
        this.#found.push({ issue: { ...issue, line, column }, mend });
        return;
      }
    }
    this.#found.push(source);
  }

  /** Adds the reason why a part, or the whole file, cannot be read. */
  refuse(code: IssueCode, message: string, line?: number): void {
    this.#found.push({ issue: { code, message, path: "", line } });
  }

  /** As {@link refuse}, and no more of the file is read. */
  stop(code: IssueCode, message: string): void {
    this.refuse(code, message);
    this.stopped = true;
  }

  /** Says that a part is past the limit. */
  refuseSize(syntax: Source["syntax"], line?: number): void {
    const what = syntax === "xml" ? "frame" : "message";
    const size = `${this.limit} bytes${syntax === "xml" ? "" : " of JSON"}`;
    this.refuse(
      "limit",
      `The ${what} has more than ${size}; --limit frameBytes=N allows more`,
      line,
    );
  }

  /** What was found since the last call. */
  take(): (Source | Damage)[] {
    return this.#found.splice(0);
  }
}

import { LineCutter } from "../lines.js";
import { BYTE_ORDER_MARK } from "../splitter.js";
import { closingQuote, unescaped } from "./escapes.js";
import type { LongLines } from "./long-lines.js";

/** The record of Kubernetes' runtimes (CRI), in which P marks a part of a line and F its end. */
const CRI = /^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-][\d:]+) (stdout|stderr) ([PF])(?: |$)/;
/** The record of Docker's json-file, or what a collector such as Fluent Bit makes of either. */
const DOCKER_LOG = /[{,] ?"log": ?"/;
const DOCKER_STREAM = /[{,] ?"(?:stream|source)": ?"(stdout|stderr)"/;
/** Docker's own record, without its text, has a line feed only where the line ends. */
const DOCKERS_OWN = /^\{(?:"(?:log|stream|time)": ?"[^"]*",? ?|"attrs": ?\{.*?\},? ?){1,4}\}$/;
/** A collector may take the line feed away, and mark the parts that another follows. */
const PARTIAL = /"(?:_p|logtag)": ?"P"|"partial_last": ?"?false/;
const SIGN_BYTES = 64;
/** Where runtimes cut a line. */
const PART_BYTES = 16 * 1024;
const LONGEST_RECORD = 2 ** 20;

/**
 * Takes a program's lines out of a container runtime's records. A runtime cuts a long line at any
 * byte, even within an escape, so its parts must be joined before anything else is read.
 */
export class Unwrapper {
  /** The start of a line that is, or may yet be, a record. */
  #held = "";
  /** The line in hand is no record. */
  #passing = false;
  #line = 1;
  readonly #own: LongLines;
  readonly #streams = new Map<string, { cutter: LineCutter; lines: LongLines }>();

  constructor(readonly createLines: () => LongLines) {
    this.#own = createLines();
  }

  take(piece: string, ends: boolean, line: number): void {
    let text = this.#held + piece;
    [this.#held, this.#line] = ["", line];
    if (line === 1 && text.startsWith(BYTE_ORDER_MARK)) text = text.slice(BYTE_ORDER_MARK.length);
    if (!this.#passing) {
      if (ends && this.#unwrap(text)) return;
      const mayBeRecord = text.length < SIGN_BYTES || CRI.test(text) || text[0] === "{";
      if (!ends && mayBeRecord && text.length < LONGEST_RECORD) {
        this.#held = text;
        return;
      }
    }
    this.#passing = !ends;
    this.#own.take(text, ends, line);
  }

  pause(): void {
    const isRecord = CRI.test(this.#held) || DOCKER_LOG.test(this.#held);
    if (/[>}"']$/.test(this.#held) && !isRecord) {
      this.#passing = true;
      this.take("", false, this.#line);
    }
    this.#own.pause();
    for (const { lines } of this.#streams.values()) lines.pause();
  }

  end(): void {
    for (const { cutter } of this.#streams.values()) cutter.end();
  }

  #unwrap(record: string): boolean {
    const cri = CRI.exec(record);
    if (cri) {
      this.#write(cri[1], record.slice(cri[0].length) + (cri[2] === "F" ? "\n" : ""));
      return true;
    }
    const log = record[0] === "{" && DOCKER_LOG.exec(record);
    if (!log) return false;
    const start = log.index + log[0].length;
    const end = closingQuote(record, '"', start);
    const others = record.slice(0, start) + record.slice(end);
    const stream = DOCKER_STREAM.exec(others);
    const isSeveral = /\}\s*\{/.test(others);
    if (stream === null || isSeveral) return false;
    const bytes = unescaped(record.slice(start, end));
    const isOpen = bytes.length === PART_BYTES || PARTIAL.test(others) || DOCKERS_OWN.test(others);
    this.#write(stream[1], isOpen || bytes.endsWith("\n") ? bytes : `${bytes}\n`);
    return true;
  }

  #write(name: string, bytes: string): void {
    let stream = this.#streams.get(name);
    if (stream === undefined) {
      const lines = this.createLines();
      const cutter = new LineCutter((piece, ends) => lines.take(piece, ends, this.#line));
      stream = { cutter, lines };
      this.#streams.set(name, stream);
    }
    stream.cutter.push(bytes);
  }
}

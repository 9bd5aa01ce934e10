import { LineCutter } from "../lines.js";
import type { Parts, Splitter } from "../splitter.js";
import { Assembler } from "./assembler.js";
import { Unwrapper } from "./containers.js";
import type { Landmarks } from "./landmarks.js";
import { LongLines } from "./long-lines.js";
import { Unquoter } from "./strings.js";

/**
 * Finds the frames of a log. Each line passes through these steps, of which none knows a logger:
 *
 * 1. containers.ts takes a program's output out of a container runtime's records.
 * 2. long-lines.ts hands on a very long line in pieces, which it cuts between frames.
 * 3. strings.ts takes frames out of quoted strings, at any depth, and has encoded-lines.ts undo
 *    the encoding of CSV, HTML, a URL or a wire log.
 * 4. assembler.ts gathers the lines from a frame's start to its end, and then has
 * 5. white-space.ts restore escaped line ends, and prefixes.ts take the log's own text away.
 */
export class LogSplitter implements Splitter {
  readonly #cutter: LineCutter;
  readonly #unwrapper: Unwrapper;
  readonly #assembler: Assembler;

  constructor(parts: Parts, landmarks: Landmarks) {
    this.#assembler = new Assembler(parts, landmarks);
    const unquoter = new Unquoter(this.#assembler, landmarks);
    this.#unwrapper = new Unwrapper(() => new LongLines(unquoter, landmarks, parts.limit));
    this.#cutter = new LineCutter((piece, ends, line) => this.#unwrapper.take(piece, ends, line));
  }

  push(bytes: string): void {
    this.#cutter.push(bytes);
  }

  pause(): void {
    this.#unwrapper.pause();
  }

  end(): void {
    this.#cutter.end();
    this.#unwrapper.end();
    this.#assembler.end();
  }
}

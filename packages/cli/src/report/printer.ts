import { printable } from "@eppjson/core";
import type { Io } from "../io.js";

/** Milliseconds before the first progress line, and between the others. */
const [FIRST_PROGRESS, NEXT_PROGRESS] = [1000, 200];
const CLEAR_LINE = "\r\x1b[K";
/** Short enough for one line of a narrow terminal, since a wrapped line cannot be taken back. */
const NAME_SHOWN = 30;

/** Gathers results into large writes, keeps issues in order with them, and shows progress. */
export class Printer {
  readonly io: Io;
  readonly #real: Io;
  #results = "";
  #showsProgress = false;
  #progressDue = Date.now() + FIRST_PROGRESS;

  constructor(real: Io) {
    this.#real = real;
    this.io = {
      get stdin() {
        return real.stdin;
      },
      cwd: real.cwd,
      env: real.env,
      stdout: {
        isTTY: real.stdout.isTTY,
        write: (text) => {
          this.#results += text;
        },
      },
      stderr: {
        isTTY: real.stderr.isTTY,
        write: (text) => {
          this.finish();
          real.stderr.write(text);
        },
      },
    };
  }

  /** Writes the results so far. @throws OutputClosed */
  flush(): void {
    const results = this.#results;
    if (results === "") return;
    this.#results = "";
    if (this.io.stdout.isTTY) this.#clear();
    this.#real.stdout.write(results);
  }

  /** As {@link flush}, and takes the progress line away. */
  finish(): void {
    this.#clear();
    this.flush();
  }

  /** On a terminal, says how far long work has come. */
  progress(name: string, { bytes, size }: { bytes: number; size?: number }, frames: number): void {
    const { stderr, env } = this.io;
    if (!stderr.isTTY || env.TERM === "dumb" || Date.now() < this.#progressDue) return;
    // Somebody may be typing the input on this line.
    if (size === undefined && name === "<stdin>" && this.#real.stdin.isTTY) return;
    const file = name.length > NAME_SHOWN ? `…${name.slice(1 - NAME_SHOWN)}` : name;
    const share = size ? ` (${Math.min(100, Math.floor((bytes / size) * 100))}%)` : "";
    const read = `${(bytes / 1e6).toFixed(1)} MB${share}`;
    this.#real.stderr.write(`${CLEAR_LINE}${printable(file)}: ${read}, ${frames} frames`);
    this.#showsProgress = true;
    this.#progressDue = Date.now() + NEXT_PROGRESS;
  }

  #clear(): void {
    if (this.#showsProgress) this.#real.stderr.write(CLEAR_LINE);
    this.#showsProgress = false;
  }
}

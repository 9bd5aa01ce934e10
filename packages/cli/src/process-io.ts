import { fstatSync, readSync, writeSync } from "node:fs";
import type { Io, Output } from "./io.js";
import { OutputClosed, reasonOf, UsageError } from "./status.js";

const CLOSED = new Set(["EPIPE", "EOF", "ECONNRESET"]);

function writeFully(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/**
 * Files and pipes are written directly: a slow reader then holds the command back, a closed pipe
 * stops it at once, and Node's streams need not load.
 */
function output(
  descriptor: number,
  stream: () => Output,
  failed: (error: unknown) => void,
): Output {
  let terminal: boolean | undefined;
  return {
    get isTTY(): boolean {
      terminal ??= fstatSync(descriptor).isCharacterDevice() && stream().isTTY === true;
      return terminal;
    },
    write(text: string): void {
      try {
        if (this.isTTY) stream().write(text);
        else writeFully(descriptor, text);
      } catch (error) {
        failed(error);
      }
    },
  };
}

function stop(error: unknown): never {
  if (CLOSED.has((error as NodeJS.ErrnoException).code ?? "")) throw new OutputClosed();
  throw new UsageError(`Cannot write the output: ${reasonOf(error)}`);
}

/** Where standard error is gone, there is nowhere to say so, and the results still matter. */
function carryOn(): void {}

/** A file or a pipe on standard input, read without Node's streams for as long as that works. */
async function* piped(): AsyncGenerator<Uint8Array> {
  for (const buffer = Buffer.allocUnsafe(64 * 1024); ; ) {
    let length: number;
    try {
      length = readSync(0, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows ends a pipe with an error, and a pipe that does not block has nothing yet.
      if (code === "EAGAIN") yield* process.stdin;
      else if (code !== "EOF") throw error;
      return;
    }
    if (length === 0) return;
    yield Buffer.from(buffer.subarray(0, length));
  }
}

/** The real process. */
export function processIo(): Io {
  return {
    get stdin(): Io["stdin"] {
      return fstatSync(0).isCharacterDevice() ? process.stdin : piped();
    },
    stdout: output(1, () => process.stdout, stop),
    stderr: output(2, () => process.stderr, carryOn),
    cwd: process.cwd(),
    env: process.env,
  };
}

import { type BigIntStats, fstatSync, readSync, writeSync } from "node:fs";
import type { Io, Output } from "./io.js";
import { OutputClosed, reasonOf, UsageError } from "./status.js";

const CLOSED = new Set(["EPIPE", "EOF", "ECONNRESET"]);

/**
 * Node keeps the last plain `stat` in a buffer that `require` reads too. After one of a pipe, it stops
 * following links, and so misses the dependencies that pnpm installed. `bigint` has its own buffer.
 */
function statOf(descriptor: number): BigIntStats {
  return fstatSync(descriptor, { bigint: true });
}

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
      terminal ??= statOf(descriptor).isCharacterDevice() && stream().isTTY === true;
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

/** A file on standard input never keeps a reader waiting, so Node's streams need not load. */
async function* redirected(): AsyncGenerator<Uint8Array> {
  for (const buffer = Buffer.allocUnsafe(64 * 1024); ; ) {
    const length = readSync(0, buffer);
    if (length === 0) return;
    yield Buffer.from(buffer.subarray(0, length));
  }
}

/** The real process. */
export function processIo(worker: URL): Io {
  return {
    worker,
    get stdin(): Io["stdin"] {
      const stats = statOf(0);
      return stats.isFile() || stats.isDirectory() ? redirected() : process.stdin;
    },
    stdout: output(1, () => process.stdout, stop),
    stderr: output(2, () => process.stderr, carryOn),
    cwd: process.cwd(),
    env: process.env,
  };
}

import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { Io } from "../io.js";
import type { InputFile } from "./files.js";

/** Stands between two chunks where a pipe has gone quiet. */
export const PAUSE = Symbol("pause");

/** Some bytes, which are valid only until the next chunk is asked for. */
export type Chunk = Buffer | typeof PAUSE;

/** How far the reading of one file has come. */
export interface Reading {
  /** How many milliseconds without input make a pause. */
  patience: number;
  bytes: number;
  /** A pipe has no size. */
  size?: number;
}

/** Strings of this size are still made, and freed, in the cheap part of the heap. */
const buffer = Buffer.allocUnsafe(64 * 1024);

async function* withPauses(
  pipe: AsyncIterable<Uint8Array>,
  reading: Reading,
): AsyncGenerator<Chunk> {
  const chunks = pipe[Symbol.asyncIterator]();
  try {
    for (;;) {
      const next = chunks.next();
      let timer: NodeJS.Timeout | undefined;
      const quiet = new Promise<typeof PAUSE>((resolve) => {
        // A busy process comes to its timers before its input.
        timer = setTimeout(() => setImmediate(resolve, PAUSE), reading.patience);
      });
      const first = await Promise.race([next, quiet]).finally(() => clearTimeout(timer));
      if (first === PAUSE) yield PAUSE;
      const { done, value } = await next;
      if (done) return;
      for (let at = 0; at < value.length; at += buffer.length) {
        const length = Math.min(buffer.length, value.length - at);
        yield Buffer.from(value.buffer, value.byteOffset + at, length);
      }
    }
  } finally {
    // A stream that waits for input would otherwise keep the process alive.
    if ("destroy" in pipe && typeof pipe.destroy === "function") pipe.destroy();
  }
}

async function* stored(file: InputFile, io: Io, reading: Reading): AsyncGenerator<Chunk> {
  if (file.path === undefined) return yield* withPauses(io.stdin, reading);
  const descriptor = openSync(file.path, "r");
  // See process-io.ts for the reason of `bigint`.
  const stats = fstatSync(descriptor, { bigint: true });
  if (stats.isFIFO()) {
    const { Socket } = await import("node:net");
    return yield* withPauses(new Socket({ fd: descriptor, writable: false }), reading);
  }
  reading.size = Number(stats.size) || undefined;
  try {
    for (let length = readSync(descriptor, buffer); length > 0; ) {
      yield buffer.subarray(0, length);
      length = readSync(descriptor, buffer);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** A file's bytes, unpacked if they are gzipped. */
export async function* chunksOf(file: InputFile, io: Io, reading: Reading): AsyncGenerator<Chunk> {
  let unpacker: import("./gzip.js").Unpacker | undefined;
  for await (const chunk of stored(file, io, reading)) {
    // No text starts with this control character, nor does the header of a frame below 500 MB.
    if (reading.bytes === 0 && chunk !== PAUSE && chunk[0] === 0x1f) {
      unpacker = new (await import("./gzip.js")).Unpacker();
    }
    if (chunk !== PAUSE) reading.bytes += chunk.length;
    if (unpacker && chunk !== PAUSE) yield* unpacker.unpack(chunk);
    else yield chunk;
  }
  if (unpacker) yield* unpacker.unpack(undefined);
}

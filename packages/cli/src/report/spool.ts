import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { reasonOf, UsageError } from "../status.js";

/** How much JSON is gathered in memory. */
const BATCH_LENGTH = 256 * 1024;

/** A list of JSON values of any length. A long one waits in a temporary file, and not in memory. */
export class Spool<T> {
  #batch: string[] = [];
  #batchLength = 0;
  #descriptor: number | undefined;
  /** The bytes of each batch in the file. */
  readonly #sizes: number[] = [];

  /** @throws UsageError */
  add(value: T): void {
    const json = JSON.stringify(value);
    this.#batch.push(json);
    this.#batchLength += json.length;
    if (this.#batchLength < BATCH_LENGTH) return;
    this.#batchLength = 0;
    const bytes = Buffer.from(this.#batch.splice(0).join());
    try {
      if (this.#descriptor === undefined) {
        const path = join(tmpdir(), `eppjson-${randomUUID()}`);
        this.#descriptor = openSync(path, "wx+", 0o600);
        // It lasts for as long as it is open, however the process ends.
        rmSync(path);
      }
      writeFileSync(this.#descriptor, bytes);
    } catch (error) {
      throw new UsageError(`Cannot write a temporary file in ${tmpdir()}: ${reasonOf(error)}`);
    }
    this.#sizes.push(bytes.length);
  }

  /** The values in order, some at a time. */
  *batches(): Generator<T[]> {
    let position = 0;
    for (const size of this.#sizes) {
      const bytes = Buffer.alloc(size);
      position += readSync(this.#descriptor as number, bytes, 0, size, position);
      yield JSON.parse(`[${bytes}]`);
    }
    if (this.#batch.length > 0) yield JSON.parse(`[${this.#batch.join()}]`);
  }

  /** Gives the file's room back. */
  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }
}

import { createGunzip } from "node:zlib";

/** Unpacks gzip only as fast as its output is taken, however much a chunk expands. */
export class Unpacker {
  readonly #stream = createGunzip({ chunkSize: 64 * 1024 });
  #failure: Error | undefined;
  #ended = false;
  #wake = (): void => {};

  constructor() {
    this.#stream.on("readable", () => this.#wake());
    this.#stream.on("end", () => {
      this.#ended = true;
      this.#wake();
    });
    this.#stream.on("error", (error) => {
      this.#failure = new Error(`its gzip data is cut short or damaged (${error.message})`);
      this.#wake();
    });
  }

  /** All that a chunk holds; for undefined, all that is left at the end of the file. */
  async *unpack(chunk: Buffer | undefined): AsyncGenerator<Buffer> {
    let written = false;
    if (this.#ended) return;
    if (chunk === undefined) this.#stream.end();
    else {
      this.#stream.write(chunk, () => {
        written = true;
        this.#wake();
      });
    }
    for (;;) {
      const output: Buffer | null = this.#stream.read();
      if (output !== null) yield output;
      else if (this.#failure) throw this.#failure;
      else if (written || this.#ended) return;
      else await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }
}

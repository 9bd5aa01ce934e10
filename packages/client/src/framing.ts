const HEADER = 4;

/** A length header that no EPP peer would send. */
export class FramingError extends Error {}

/** A frame with its length header, which counts bytes, its own included (RFC 5734, section 4). */
export function toDataUnit(xml: string): Buffer {
  const unit = Buffer.allocUnsafe(HEADER + Buffer.byteLength(xml));
  unit.writeUInt32BE(unit.length);
  unit.write(xml, HEADER);
  return unit;
}

/** Finds the frames in a stream of bytes, however it is cut. */
export class FrameSplitter {
  #chunks: Buffer[] = [];
  #size = 0;
  /** The length of the data unit being read, once its header is complete. */
  #length: number | undefined;

  constructor(readonly frameBytes: number) {}

  /** Whether it holds bytes that have not been taken as a frame. */
  get holdsBytes(): boolean {
    return this.#size > 0;
  }

  /** Those bytes. */
  get held(): Buffer {
    return this.#joined() ?? Buffer.alloc(0);
  }

  /** Takes the next bytes of the stream. */
  push(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#size += chunk.length;
  }

  /** The next frame, if all of it has arrived. @throws FramingError */
  next(): Buffer | undefined {
    if (this.#size < HEADER) return undefined;
    this.#length ??= this.#readLength();
    if (this.#size < this.#length) return undefined;
    const bytes = this.#joined();
    const frame = bytes.subarray(HEADER, this.#length);
    this.#size -= this.#length;
    this.#chunks = this.#size > 0 ? [bytes.subarray(this.#length)] : [];
    this.#length = undefined;
    return frame;
  }

  #joined(): Buffer {
    if (this.#chunks.length > 1) this.#chunks = [Buffer.concat(this.#chunks)];
    return this.#chunks[0];
  }

  #readLength(): number {
    const length = this.#joined().readUInt32BE();
    if (length > HEADER && length - HEADER <= this.frameBytes) return length;
    const expected = `expected ${HEADER + 1} to ${HEADER + this.frameBytes}`;
    throw new FramingError(`a length header says ${length} bytes, ${expected}; is this EPP?`);
  }
}

import { Bytes, Code } from "./codes.js";
import type { Literal } from "./literal.js";

/** What `copy` found in a text. */
export enum Copied {
  /** Neither white space nor anything to escape. */
  Plain,
  Spaced,
  /** It needs a closer look, and was not copied. */
  Nothing,
}

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** The buffer of the last output. A getter in a message may start another, which gets its own. */
let spare: Bytes | undefined;

/**
 * Text that is collected as UTF-8. Joining a frame's many short strings would take longer than
 * all the rest of encoding.
 */
export class Output {
  /** How many bytes are written. Lowering it takes the last ones back. */
  size = 0;
  #buffer = spare ?? new Bytes(1 << 14);

  constructor() {
    spare = undefined;
  }

  #roomFor(more: number): Bytes {
    if (this.size + more > this.#buffer.size) {
      const larger = new Bytes(Math.max(this.size + more, this.size * 2));
      larger.bytes.set(this.#buffer.bytes.subarray(0, this.size));
      this.#buffer = larger;
    }
    return this.#buffer;
  }

  put(literal: Literal): void {
    const { view } = this.#roomFor(literal[0]);
    for (let word = 1, at = this.size; word < literal.length; word++, at += 4) {
      view.setInt32(at, literal[word], true);
    }
    this.size += literal[0];
  }

  /** Copies a short text in ASCII that needs no escaping, as most values are. */
  copy(text: string): Copied {
    const { length } = text;
    if (length > 128) return Copied.Nothing;
    const { bytes } = this.#roomFor(length);
    const { size } = this;
    let copied = Copied.Plain;
    for (let i = 0; i < length; i++) {
      const code = text.charCodeAt(i);
      const kind = code < Code.Wide ? KINDS[code] : Copied.Nothing;
      if (kind === Copied.Nothing) return kind;
      copied |= kind;
      bytes[size + i] = code;
    }
    this.size += length;
    return copied;
  }

  /** Writes any text as it is. */
  write(text: string): void {
    if (this.copy(text) !== Copied.Nothing) return;
    for (let rest = text, room = text.length; rest !== ""; room = rest.length * 3) {
      const { bytes, size } = this.#roomFor(room + 1024);
      const { read, written } = encoder.encodeInto(rest, bytes.subarray(this.size, size));
      this.size += written;
      rest = rest.slice(read);
    }
  }

  /** The whole text. Nothing may be written after it. */
  finish(): string {
    const buffer = this.#buffer;
    if (buffer.size <= 1 << 17) spare = buffer;
    return decoder.decode(buffer.bytes.subarray(0, this.size));
  }
}

const KINDS = new Uint8Array(Code.Wide).map((_, code) => {
  if (code < Code.Space || '&<>"'.includes(String.fromCharCode(code))) return Copied.Nothing;
  return code === Code.Space ? Copied.Spaced : Copied.Plain;
});

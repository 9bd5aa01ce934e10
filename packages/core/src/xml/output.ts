import { Bytes, Code } from "./codes.js";
import { type Literal, secondPiece } from "./literal.js";

/** What `copy` found in a text. */
export const enum Copied {
  /** Nothing to escape, and no white space that a type could change. */
  Plain,
  /** A space at an end, or two in a row. */
  Spaced,
  /** It needs a closer look, and was not copied. */
  Nothing,
}

enum Size {
  /** From here on, the engine's own routines are quicker than a loop. */
  LongText = 128,
  /** From here on, a text is joined in at the end, and never copied as bytes. */
  HeldText = 4096,
  FirstBuffer = 1 << 15,
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("UTF-8", { ignoreBOM: true });

/** Writes the piece at a place in a literal, and up to 16 bytes past it. Gives where it ends. */
function putAt(view: DataView, at: number, literal: Literal, piece: number): number {
  const size = literal[piece] | 0;
  view.setFloat64(at, literal[piece + 1], true);
  view.setFloat64(at + 8, literal[piece + 2], true);
  for (let done = 16; done < size; done += 8) {
    view.setFloat64(at + done, literal[piece + 1 + (done >> 3)], true);
  }
  return at + size;
}

/** For each ASCII character, the most that `copy` can make of a text that holds it. */
export const CONCERNS = Uint8Array.from({ length: Code.Wide }, (_, code) => {
  if (code === Code.Space) return Copied.Spaced;
  return code < Code.Space || '<>&"'.includes(String.fromCharCode(code))
    ? Copied.Nothing
    : Copied.Plain;
});

/** No branch depends on a character, so the processor never guesses one wrong. */
function copyAt(bytes: Uint8Array, at: number, text: string): Copied {
  let codes = 0;
  let concerns = 0;
  let pairs = 0;
  // A space at either end counts as a second one.
  let previous = Copied.Spaced;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const concern = CONCERNS[code & 0x7f];
    bytes[at + i] = code;
    codes |= code;
    concerns |= concern;
    pairs |= concern & previous;
    previous = concern;
  }
  if (codes >= Code.Wide || concerns >= Copied.Nothing) return Copied.Nothing;
  return (pairs | previous) & concerns;
}

/**
 * Text that is collected as UTF-8. Joining a frame's many short strings would take longer than
 * all the rest of encoding.
 */
export class Output {
  /** How many bytes are written. Lowering it takes the last ones back. */
  size = 0;
  /** The buffer that each text starts in. A larger one is not kept. */
  readonly #first: Bytes;
  #buffer: Bytes;
  /** Large texts, each with the offset of the byte that stands for it. */
  readonly #held: [at: number, text: string][] = [];
  #heldBytes = 0;

  constructor(first = new Bytes(Size.FirstBuffer)) {
    this.#first = first;
    this.#buffer = first;
  }

  /** The size of the whole text in UTF-8. */
  get totalSize(): number {
    return this.size + this.#heldBytes;
  }

  #roomFor(more: number): Bytes {
    if (this.size + more > this.#buffer.size) this.#grow(more);
    return this.#buffer;
  }

  #grow(more: number): void {
    const larger = new Bytes(Math.max(this.size + more, this.size * 2));
    larger.bytes.set(this.#buffer.bytes.subarray(0, this.size));
    this.#buffer = larger;
  }

  put(literal: Literal, piece = 0): void {
    this.size = putAt(this.#roomFor(literal.length * 8).view, this.size, literal, piece);
  }

  /** Copies a short text in ASCII that needs no escaping, as most values are. */
  copy(text: string): Copied {
    if (text.length > Size.LongText) return Copied.Nothing;
    const copied = copyAt(this.#roomFor(text.length).bytes, this.size, text);
    if (copied !== Copied.Nothing) this.size += text.length;
    return copied;
  }

  /** Like `copy`, between the two pieces of a literal. */
  copyBetween(literal: Literal, text: string): Copied {
    if (text.length > Size.LongText) return Copied.Nothing;
    const { bytes, view } = this.#roomFor(literal.length * 8 + Size.LongText);
    const at = putAt(view, this.size, literal, 0);
    const copied = copyAt(bytes, at, text);
    if (copied !== Copied.Nothing)
      this.size = putAt(view, at + text.length, literal, secondPiece(literal));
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

  /** Writes a text in ASCII as it is. */
  writeAscii(text: string): void {
    if (text.length < Size.HeldText) {
      this.write(text);
      return;
    }
    this.#held.push([this.size, text]);
    this.#heldBytes += text.length - 1;
    this.write(" ");
  }

  /** Gives the whole text, and starts again. */
  take(): string {
    const { memory } = this.#buffer;
    let text = "";
    let start = 0;
    if (this.#held.length > 0) {
      for (const [at, held] of this.#held.splice(0)) {
        text += decoder.decode(new Uint8Array(memory, start, at - start)) + held;
        start = at + 1;
      }
    }
    text += decoder.decode(new Uint8Array(memory, start, this.size - start));
    this.#buffer = this.#first;
    this.size = this.#heldBytes = 0;
    return text;
  }
}

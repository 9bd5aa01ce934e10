import { countLineEnds } from "./lines.js";
import type { Source } from "./source.js";
import type { Parts, Splitter } from "./splitter.js";

/** RFC 5734, section 4: a 32-bit big-endian length, which counts its own four bytes. */
const HEADER_BYTES = 4;

/** How many bytes {@link hasHeader} needs. */
export const HEADER_SIGN_BYTES = HEADER_BYTES + 2;

/** Text starts with a byte below a tab only in big-endian UTF-16 or UTF-32. */
export function hasHeader(bytes: string): boolean {
  if (bytes.length <= HEADER_BYTES || bytes[0] >= "\t") return false;
  const start = bytes.slice(HEADER_BYTES, HEADER_SIGN_BYTES);
  return /^[<{\xef\xfe\xff \t\r\n]/.test(start) || (bytes[1] < "\t" && start === "\0<");
}

/** Finds what follows each length header, up to one that is wrong. */
export class HeaderSplitter implements Splitter {
  /** From the header in hand on, or from the end of a frame that is too large. */
  #held = "";
  /** The bytes from that header on, held or not. */
  #size = 0;
  /** What that header says. */
  #length: number | undefined;
  #frames = 0;
  #linesBefore = 0;
  #damaged = false;

  constructor(
    readonly parts: Parts,
    readonly syntaxOf: (bytes: string) => Source["syntax"],
  ) {}

  push(bytes: string): void {
    this.#size += bytes.length;
    if (!this.#damaged) this.#held += bytes;
    this.#read(HEADER_SIGN_BYTES);
  }

  pause(): void {
    if (this.#damaged) this.end();
    else if (this.#size === this.#length) this.#read(0);
  }

  end(): void {
    this.#read(0);
    // Editors and shells add a line end to what they save.
    if (!this.#damaged && !/\S/.test(this.#held) && this.#length === undefined) return;
    const header = `The length header (RFC 5734) of frame ${this.#frames + 1}`;
    const cause =
      this.#length === this.#size - HEADER_BYTES
        ? "it must count its own four bytes too"
        : "the file was cut short or changed, as by converting its line ends";
    const says = `says ${this.#length} bytes, and the file has ${this.#size} from there`;
    const fault = this.#length === undefined ? "is missing" : says;
    this.parts.stop("encoding", `${header} ${fault}: ${cause}`);
  }

  /** A header is believed once so many bytes after its frame bear it out. */
  #read(proof: number): void {
    const { parts } = this;
    while (!this.#damaged) {
      if (this.#length === undefined) {
        if (this.#size < HEADER_BYTES || !/\S/.test(this.#held)) return;
        this.#length = Buffer.from(this.#held.slice(0, HEADER_BYTES), "latin1").readUInt32BE();
      }
      const dropped = this.#size - this.#held.length;
      const tooLarge = this.#length > parts.limit + HEADER_BYTES;
      if (this.#size < this.#length + proof) {
        if (tooLarge) this.#held = this.#held.slice(this.#length - dropped);
        return;
      }
      const after = this.#held.slice(this.#length - dropped);
      this.#damaged = this.#length <= HEADER_BYTES || (/\S/.test(after) && !hasHeader(after));
      if (this.#damaged) return;
      const text = this.#held.slice(HEADER_BYTES, this.#length);
      const linesBefore = this.#linesBefore;
      if (tooLarge) parts.refuseSize("xml", linesBefore + 1);
      else parts.add({ name: parts.name, syntax: this.syntaxOf(text), text, linesBefore });
      this.#linesBefore += countLineEnds(text);
      this.#frames++;
      [this.#held, this.#size, this.#length] = [after, after.length, undefined];
    }
  }
}

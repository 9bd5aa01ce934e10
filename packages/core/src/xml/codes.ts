/** The characters that markup is made of. */
export const enum Code {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  Quote = 34,
  Ampersand = 38,
  Apostrophe = 39,
  Slash = 47,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  Bracket = 93,
  /** Stands for a character beyond ASCII that XML forbids, like the control character that it is. */
  Forbidden = 1,
  /** Stands for any character beyond ASCII that takes one UTF-16 unit. */
  Wide = 0x80,
  /** Stands for each half of a surrogate pair. */
  Surrogate = 0x81,
}

/** Bytes, and a view for reading and writing them a word at a time. */
export class Bytes {
  readonly memory: ArrayBuffer;
  readonly bytes: Uint8Array;
  readonly view: DataView;

  /** There is room for a word that starts at the last byte. */
  constructor(readonly size: number) {
    this.memory = new ArrayBuffer(size + 8);
    this.bytes = new Uint8Array(this.memory);
    this.view = new DataView(this.memory);
  }
}

/** Frames of the usual size share one buffer, which only one reader at a time may use. */
export const sharedCodes = new Bytes(1 << 17);
const utf8 = new TextEncoder();

/**
 * One byte for each UTF-16 unit of a text, and a zero after the last. Engines scan a byte array
 * about twice as fast as a string, and the offsets stay those of the string.
 */
export function toCodes(text: string): Bytes {
  const { length } = text;
  const codes = length <= sharedCodes.size ? sharedCodes : new Bytes(length);
  const { read, written } = utf8.encodeInto(text, codes.bytes);
  if (read !== length || written !== length) narrow(text, codes.bytes);
  codes.bytes[length] = 0;
  return codes;
}

/** Writes the code of each UTF-16 unit of a text. */
export function narrow(text: string, codes: Uint8Array): void {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x80) {
      codes[at] = code;
    } else if (code < 0xd800 || code > 0xdfff) {
      codes[at] = code < 0xfffe ? Code.Wide : Code.Forbidden;
    } else if ((text.codePointAt(at) as number) > 0xffff) {
      codes[at] = Code.Surrogate;
      codes[++at] = Code.Surrogate;
    } else {
      codes[at] = Code.Forbidden;
    }
  }
}

/** Whether a text takes more than so many bytes in UTF-8. */
export function exceedsBytes(text: string, limit: number): boolean {
  return text.length * 3 > limit && (text.length > limit || utf8.encode(text).length > limit);
}

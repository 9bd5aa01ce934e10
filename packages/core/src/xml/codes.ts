/** Stands for any character beyond ASCII that takes one UTF-16 unit. */
export const WIDE = 0x80;
/** Stands for each half of a surrogate pair. */
export const SURROGATE = 0x81;
/** Stands for a character beyond ASCII that XML forbids, like the control character that it is. */
const FORBIDDEN = 1;

/** Frames of the usual size share one buffer, which only one reader at a time may use. */
const shared = new Uint8Array(1 << 15);
const utf8 = new TextEncoder();

/**
 * One byte for each UTF-16 unit of a text, and a zero after the last. Engines scan a byte array
 * about twice as fast as a string, and the offsets stay those of the string.
 */
export function toCodes(text: string): Uint8Array {
  const { length } = text;
  const codes = length < shared.length ? shared : new Uint8Array(length + 1);
  const { read, written } = utf8.encodeInto(text, codes);
  if (read !== length || written !== length) narrow(text, codes);
  codes[length] = 0;
  return codes;
}

function narrow(text: string, codes: Uint8Array): void {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x80) {
      codes[at] = code;
    } else if (code < 0xd800 || code > 0xdfff) {
      codes[at] = code < 0xfffe ? WIDE : FORBIDDEN;
    } else if ((text.codePointAt(at) as number) > 0xffff) {
      codes[at] = SURROGATE;
      codes[++at] = SURROGATE;
    } else {
      codes[at] = FORBIDDEN;
    }
  }
}

/** Whether a text takes more than so many bytes in UTF-8. */
export function exceedsBytes(text: string, limit: number): boolean {
  if (text.length > limit || text.length * 3 <= limit) return text.length > limit;
  let bytes = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x80) bytes += code < 0x800 || (code >= 0xd800 && code <= 0xdfff) ? 1 : 2;
  }
  return bytes > limit;
}

import { EppError } from "@eppjson/core";

/** RFC 5734, section 4: a 32-bit big-endian length, which counts its own four bytes. */
export const HEADER_BYTES = 4;

function lengthAt(bytes: Uint8Array, offset: number): number {
  return new DataView(bytes.buffer, bytes.byteOffset + offset).getUint32(0);
}

function isBlankByte(byte: number): boolean {
  return byte === 0x20 || byte === 0x09 || byte === 0x0a || byte === 0x0d;
}

/** Text starts with a byte below a tab only in big-endian UTF-16 or UTF-32. */
function hasHeader(bytes: Uint8Array): boolean {
  if (bytes.length <= HEADER_BYTES || bytes[0] >= 0x09) return false;
  if (lengthAt(bytes, 0) === bytes.length) return true;
  const first = bytes[HEADER_BYTES];
  return first === 0x3c || first === 0xef || first >= 0xfe || isBlankByte(first);
}

function damageAt(length: number, left: number, index: number): EppError {
  const header = `The length header (RFC 5734) of frame ${index + 1} says ${length} bytes`;
  const cause =
    length === left - HEADER_BYTES
      ? "it must count its own four bytes too"
      : "the file was cut short or changed, as by converting its line ends";
  const message = `${header}, and the file has ${left} from there: ${cause}`;
  return new EppError([{ code: "encoding", message, path: "" }]);
}

/** The frames of a file: itself, or what follows each length header, up to one that is wrong. */
export function splitAtHeaders(bytes: Uint8Array): { frames: Uint8Array[]; damage?: EppError } {
  if (!hasHeader(bytes)) return { frames: [bytes] };
  const frames: Uint8Array[] = [];
  for (let rest = bytes; ; ) {
    const length = lengthAt(rest, 0);
    const after = rest.subarray(length);
    // Editors and shells add a line end to what they save.
    const last = after.every(isBlankByte);
    if (length <= HEADER_BYTES || length > rest.length || !(last || hasHeader(after))) {
      return { frames, damage: damageAt(length, rest.length, frames.length) };
    }
    frames.push(rest.subarray(HEADER_BYTES, length));
    if (last) return { frames };
    rest = after;
  }
}

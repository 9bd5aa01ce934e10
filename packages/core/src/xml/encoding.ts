import { EppError } from "../issue.js";
import { Positions } from "../text/positions.js";

const DECLARED = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z][\w.-]{0,40})["']/;
/** Nearly every frame starts so, and bytes are quicker to compare than to decode and search. */
const USUAL_START = [...'<?xml version="1.0" encoding="UTF-8"'].map((one) => one.charCodeAt(0));
const LATIN_1 = /^(?:iso[-_]?8859[-_]?1|latin-?1|l1)$/i;
const ASCII = /^(?:us-?)?ascii$/i;
const WINDOWS_1252 = /^(?:windows-?|x-cp|cp-?)1252$/i;
/** Bytes 0x80 to 0x9F. Node 20's own decoder reads this encoding as ISO-8859-1. */
const WINDOWS_1252_HIGH = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

let utf8: InstanceType<typeof TextDecoder> | undefined;

function refuse(message: string, before = ""): never {
  const position = new Positions(before).at(before.length);
  throw new EppError([{ code: "encoding", message, path: "", ...position }]);
}

function refuseBytes(encoding: string, before: string): never {
  // JSON has no declaration that could name another encoding.
  const or = /^\s*[{[]/.test(before) ? "" : ", or name its real encoding in the XML declaration";
  refuse(`The bytes here are not valid ${encoding}: save the file as UTF-8${or}`, before);
}

function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192));
  }
  return text;
}

/** What a byte-order mark says, or else the zero bytes of the first character (XML 1.0, F.1). */
export function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return "UTF-8";
  const little = (a === 0xff && b === 0xfe) || (a > 0 && b === 0);
  if (
    (little && c === 0 && d === 0) ||
    (a === 0 && b === 0 && (c === 0xfe || (c === 0 && d > 0)))
  ) {
    return "UTF-32";
  }
  if (little) return "UTF-16LE";
  return (a === 0xfe && b === 0xff) || (a === 0 && b > 0) ? "UTF-16BE" : undefined;
}

function declaredEncoding(bytes: Uint8Array): string {
  if (USUAL_START.every((byte, at) => bytes[at] === byte)) return "UTF-8";
  let end = 0;
  while (end < 256 && end < bytes.length && bytes[end] !== 0x3e) end++;
  const declared = DECLARED.exec(latin1(bytes.subarray(0, end)))?.[1];
  // Bytes in which the declaration can be read as ASCII are not UTF-16, whatever it says.
  return declared === undefined || /^(?:utf-?(?:8|16)|ucs-?2|unicode$)/i.test(declared)
    ? "UTF-8"
    : declared;
}

/** The text before the first bytes that are not valid. */
function validStart(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const chunk = 4096;
  let at = 0;
  try {
    for (; at < bytes.length; at += chunk)
      decoder.decode(bytes.subarray(at, at + chunk), { stream: true });
  } catch {}
  const again = new TextDecoder(encoding, { fatal: true });
  let text = again.decode(bytes.subarray(0, Math.min(at, bytes.length)), { stream: true });
  try {
    for (; at < bytes.length; at++)
      text += again.decode(bytes.subarray(at, at + 1), { stream: true });
  } catch {}
  return text;
}

function decodeSingleBytes(bytes: Uint8Array, encoding: string): string {
  const text = latin1(bytes);
  if (LATIN_1.test(encoding)) return text;
  const ascii = ASCII.test(encoding);
  const bad = text.search(ascii ? /[\x80-\xff]/ : /[\x81\x8d\x8f\x90\x9d]/);
  if (bad >= 0) refuseBytes(encoding, text.slice(0, bad));
  return text.replace(/[\x80-\x9f]/g, (byte) => fromWindows1252(byte.charCodeAt(0)));
}

/** The character of a byte beyond ASCII; U+FFFD for the five that have none. */
export function fromWindows1252(byte: number): string {
  return WINDOWS_1252_HIGH[byte - 0x80] ?? String.fromCharCode(byte);
}

/** The encoding that bytes claim, by their byte-order mark or their XML declaration; else UTF-8. */
export function encodingOf(bytes: Uint8Array): string {
  return markedEncoding(bytes) ?? declaredEncoding(bytes);
}

/**
 * The text of a file or a frame, by its byte-order mark, else its XML declaration, else UTF-8.
 * Nothing is ever replaced. @throws EppError
 */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  if (encoding !== "UTF-8" && [LATIN_1, ASCII, WINDOWS_1252].some((name) => name.test(encoding))) {
    return decodeSingleBytes(bytes, encoding);
  }
  utf8 ??= new TextDecoder("UTF-8", { fatal: true });
  let decoder = utf8;
  try {
    if (encoding !== "UTF-8") decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    refuse(`The encoding ${encoding} is not supported: save the file as UTF-8`);
  }
  try {
    return decoder.decode(bytes);
  } catch {
    refuseBytes(encoding, validStart(bytes, encoding));
  }
}

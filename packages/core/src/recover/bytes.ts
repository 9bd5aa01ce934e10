import { EppError } from "../issue.js";
import { decodeText, encodingOf, fromWindows1252 } from "../xml/encoding.js";

/** A text, and the bytes in it that were not valid in its encoding. */
export interface LooseText {
  readonly text: string;
  /** By offset in the text, in rising order. */
  readonly strayBytes: ReadonlyMap<number, number>;
  /** The bytes were not in the encoding that they claim, in a way that no stray byte shows. */
  readonly mislabelled?: boolean;
}

/** Past this many faults or tags, an input is taken for noise. That bounds the memory of mending. */
export const MOST_PARTS = 500_000;

/** The length of the UTF-8 sequence at an offset, or 0 where there is none (RFC 3629, section 4). */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[at + 1] >= least && bytes[at + 1] <= most)) return 0;
  for (let i = 2; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 0;
  return length;
}

/** A stray byte amid UTF-8 is mostly from a database column in Latin-1 or its Windows superset. */
function decodeMixed(bytes: Uint8Array): LooseText | undefined {
  const decoder = new TextDecoder("UTF-8", { ignoreBOM: true });
  const strayBytes = new Map<number, number>();
  let text = "";
  let start = 0;
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes, at);
    if (length === 0) {
      text += decoder.decode(bytes.subarray(start, at));
      if (strayBytes.set(text.length, bytes[at]).size > MOST_PARTS) return undefined;
      text += fromWindows1252(bytes[at]);
      start = at + 1;
    }
    at += length || 1;
  }
  return { text: text + decoder.decode(bytes.subarray(start)), strayBytes };
}

/** The text of bytes that `decodeText` refuses. */
function decodeRefused(bytes: Uint8Array, encoding: string): LooseText | undefined {
  try {
    const decoder = new TextDecoder(encoding);
    // ASCII is a label of Windows-1252 here. Frames that claim either and are neither are UTF-8.
    if (decoder.encoding !== "utf-8" && decoder.encoding !== "windows-1252") {
      return { text: decoder.decode(bytes), strayBytes: new Map(), mislabelled: true };
    }
  } catch {
    // The name of the encoding is unknown.
  }
  const mixed = decodeMixed(bytes);
  return mixed && { ...mixed, mislabelled: mixed.strayBytes.size === 0 };
}

/** The text of any bytes; undefined for noise. */
export function decodeLoosely(bytes: Uint8Array): LooseText | undefined {
  const encoding = encodingOf(bytes);
  // A zero byte before a frame makes it look like UTF-16, where half of all markup would be zeros.
  const head = bytes.subarray(0, 64);
  const zeros = head.filter((byte) => byte === 0).length;
  if (/^UTF-(?:16|32)/.test(encoding) && zeros < head.length / 4) return decodeMixed(bytes);
  try {
    return { text: decodeText(bytes), strayBytes: new Map() };
  } catch (error) {
    if (error instanceof EppError) return decodeRefused(bytes, encoding);
    throw error;
  }
}

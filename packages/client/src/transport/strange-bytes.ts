import { frameText } from "../masking.js";
import type { Fault } from "./transport.js";

const TLS_ALERT = 0x15;
const TLS_HANDSHAKE = 0x16;
const TLS_MAJOR_VERSION = 3;

/** Bytes as text, if they look like any. */
export function asText(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 4096);
  // Judged as UTF-8, since almost any bytes make a text in UTF-16.
  const seen = Buffer.from(start).toString();
  return /[^\P{Cc}\t\r\n]/u.test(seen) || seen.trim() === "" ? undefined : frameText(start);
}

/** What a peer speaks that does not start with a length header, if that can be told. */
export function recognise(bytes: Buffer): Pick<Fault, "reason" | "text"> | undefined {
  const [kind, version] = bytes;
  if ((kind === TLS_ALERT || kind === TLS_HANDSHAKE) && version === TLS_MAJOR_VERSION) {
    const record = kind === TLS_ALERT ? "alert" : "handshake";
    return { reason: `the peer sent a TLS ${record}, so this port wants TLS and not plain TCP` };
  }
  const firstLine = bytes.toString("latin1", 0, 200).split(/[\r\n]/)[0];
  if (firstLine.startsWith("HTTP/")) {
    const advice = "for EPP over HTTPS, give an https:// address or the option http";
    return { reason: `this is an HTTP server (${advice})`, text: firstLine };
  }
  const text = asText(bytes);
  if (text === undefined) return undefined;
  const what = text.trimStart().startsWith("<") ? "markup without a length header" : "text";
  return { reason: `the peer sent ${what} in place of a frame`, text };
}

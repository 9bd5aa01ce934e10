import {
  decodeLoosely,
  type JsonObject,
  type Message,
  redact,
  redactText,
  redactXml,
} from "@eppjson/core";
import type { Reply } from "./types.js";

/** A frame's text. Bytes that are not of its encoding are read as `inspect` reads them. */
export function frameText(frame: string | Uint8Array): string {
  if (typeof frame === "string") return frame;
  return decodeLoosely(frame)?.text ?? Buffer.from(frame).toString();
}

/** Whatever a peer sent, fit for a log. `secrets` are those that it was sent, and may repeat. */
export function maskFrame(frame: string | Uint8Array, secrets: string[]): string {
  const text = frameText(frame);
  // A domain's name may contain its password by chance, so data is masked by its names alone.
  return redactXml(/<[^\s<>]*resData>/.test(text) ? text : redactText(text, secrets), secrets);
}

/** A copy of a reply that is fit for a log. */
export function maskReply(reply: Reply<Message>, secrets: string[]): Reply<Message> {
  return {
    ...reply,
    message: redact(reply.message as unknown as JsonObject, secrets) as never,
    issues: reply.issues.map((issue) => ({
      ...issue,
      message: redactText(issue.message, secrets),
    })),
    frame: Buffer.from(maskFrame(reply.frame, secrets)),
  };
}

import {
  decodeText,
  type JsonObject,
  type Message,
  redact,
  redactText,
  redactXml,
} from "@eppjson/core";
import type { Reply } from "./types.js";

/** A frame's text. Bytes that are not of its encoding are replaced. */
export function frameText(frame: string | Uint8Array): string {
  if (typeof frame === "string") return frame;
  try {
    return decodeText(frame);
  } catch {
    return Buffer.from(frame).toString();
  }
}

/** A frame's text, fit for a log. */
export function maskFrame(frame: string | Uint8Array, secrets: string[]): string {
  return redactXml(frameText(frame), secrets);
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

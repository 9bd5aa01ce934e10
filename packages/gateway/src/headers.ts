import { isUtf8 } from "node:buffer";
import type { FastifyReply, FastifyRequest } from "fastify";
import { invalid } from "./problem.js";

/** The request headers that go into a command. */
export interface CommandHeaders {
  cltrid?: string;
  authinfo?: string;
  roid?: string;
}

const NAME = /^re?pp-(cltrid|authinfo|roid)$/i;

/** Node gives a header's bytes as Latin-1. curl sends UTF-8, and fetch sends Latin-1. */
function decodeHeader(value: string): string {
  const bytes = Buffer.from(value, "latin1");
  return isUtf8(bytes) ? bytes.toString() : value;
}

/** Reads them in both spellings. Node would join a repeated header with a comma. */
export function readCommandHeaders(request: FastifyRequest): CommandHeaders {
  const found: CommandHeaders = {};
  const raw = request.raw.rawHeaders;
  for (let index = 0; index < raw.length; index += 2) {
    const key = NAME.exec(raw[index])?.[1].toLowerCase() as keyof CommandHeaders | undefined;
    if (key === undefined) continue;
    const value = decodeHeader(raw[index + 1]);
    if ((found[key] ?? value) !== value) {
      throw invalid(`The header ${raw[index]} is given twice, with different values`);
    }
    found[key] = value;
  }
  return found;
}

/** Proxies refuse a response whose headers outgrow a few kilobytes. */
const LONGEST_TEXT = 200;

/** Sets a header to someone else's text: `%` and all but printable ASCII are percent-encoded. */
export function setTextHeader(reply: FastifyReply, name: string, text: string | undefined): void {
  if (text === undefined) return;
  const encode = (run: string): string =>
    Buffer.from(run).toString("hex").toUpperCase().replace(/../g, "%$&");
  const short = text.length > LONGEST_TEXT ? [...text].slice(0, LONGEST_TEXT).join("") : text;
  reply.header(name, short.replace(/[^ -$&-~]+/g, encode));
}

import { isUtf8 } from "node:buffer";
import type { FastifyReply, FastifyRequest } from "fastify";
import { invalid, Problem } from "./problem.js";

/** The request headers that go into a command. */
export interface CommandHeaders {
  cltrid?: string;
  authinfo?: string;
  roid?: string;
}

const NAME = /^re?pp-(cltrid|authinfo|roid|authorization)$/i;
/** The later draft's form of an object's password. */
const AUTHORIZATION = /^authinfo +value=([A-Za-z0-9+/]+={0,2})(?: *, *roid=(\S+))?$/;

/** Node gives a header's bytes as Latin-1. curl sends UTF-8, and fetch sends Latin-1. */
function decodeHeader(value: string): string {
  const bytes = Buffer.from(value, "latin1");
  return isUtf8(bytes) ? bytes.toString() : value;
}

/** Reads them in both spellings. Node would join a repeated header with a comma. */
export function readCommandHeaders(request: FastifyRequest): CommandHeaders {
  const found: CommandHeaders = {};
  const add = (name: string, key: keyof CommandHeaders, text: string): void => {
    const value = decodeHeader(text);
    if ((found[key] ?? value) !== value) {
      throw invalid(`The header ${name} is given twice, with different values`);
    }
    found[key] = value;
  };
  const raw = request.raw.rawHeaders;
  for (let index = 0; index < raw.length; index += 2) {
    const name = raw[index];
    const key = NAME.exec(name)?.[1].toLowerCase();
    if (key === "authorization") {
      const [, password, roid] = AUTHORIZATION.exec(raw[index + 1]) ?? [];
      if (password === undefined) throw invalid(`${name} must be: authinfo value=BASE64, roid=ID`);
      add(name, "authinfo", Buffer.from(password, "base64").toString("latin1"));
      if (roid !== undefined) add(name, "roid", roid);
    } else if (key !== undefined) {
      add(name, key as keyof CommandHeaders, raw[index + 1]);
    }
  }
  return found;
}

/** The gateway gives no entity tags, so a caller's can match none (RFC 9110, section 13.1.1). */
export function checkPrecondition({ headers }: FastifyRequest): void {
  const condition = headers["if-match"];
  if (condition === undefined || condition === "*") return;
  throw new Problem("precondition-failed", "EPP has no entity tags, so If-Match can match none");
}

const EPP_HEADERS = [
  "eppcode",
  "cltrid",
  "svtrid",
  "queue-size",
  "check-avail",
  "check-reason",
] as const;

/** A response header of the drafts, without its prefix. */
type EppHeader = (typeof EPP_HEADERS)[number];

/** Joined once, since a new string is slow to use as a key. */
const [REPP_NAMES, RPP_NAMES] = ["repp", "rpp"].map((prefix) =>
  Object.fromEntries(EPP_HEADERS.map((name) => [name, `${prefix}-${name}`])),
);

const SPEAKING_RPP = new WeakSet<FastifyReply>();

/** Has the headers of a response start with `RPP-`, and not `REPP-`. */
export function speakRpp(reply: FastifyReply): void {
  SPEAKING_RPP.add(reply);
}

/** Proxies refuse a response whose headers outgrow a few kilobytes. */
const LONGEST_TEXT = 200;
const PRINTABLE = /^[ -$&-~]*$/;
const UNPRINTABLE = /[^ -$&-~]+/g;

function percentEncode(run: string): string {
  return Buffer.from(run).toString("hex").toUpperCase().replace(/../g, "%$&");
}

/** Anyone's text as a header's value: `%` and all but printable ASCII are percent-encoded. */
function toHeaderText(text: string): string {
  if (text.length <= LONGEST_TEXT && PRINTABLE.test(text)) return text;
  return [...text].slice(0, LONGEST_TEXT).join("").replace(UNPRINTABLE, percentEncode);
}

/** Sets a header of the drafts, if there is a text for it. */
export function setEppHeader(reply: FastifyReply, name: EppHeader, text: string | undefined): void {
  if (text === undefined) return;
  const names = SPEAKING_RPP.has(reply) ? RPP_NAMES : REPP_NAMES;
  reply.header(names[name], toHeaderText(text));
}

/** Sets the result code. The later draft renamed its header, and gave it a fifth digit. */
export function setResultCode(reply: FastifyReply, code: number): void {
  setEppHeader(reply, "eppcode", String(code));
  if (SPEAKING_RPP.has(reply)) reply.header("rpp-code", `0${code}`);
}

/** Sets `Content-Language`. A text that names no language is in English (RFC 5730, section 2.6). */
export function setLanguage(reply: FastifyReply, language?: string): void {
  const usable = language !== undefined && /^[a-z]{1,8}(?:-[a-z\d]{1,8}){0,8}$/i.test(language);
  reply.header("content-language", usable ? language : "en");
}

import { utf8Of } from "../splitter.js";
import type { Assembler } from "./assembler.js";
import type { Landmarks } from "./landmarks.js";

type Decode = (line: string) => string;

const CSV_FIELD = /(?<=^|[,;\t|])"([^"]*(?:""[^"]*)*)"(?=[,;\t|]|$)/g;
const ENTITY = /&(?:(lt|gt|amp|quot|apos)|#(\d{1,6})|#[xX]([\da-fA-F]{1,5}));/g;
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

const fromCsv: Decode = (line) =>
  line.replace(CSV_FIELD, (_, field) => field.replaceAll('""', '"'));

const fromHtml: Decode = (line) =>
  line.replace(ENTITY, (_, name, decimal, hex) => {
    return name ? ENTITIES[name] : utf8Of(String.fromCodePoint(Number(decimal ?? `0x${hex}`)));
  });

/** A form's body has "+" for a space. */
const fromUrl: Decode = (line) =>
  (line.includes("%20") ? line : line.replaceAll("+", " ")).replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(Number(`0x${hex}`)),
  );

/** The wire log of Apache's HttpClient quotes bytes as they came, and escapes some in brackets. */
const WIRE = /^(.{0,300}?(?:<<|>>)) "(.*)"$/;
const WIRE_BYTE = /\[(?:\\([nr])|(0x[\da-f]{1,2}))\]/g;

/** The string comes first, since one that starts a line goes on where the last one stopped. */
const fromWire: Decode = (line) =>
  line.replace(WIRE, (_, prefix, inside: string) => {
    const bytes = inside.replace(WIRE_BYTE, (_, letter, code) => {
      return code ? String.fromCharCode(Number(code)) : letter === "n" ? "\n" : "\r";
    });
    return `${JSON.stringify(bytes)} ${prefix}`;
  });

function isWire(line: string): boolean {
  if (!line.endsWith('"') || !WIRE.test(line)) return false;
  return line.includes("http-outgoing-") || line.search(WIRE_BYTE) >= 0;
}

const SIGN = /=\\*""[^"]|&lt;|%3C/i;
/** The quotes of a frame's first attribute, doubled. In CSV of JSON, a backslash comes first. */
const DOUBLED = / (?:version|xmlns[\w:.-]{0,99})=\\*""[^"\s/>]/;

/** A field of several lines is left to white-space.ts. */
function isCsv(line: string): boolean {
  return line.includes('""') && DOUBLED.test(line) && !DOUBLED.test(fromCsv(line));
}

/** journalctl's JSON has a message with a control character, even a carriage return, as bytes. */
const JOURNAL_BYTES = /("MESSAGE" ?: ?)\[([\d, ]+)\]/;

function quotedBytes(_: string, key: string, numbers: string): string {
  const bytes = Buffer.from(numbers.split(",").map(Number)).toString("latin1");
  return key + JSON.stringify(bytes);
}

/** Gives lines as they were before an export or a logger encoded them. */
export class Decoder {
  /** How the lines of the frame in hand are encoded, as its first line has shown. */
  #decode: Decode | undefined;

  constructor(
    readonly assembler: Assembler,
    readonly landmarks: Landmarks,
  ) {}

  decoded(line: string): string {
    // An encoded frame within a plain one is only quoted by it.
    const { state } = this.assembler;
    const mayChange = this.#decode !== undefined || state === "prolog";
    if (state === "outside" || (mayChange && this.landmarks.mentionsFrame(line)))
      this.#decode = this.#shownBy(line);
    // The root's attributes may start on its second line.
    else if (this.#decode === undefined && isCsv(line)) this.#decode = fromCsv;
    const text = this.#decode?.(line) ?? line;
    return text[0] === "{" ? text.replace(JOURNAL_BYTES, quotedBytes) : text;
  }

  #shownBy(line: string): Decode | undefined {
    if (isWire(line)) return fromWire;
    if (!SIGN.test(line)) return undefined;
    if (isCsv(line)) return fromCsv;
    if (this.landmarks.mentionsFrame(line)) return undefined;
    return [fromHtml, fromUrl].find((decode) => {
      return this.landmarks.mentionsFrame(`${decode(line)}\n`);
    });
  }
}

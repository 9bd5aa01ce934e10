import type { IssueCode } from "../issue.js";
import { codePointName, findForbidden, isNcName } from "./characters.js";
import { SURROGATE, toCodes, WIDE } from "./codes.js";

/** A fault after which a document cannot be read on. */
export class XmlFault {
  constructor(
    readonly code: IssueCode,
    readonly message: string,
    readonly offset: number,
  ) {}
}

const [TAB, LF, CR, SPACE, BANG, QUOTE, AMP, APOSTROPHE, COLON, LT, GT, QUESTION, BRACKET] = [
  9, 10, 13, 32, 33, 34, 38, 39, 58, 60, 62, 63, 93,
] as const;

/** Classes of characters. A `PLAIN` one needs no second look in text or in an attribute value. */
const [NAME_START, NAME, PLAIN, BLANK] = [1, 2, 4, 8] as const;
const CLASSES = new Uint8Array(256).map((_, code) => {
  const letter = ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;
  if (letter) return NAME_START | NAME | PLAIN;
  if ((code >= 48 && code <= 57) || code === 45 || code === 46) return NAME | PLAIN;
  if (code === SPACE || code === TAB || code === LF || code === CR) return BLANK;
  const special =
    code < SPACE || code === SURROGATE || "<&]\"'".includes(String.fromCharCode(code));
  return special ? 0 : PLAIN;
});

const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));
const CHARACTER_REFERENCE = /^#(?:x([\da-fA-F]+)|(\d+))$/;

/** From this size of document on, values are copied out, so that they do not keep it alive. */
const LARGE = 4096;

/** The characters of XML: names, text, attribute values, comments and processing instructions. */
export class Scanner {
  readonly source: string;
  readonly codes: Uint8Array;
  /** The offset of the next character. */
  at = 0;
  /** The last text or attribute value, with references replaced and line ends normalised. */
  text = "";
  /** That text has neither white space nor a surrogate pair. */
  plain = true;

  constructor(source: string) {
    this.source = source;
    this.codes = toCodes(source);
  }

  fail(message: string, offset = this.at): never {
    const cut = offset >= this.source.length ? "The document ends too early. " : "";
    throw new XmlFault("malformed-xml", cut + message, Math.min(offset, this.source.length));
  }

  slice(start: number, end: number): string {
    const text = this.source.slice(start, end);
    // An engine's slice points into its source; a slice of a new concatenation does not.
    return this.source.length < LARGE ? text : ` ${text}`.slice(1);
  }

  /** Whether the source between two offsets is the given text. */
  holds(start: number, end: number, text: string): boolean {
    if (end - start !== text.length) return false;
    const { codes } = this;
    for (let i = 0; i < text.length; i++) {
      const code = codes[start + i];
      if (code !== text.charCodeAt(i)) return code >= WIDE && this.source.startsWith(text, start);
      if (code >= WIDE) return this.source.startsWith(text, start);
    }
    return true;
  }

  /** Whether two stretches of the source are the same. */
  same(a: number, b: number, length: number): boolean {
    const { codes, source } = this;
    for (let i = 0; i < length; i++) {
      const code = codes[a + i];
      if (code !== codes[b + i]) return false;
      if (code >= WIDE && source.charCodeAt(a + i) !== source.charCodeAt(b + i)) return false;
    }
    return true;
  }

  /** Moves past white space, and gives the next character. */
  skipSpace(): number {
    const { codes } = this;
    let { at } = this;
    while (CLASSES[codes[at]] === BLANK) at++;
    this.at = at;
    return codes[at];
  }

  /** The end of the name without a colon that starts at an offset. */
  #nameEnd(start: number): number {
    const { codes } = this;
    let at = start;
    while (CLASSES[codes[at]] & NAME) at++;
    if (codes[at] < WIDE && CLASSES[codes[start]] & NAME_START) return at;
    while (CLASSES[codes[at]] & NAME || codes[at] >= WIDE) at++;
    if (isNcName(this.source.slice(start, at))) return at;
    this.fail('Expected a name here; in text, "<" is written &lt;', start);
  }

  /** Moves past a name, and gives the offset of its part after the prefix. */
  scanName(): number {
    const start = this.at;
    const end = this.#nameEnd(start);
    const prefixed = this.codes[end] === COLON;
    this.at = prefixed ? this.#nameEnd(end + 1) : end;
    return prefixed ? end + 1 : start;
  }

  /** Reads character data up to the next tag. */
  scanText(): void {
    const { codes } = this;
    const start = this.at;
    let at = start;
    let plain = true;
    for (; ; at++) {
      while (CLASSES[codes[at]] & PLAIN) at++;
      if (codes[at] !== SPACE && codes[at] !== LF) break;
      plain = false;
    }
    if (codes[at] === LT && codes[at + 1] !== BANG && codes[at + 1] !== QUESTION) {
      this.at = at;
      this.text = this.slice(start, at);
      this.plain = plain;
    } else {
      this.#scanPieces(LT);
    }
  }

  /** Reads an attribute's value with its quotes. */
  scanValue(): void {
    const { codes } = this;
    const quote = this.skipSpace();
    if (quote !== QUOTE && quote !== APOSTROPHE) this.fail("Expected an attribute value in quotes");
    const start = ++this.at;
    let at = start;
    let plain = true;
    for (; ; at++) {
      while (CLASSES[codes[at]] & PLAIN) at++;
      if (codes[at] !== SPACE) break;
      plain = false;
    }
    if (codes[at] === quote) {
      this.at = at;
      this.text = this.slice(start, at);
      this.plain = plain;
    } else {
      this.#scanPieces(quote);
    }
    this.at++;
  }

  /** The general case of both: literal stretches between references and markup. */
  #scanPieces(closer: number): void {
    const { codes, source } = this;
    const inText = closer === LT;
    const pieces: string[] = [];
    let text = "";
    for (;;) {
      const start = this.at;
      let at = start;
      for (
        let code = codes[at];
        code !== closer && code !== LT && code !== AMP;
        code = codes[++at]
      ) {
        if (code < SPACE && CLASSES[code] !== BLANK) this.#forbid(at);
        if (code === BRACKET && inText && codes[at + 1] === BRACKET && codes[at + 2] === GT) {
          this.fail('In text, "]]>" is written ]]&gt;', at);
        }
      }
      const literal = this.slice(start, at);
      pieces.push(inText ? normalizeLineEnds(literal) : literal.replace(/\r\n|[\t\n\r]/g, " "));
      this.at = at;
      if (codes[at] === AMP) pieces.push(this.#scanReference());
      else if (!inText && codes[at] === LT) this.fail('In an attribute value, "<" is written &lt;');
      else if (!inText) break;
      else if (source.startsWith("<![CDATA[", at)) pieces.push(this.#scanUntil(9, "]]>"));
      else if (!this.skipAside()) break;
      // Joining now and then keeps millions of pieces from outweighing their text.
      if (pieces.length > 4096) text += pieces.splice(0).join("");
    }
    this.text = text + pieces.join("");
    this.plain = false;
  }

  #forbid(offset: number): never {
    if (offset >= this.source.length) this.fail("An element or a value is still open", offset);
    this.fail(`XML cannot carry the character ${codePointName(this.source, offset)}`, offset);
  }

  /** The reference is never quoted in a message, as it may be a part of a password. */
  #scanReference(): string {
    const { codes } = this;
    let end = this.at + 2;
    while (CLASSES[codes[end]] & NAME) end++;
    const name = codes[end] === 59 ? this.slice(this.at + 1, end) : "";
    let text = ENTITIES.get(name);
    if (text === undefined) {
      const [, hex, decimal] = CHARACTER_REFERENCE.exec(name) ?? [];
      if (!hex && !decimal) {
        this.fail('"&" is written &amp;, and the only other entities are lt, gt, quot and apos');
      }
      const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
      text = String.fromCodePoint(code > 0x10ffff ? 0 : code);
      if (findForbidden(text) >= 0) this.fail("This reference is to a character that XML forbids");
    }
    this.at = end + 1;
    return text;
  }

  /** Moves past an opener of some length, any characters and a closer; gives those characters. */
  #scanUntil(opener: number, closer: string): string {
    const { codes } = this;
    const start = this.at + opener;
    const end = this.source.indexOf(closer, start);
    if (end < 0) this.fail(`This is never closed by "${closer}"`);
    for (let at = start; at < end; at++) {
      if (codes[at] < SPACE && CLASSES[codes[at]] !== BLANK) this.#forbid(at);
    }
    this.at = end + closer.length;
    return normalizeLineEnds(this.slice(start, end));
  }

  /** Moves past a comment or a processing instruction, if one starts here. */
  skipAside(): boolean {
    const { codes, source, at } = this;
    if (codes[at] !== LT) return false;
    if (codes[at + 1] === QUESTION) {
      const end = this.#nameEnd(at + 2);
      if (source.slice(at + 2, end).toLowerCase() === "xml") {
        this.fail("An XML declaration may only stand at the very start");
      }
      if (CLASSES[codes[end]] !== BLANK && !source.startsWith("?>", end)) {
        this.fail("Expected a space after the name of a processing instruction", end);
      }
      this.#scanUntil(end - at, "?>");
      return true;
    }
    if (codes[at + 1] !== BANG) return false;
    if (source.startsWith("<!DOCTYPE", at)) {
      throw new XmlFault("doctype", "A frame may not have a DOCTYPE declaration", at);
    }
    if (!source.startsWith("<!--", at))
      this.fail('Expected a comment; in text, "<" is written &lt;');
    this.#scanUntil(4, "--");
    if (codes[this.at++] !== GT) this.fail('A comment may not hold "--"', this.at - 3);
    return true;
  }
}

/** XML 1.0, section 2.11. */
export function normalizeLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

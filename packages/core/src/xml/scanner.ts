import type { IssueCode } from "../issue.js";
import { codePointName, findForbidden, isNcName } from "./characters.js";
import { Code, toCodes } from "./codes.js";
import type { Lexicon, Named } from "./lexicon.js";

/** A fault after which a document cannot be read on. */
export class XmlFault {
  constructor(
    readonly code: IssueCode,
    readonly message: string,
    readonly offset: number,
  ) {}
}

/** Classes of characters, as bits. */
export const enum Class {
  NameStart = 1,
  Name = 2,
  /** Needs no second look in text or in an attribute value. */
  Plain = 4,
  Blank = 8,
}

/** Four codes at once. */
enum Word {
  Spaces = 0x20202020,
  HighBits = 0x80808080,
}

/** The class of each code. */
export const CLASSES = new Uint8Array(256).map((_, code) => {
  const letter = ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;
  if (letter) return Class.NameStart | Class.Name | Class.Plain;
  if ((code >= 48 && code <= 57) || code === 45 || code === 46) return Class.Name | Class.Plain;
  if (code === Code.Space || code === Code.Tab || code === Code.LineFeed || code === Code.Return)
    return Class.Blank;
  const special =
    code < Code.Space || code === Code.Surrogate || "<&]\"'".includes(String.fromCharCode(code));
  return special ? 0 : Class.Plain;
});

const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));
const CHARACTER_REFERENCE = /^#(?:x([\da-fA-F]+)|(\d+))$/;

/** From this size of document on, values are copied out, so that they do not keep it alive. */
const LARGE = 4096;

/** A part of a document that may be kept. */
export function sliceOf(source: string, start: number, end: number): string {
  const text = source.slice(start, end);
  // An engine's slice points into its source; a slice of a new concatenation does not.
  return source.length < LARGE ? text : ` ${text}`.slice(1);
}

/** The characters of XML: names, text, attribute values, comments and processing instructions. */
export class Scanner {
  readonly source: string;
  readonly codes: Uint8Array;
  readonly view: DataView;
  /** The offset of the next character. */
  at = 0;
  /** The last text or attribute value, with references replaced and line ends normalised. */
  text = "";
  /** That text has no white space that a type could change. */
  plain = true;

  constructor(source: string, { bytes, view } = toCodes(source)) {
    this.source = source;
    this.codes = bytes;
    this.view = view;
  }

  fail(message: string, offset = this.at): never {
    const cut = offset >= this.source.length ? "The document ends too early. " : "";
    throw new XmlFault("malformed-xml", cut + message, Math.min(offset, this.source.length));
  }

  slice(start: number, end: number): string {
    return sliceOf(this.source, start, end);
  }

  /** Whether the source between two offsets is the given text. */
  holds(start: number, end: number, text: string): boolean {
    return end - start === text.length && this.source.startsWith(text, start);
  }

  /** The entry that the source between two offsets names, in one namespace or else in any. */
  find<T extends Named>(
    lexicon: Lexicon<T>,
    start: number,
    end: number,
    uri?: string,
  ): T | undefined {
    const { view } = this;
    const { words } = lexicon;
    const length = end - start;
    for (let at = 0, index = 0; at < words.length; at += (words[at] + 7) >> 2, index++) {
      if (words[at] !== length) continue;
      // Namespaces differ mostly at their ends. The shift drops what lies beyond the last code.
      let word = (length - 1) >> 2;
      let differs = (view.getInt32(start + word * 4, true) ^ words[at + 1 + word]) << (-length * 8);
      while (differs === 0 && word-- > 0) {
        differs = view.getInt32(start + word * 4, true) ^ words[at + 1 + word];
      }
      if (differs !== 0) continue;
      const entry = lexicon.entries[index];
      if (uri !== undefined && uri !== entry.uri) continue;
      if (!lexicon.wide || this.holds(start, end, entry.local)) return entry;
    }
    return undefined;
  }

  /** Whether two stretches of the source are the same; the first lies wholly in it. */
  same(a: number, b: number, length: number): boolean {
    const { view, source } = this;
    if (b + length > source.length) return false;
    for (let i = 0; i < length; i += 4) {
      const beyond = length - i < 4 ? -length * 8 : 0;
      const word = view.getInt32(a + i, true) << beyond;
      if (word !== view.getInt32(b + i, true) << beyond) return false;
      if (word & Word.HighBits) return source.startsWith(source.slice(a, a + length), b);
    }
    return true;
  }

  /** Moves past white space, and gives the next character. */
  skipSpace(): number {
    const { codes, view } = this;
    let { at } = this;
    while (CLASSES[codes[at]] === Class.Blank) {
      at++;
      while (view.getInt32(at, true) === Word.Spaces) at += 4;
    }
    this.at = at;
    return codes[at];
  }

  /** The end of the name without a colon that starts at an offset. */
  #nameEnd(start: number): number {
    const { codes } = this;
    let at = start;
    while (CLASSES[codes[at]] & Class.Name) at++;
    if (codes[at] < Code.Wide && CLASSES[codes[start]] & Class.NameStart) return at;
    while (CLASSES[codes[at]] & Class.Name || codes[at] >= Code.Wide) at++;
    if (isNcName(this.source.slice(start, at))) return at;
    this.fail('Expected a name here; in text, "<" is written &lt;', start);
  }

  /** Moves past a name, and gives the offset of its part after the prefix. */
  scanName(): number {
    const start = this.at;
    const end = this.#nameEnd(start);
    const prefixed = this.codes[end] === Code.Colon;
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
      while (CLASSES[codes[at]] & Class.Plain) at++;
      if (codes[at] !== Code.Space && codes[at] !== Code.LineFeed) break;
      // One space between two words is as every type leaves it.
      plain &&=
        codes[at] === Code.Space && at > start && (CLASSES[codes[at + 1]] & Class.Plain) !== 0;
    }
    if (codes[at] === Code.Less && codes[at + 1] !== Code.Bang && codes[at + 1] !== Code.Question) {
      this.at = at;
      this.text = this.slice(start, at);
      this.plain = plain;
    } else {
      this.#scanPieces(Code.Less);
    }
  }

  /** Reads an attribute's value with its quotes. */
  scanValue(): void {
    const { codes } = this;
    const quote = this.skipSpace();
    if (quote !== Code.Quote && quote !== Code.Apostrophe)
      this.fail("Expected an attribute value in quotes");
    const start = ++this.at;
    let at = start;
    let plain = true;
    for (; ; at++) {
      while (CLASSES[codes[at]] & Class.Plain) at++;
      if (codes[at] !== Code.Space) break;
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
    const inText = closer === Code.Less;
    const pieces: string[] = [];
    let text = "";
    for (;;) {
      const start = this.at;
      let at = start;
      for (
        let code = codes[at];
        code !== closer && code !== Code.Less && code !== Code.Ampersand;
        code = codes[++at]
      ) {
        if (code < Code.Space && CLASSES[code] !== Class.Blank) this.#forbid(at);
        if (
          code === Code.Bracket &&
          inText &&
          codes[at + 1] === Code.Bracket &&
          codes[at + 2] === Code.Greater
        ) {
          this.fail('In text, "]]>" is written ]]&gt;', at);
        }
      }
      const literal = this.slice(start, at);
      pieces.push(inText ? normalizeLineEnds(literal) : literal.replace(/\r\n|[\t\n\r]/g, " "));
      this.at = at;
      if (codes[at] === Code.Ampersand) pieces.push(this.#scanReference());
      else if (!inText && codes[at] === Code.Less)
        this.fail('In an attribute value, "<" is written &lt;');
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
    while (CLASSES[codes[end]] & Class.Name) end++;
    const name = codes[end] === Code.Semicolon ? this.slice(this.at + 1, end) : "";
    const text = resolveReference(name);
    if (text === undefined) {
      this.fail('"&" is written &amp;, and the only other entities are lt, gt, quot and apos');
    }
    if (name[0] === "#" && findForbidden(text) >= 0) {
      this.fail("This reference is to a character that XML forbids");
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
      if (codes[at] < Code.Space && CLASSES[codes[at]] !== Class.Blank) this.#forbid(at);
    }
    this.at = end + closer.length;
    return normalizeLineEnds(this.slice(start, end));
  }

  /** Moves past a comment or a processing instruction, if one starts here. */
  skipAside(): boolean {
    const { codes, source, at } = this;
    if (codes[at] !== Code.Less) return false;
    if (codes[at + 1] === Code.Question) {
      const end = this.#nameEnd(at + 2);
      if (source.slice(at + 2, end).toLowerCase() === "xml") {
        this.fail("An XML declaration may only stand at the very start");
      }
      if (CLASSES[codes[end]] !== Class.Blank && !source.startsWith("?>", end)) {
        this.fail("Expected a space after the name of a processing instruction", end);
      }
      this.#scanUntil(end - at, "?>");
      return true;
    }
    if (codes[at + 1] !== Code.Bang) return false;
    if (source.startsWith("<!DOCTYPE", at)) {
      throw new XmlFault("doctype", "A frame may not have a DOCTYPE declaration", at);
    }
    if (!source.startsWith("<!--", at))
      this.fail('Expected a comment; in text, "<" is written &lt;');
    this.#scanUntil(4, "--");
    if (codes[this.at++] !== Code.Greater) this.fail('A comment may not hold "--"', this.at - 3);
    return true;
  }
}

/** What `&name;` stands for, which may be a character that XML forbids; undefined for nothing. */
export function resolveReference(name: string): string | undefined {
  if (name[0] !== "#") return ENTITIES.get(name);
  const [, hex, decimal] = CHARACTER_REFERENCE.exec(name) ?? [];
  if (!hex && !decimal) return undefined;
  const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
  return String.fromCodePoint(code > 0x10ffff ? 0 : code);
}

/** XML 1.0, section 2.11. */
export function normalizeLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

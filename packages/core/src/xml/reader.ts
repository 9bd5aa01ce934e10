import { DEFAULT_LIMITS, type Limits, MAX_DEPTH } from "../options.js";
import { isSecretName } from "../secrets/names.js";
import { XML, XMLNS, XSI } from "../text/names.js";
import { overLimit, shorten } from "../text/phrases.js";
import { type Bytes, Code } from "./codes.js";
import { Lexicon, type Named } from "./lexicon.js";
import { Scanner, XmlFault } from "./scanner.js";

/** The prefixes that belong to XML itself. */
const RESERVED = new Lexicon([
  { local: "xmlns", uri: XMLNS },
  { local: "xml", uri: XML },
]);

const S = "[ \\t\\r\\n]";
const pseudoAttribute = (name: string, value: string): string =>
  `${S}+${name}${S}*=${S}*(?:"${value}"|'${value}')`;

/** A whole XML declaration. */
export const DECLARATION = new RegExp(
  `^<\\?xml${pseudoAttribute("version", "1\\.\\d+")}` +
    `(?:${pseudoAttribute("encoding", "[A-Za-z][\\w.-]*")})?` +
    `(?:${pseudoAttribute("standalone", "(?:yes|no)")})?${S}*\\?>$`,
);

/** An attribute of the current start tag. Its name is given by offsets into the source. */
export interface RawAttribute {
  start: number;
  localStart: number;
  end: number;
  uri: string;
  value: string;
  plain: boolean;
}

/** A namespace declaration in scope. */
export interface Binding {
  /** Where its prefix stands in the source; the length is 0 for the default namespace. */
  start: number;
  length: number;
  uri: string;
  /** The depth of the element that has it. */
  depth: number;
}

/** What a reader asks of its user. */
export interface ReaderHost {
  /** The URIs of a length that the user compares with. The reader gives these very strings. */
  namespaces?(length: number): Lexicon<Named> | undefined;
  /** The namespace to go on with for a prefix that is not declared, or undefined to stop. */
  unbound(prefix: string, fault: XmlFault): string | undefined;
}

/** The start and the end of each open element's name. */
const names = new Int32Array(2 * MAX_DEPTH);

const STRICT_HOST: ReaderHost = { unbound: () => undefined };

/**
 * A strict, namespace-aware pull reader for XML without a DTD. After `open`, and after a `next`
 * that gives true, it stands just past a start tag. Readers share a buffer: finish with one before
 * making the next. @throws XmlFault
 */
export class Reader extends Scanner {
  /** How many elements are open. */
  depth = 0;
  /** The current start tag: its `<`, and the offsets of its local name. */
  tagStart = 0;
  localStart = 0;
  nameEnd = 0;
  uri = "";
  /** Its attributes, without namespace declarations, are the first `attributeCount` of these. */
  readonly attributes: RawAttribute[] = [];
  attributeCount = 0;
  /** One of them is in the `xsi` namespace. */
  hasInstanceAttributes = false;
  /** Where the text before the last tag starts. */
  textStart = 0;
  bindings: Binding[] = [];
  #selfClosed = false;
  readonly #limits: Limits;
  readonly #host: ReaderHost;

  constructor(
    source: string,
    limits: Limits = DEFAULT_LIMITS,
    host: ReaderHost = STRICT_HOST,
    codes?: Bytes,
  ) {
    super(source, codes);
    this.#limits = limits;
    this.#host = host;
  }

  /** The local name of the current start tag. */
  get local(): string {
    return this.slice(this.localStart, this.nameEnd);
  }

  /** The entry that the current start tag names. */
  among<T extends Named>(lexicon: Lexicon<T>): T | undefined {
    return this.find(lexicon, this.localStart, this.nameEnd, this.uri);
  }

  /** Reads up to and including the root's start tag. */
  open(): void {
    const { source } = this;
    if (source.charCodeAt(0) === 0xfeff) this.at = 1;
    // XML allows nothing before the declaration, but saved files often have a blank line there.
    this.skipSpace();
    if (source.startsWith("<?xml", this.at) && this.codes[this.at + 5] <= 32) {
      const end = source.indexOf("?>", this.at) + 2;
      if (!DECLARATION.test(this.slice(this.at, end))) {
        this.fail('Expected an XML declaration such as <?xml version="1.0" encoding="UTF-8"?>');
      }
      this.at = end;
    }
    if (this.#skipAsides() !== Code.Less) this.fail('Expected the root element, starting with "<"');
    this.#startTag();
  }

  /** Checks what follows the root element. */
  close(): void {
    this.#skipAsides();
    if (this.at < this.source.length) this.fail("Nothing may follow the root element");
  }

  #skipAsides(): number {
    do this.skipSpace();
    while (this.skipAside());
    return this.codes[this.at];
  }

  /** Reads `text` and one tag: true for a child's start tag, false for this element's end. */
  next(): boolean {
    this.textStart = this.at;
    if (this.#selfClosed) return this.#leaveEmpty();
    this.scanText();
    return this.#tag();
  }

  /** Like `next`, but `text` may be left empty where it is only white space. */
  nextChild(): boolean {
    if (this.#selfClosed) return this.#leaveEmpty();
    const start = this.at;
    const following = this.skipSpace() === Code.Less ? this.codes[this.at + 1] : Code.Bang;
    if (following === Code.Bang || following === Code.Question) {
      this.at = start;
      return this.next();
    }
    this.text = "";
    return this.#tag();
  }

  /** Reads to the end of the current element. */
  skip(): void {
    const { depth } = this;
    while (this.depth >= depth) this.nextChild();
  }

  /** Goes back to the start tag of an element at a depth, within the same parent. */
  rewind(tagStart: number, depth: number): void {
    this.depth = depth - 1;
    this.at = tagStart;
    this.#startTag();
  }

  /**
   * The declaration of a prefix for the element at a depth. Those of an element that has ended
   * hold until the next start tag, so that its text can still be resolved.
   */
  lookup(prefix: string, depth: number): Binding | undefined {
    return this.bindings.findLast(
      (one) => one.depth <= depth && this.holds(one.start, one.start + one.length, prefix),
    );
  }

  /** Whether an open element, down to a depth, may hold authorisation data. */
  inSecret(depth = this.depth): boolean {
    for (let i = 0; i < depth * 2; i += 2) {
      const name = this.slice(names[i], names[i + 1]);
      if (isSecretName(name.slice(name.indexOf(":") + 1))) return true;
    }
    return false;
  }

  /** A name for a message. In an unescaped password, what looks like a name is the password. */
  #show(start: number, end: number): string {
    return this.inSecret() ? "…" : shorten(this.slice(start, end));
  }

  #refuse(limit: keyof Limits): never {
    throw new XmlFault("limit", overLimit(this.#limits, limit), this.tagStart);
  }

  #tag(): boolean {
    if (this.codes[this.at + 1] !== Code.Slash) {
      this.#startTag();
      return true;
    }
    const tagStart = this.at;
    const start = names[this.depth * 2 - 2];
    const length = names[this.depth * 2 - 1] - start;
    this.at += 2 + length;
    if (!this.same(start, tagStart + 2, length) || this.skipSpace() !== Code.Greater) {
      this.fail(`Expected the end tag </${this.#show(start, start + length)}>`, tagStart);
    }
    this.at++;
    this.depth--;
    return false;
  }

  #leaveEmpty(): false {
    this.#selfClosed = false;
    this.text = "";
    this.plain = true;
    this.depth--;
    return false;
  }

  #startTag(): void {
    const { bindings, codes } = this;
    while (bindings.length > 0 && bindings[bindings.length - 1].depth > this.depth) bindings.pop();
    this.tagStart = this.at++;
    if (this.depth >= this.#limits.depth) this.#refuse("depth");
    const start = this.at;
    this.localStart = this.scanName();
    this.nameEnd = this.at;
    // Each descendant can pay again for the length of a name or a namespace.
    if (this.at - start > this.#limits.nameLength) this.#refuse("nameLength");
    names[this.depth * 2] = start;
    names[this.depth * 2 + 1] = this.at;
    this.depth++;
    this.attributeCount = 0;
    this.hasInstanceAttributes = false;
    if (codes[this.at] !== Code.Greater) this.#scanAttributes();
    this.#selfClosed = codes[this.at] === Code.Slash;
    this.at += this.#selfClosed ? 2 : 1;
    this.uri = this.#resolve(start, this.localStart);
  }

  #scanAttributes(): void {
    const { text, plain } = this;
    for (;;) {
      const before = this.at;
      const code = this.skipSpace();
      if (
        code === Code.Greater ||
        (code === Code.Slash && this.codes[this.at + 1] === Code.Greater)
      )
        break;
      if (this.at === before)
        this.fail('Expected ">" or an attribute; in text, "<" is written &lt;');
      const start = this.at;
      const localStart = this.scanName();
      const end = this.at;
      if (end - start > this.#limits.nameLength) this.#refuse("nameLength");
      if (this.skipSpace() !== Code.Equals)
        this.fail('Expected "=" after the name of an attribute');
      this.at++;
      this.scanValue();
      if (!this.find(RESERVED, start, localStart === start ? end : localStart - 1, XMLNS)) {
        this.#addAttribute(start, localStart, end);
      } else {
        this.#bind(localStart === start ? end : localStart, end);
      }
    }
    if (this.attributeCount > 0) this.#resolveAttributes();
    this.text = text;
    this.plain = plain;
  }

  #addAttribute(start: number, localStart: number, end: number): void {
    if (this.attributeCount >= this.#limits.attributes) this.#refuse("attributes");
    const attribute = { start, localStart, end, uri: "", value: this.text, plain: this.plain };
    this.attributes[this.attributeCount++] = attribute;
  }

  /** Namespaces in XML 1.0, section 3. */
  #bind(start: number, end: number): void {
    const { bindings, depth } = this;
    const { text, at } = this;
    if (text.length > this.#limits.nameLength) this.#refuse("nameLength");
    const known = this.plain ? this.#host.namespaces?.(text.length) : undefined;
    const uri = (known && this.find(known, at - 1 - text.length, at - 1)?.uri) ?? text;
    const reserved = this.find(RESERVED, start, end)?.uri;
    const length = end - start;
    if (uri === XMLNS || reserved === XMLNS || (uri === XML) !== (reserved === XML)) {
      this.fail("The prefixes xml and xmlns and their namespaces are reserved", start);
    }
    if (uri === "" && length > 0) this.fail("A prefix needs a namespace that is not empty", start);
    if (this.#bindingOf(start, length)?.depth === depth) this.fail("This is declared twice", start);
    if (bindings.length >= this.#limits.namespaces) this.#refuse("namespaces");
    bindings.push({ start, length, uri, depth });
  }

  #bindingOf(start: number, length: number): Binding | undefined {
    const { bindings } = this;
    for (let i = bindings.length - 1; i >= 0; i--) {
      const binding = bindings[i];
      if (binding.length === length && this.same(binding.start, start, length)) return binding;
    }
    return undefined;
  }

  #resolve(start: number, localStart: number): string {
    const length = localStart === start ? 0 : localStart - 1 - start;
    const binding = this.#bindingOf(start, length);
    if (binding !== undefined) return binding.uri;
    if (length === 0) return "";
    const prefix = this.slice(start, start + length);
    if (prefix === "xml") return XML;
    const shown = this.#show(start, start + length);
    const message = `The prefix "${shown}" is not declared: xmlns:${shown} is missing`;
    const fault = new XmlFault("malformed-xml", message, start);
    const uri = this.#host.unbound(prefix, fault);
    if (uri === undefined) throw fault;
    return uri;
  }

  #resolveAttributes(): void {
    const { attributes, attributeCount } = this;
    const seen = attributeCount > 8 ? new Set<string>() : undefined;
    for (let i = 0; i < attributeCount; i++) {
      const attribute = attributes[i];
      const { start, localStart, end } = attribute;
      if (localStart !== start) {
        attribute.uri = this.#resolve(start, localStart);
        if (attribute.uri === XSI) this.hasInstanceAttributes = true;
      }
      const repeated = seen
        ? seen.add(`${this.slice(localStart, end)} ${attribute.uri}`).size <= i
        : this.#repeats(i);
      if (repeated) this.fail(`The attribute "${this.#show(start, end)}" is given twice`, start);
    }
  }

  #repeats(index: number): boolean {
    const { localStart, end, uri } = this.attributes[index];
    for (let i = 0; i < index; i++) {
      const other = this.attributes[i];
      if (other.end - other.localStart !== end - localStart || other.uri !== uri) continue;
      if (this.same(other.localStart, localStart, end - localStart)) return true;
    }
    return false;
  }
}

/** The name of a document's root element; undefined where the document does not get that far. */
export function readRoot(text: string): { uri: string; local: string } | undefined {
  try {
    const reader = new Reader(text);
    reader.open();
    return { uri: reader.uri, local: reader.local };
  } catch (error) {
    if (error instanceof XmlFault) return undefined;
    throw error;
  }
}

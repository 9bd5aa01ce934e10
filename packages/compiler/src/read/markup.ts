import { codePointName, findForbidden, isBlank, XML } from "@eppjson/core";
import { fail, type Location } from "../schema-error.js";
import { applyDoctype, type PlainText } from "./doctype.js";
import { namespaceOf } from "./node.js";
import { expandReferences } from "./references.js";

/** An XML element, with its namespaces resolved. */
export interface Tag {
  /** As written, with its prefix. */
  readonly name: string;
  readonly uri: string;
  readonly local: string;
  /** By their names as written. Namespace declarations are in `scope` instead. */
  readonly attributes: Record<string, string>;
  /** Namespaces by prefix. */
  readonly scope: ReadonlyMap<string, string>;
  readonly content: (Tag | string)[];
  readonly file: string;
  readonly line: number;
}

const SPACE = "[ \\t\\n]";
const NAME = "[:A-Z_a-z\\xC0-\\uFFFD][-.:\\w\\xB7-\\uFFFD]*";
const TAG_START = new RegExp(`<${NAME}`, "y");
const ATTRIBUTE = new RegExp(`${SPACE}+(${NAME})${SPACE}*=${SPACE}*(?:"([^<"]*)"|'([^<']*)')`, "y");
const TAG_END = new RegExp(`${SPACE}*/?>`, "y");
const END_TAG = new RegExp(`</(${NAME})${SPACE}*>`, "y");
const INDENT = new RegExp(`${SPACE}+(?=<)`, "y");
const BAD_TAG = 'this tag cannot be read: look for a missing quote, space or ">", or a bare "<"';
const MAX_DEPTH = 500;
const OUTER_SCOPE = new Map([
  ["", ""],
  ["xml", XML],
]);

/**
 * Reads a text whose line ends are `\n`, and whose DOCTYPE is applied. The frame reader of core
 * does not serve here: it has no attribute defaults, and keeps no scope for later references.
 */
class MarkupReader {
  readonly #text: string;
  readonly #open: Tag[] = [];
  #root: Tag | undefined;
  #offset = 0;
  #line = 1;
  #lineEnd: number;

  constructor(
    readonly file: string,
    readonly plain: PlainText,
  ) {
    this.#text = plain.text;
    this.#lineEnd = plain.text.indexOf("\n");
  }

  /** Offsets are asked for in rising order, so the lines are counted once. */
  #locate(offset: number): Required<Location> {
    while (this.#lineEnd >= 0 && this.#lineEnd < offset) {
      this.#line++;
      this.#lineEnd = this.#text.indexOf("\n", this.#lineEnd + 1);
    }
    return { file: this.file, line: this.#line };
  }

  #refuse(fault: string, at: Location = this.#locate(this.#offset)): never {
    fail(at, `Not well-formed XML: ${fault}`);
  }

  /** Moves past what a pattern matches here, if it does. */
  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#offset;
    if (!pattern.test(this.#text)) return false;
    this.#offset = pattern.lastIndex;
    return true;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.#text);
    if (match) this.#offset = pattern.lastIndex;
    return match;
  }

  /** Moves past an opener, any text and a closer; gives that text. */
  #enclosed(opener: string, closer: string, what: string): string {
    const start = this.#offset + opener.length;
    const end = this.#text.indexOf(closer, start);
    if (end < 0) this.#refuse(`this ${what} is never closed`);
    this.#offset = end + closer.length;
    return this.#text.slice(start, end);
  }

  read(): Tag {
    const text = this.#text;
    const forbidden = findForbidden(text);
    if (forbidden >= 0) {
      const fault = `XML cannot carry the character ${codePointName(text, forbidden)}`;
      this.#refuse(fault, this.#locate(forbidden));
    }
    while (this.#offset < text.length) {
      const next = text[this.#offset + 1];
      if (text[this.#offset] !== "<") this.#characters();
      else if (next === "/") this.#endTag();
      else if (next === "?") this.#instruction();
      else if (next === "!") this.#commentOrCdata();
      else this.#startTag();
    }
    const unclosed = this.#open.at(-1);
    if (unclosed) this.#refuse(`<${unclosed.name}> is never closed`, unclosed);
    return this.#root ?? this.#refuse("the file holds no element", { file: this.file, line: 1 });
  }

  #characters(): void {
    const parent = this.#open[this.#open.length - 1];
    if (this.#skip(INDENT)) {
      parent?.content.push(" ");
      return;
    }
    const start = this.#offset;
    const end = this.#text.indexOf("<", start);
    const part = this.#text.slice(start, end < 0 ? undefined : end);
    if (!parent && !isBlank(part)) {
      const at = this.#locate(start + part.search(/[^ \t\n]/));
      this.#refuse("there is text outside the root element", at);
    }
    if (part.includes("]]>")) {
      this.#refuse('write "]]>" as "]]&gt;"', this.#locate(start + part.indexOf("]]>")));
    }
    parent?.content.push(expandReferences(part, (offset) => this.#locate(start + offset)));
    this.#offset += part.length;
  }

  #instruction(): void {
    const start = this.#offset;
    const body = this.#enclosed("<?", "?>", "processing instruction");
    if (/^xml(?:\s|$)/i.test(body) && !isBlank(this.#text.slice(0, start))) {
      this.#refuse("the XML declaration must come first", this.#locate(start));
    }
  }

  #commentOrCdata(): void {
    const parent = this.#open.at(-1);
    if (parent && this.#text.startsWith("<![CDATA[", this.#offset)) {
      parent.content.push(this.#enclosed("<![CDATA[", "]]>", "CDATA section"));
      return;
    }
    if (!this.#text.startsWith("<!--", this.#offset)) this.#refuse('"<!" starts no comment here');
    this.#enclosed("<!--", "--", "comment");
    if (this.#text[this.#offset] !== ">") this.#refuse('a comment cannot hold "--"');
    this.#offset++;
  }

  /** Reads the attributes of a tag, namespace declarations among them. */
  #attributes(name: string, at: Location): Record<string, string> {
    const attributes: Record<string, string> = Object.create(null);
    const normalize = (written: string): string =>
      /[\t\n&]/.test(written)
        ? expandReferences(written.replace(/[\t\n]/g, " "), () => at)
        : written;
    for (let match = this.#match(ATTRIBUTE); match; match = this.#match(ATTRIBUTE)) {
      if (match[1] in attributes) this.#refuse(`the attribute "${match[1]}" is given twice`, at);
      attributes[match[1]] = normalize(match[2] ?? match[3]);
    }
    const defaults = this.plain.defaults.get(name);
    for (const key in defaults) attributes[key] ??= normalize(defaults[key]);
    return attributes;
  }

  #startTag(): void {
    const start = this.#offset;
    const at = this.#locate(start);
    if (!this.#skip(TAG_START)) this.#refuse(BAD_TAG);
    const name = this.#text.slice(start + 1, this.#offset);
    const attributes = this.#attributes(name, at);
    if (!this.#skip(TAG_END)) this.#refuse(BAD_TAG, at);

    const parent = this.#open[this.#open.length - 1];
    if (!parent && this.#root) this.#refuse(`<${name}> is a second root element`, at);
    const scope = takeDeclarations(attributes, parent?.scope ?? OUTER_SCOPE);
    const { file, line } = at;
    const colon = name.indexOf(":");
    const uri = namespaceOf({ file, line, scope }, name.slice(0, Math.max(colon, 0)));
    const local = name.slice(colon + 1);
    const tag: Tag = { name, uri, local, attributes, scope, content: [], file, line };
    if (parent) parent.content.push(tag);
    else this.#root = tag;
    if (this.#text[this.#offset - 2] !== "/" && this.#open.push(tag) > MAX_DEPTH) {
      fail(at, `Elements nested more than ${MAX_DEPTH} deep are not supported`);
    }
  }

  #endTag(): void {
    const name = (this.#match(END_TAG) ?? this.#refuse(BAD_TAG))[1];
    const open = this.#open.pop() ?? this.#refuse(`</${name}> closes nothing`);
    if (open.name === name) return;
    this.#refuse(`found </${name}>, but <${open.name}> of line ${open.line} is still open`);
  }
}

/** Moves the namespace declarations among attributes into a scope. */
function takeDeclarations(attributes: Tag["attributes"], outer: Tag["scope"]): Tag["scope"] {
  let inner: Map<string, string> | undefined;
  for (const key in attributes) {
    if (key !== "xmlns" && !key.startsWith("xmlns:")) continue;
    inner ??= new Map(outer);
    inner.set(key.slice("xmlns:".length), attributes[key].trim());
    delete attributes[key];
  }
  return inner ?? outer;
}

/** The root element of a well-formed XML text. Blank text before a tag is one space. */
export function readMarkup(file: string, text: string): Tag {
  const plain = applyDoctype(file, text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"));
  return new MarkupReader(file, plain).read();
}

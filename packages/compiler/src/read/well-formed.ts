import { codePointName, findForbidden, isBlank } from "@eppjson/core";
import { fail } from "../schema-error.js";
import { expandReferences } from "./references.js";

const SPACE = "[ \\t\\n]";
const NAME = "[:A-Z_a-z\\xC0-\\uFFFD][-.:\\w\\xB7-\\uFFFD]*";
const ATTRIBUTE = `${SPACE}+(${NAME})${SPACE}*=${SPACE}*(?:"[^<"]*"|'[^<']*')`;
const START_TAG = new RegExp(`<(${NAME})((?:${ATTRIBUTE})*)${SPACE}*(/?)>`, "y");
const END_TAG = new RegExp(`</(${NAME})${SPACE}*>`, "y");
const ATTRIBUTES = new RegExp(ATTRIBUTE, "g");
const MAX_DEPTH = 500;

/**
 * Checks the markup of a text without a DOCTYPE. fast-xml-parser reads on past most faults, which
 * could drop a part of a schema, and its validator lets many of them through.
 */
class MarkupCheck {
  readonly #open: { name: string; offset: number }[] = [];
  #roots = 0;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  #lineAt(offset: number): number {
    return this.text.slice(0, offset).split("\n").length;
  }

  #refuse(offset: number, fault: string): never {
    fail({ file: this.file, line: this.#lineAt(offset) }, `Not well-formed XML: ${fault}`);
  }

  run(): void {
    const { text } = this;
    const forbidden = findForbidden(text);
    if (forbidden >= 0) {
      this.#refuse(forbidden, `XML cannot carry the character ${codePointName(text, forbidden)}`);
    }
    for (let offset = 0; offset < text.length; ) {
      if (text[offset] !== "<") offset = this.#characters(offset);
      else if (text[offset + 1] === "/") offset = this.#endTag(offset);
      else if (text[offset + 1] === "?") offset = this.#instruction(offset);
      else if (text[offset + 1] === "!") offset = this.#commentOrCdata(offset);
      else offset = this.#startTag(offset);
    }
    const unclosed = this.#open.at(-1);
    if (unclosed) this.#refuse(unclosed.offset, `<${unclosed.name}> is never closed`);
    if (this.#roots === 0) this.#refuse(0, "the file holds no element");
  }

  #after(closer: string, offset: number, what: string): number {
    const end = this.text.indexOf(closer, offset);
    return end < 0 ? this.#refuse(offset, `this ${what} is never closed`) : end + closer.length;
  }

  #references(part: string, offset: number): void {
    if (!part.includes("&")) return;
    const first = this.#lineAt(offset);
    for (const [index, line] of part.split("\n").entries()) {
      expandReferences(line, { file: this.file, line: first + index });
    }
  }

  #characters(offset: number): number {
    const next = this.text.indexOf("<", offset);
    const part = this.text.slice(offset, next < 0 ? undefined : next);
    if (this.#open.length === 0 && !isBlank(part)) {
      this.#refuse(offset + part.search(/[^ \t\n]/), "there is text outside the root element");
    }
    if (part.includes("]]>")) this.#refuse(offset + part.indexOf("]]>"), 'write "]]>" as "]]&gt;"');
    this.#references(part, offset);
    return offset + part.length;
  }

  #instruction(offset: number): number {
    const end = this.#after("?>", offset + 2, "processing instruction");
    const declaration = /^<\?xml[\s?]/i.test(this.text.slice(offset, end));
    if (declaration && !isBlank(this.text.slice(0, offset))) {
      this.#refuse(offset, "the XML declaration must come first");
    }
    return end;
  }

  #commentOrCdata(offset: number): number {
    if (this.text.startsWith("<![CDATA[", offset) && this.#open.length > 0) {
      return this.#after("]]>", offset, "CDATA section");
    }
    if (!this.text.startsWith("<!--", offset)) this.#refuse(offset, '"<!" starts no comment here');
    const end = this.#after("--", offset + 4, "comment");
    return this.text[end] === ">" ? end + 1 : this.#refuse(end, 'a comment cannot hold "--"');
  }

  #startTag(offset: number): number {
    START_TAG.lastIndex = offset;
    const fault = 'this tag cannot be read: look for a missing quote, space or ">", or a bare "<"';
    const [tag, name, attributes, , slash] =
      START_TAG.exec(this.text) ?? this.#refuse(offset, fault);
    if (this.#open.length === 0 && ++this.#roots > 1) {
      this.#refuse(offset, `<${name}> is a second root element`);
    }
    const names: string[] = [];
    for (let match = ATTRIBUTES.exec(attributes); match; match = ATTRIBUTES.exec(attributes)) {
      names.push(match[1]);
    }
    const twice = names.find((attribute, index) => names.indexOf(attribute) < index);
    if (twice) this.#refuse(offset, `the attribute "${twice}" is given twice`);
    this.#references(tag, offset);
    if (!slash && this.#open.push({ name, offset }) > MAX_DEPTH) {
      const at = { file: this.file, line: this.#lineAt(offset) };
      fail(at, `Elements nested more than ${MAX_DEPTH} deep are not supported`);
    }
    return offset + tag.length;
  }

  #endTag(offset: number): number {
    END_TAG.lastIndex = offset;
    const [tag, name] = END_TAG.exec(this.text) ?? this.#refuse(offset, "this tag cannot be read");
    const open = this.#open.pop() ?? this.#refuse(offset, `</${name}> closes nothing`);
    if (open.name !== name) {
      const line = this.#lineAt(open.offset);
      this.#refuse(offset, `found </${name}>, but <${open.name}> of line ${line} is still open`);
    }
    return offset + tag.length;
  }
}

/** Refuses a text that is not well-formed. Its line ends are `\n`, and it has no DOCTYPE. */
export function checkWellFormed(file: string, text: string): void {
  new MarkupCheck(file, text).run();
}

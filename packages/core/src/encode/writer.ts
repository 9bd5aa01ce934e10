import type { Element } from "../model/element.js";
import type { Model } from "../model/model.js";
import { XML } from "../text/names.js";
import type { Bytes } from "../xml/codes.js";
import { declareNamespace, escapeAttribute } from "../xml/escape.js";
import { type Literal, secondPiece, toLiteral } from "../xml/literal.js";
import { Copied, Output } from "../xml/output.js";

const DECLARATION = toLiteral('<?xml version="1.0" encoding="UTF-8"?>');
const START_TAG = toLiteral("<", ">");
const END_TAG = toLiteral("</", ">");
const ATTRIBUTE = toLiteral(" ", '="');
const END_OF_EMPTY = toLiteral("/>");
const END_OF_ATTRIBUTE = toLiteral('">');

/** No namespace has this URI, since XML cannot carry it. */
const NO_URI = "\0";

/**
 * Writes tags and keeps track of namespaces. The envelope and open content use the default
 * namespace; other elements use their alias as a prefix, as the RFCs' examples do. A start tag is
 * always written whole, and opened again for each attribute.
 */
export class Writer extends Output {
  /** What starts each line where the next child may have one of its own; else empty. */
  indent = "";
  /** The default namespace in scope. */
  defaultUri = "";
  /** A namespace whose alias is known to be declared. */
  prefixedUri = NO_URI;
  /** How many namespaces were declared, in scope or not. */
  declarations = 0;
  /** Where the last start tag ends. */
  #contentStart = 0;
  /** Its name is in the default namespace. */
  #unprefixed = false;
  /** The prefixes that it declares for its attributes and values. */
  #declared: Map<string, string> | undefined = undefined;

  constructor(
    readonly model: Model,
    buffer?: Bytes,
  ) {
    super(buffer);
  }

  /** Starts a document. */
  begin(pretty: boolean): void {
    this.indent = pretty ? "\n" : "";
    this.defaultUri = "";
    this.prefixedUri = NO_URI;
    this.declarations = 0;
    this.put(DECLARATION);
  }

  /** The tags of an element whose namespace is in scope. */
  #tagsInScope(element: Element): Literal | undefined {
    const { uri } = element;
    if (uri === this.defaultUri) {
      element.plainTags ??= toTags(element.local);
      return element.plainTags;
    }
    if (uri !== this.prefixedUri) return undefined;
    element.prefixedTags ??= toTags(element.name);
    return element.prefixedTags;
  }

  /** Tags that declare an element's namespace, which is in scope from here on. */
  #declaringTags(element: Element): Literal {
    const { uri, alias, name, local } = element;
    const asDefault = uri === "" || element.role === "root";
    if (asDefault) this.defaultUri = uri;
    else this.prefixedUri = uri;
    this.declarations++;
    element.declaringTags ??= toTags(
      asDefault ? local : name,
      declareNamespace(asDefault ? "" : alias, uri),
    );
    return element.declaringTags;
  }

  /** Starts a declared element, moves the namespaces in scope to those inside it, and gives its tags. */
  start(element: Element): Literal {
    const tags = this.#tagsInScope(element) ?? this.#declaringTags(element);
    if (this.indent.length > 0) this.write(this.indent);
    this.put(tags);
    this.#started(element.uri === this.defaultUri);
    return tags;
  }

  /**
   * Writes a whole element whose namespace is in scope and whose text `copy` takes, on the line in
   * hand. Gives what `copy` found.
   */
  leaf(element: Element, text: string): Copied {
    const tags = this.#tagsInScope(element);
    return tags === undefined ? Copied.Nothing : this.copyBetween(tags, text);
  }

  /** Starts any element, in the default namespace unless that must stay free; gives its name. */
  startNamed(uri: string, local: string, prefixed: boolean): string {
    const prefix = uri === XML ? "xml" : prefixed && uri !== "" ? this.#prefixOf(uri, 0) : "";
    const name = prefix ? `${prefix}:${local}` : local;
    const inScope = prefix ? uri === XML : uri === this.defaultUri;
    if (this.indent.length > 0) this.write(this.indent);
    this.#between(START_TAG, name);
    this.#started(prefix === "");
    if (!inScope) this.#declare(prefix, uri);
    if (prefix === "") this.defaultUri = uri;
    else this.#declared = new Map([[uri, prefix]]);
    return name;
  }

  /** Writes any name between the two pieces of a literal. */
  #between(literal: Literal, name: string): void {
    if (this.copyBetween(literal, name) !== Copied.Nothing) return;
    this.put(literal);
    this.write(name);
    this.put(literal, secondPiece(literal));
  }

  /** Adds a declaration to the last start tag. */
  #declare(prefix: string, uri: string): void {
    this.declarations++;
    this.startAttribute(prefix === "" ? "xmlns" : `xmlns:${prefix}`);
    if (this.copy(uri) === Copied.Nothing) this.write(escapeAttribute(uri));
    this.endAttribute();
  }

  #started(unprefixed: boolean): void {
    this.#contentStart = this.size;
    this.#unprefixed = unprefixed;
    if (this.#declared !== undefined) this.#declared = undefined;
  }

  #prefixOf(uri: string, taken: number): string {
    const alias = this.model.aliasOf(uri);
    if (alias !== undefined) return alias;
    let prefix = `ns${taken + 1}`;
    while (this.model.uriOf(prefix) !== undefined) prefix += "_";
    return prefix;
  }

  /** Opens the last start tag again for an attribute, given as its name or as the literal ` name="`. */
  startAttribute(start: Literal | string): void {
    this.size--;
    if (typeof start === "string") this.#between(ATTRIBUTE, start);
    else this.put(start);
  }

  endAttribute(): void {
    this.put(END_OF_ATTRIBUTE);
    this.#contentStart = this.size;
  }

  /**
   * A QName for use in the last start tag or its text; that tag gets the declaration. Undefined
   * for a name in no namespace where the element itself needs the default namespace.
   */
  qualify(uri: string, local: string): string | undefined {
    if (uri === XML) return `xml:${local}`;
    if (uri === "" && this.defaultUri === "") return local;
    if (uri === "" && this.#unprefixed) return undefined;
    this.#declared ??= new Map();
    const prefix = this.#declared.get(uri) ?? this.#prefixOf(uri, this.#declared.size);
    if (!this.#declared.has(uri) && uri !== this.prefixedUri) {
      this.#declared.set(uri, prefix);
      this.#declare(prefix, uri);
      if (uri === "") this.defaultUri = "";
    }
    return prefix ? `${prefix}:${local}` : local;
  }

  /** Steps inside an element with children. Where white space would be content, they get none. */
  descend(spaced: boolean): void {
    if (this.indent.length > 0) this.indent = spaced ? `${this.indent}  ` : "";
  }

  /** Ends an element, by its tags or its name; `indent` is what it was at its start. */
  end(tags: Literal | string, indent: string): void {
    if (this.size === this.#contentStart) {
      this.size--;
      this.put(END_OF_EMPTY);
    } else {
      if (this.indent.length > indent.length) this.write(indent);
      if (typeof tags === "string") this.#between(END_TAG, tags);
      else this.put(tags, secondPiece(tags));
    }
    if (indent.length > 0) this.indent = indent;
  }
}

function toTags(name: string, declaration = ""): Literal {
  return toLiteral(`<${name}${declaration}>`, `</${name}>`);
}

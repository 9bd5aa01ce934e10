import type { Element, Tags } from "../model/element.js";
import type { Model } from "../model/model.js";
import { XML } from "../names.js";
import { declareNamespace } from "./escape.js";
import { type Literal, toLiteral } from "./literal.js";
import { Copied, Output } from "./output.js";

/** How an element's name is spelled; an index into its `tags`. */
enum Spelling {
  Plain,
  Prefixed,
  DeclaringPrefix,
  DeclaringDefault,
}

const DECLARATION = toLiteral('<?xml version="1.0" encoding="UTF-8"?>');
const [START, START_OF_END, END, END_OF_EMPTY, END_OF_ATTRIBUTE] = ["<", "</", ">", "/>", '">'].map(
  toLiteral,
);

/**
 * Writes tags and keeps track of namespaces. The envelope and open content use the default
 * namespace; other elements use their alias as a prefix, as the RFCs' examples do. A start tag is
 * always written whole, and opened again for each attribute.
 */
export class Writer extends Output {
  /** What starts each line where the next child may have one of its own; else empty. */
  indent: string;
  /** The default namespace in scope. */
  defaultUri = "";
  /** A namespace whose alias is known to be declared. */
  prefixedUri = "";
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
    pretty: boolean,
  ) {
    super();
    this.indent = pretty ? "\n" : "";
    this.put(DECLARATION);
  }

  /** Starts a declared element, and moves the namespaces in scope to those inside it. */
  start(element: Element): Tags {
    const { uri } = element;
    let spelling: Spelling;
    if (uri === this.defaultUri) {
      spelling = Spelling.Plain;
    } else if (uri === this.prefixedUri && uri.length > 0) {
      spelling = Spelling.Prefixed;
    } else if (uri === "" || element.role === "root") {
      spelling = Spelling.DeclaringDefault;
      this.defaultUri = uri;
    } else {
      spelling = Spelling.DeclaringPrefix;
      this.prefixedUri = uri;
    }
    if (spelling >= Spelling.DeclaringPrefix) this.declarations++;
    const tags = element.tags[spelling] ?? spell(element, spelling);
    if (this.indent.length > 0) this.write(this.indent);
    this.put(tags.start);
    this.#started(spelling === Spelling.Plain || spelling === Spelling.DeclaringDefault);
    return tags;
  }

  /**
   * Writes a whole element whose namespace is in scope and whose text `copy` takes, on the line in
   * hand. Gives what `copy` found; after `Nothing`, what was written is to be taken back.
   */
  leaf(element: Element, text: string): Copied {
    const { uri } = element;
    const plain = uri === this.defaultUri;
    if (!plain && (uri !== this.prefixedUri || uri.length === 0)) return Copied.Nothing;
    const spelling = plain ? Spelling.Plain : Spelling.Prefixed;
    const tags = element.tags[spelling] ?? spell(element, spelling);
    this.put(tags.start);
    const copied = this.copy(text);
    this.put(tags.end);
    return copied;
  }

  /** Starts any element, in the default namespace unless that must stay free; gives its name. */
  startNamed(uri: string, local: string, prefixed: boolean): string {
    const prefix = uri === XML ? "xml" : prefixed && uri !== "" ? this.#prefixOf(uri, 0) : "";
    const name = prefix ? `${prefix}:${local}` : local;
    const inScope = prefix ? uri === XML : uri === this.defaultUri;
    this.write(this.indent);
    this.put(START);
    this.write(name);
    if (!inScope) this.write(this.#declare(prefix, uri));
    this.put(END);
    this.#started(prefix === "");
    if (prefix === "") this.defaultUri = uri;
    else this.#declared = new Map([[uri, prefix]]);
    return name;
  }

  #declare(prefix: string, uri: string): string {
    this.declarations++;
    return declareNamespace(prefix, uri);
  }

  #started(unprefixed: boolean): void {
    this.#contentStart = this.size;
    this.#unprefixed = unprefixed;
    this.#declared = undefined;
  }

  #prefixOf(uri: string, taken: number): string {
    const alias = this.model.aliasOf(uri);
    if (alias !== undefined) return alias;
    let prefix = `ns${taken + 1}`;
    while (this.model.uriOf(prefix) !== undefined) prefix += "_";
    return prefix;
  }

  /** Opens the last start tag again for an attribute, ` name="`, whose value is to follow. */
  startAttribute(start: Literal | string): void {
    this.size--;
    if (typeof start === "string") this.write(start);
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
    if (!this.#declared.has(uri) && (uri === "" || uri !== this.prefixedUri)) {
      this.#declared.set(uri, prefix);
      this.startAttribute(this.#declare(prefix, uri).slice(0, -1));
      this.endAttribute();
      if (uri === "") this.defaultUri = "";
    }
    return prefix ? `${prefix}:${local}` : local;
  }

  /** Steps inside an element with children. Where white space would be content, they get none. */
  descend(spaced: boolean): void {
    if (this.indent.length > 0) this.indent = spaced ? `${this.indent}  ` : "";
  }

  /** Ends an element, by its end tag or its name; `indent` is what it was at its start. */
  end(tag: Literal | string, indent: string): void {
    if (this.size === this.#contentStart) {
      this.size--;
      this.put(END_OF_EMPTY);
    } else {
      if (this.indent.length > indent.length) this.write(indent);
      if (typeof tag === "string") {
        this.put(START_OF_END);
        this.write(tag);
      }
      this.put(typeof tag === "string" ? END : tag);
    }
    this.indent = indent;
  }
}

function spell(element: Element, spelling: Spelling): Tags {
  const { alias, local, uri } = element;
  const prefixed = spelling === Spelling.Prefixed || spelling === Spelling.DeclaringPrefix;
  const name = prefixed ? `${alias}:${local}` : local;
  const declaring = spelling >= Spelling.DeclaringPrefix;
  const declaration = declaring ? declareNamespace(prefixed ? alias : "", uri) : "";
  const tags = { start: toLiteral(`<${name}${declaration}>`), end: toLiteral(`</${name}>`) };
  element.tags[spelling] = tags;
  return tags;
}

import { type Element, type Tags, tagsOf } from "../model/element.js";
import type { Model } from "../model/model.js";
import { XML } from "../names.js";
import { escapeAttribute } from "./escape.js";

/** How an element's name is spelled; an index into its `tags`. */
const [PLAIN, PREFIXED, DECLARING_PREFIX, DECLARING_DEFAULT] = [0, 1, 2, 3] as const;

/**
 * Writes tags and keeps track of namespaces. The envelope and open content use the default
 * namespace; other elements use their alias as a prefix, as the RFCs' examples do.
 */
export class Writer {
  xml = '<?xml version="1.0" encoding="UTF-8"?>';
  /** What starts each line where the next child may have one of its own; else empty. */
  indent: string;
  /** The default namespace in scope. */
  defaultUri = "";
  /** A namespace whose alias is known to be declared. */
  prefixedUri = "";
  /** The prefixes that the next start tag has to declare, for its attributes and values. */
  #needed: Map<string, string> | undefined = undefined;

  constructor(
    readonly model: Model,
    pretty: boolean,
  ) {
    this.indent = pretty ? "\n" : "";
  }

  /** How many prefixes the next start tag declares. */
  get declarations(): number {
    return this.#needed?.size ?? 0;
  }

  /** A name for an attribute of the next start tag. */
  attributeName(uri: string, local: string): string {
    return uri === "" ? local : this.qualify(uri, local);
  }

  /** A QName for use in the next element, whose start tag will declare its prefix. */
  qualify(uri: string, local: string): string {
    if (uri === XML) return `xml:${local}`;
    this.#needed ??= new Map();
    let prefix = this.#needed.get(uri) ?? this.model.aliasOf(uri);
    if (prefix === undefined) {
      prefix = `ns${this.#needed.size + 1}`;
      while (this.model.uriOf(prefix) !== undefined) prefix += "_";
    }
    this.#needed.set(uri, prefix);
    return prefix ? `${prefix}:${local}` : local;
  }

  /** The tags of a declared element. It moves the namespaces in scope to those inside it. */
  tagsFor(element: Element): Tags {
    const { uri } = element;
    const asDefault = uri === "" || element.role === "root";
    if (this.#needed !== undefined) return this.tagsNamed(uri, element.local, asDefault);
    let spelling: number;
    if (uri === this.defaultUri) {
      spelling = PLAIN;
    } else if (asDefault) {
      spelling = DECLARING_DEFAULT;
      this.defaultUri = uri;
    } else {
      spelling = uri === this.prefixedUri ? PREFIXED : DECLARING_PREFIX;
      this.prefixedUri = uri;
    }
    return element.tags[spelling] ?? spell(element, spelling);
  }

  /** Like `tagsFor`, for any name and with whatever declarations are needed. */
  tagsNamed(uri: string, local: string, asDefault: boolean): Tags {
    // A QName in no namespace needs the default namespace for itself.
    const defaultIsFree = uri === "" || (!this.#needed?.has("") && uri !== XML);
    const unprefixed = defaultIsFree && (asDefault || uri === this.defaultUri);
    const name = unprefixed ? local : this.qualify(uri, local);
    const defaultUri = unprefixed ? uri : this.#needed?.has("") ? "" : this.defaultUri;
    let declarations = defaultUri === this.defaultUri ? "" : declare("", defaultUri);
    for (const [needed, prefix] of this.#needed ?? []) {
      if (prefix) declarations += declare(prefix, needed);
    }
    this.#needed = undefined;
    this.defaultUri = defaultUri;
    return tagsOf(name, declarations);
  }

  /** Writes an element without children; `attributes` and `text` are escaped already. */
  leaf(tags: Tags, attributes: string, text: string): void {
    if (this.indent !== "") this.xml += this.indent;
    if (text === "") this.xml += `${tags.start + attributes}/>`;
    else if (attributes === "") this.xml += tags.open + text + tags.close;
    else this.xml += `${tags.start + attributes}>${text}${tags.close}`;
  }

  /** Writes a start tag. Where white space would be content, the children get none. */
  open(tags: Tags, attributes: string, spaced: boolean): void {
    if (this.indent !== "") {
      this.xml += this.indent;
      this.indent = spaced ? `${this.indent}  ` : "";
    }
    this.xml += attributes === "" ? tags.open : `${tags.start + attributes}>`;
  }

  /** Writes an end tag; `indent` is what it was before `open`. */
  close(tags: Tags, indent: string): void {
    this.xml += this.indent === "" ? tags.close : indent + tags.close;
    this.indent = indent;
  }
}

function declare(prefix: string, uri: string): string {
  return ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(uri)}"`;
}

function spell(element: Element, spelling: number): Tags {
  const { alias, local, uri } = element;
  const prefixed = spelling === PREFIXED || spelling === DECLARING_PREFIX;
  const declaration = spelling >= DECLARING_PREFIX ? declare(prefixed ? alias : "", uri) : "";
  const tags = tagsOf(prefixed ? `${alias}:${local}` : local, declaration);
  element.tags[spelling] = tags;
  return tags;
}

import { isBlank, XML, XSD } from "@eppjson/core";
import { XMLParser } from "fast-xml-parser";
import { fail, type Location } from "../schema-error.js";
import { applyDoctype, type PlainText } from "./doctype.js";
import { checkGrammar } from "./grammar.js";
import { type Node, namespaceOf, type SchemaDocument, type SchemaSource } from "./node.js";
import { expandReferences } from "./references.js";
import { checkWellFormed } from "./well-formed.js";

/** A node of fast-xml-parser's ordered form: its children under its name, attributes under `:@`. */
type Parsed = Record<string | symbol, unknown>;

/** An element with its namespaces resolved. */
interface Tag extends Pick<Node, "scope" | "file" | "line"> {
  readonly name: string;
  readonly uri: string;
  readonly local: string;
  readonly attributes: Record<string, string>;
  readonly content: Parsed[];
}

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  cdataPropName: "#cdata",
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  captureMetaData: true,
  jPath: false,
  maxNestedTags: 1000,
});
const METADATA = XMLParser.getMetaDataSymbol() as symbol;
const OUTER_SCOPE = new Map([
  ["", ""],
  ["xml", XML],
]);
/** These hold values of the schema's own types, which say what becomes of white space. */
const VERBATIM = new Set(["value", "default", "fixed"]);
/** Comments and instructions go first: fast-xml-parser misreads a lone quote in an instruction. */
const ASIDE = /(<!\[CDATA\[.*?\]\]>)|<!--.*?-->|<\?.*?\?>/gs;

const collapse = (text: string): string => text.replace(/[ \t\n\r]+/g, " ").replace(/^ | $/g, "");
const nameOf = (parsed: Parsed): string => Object.keys(parsed)[0];

function textOf(parsed: Parsed, at: Location): string {
  const name = nameOf(parsed);
  if (name === "#text") return expandReferences(parsed[name] as string, at);
  const content = parsed[name] as Parsed[];
  if (name === "#cdata") return content[0]["#text"] as string;
  return content.map((child) => textOf(child, at)).join("");
}

/** Turns what fast-xml-parser gives into nodes. */
class TreeBuilder {
  #line = 1;
  #lineEnd: number;

  constructor(
    readonly file: string,
    readonly plain: PlainText,
  ) {
    this.#lineEnd = plain.text.indexOf("\n");
  }

  /** Elements are opened in document order, so the lines are counted once. */
  #lineOf(parsed: Parsed): number {
    const { startIndex } = parsed[METADATA] as { startIndex: number };
    while (this.#lineEnd >= 0 && this.#lineEnd < startIndex) {
      this.#line++;
      this.#lineEnd = this.plain.text.indexOf("\n", this.#lineEnd + 1);
    }
    return this.#line;
  }

  #attributesOf(parsed: Parsed, at: Location): Map<string, string> {
    const found = new Map<string, string>();
    const add = (name: string, raw: string): void => {
      const value = expandReferences(raw.replace(/[\t\n]/g, " "), at);
      found.set(name, VERBATIM.has(name) || !/\s/.test(value) ? value : collapse(value));
    };
    const defaults = this.plain.defaults.get(nameOf(parsed));
    const written = parsed[":@"] as Record<string, string> | undefined;
    for (const name in defaults) add(name, defaults[name]);
    for (const key in written) add(key.slice(1), written[key]);
    return found;
  }

  open(parsed: Parsed, outer: Node["scope"]): Tag {
    const { file } = this;
    const line = this.#lineOf(parsed);
    const written = this.#attributesOf(parsed, { file, line });
    let inner: Map<string, string> | undefined;
    written.forEach((value, key) => {
      if (key !== "xmlns" && !key.startsWith("xmlns:")) return;
      inner ??= new Map(outer);
      inner.set(key.slice("xmlns:".length), value);
      written.delete(key);
    });
    const scope = inner ?? outer;
    const at = { file, line, scope };
    const attributes: Record<string, string> = Object.create(null);
    written.forEach((value, key) => {
      const colon = key.indexOf(":");
      // Attributes of other namespaces are free. One in XSD's is kept, for the grammar to refuse.
      if (colon < 1 || namespaceOf(at, key.slice(0, colon)) === XSD) attributes[key] = value;
    });
    const name = nameOf(parsed);
    const colon = name.indexOf(":");
    const uri = namespaceOf(at, name.slice(0, Math.max(colon, 0)));
    const content = parsed[name] as Parsed[];
    return { file, line, scope, name, uri, local: name.slice(colon + 1), attributes, content };
  }

  /** The text of `documentation` or `appinfo`, whose markup is free but for its prefixes. */
  #prose(tag: Tag): string {
    const part = (parsed: Parsed): string =>
      nameOf(parsed)[0] === "#" ? textOf(parsed, tag) : this.#prose(this.open(parsed, tag.scope));
    return tag.content.map(part).join("");
  }

  build(tag: Tag, document: SchemaDocument): Node {
    const { local: kind, attributes, scope, file, line } = tag;
    if (tag.uri !== XSD) fail(tag, `<${tag.name}> is not in the namespace of XSD, ${XSD}`);
    const children: Node[] = [];
    let doc = "";
    if (kind === "documentation" || kind === "appinfo") {
      doc = collapse(this.#prose(tag));
    } else {
      for (const parsed of tag.content) {
        if (nameOf(parsed)[0] !== "#") {
          children.push(this.build(this.open(parsed, scope), document));
        } else if (!isBlank(textOf(parsed, tag))) {
          const text = collapse(textOf(parsed, tag)).slice(0, 40);
          fail(tag, `<${kind}> cannot hold text, but has "${text}"`);
        }
      }
      const notes = children.filter(
        (child) => child.doc && (child.kind === "annotation" || child.kind === "documentation"),
      );
      doc = notes.map((note) => note.doc).join(" ");
    }
    return { kind, attributes, children, scope, doc: doc || undefined, document, file, line };
  }
}

function dropAnnotations(node: Node): Node {
  if (node.children.length === 0) return node;
  const children = node.children.filter((child) => child.kind !== "annotation");
  return { ...node, children: children.map(dropAnnotations) };
}

function parseElements(file: string, text: string): Parsed {
  try {
    return (parser.parse(text) as Parsed[]).find((parsed) => nameOf(parsed)[0] !== "#") as Parsed;
  } catch (error) {
    return fail({ file, line: 1 }, `The XML cannot be read: ${(error as Error).message}`);
  }
}

/** Reads one XSD file, and checks it against XSD's own grammar. */
export function parseSchema({ file, text }: SchemaSource): SchemaDocument {
  const plain = applyDoctype(file, text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"));
  checkWellFormed(file, plain.text);
  const bare = plain.text
    .replace(ASIDE, (aside, cdata) => cdata ?? aside.replace(/[^\n]+/g, ""))
    // Indentation means nothing in an XSD, and is a third of its text.
    .replace(/>\n[ \t]+</g, ">\n<");
  const builder = new TreeBuilder(file, { ...plain, text: bare });
  const tag = builder.open(parseElements(file, bare), OUTER_SCOPE);
  if (tag.local !== "schema" || tag.uri !== XSD) {
    const found = `<${tag.name}> in ${tag.uri ? `the namespace ${tag.uri}` : "no namespace"}`;
    fail(tag, `Not an XSD: the root is ${found}; expected <schema> in ${XSD}`);
  }
  const namespace = tag.attributes.targetNamespace ?? "";
  const document = { file, text, namespace, chameleon: false } as SchemaDocument;
  const root = builder.build(tag, document);
  checkGrammar(root);
  document.root = dropAnnotations(root);
  return document;
}

import { isBlank, XSD } from "@eppjson/core";
import { fail } from "../schema-error.js";
import { checkGrammar } from "./grammar.js";
import { readMarkup, type Tag } from "./markup.js";
import { type Node, namespaceOf, type SchemaDocument, type SchemaSource } from "./node.js";

/** These hold values of the schema's own types, which say what becomes of white space. */
const VERBATIM = new Set(["value", "default", "fixed"]);

function collapse(text: string): string {
  return /[ \t\n\r]/.test(text) ? text.replace(/[ \t\n\r]+/g, " ").replace(/^ | $/g, "") : text;
}

/** The text of `documentation` or `appinfo`, whose markup is free. */
function proseOf(part: Tag | string): string {
  return typeof part === "string" ? part : part.content.map(proseOf).join("");
}

/** Attributes of other namespaces are free. One in XSD's is kept, for the grammar to refuse. */
function ownAttributes(tag: Tag): Node["attributes"] {
  const { attributes } = tag;
  for (const key in attributes) {
    const colon = key.indexOf(":");
    if (colon > 0 && namespaceOf(tag, key.slice(0, colon)) !== XSD) delete attributes[key];
    else if (!VERBATIM.has(key)) attributes[key] = collapse(attributes[key]);
  }
  return attributes;
}

function toNode(tag: Tag, parent: string, document: SchemaDocument): Node {
  const { local: kind, scope, file, line } = tag;
  const attributes = ownAttributes(tag);
  const prose = kind === "documentation" || kind === "appinfo";
  const inner: Tag[] = [];
  for (const part of prose ? [] : tag.content) {
    if (typeof part !== "string") {
      if (part.uri !== XSD) fail(part, `<${part.name}> is not in the namespace of XSD, ${XSD}`);
      inner.push(part);
    } else if (part !== " " && !isBlank(part)) {
      fail(tag, `<${kind}> cannot hold text, but has "${collapse(part).slice(0, 40)}"`);
    }
  }
  checkGrammar(tag, parent, inner);

  const children: Node[] = [];
  let doc = (kind === "documentation" && collapse(proseOf(tag))) || undefined;
  for (const part of inner) {
    const child = toNode(part, kind, document);
    if (kind !== "annotation" && child.kind !== "annotation") children.push(child);
    else if (child.doc) doc = doc ? `${doc} ${child.doc}` : child.doc;
  }
  return { kind, attributes, children, scope, doc, document, file, line };
}

/** Reads one XSD file, and checks it against XSD's own grammar. */
export function parseSchema({ file, text }: SchemaSource): SchemaDocument {
  const tag = readMarkup(file, text);
  if (tag.local !== "schema" || tag.uri !== XSD) {
    const found = `<${tag.name}> in ${tag.uri ? `the namespace ${tag.uri}` : "no namespace"}`;
    fail(tag, `Not an XSD: the root is ${found}; expected <schema> in ${XSD}`);
  }
  const namespace = collapse(tag.attributes.targetNamespace ?? "");
  const document = { file, text, namespace, chameleon: false } as SchemaDocument;
  document.root = toNode(tag, "", document);
  return document;
}

import { didYouMean, isNcName } from "@eppjson/core";
import { fail } from "../schema-error.js";

/** The text of one XSD file. */
export interface SchemaSource {
  /** Its path: errors name it, and a relative `schemaLocation` starts from it. */
  file: string;
  text: string;
}

/** One XSD file, read. */
export interface SchemaDocument extends SchemaSource {
  /** The target namespace; `""` for none. */
  readonly namespace: string;
  /** It has no namespace of its own, and took that of the file that includes it. */
  readonly chameleon: boolean;
  root: Node;
}

/** One element of an XSD. Annotations are not among the children: they are `doc`. */
export interface Node {
  /** The local name: `element`, `complexType`. */
  readonly kind: string;
  /** Those without a namespace. White space is collapsed, except in values of a schema's types. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly Node[];
  /** Namespaces by prefix. */
  readonly scope: ReadonlyMap<string, string>;
  readonly doc: string | undefined;
  readonly document: SchemaDocument;
  readonly file: string;
  readonly line: number;
}

/** The children of some kinds, in order. */
export function childrenOf(node: Node, ...kinds: string[]): Node[] {
  return node.children.filter((child) => kinds.includes(child.kind));
}

/** The first child of one of some kinds. */
export function childOf(node: Node, ...kinds: string[]): Node | undefined {
  return node.children.find((child) => kinds.includes(child.kind));
}

/** Every node below one, in document order. */
export function descendantsOf(node: Node): Node[] {
  return node.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** A boolean attribute, in the profile's form: true or absent. */
export function flagOf(node: Node, name: string): true | undefined {
  const value = node.attributes[name];
  return value === "true" || value === "1" ? true : undefined;
}

/** The items of a list whose white space is collapsed. */
export function wordsOf(value: string | undefined): string[] {
  return value ? value.split(" ") : [];
}

/** What a `block` or a `final` forbids, or else the schema's default for it. */
export function forbiddenBy(node: Node, name: "block" | "final"): string[] {
  const value = node.attributes[name] ?? node.document.root.attributes[`${name}Default`];
  if (value === "#all") return ["extension", "restriction", "substitution", "list", "union"];
  return wordsOf(value);
}

/** The namespace of a prefix. */
export function namespaceOf(node: Pick<Node, "scope" | "file" | "line">, prefix: string): string {
  const uri = node.scope.get(prefix);
  if (uri !== undefined) return uri;
  const hint = didYouMean(prefix, node.scope.keys());
  return fail(node, `The prefix "${prefix}" is not declared${hint}`);
}

/** The namespace and local name of a reference to a definition. */
export function expandName(node: Node, qname: string): [uri: string, local: string] {
  const colon = qname.indexOf(":");
  const local = qname.slice(colon + 1);
  if (colon === 0 || !isNcName(local)) fail(node, `"${qname}" is not a qualified name`);
  const uri = namespaceOf(node, qname.slice(0, Math.max(colon, 0)));
  return [uri === "" && node.document.chameleon ? node.document.namespace : uri, local];
}

/** A copy of a document without a namespace, in that of the file that includes it. */
export function adopt(original: SchemaDocument, namespace: string): SchemaDocument {
  const document = { ...original, namespace, chameleon: true };
  const copy = (node: Node): Node => ({ ...node, document, children: node.children.map(copy) });
  document.root = copy(original.root);
  return document;
}

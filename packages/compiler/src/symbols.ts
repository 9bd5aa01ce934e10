import { didYouMean, localOf, type Name, XML, XSD } from "@eppjson/core";
import type { Aliases } from "./aliases.js";
import {
  childrenOf,
  descendantsOf,
  expandName,
  type Node,
  type SchemaDocument,
} from "./read/node.js";
import { fail, place, UnmetNeed } from "./schema-error.js";

/** The kinds of definition. Each has names of its own (XSD 1.0 part 1, section 2.5). */
export type Space = "type" | "element" | "attribute" | "group" | "attributeGroup" | "notation";

/** The kind of definition that a node makes, or refers to by `ref`. */
export function spaceOf({ kind }: Node): Space {
  return (kind.endsWith("Type") ? "type" : kind) as Space;
}

/** The references of a redefinition that can be to the definition that it replaces. */
function innerReferences(node: Node): Node[] {
  if (node.kind === "simpleType") return childrenOf(node, "restriction");
  if (node.kind !== "complexType") return descendantsOf(node).filter((n) => n.kind === node.kind);
  return childrenOf(node, "simpleContent", "complexContent").flatMap(({ children }) => children);
}

/** The global definitions of all files, by name, with redefinitions applied. */
export class Symbols {
  /** For a redefinition without a reference to what it replaces, what it must restrict. */
  readonly restricted = new Map<Node, Node>();
  readonly #spaces = new Map<Space, Map<Name, Node>>();
  /** For a redefinition's reference to its own name, the definition that it replaces. */
  readonly #originals = new Map<Node, Node>();
  /** The namespaces that define anything. */
  readonly #loaded = new Set<string>();

  /** Each document comes after those that it redefines. */
  constructor(
    documents: SchemaDocument[],
    readonly aliases: Aliases,
  ) {
    for (const { root } of documents) {
      for (const node of root.children) {
        if (node.kind === "redefine") for (const child of node.children) this.#redefine(child);
        else if (node.attributes.name !== undefined) this.#define(node);
      }
    }
  }

  #table(space: Space): Map<Name, Node> {
    const table = this.#spaces.get(space) ?? new Map();
    this.#spaces.set(space, table);
    return table;
  }

  #define(node: Node): void {
    const space = spaceOf(node);
    const name = this.nameOf(node);
    const earlier = this.#table(space).get(name);
    if (earlier) fail(node, `The ${space} ${name} is defined twice: also at ${place(earlier)}`);
    this.#table(space).set(name, node);
    this.#loaded.add(node.document.namespace);
  }

  #redefine(node: Node): void {
    const space = spaceOf(node);
    const name = this.nameOf(node);
    const original = this.#table(space).get(name);
    if (original?.kind !== node.kind) fail(node, `There is no ${node.kind} ${name} to redefine`);
    const own = innerReferences(node).filter((inner) => {
      const reference = inner.attributes.base ?? inner.attributes.ref;
      return reference !== undefined && this.name(...expandName(inner, reference)) === name;
    });
    if (own.length > 1) fail(own[1], `The redefinition of ${name} can refer to it only once`);
    if (own.length === 1) this.#originals.set(own[0], original);
    else if (space === "type")
      fail(node, `The redefinition of ${name} must have ${name} as its base`);
    else this.restricted.set(node, original);
    this.#table(space).set(name, node);
  }

  /** A name in the profile's form. */
  name(uri: string, local: string): Name {
    if (uri === "") return local;
    const alias = uri === XSD ? "xs" : uri === XML ? "xml" : this.aliases.get(uri);
    return alias === undefined ? `{${uri}}${local}` : `${alias}:${local}`;
  }

  /** The namespace of an alias; `""` for the empty one. */
  uriOf(alias: string): string {
    for (const [uri, other] of this.aliases) if (other === alias) return uri;
    return alias === "xml" ? XML : "";
  }

  /** The name of a global definition. */
  nameOf(node: Node): Name {
    return this.name(node.document.namespace, node.attributes.name as string);
  }

  /** The definitions of one kind, in the order of their names. */
  all(space: Space): Node[] {
    const table = this.#table(space);
    return [...table.keys()].sort().map((name) => table.get(name) as Node);
  }

  /**
   * The name that a reference stands for. Section 3.15.3 wants its namespace imported. A file that
   * forgot to is let through where the namespace is loaded, since the name can mean nothing else.
   */
  referent(from: Node, reference: string): Name {
    const [uri, local] = expandName(from, reference);
    const { namespace, root } = from.document;
    const imports = (node: Node): boolean =>
      node.kind === "import" && (node.attributes.namespace ?? "") === uri;
    if (uri === namespace || uri === XSD || this.#loaded.has(uri) || root.children.some(imports)) {
      return this.name(uri, local);
    }
    if (uri === "") fail(from, `"${reference}" is in no namespace: is its prefix missing?`);
    const fault = `is in the namespace ${uri}, which this file does not import`;
    throw new UnmetNeed(`"${reference}" ${fault}, and which is not loaded`, from, {
      namespace: uri,
    });
  }

  /** The definition that a reference stands for. `others` are further names to suggest. */
  resolve(space: Space, from: Node, reference: string, others: Name[] = []): Node {
    const name = this.referent(from, reference);
    const found = this.#originals.get(from) ?? this.#table(space).get(name);
    if (found) return found;
    if (space !== "type" && name.startsWith("xs:")) {
      fail(
        from,
        `There is no ${space} ${name}: of XSD's own namespace, only the built-in types can be used`,
      );
    }
    const names = [...this.#table(space).keys(), ...others];
    const namesake = names.find((other) => localOf(other) === localOf(name));
    const hint = namesake ? `; did you mean "${namesake}"?` : didYouMean(name, names);
    const reason = `There is no ${space} ${name}${hint}`;
    const [namespace] = expandName(from, reference);
    if (namespace === from.document.namespace) fail(from, reason);
    throw new UnmetNeed(reason, from, { namespace, name });
  }
}

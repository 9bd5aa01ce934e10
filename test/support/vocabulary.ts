// What XSD texts say about each local name, read roughly and without the compiler, so that a
// facet which the compiler loses is still tried.
import { attributeOf, childElements, descendants, parseTree, type XmlElement } from "./xml-tree.js";

const XSD = "http://www.w3.org/2001/XMLSchema";
const SPACINGS = ["preserve", "replace", "collapse"] as const;

export type Spacing = (typeof SPACINGS)[number];

/** The declarations of one name, all taken together. */
export interface Entry {
  /** Values at and just past their bounds, enumerated ones, defaults and fixed ones. */
  values: string[];
  lengths: number[];
  /** The types on the way to a built-in one, and those that derive from the declared one. */
  types: [uri: string, local: string][];
  /** The local names of what it may hold. */
  attributes: string[];
  children: string[];
  /** The most that any of them lets a reader do to white space. */
  spacing: Spacing;
}

function expand(node: XmlElement, qname: string): [uri: string, local: string] {
  const [local, prefix = ""] = qname.split(":").reverse();
  return [node.scope[prefix] ?? "", local];
}

function around(bound: string): string[] {
  if (/^-?\d+$/.test(bound)) return [-1n, 0n, 1n].map((step) => String(BigInt(bound) + step));
  const number = Number(bound);
  return Number.isNaN(number) ? [bound] : [bound, String(number - 0.001), String(number + 0.001)];
}

/** Looks names up in a set of schemas. */
export class Vocabulary {
  readonly #declarations = new Map<string, XmlElement[]>();
  readonly #definitions = new Map<string, XmlElement>();
  readonly #derived = new Map<string, [string, string][]>();
  readonly #entries = new Map<string, Entry>();

  constructor(schemas: string[]) {
    for (const text of schemas) {
      const schema = parseTree(text.replace(/<!DOCTYPE[^[>]*(\[[\s\S]*?\]\s*)?>/, ""));
      const uri = attributeOf(schema, "targetNamespace") ?? "";
      for (const node of descendants(schema)) this.#index(uri, node);
    }
  }

  #index(uri: string, node: XmlElement): void {
    const name = attributeOf(node, "name");
    if (name === undefined || node.uri !== XSD) return;
    if (node.local === "element" || node.local === "attribute") {
      const key = node.local === "element" ? name : `@${name}`;
      this.#declarations.set(key, [...(this.#declarations.get(key) ?? []), node]);
      return;
    }
    this.#definitions.set(`${uri} ${name}`, node);
    const step = descendants(node).find((one) => attributeOf(one, "base"));
    if (step === undefined) return;
    const base = expand(step, attributeOf(step, "base") as string).join(" ");
    this.#derived.set(base, [...(this.#derived.get(base) ?? []), [uri, name]]);
  }

  /** The entry of an element's local name, or of `@` and an attribute's. */
  lookUp(key: string): Entry {
    let entry = this.#entries.get(key);
    if (entry) return entry;
    entry = {
      values: [],
      lengths: [],
      types: [],
      attributes: [],
      children: [],
      spacing: "preserve",
    };
    const seen = new Set<XmlElement>();
    for (const node of this.#declarations.get(key) ?? []) {
      const type = attributeOf(node, "type");
      if (type) entry.types.push(...(this.#derived.get(expand(node, type).join(" ")) ?? []));
      this.#gather(entry, node, seen);
    }
    this.#entries.set(key, entry);
    return entry;
  }

  #gather(entry: Entry, node: XmlElement, seen: Set<XmlElement>): void {
    if (seen.has(node)) return;
    seen.add(node);
    const loosen = (spacing: Spacing) => {
      if (SPACINGS.indexOf(spacing) > SPACINGS.indexOf(entry.spacing)) entry.spacing = spacing;
    };
    const value = attributeOf(node, "value") ?? "";
    if (/length$/i.test(node.local)) entry.lengths.push(...around(value).map(Number));
    if (/clusive$/.test(node.local)) entry.values.push(...around(value));
    if (node.local === "enumeration") entry.values.push(value);
    if (node.local === "whiteSpace") loosen(value as Spacing);
    if (node.local === "list") loosen("collapse");
    if (/Digits$/.test(node.local)) {
      const runs = [0, 1].map((more) => "1".repeat(Number(value) + more));
      entry.values.push(...runs, ...runs.map((run) => `0.${run}`), `1.${runs[0]}00`);
    }
    for (const { local, value } of node.attributes) {
      if (local === "default" || local === "fixed") entry.values.push(value);
      if (!["type", "base", "itemType", "memberTypes", "ref"].includes(local)) continue;
      for (const qname of value.trim().split(/\s+/)) {
        const [uri, name] = expand(node, qname);
        if (local !== "ref") entry.types.push([uri, name]);
        if (uri === XSD && name === "normalizedString") loosen("replace");
        else if (uri === XSD && !/^(string|any\w*Type)$/.test(name)) loosen("collapse");
        const definition = this.#definitions.get(`${uri} ${name}`);
        if (definition) this.#gather(entry, definition, seen);
      }
    }
    for (const child of childElements(node)) {
      const name = attributeOf(child, "name") ?? attributeOf(child, "ref")?.split(":").at(-1) ?? "";
      if (child.local === "element") entry.children.push(name);
      else if (child.local === "attribute") entry.attributes.push(name);
      else if (child.local !== "annotation") this.#gather(entry, child, seen);
    }
  }
}

// ID and IDREF (XSD 1.0 part 1, section 3.15.5), and unique, key and keyref (section 3.11.4).
import type { Element } from "../model/element.js";
import type { Attribute, Shape } from "../model/shape.js";
import type { IdentityConstraint, NodePath } from "../profile.js";
import { localOf } from "../text/names.js";
import type { Datatype } from "../values/datatype.js";
import type { Decoding } from "./decoding.js";

/** An element or an attribute below an element with constraints. No other content gets a tree. */
export class IdentityNode {
  readonly children: IdentityNode[] = [];
  readonly attributes: IdentityNode[] = [];
  /** The identity of its value; absent for element content and for nil. */
  value: string | undefined;
  nillable = false;
  nil = false;
  /** For each key that it or a descendant declares, how many nodes have each value. */
  readonly tables = new Map<string, Map<string, number>>();

  constructor(
    /** `{uri}local`. */
    readonly name: string,
    readonly offset: number,
    readonly path: string,
  ) {}
}

/** The IDs of a document, and the references to them. */
export interface References {
  readonly ids: Set<string>;
  readonly uses: { id: string; offset: number; path: string }[];
}

function report(decoding: Decoding, message: string, at: { offset: number; path: string }): void {
  const { offset, path } = at;
  if (decoding.full) return;
  decoding.findings.push({ code: "identity", message, path, offset, noticed: offset });
}

/** Records a valid value for the rules that look at several values together. */
export function noteValue(
  decoding: Decoding,
  datatype: Datatype,
  value: string,
  offset: number,
  attribute?: Attribute,
): void {
  const { node } = decoding;
  if (node) {
    const holder = attribute
      ? new IdentityNode(`{${attribute.uri}}${attribute.local}`, 0, "")
      : node;
    holder.value = datatype.identity(value);
    if (attribute) node.attributes.push(holder);
  }
  if (datatype.reference === undefined) return;
  decoding.references ??= { ids: new Set(), uses: [] };
  const { ids, uses } = decoding.references;
  const path = decoding.path(attribute?.pointer);
  for (const id of value.match(/[^ ]+/g) ?? []) {
    if (datatype.reference === "IDREF") uses.push({ id, offset, path });
    else if (ids.has(id)) report(decoding, "Another element has this ID already", { offset, path });
    else ids.add(id);
  }
}

/** At the end of a document: every IDREF names an ID. */
export function checkReferences(decoding: Decoding, { ids, uses }: References): void {
  for (const use of uses) {
    if (!ids.has(use.id)) report(decoding, "No element has the ID that this refers to", use);
  }
}

/** Adds the attributes that are absent but have a default, since constraints see them too. */
export function noteDefaults(node: IdentityNode, shape: Shape): void {
  for (const { uri, local, datatype, declaration } of shape.attributes) {
    const name = `{${uri}}${local}`;
    const implied = declaration.fixed ?? declaration.default;
    if (implied === undefined || node.attributes.some((given) => given.name === name)) continue;
    const value = datatype.read(implied, false);
    const attribute = new IdentityNode(name, 0, "");
    if (typeof value === "string") attribute.value = datatype.identity(value);
    node.attributes.push(attribute);
  }
}

function passes(test: string, { name }: IdentityNode): boolean {
  return test === name || (test.endsWith("*") && name.startsWith(test.slice(0, -1)));
}

function withDescendants(node: IdentityNode, found: IdentityNode[] = []): IdentityNode[] {
  found.push(node);
  for (const child of node.children) withDescendants(child, found);
  return found;
}

function select(from: IdentityNode, paths: NodePath[]): IdentityNode[] {
  const found = paths.flatMap(({ anywhere, steps, attribute }) => {
    let nodes = anywhere ? withDescendants(from) : [from];
    for (const test of steps) {
      nodes = nodes.flatMap((node) => node.children).filter((child) => passes(test, child));
    }
    if (attribute === undefined) return nodes;
    return nodes.flatMap((node) => node.attributes).filter((one) => passes(attribute, one));
  });
  return [...new Set(found)].sort((a, b) => a.offset - b.offset);
}

function describeFields({ fields }: IdentityConstraint): string {
  const local = (test: string): string => test.slice(test.indexOf("}") + 1);
  const last = ([{ attribute, steps }]: NodePath[]): string =>
    attribute ? `@${local(attribute)}` : local(steps.at(-1) ?? "value");
  return fields.map(last).join(" and ");
}

/** Calls `found` with each selected node that has all its fields, and with their values. */
function forEachTuple(
  decoding: Decoding,
  scope: IdentityNode,
  constraint: IdentityConstraint,
  found: (tuple: string) => string | undefined,
): void {
  const rule = `the ${constraint.kind} constraint "${localOf(constraint.name)}"`;
  const fields = describeFields(constraint);
  for (const node of select(scope, constraint.selector)) {
    const matches = constraint.fields.map((paths) => select(node, paths));
    const flat = matches.flat();
    let fault: string | undefined;
    if (matches.some(({ length }) => length > 1) || flat.some((one) => !one.value && !one.nil)) {
      fault = "needs at most one simple value for";
    } else if (flat.length < matches.length || flat.some((one) => one.nil)) {
      if (constraint.kind === "key") fault = "is missing its";
    } else if (constraint.kind === "key" && flat.some((one) => one.nillable)) {
      fault = "cannot be keyed by the nillable";
    } else {
      fault = found(JSON.stringify(flat.map((one) => one.value)));
    }
    const subject = `<${node.name.slice(node.name.lastIndexOf("}") + 1)}>`;
    if (fault) report(decoding, `${subject} ${fault} ${fields}, by ${rule}`, node);
  }
}

/** At the end of an element: checks its constraints, and gathers its children's keys. */
export function checkConstraints(decoding: Decoding, node: IdentityNode, element: Element): void {
  for (const child of node.children) {
    for (const [name, tuples] of child.tables) {
      const table = node.tables.get(name) ?? new Map<string, number>();
      node.tables.set(name, table);
      for (const [tuple, count] of tuples) {
        if (count === 1) table.set(tuple, (table.get(tuple) ?? 0) + 1);
      }
    }
    child.tables.clear();
  }
  const constraints = element.declaration.constraints ?? [];
  for (const constraint of constraints.filter(({ kind }) => kind !== "keyref")) {
    const table = node.tables.get(constraint.name) ?? new Map<string, number>();
    node.tables.set(constraint.name, table);
    const seen = new Set<string>();
    forEachTuple(decoding, node, constraint, (tuple) => {
      if (seen.has(tuple)) return "repeats an earlier";
      seen.add(tuple);
      table.set(tuple, 1);
      return undefined;
    });
  }
  for (const constraint of constraints.filter(({ kind }) => kind === "keyref")) {
    const table = node.tables.get(constraint.refer as string);
    const check = (tuple: string): string | undefined =>
      table?.get(tuple) === 1 ? undefined : "refers to no key with its";
    forEachTuple(decoding, node, constraint, check);
  }
}

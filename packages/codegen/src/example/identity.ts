import type { Element, IdentityConstraint, Model, NodePath } from "@eppjson/core";
import { descendants, type Named, type TreeNode, type Value } from "./tree.js";
import { validTexts } from "./values.js";

/** A node that a constraint selects, with the value of each of its fields. */
export interface Row {
  node: TreeNode;
  values: Value[];
}

/** The local names (`name`, `@id`) that must be present for an element's keys to hold. */
export function keyedNames(element: Element): string[] {
  const constraints = element.declaration.constraints ?? [];
  const local = (test: string): string => test.slice(test.lastIndexOf("}") + 1);
  const names = ({ steps, attribute }: NodePath): string[] => [
    ...steps.map(local),
    ...(attribute ? [`@${local(attribute)}`] : []),
  ];
  return constraints.flatMap(({ kind, name, selector, fields }) => {
    const referred = constraints.some(({ refer }) => refer === name);
    if (kind !== "key" && !referred) return [];
    return [...(referred ? selector : []), ...fields.map(([first]) => first)].flatMap(names);
  });
}

function matches(test: string, { uri, local }: Named): boolean {
  return test === "*" || test === `{${uri}}*` || test === `{${uri}}${local}`;
}

function follow(node: TreeNode, path: NodePath): TreeNode[] {
  let nodes = path.anywhere ? descendants(node) : [node];
  for (const step of path.steps) {
    nodes = nodes.flatMap(({ children }) => children.filter((child) => matches(step, child)));
  }
  return nodes;
}

function valuesAt(node: TreeNode, path: NodePath): Value[] {
  const { attribute } = path;
  return follow(node, path).flatMap(({ value, attributes }) => {
    if (!attribute) return value ? [value] : [];
    return attributes.filter((one) => matches(attribute, one)).map((one) => one.value);
  });
}

/** The nodes below `scope` that a constraint selects, and that have all of its fields. */
export function rowsOf(scope: TreeNode, { selector, fields }: IdentityConstraint): Row[] {
  const nodes = new Set(selector.flatMap((path) => follow(scope, path)));
  const rows = [...nodes].map((node) => ({
    node,
    values: fields.flatMap((paths) => paths.flatMap((path) => valuesAt(node, path)).slice(0, 1)),
  }));
  return rows.filter(({ values }) => values.length === fields.length);
}

function identityOf(values: Value[]): string {
  return JSON.stringify(values.map(({ text, datatype }) => datatype?.identity(text) ?? text));
}

/** Changes values until no two rows are equal, as far as their types have enough values. */
function distinguish(model: Model, rows: Value[][]): void {
  const seen = new Set<string>();
  for (const values of rows) {
    for (const value of values) {
      if (value.pinned || !value.datatype || !seen.has(identityOf(values))) continue;
      for (const text of validTexts(model, value.datatype, value.text)) {
        value.text = text;
        if (!seen.has(identityOf(values))) break;
      }
    }
    seen.add(identityOf(values));
  }
}

function refer(values: Value[], targets: Value[] | undefined): void {
  for (const [index, value] of values.entries()) {
    if (targets && !value.pinned) value.text = targets[index].text;
  }
}

/** Makes IDs and keys distinct, and points each reference at one of them. */
export function settleIdentities(model: Model, root: TreeNode): void {
  const nodes = descendants(root);
  const values = nodes.flatMap(({ value, attributes }) => [
    ...(value ? [value] : []),
    ...attributes.map((attribute) => attribute.value),
  ]);
  const ids = values.filter((value) => value.datatype?.reference === "ID").map((id) => [id]);
  distinguish(model, ids);
  for (const value of values) if (value.datatype?.reference === "IDREF") refer([value], ids[0]);

  const keys = new Map<string | undefined, Value[][]>();
  // Inner elements first, since a keyref may refer to the key of a descendant.
  for (const node of nodes.reverse()) {
    const constraints = node.element?.declaration.constraints ?? [];
    const tableOf = (constraint: IdentityConstraint): Value[][] =>
      rowsOf(node, constraint).map((row) => row.values);
    for (const constraint of constraints.filter(({ kind }) => kind !== "keyref")) {
      const table = tableOf(constraint);
      distinguish(model, table);
      keys.set(constraint.name, table);
    }
    for (const constraint of constraints.filter(({ kind }) => kind === "keyref")) {
      for (const row of tableOf(constraint)) refer(row, keys.get(constraint.refer)?.[0]);
    }
  }
}

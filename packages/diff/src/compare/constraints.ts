import {
  Builder,
  descendants,
  Random,
  rowsOf,
  settleIdentities,
  type TreeNode,
  take,
  validTexts,
} from "@eppjson/codegen/example";
import { type IdentityConstraint, localOf, type NodePath, splitExpanded } from "@eppjson/core";
import { both, otherThan, SIDES, type Side } from "../sides.js";
import type { Versions } from "../versions.js";
import type { Draft, Finding, Subject, Typed } from "./finding.js";

function mapTests(
  constraint: IdentityConstraint,
  map: (test: string) => string,
): IdentityConstraint {
  const path = ({ anywhere, steps, attribute }: NodePath): NodePath => {
    return { anywhere, steps: steps.map(map), attribute: attribute && map(attribute) };
  };
  const fields = constraint.fields.map((paths) => paths.map(path));
  return { ...constraint, selector: constraint.selector.map(path), fields };
}

function swapped(
  versions: Versions,
  from: Side,
  constraint: IdentityConstraint,
): IdentityConstraint {
  return mapTests(constraint, (test) => {
    const [uri, local] = splitExpanded(test) ?? [];
    return uri === undefined ? test : `{${versions.swap(from, uri)}}${local}`;
  });
}

function describe(constraint: IdentityConstraint): string {
  const { kind, selector, fields } = mapTests(constraint, (test) => test.replace(/^\{.*\}/, ""));
  const text = (paths: NodePath[]): string =>
    paths
      .map(({ steps, attribute }) => [...steps, ...(attribute ? [`@${attribute}`] : [])].join("/"))
      .map((path) => path || ".")
      .join("|");
  return `The ${kind} constraint on ${text(selector)} (${fields.map(text).join(", ")})`;
}

/** Ways to break a constraint in an instance that is otherwise valid. */
function breaches(side: Side, { element, shape }: Typed, constraint: IdentityConstraint): Draft[] {
  const breach = (seed: number, { model }: Builder): TreeNode => {
    // The first drafts are the smallest: they may lack a key's field, or have one row to repeat.
    const appetite =
      seed < 2 ? { full: seed === 1 } : { random: new Random(seed), full: seed % 2 > 0 };
    const node = new Builder(model, appetite).element(element, { shape });
    settleIdentities(model, node);
    const [first, second] = rowsOf(node, constraint);
    for (const [index, value] of first?.values.entries() ?? []) {
      value.pinned = true;
      if (constraint.kind === "keyref" && value.datatype) {
        value.text = take(validTexts(model, value.datatype, value.text), 9).at(-1) ?? value.text;
      } else if (second) {
        Object.assign(second.values[index], { text: value.text, pinned: true });
      }
    }
    if (first && !second && constraint.kind !== "keyref") {
      const siblings = descendants(node).find(({ children }) =>
        children.includes(first.node),
      )?.children;
      siblings?.splice(siblings.indexOf(first.node), 0, first.node);
    }
    return node;
  };
  return Array.from({ length: 12 }, (_, seed) => ({
    side,
    build: (builder) => breach(seed, builder),
  }));
}

function isBroken(
  constraint: IdentityConstraint,
  all: IdentityConstraint[],
  node: TreeNode,
): boolean {
  const keysOf = (one: IdentityConstraint): string[] =>
    rowsOf(node, one).map(({ values }) => JSON.stringify(values.map(({ text }) => text.trim())));
  const keys = keysOf(constraint);
  const target = all.find(({ name }) => name === constraint.refer);
  if (constraint.kind === "keyref")
    return keys.some((key) => !target || !keysOf(target).includes(key));
  const selected = rowsOf(node, { ...constraint, fields: [] }).length;
  return new Set(keys).size < (constraint.kind === "key" ? selected : keys.length);
}

/** The differences in `unique`, `key` and `keyref`, whatever their names. */
export function compareConstraints(versions: Versions, subject: Subject): Finding[] {
  const declared = both((side) => subject[side].element.declaration.constraints ?? []);
  const signature = (side: Side, constraint: IdentityConstraint): string => {
    const { kind, refer, selector, fields } =
      side === "old" ? swapped(versions, side, constraint) : mapTests(constraint, (test) => test);
    const key = declared[side].find(({ name }) => name === refer);
    const target = key ? signature(side, { ...key, kind: "key" }) : localOf(refer ?? "");
    return JSON.stringify([kind, target, selector, fields]);
  };
  return SIDES.flatMap((side) => {
    const other = otherThan(side);
    const known = declared[other].map((constraint) => signature(other, constraint));
    const translated = declared[side].map((constraint) => swapped(versions, side, constraint));
    return translated.flatMap((constraint, index): Finding[] => {
      if (known.includes(signature(side, declared[side][index]))) return [];
      const finding: Finding = {
        rule: side === "new" ? "constraint-added" : "constraint-removed",
        message: `${describe(constraint)} is ${side === "new" ? "added" : "removed"}.`,
        drafts: breaches(other, subject[other], constraint),
        refuses: (instance) => side === "new" && isBroken(constraint, translated, instance),
      };
      return [finding];
    });
  });
}

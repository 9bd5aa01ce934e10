import {
  type Builder,
  childrenWith,
  fewestChildren,
  openNode,
  type TreeNode,
  undeclaredNode,
} from "@eppjson/codegen/example";
import { type Leaf, XSI } from "@eppjson/core";
import { both, otherThan, SIDES, type Side } from "../sides.js";
import { type Content, type Count, type Member, wildcardsOf } from "./content.js";
import type { Draft, Finding } from "./finding.js";
import { admitting, compareWildcards } from "./wildcards.js";

/** No witness repeats a child more often. */
const MOST_REPEATS = 10_001;

/** Instances with some number of a member: if it can be, of children that both versions know. */
function withCount(content: Content, side: Side, member: Member, count: number): Draft[] {
  const { element, shape } = content.subject[side];
  const wanted = (leaf: Leaf): boolean => content.memberOf(leaf) === member;
  const terms = [content.shared(side), content.terms[side]].filter((term) => {
    const [min, max] = content.count(term, member);
    return count <= MOST_REPEATS && min <= count && count <= max;
  });
  return terms.map((term) => ({
    side,
    build(builder) {
      const children =
        count === content.count(term, member)[0]
          ? fewestChildren(builder.costs, term, wanted)
          : childrenWith(builder.costs, term, wanted, count);
      return builder.element(element, { shape, children });
    },
  }));
}

/** An instance with a given child in the place of a member. */
function withChild(
  content: Content,
  side: Side,
  member: Member,
  make: (builder: Builder) => TreeNode | undefined,
): Draft {
  const { element, shape } = content.subject[side];
  return {
    side,
    build(builder) {
      const child = make(builder);
      const wanted = (leaf: Leaf): boolean =>
        content.memberOf(leaf) === member &&
        (leaf.kind === "field" || admitting([leaf.slot.wildcard], child?.uri ?? "") !== undefined);
      return child && builder.around(element, wanted, child, { shape });
    },
  };
}

/** An element that no type without an attribute wildcard accepts. */
function misfit(uri: string, local: string): TreeNode {
  const attributes = [{ uri: "", local: "unknown", value: { text: "example" } }];
  return { ...openNode(uri, local), attributes };
}

/** An element without a declaration that is not of the type that it names. */
function mistyped({ model }: Builder, uri: string): TreeNode {
  const value = { text: "xs:int", datatype: model.datatype("xs:QName"), pinned: true };
  return { ...undeclaredNode(model, uri), attributes: [{ uri: XSI, local: "type", value }] };
}

function occurrences(content: Content, member: Member, instance: TreeNode): number {
  return content.childrenOf(instance).filter((child) => child === member).length;
}

function compareOpen(content: Content, member: Member): Finding[] {
  const { versions } = content;
  const wildcards = both((side) => wildcardsOf(member, side));
  return compareWildcards(versions, wildcards, "Elements").map((finding) => {
    const { rule, message, side, uris, refused } = finding;
    const other = otherThan(side);
    const declared = ({ costs }: Builder) =>
      wildcards[side]
        .flatMap((wildcard) => costs.admitted(wildcard))
        .filter((one) => costs.element(one) < Infinity)
        .filter(
          ({ uri }) => refused !== "all" || !admitting(wildcards[other], versions.swap(side, uri)),
        )
        .sort((a, b) => costs.element(a) - costs.element(b));
    const makers = [
      ...uris.map((uri) => (builder: Builder) => undeclaredNode(builder.model, uri)),
      (builder: Builder) => {
        const one = declared(builder).find(({ shape }) => refused === "all" || !shape.anyAttribute);
        return one && (refused === "all" ? builder.element(one) : misfit(one.uri, one.local));
      },
      ...uris.map((uri) => (builder: Builder) => mistyped(builder, uri)),
    ];
    const isRefused = ({ uri, local }: TreeNode): boolean => {
      const model = versions.models.new;
      const later = versions.swap("old", uri);
      if (refused === "all") return !admitting(wildcards.new, later);
      return (
        (model.element(model.nameOf(later, local)) === undefined) === (refused === "undeclared")
      );
    };
    const refuses = (instance: TreeNode): boolean =>
      side === "old" &&
      content
        .childrenOf(instance)
        .some((one, i) => one === member && isRefused(instance.children[i]));
    const drafts = makers.map((make) => withChild(content, side, member, make));
    return { rule, message, key: "*", drafts, refuses };
  });
}

/** Where one version declares a child that the other's wildcard lets through unchecked. */
function compareUnchecked(content: Content, side: Side, member: Member): Finding[] {
  const other = otherThan(side);
  const [leaf] = member.leaves[side];
  if (leaf.kind !== "field") return [];
  const uri = content.versions.swap(side, leaf.element.uri);
  const open = content.members.find((one) => admitting(wildcardsOf(one, other), uri));
  if (!open) return [];
  const rule = side === "new" ? "wildcard-narrowed" : "wildcard-widened";
  const message = `${member.label} is ${side === "new" ? "now" : "no longer"} checked against a type.`;
  const drafts = [withChild(content, other, open, () => misfit(uri, leaf.element.local))];
  return [{ rule, message, key: member.key, drafts, tentative: true }];
}

/** A child that only one version has. */
function compareOwn(content: Content, side: Side, member: Member): Finding[] {
  const { key, label } = member;
  const other = otherThan(side);
  const rivals = content.needed(side).find((group) => group.includes(member));
  const findings =
    key === "*" ? compareOpen(content, member) : compareUnchecked(content, side, member);
  const [min] = content.count(content.terms[side], member);
  const drafts = withCount(content, side, member, Math.max(min, 1));
  if (drafts.length === 0) drafts.push(...withCount(content, side, member, min + 2));
  if (rivals) drafts.push(...withCount(content, other, member, 0));
  drafts.push(...findings.flatMap((finding) => finding.drafts));

  if (side === "new" && rivals) {
    const refuses = (instance: TreeNode): boolean =>
      rivals.every((one) => occurrences(content, one, instance) === 0);
    const labels = rivals.map((one) => one.label).join(", ");
    const choice = { message: `${labels} are added, and one of them is required.` };
    const what = rivals.length > 1 ? choice : { message: `${label} is added, and required.`, key };
    findings.push({ rule: "required-element-added", ...what, drafts, refuses });
  } else if (side === "new" && key !== "*") {
    findings.push({ rule: "element-added", message: `${label} is added.`, key, drafts });
  } else if (side === "old" && (key !== "*" || rivals)) {
    const refuses = (instance: TreeNode): boolean => occurrences(content, member, instance) > 0;
    const message = `${label} is removed.`;
    const removal: Finding = { rule: "element-removed", message, key, drafts, refuses };
    return key === "*" ? [removal] : [...findings, removal];
  }
  return findings;
}

function times([min, max]: Count): string {
  if (max === Infinity) return `${min} or more times`;
  if (max === 1) return min === 1 ? "once" : "at most once";
  return `${min === max ? min : `${min} to ${max}`} times`;
}

/** The differences in how often a child of both versions occurs. */
function compareCounts(content: Content, member: Member): Finding[] {
  const { key, label } = member;
  const counts = both((side) => content.count(content.terms[side], member));
  const [[oldMin, oldMax], [newMin, newMax]] = [counts.old, counts.new];
  const range = `${label} now occurs ${times(counts.new)} (was ${times(counts.old)}).`;
  const findings: Finding[] = [];
  const add = (rule: Finding["rule"], message: string, side: Side, ...tries: number[]): void => {
    const drafts = tries.flatMap((count) => withCount(content, side, member, count));
    const below = tries[0] < newMin;
    const refuses = (instance: TreeNode): boolean => {
      const count = occurrences(content, member, instance);
      return side === "old" && (below ? count < newMin : count > newMax);
    };
    findings.push({ rule, message, key, drafts, refuses });
  };

  // Where the other branches of a choice are gone, their removal says it all.
  if (newMin > content.count(content.shared("old"), member)[0]) {
    if (oldMin === 0 && newMin === 1) add("became-required", `${label} is now required.`, "old", 0);
    else add("count-narrowed", range, "old", oldMin);
  } else if (newMin < oldMin) {
    if (newMin === 0) add("became-optional", `${label} is now optional.`, "new", 0);
    else add("count-widened", range, "new", newMin);
  }
  const listed = both((side) => key !== "*" && counts[side][1] > 1);
  if (newMax > oldMax) {
    const tries = [Math.max(oldMax + 1, newMin), oldMax + 2, newMax];
    if (listed.old === listed.new) add("count-widened", range, "new", ...tries);
    else add("became-list", `${label} may now repeat, so in JSON it is a list.`, "new", ...tries);
  } else if (newMax < oldMax) {
    const tries = [Math.max(newMax + 1, oldMin), newMax + 2, oldMax];
    const message = `${label} may no longer repeat, so in JSON it is not a list.`;
    if (listed.old === listed.new) add("count-narrowed", range, "old", ...tries);
    else add("became-single", message, "old", ...tries);
  }
  return findings;
}

function compareKeys({ key, leaves }: Member): Finding[] {
  const [leaf] = leaves.old;
  if (leaf.kind !== "field" || leaf.field.key === key) return [];
  const message = `The JSON key is now "${key}" (was "${leaf.field.key}").`;
  return [{ rule: "key-changed", message, key, drafts: [] }];
}

/** The differences in which children an element has, and how many of each. */
export function compareChildren(content: Content): Finding[] {
  return content.members.flatMap((member) => {
    const only = SIDES.find((side) => member.leaves[otherThan(side)].length === 0);
    if (only) return compareOwn(content, only, member);
    const open = member.key === "*" ? compareOpen(content, member) : [];
    return [...open, ...compareCounts(content, member), ...compareKeys(member)];
  });
}

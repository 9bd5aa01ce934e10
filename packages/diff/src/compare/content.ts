import type { TreeNode } from "@eppjson/codegen/example";
import { type Field, type Leaf, leavesOf, type Slot, type Term } from "@eppjson/core";
import { type Both, both, otherThan, SIDES, type Side } from "../sides.js";
import type { Versions } from "../versions.js";
import { inNamespace, type Subject } from "./finding.js";
import { admitting } from "./wildcards.js";

/** A child as both versions know it: all places of one element, or of some wildcards. */
export interface Member {
  /** Its JSON key; `*` for wildcards. */
  key: string;
  /** As messages call it. */
  label: string;
  /** Empty in a version that lacks it. */
  leaves: Both<Leaf[]>;
}

/** How often something occurs, at least and at most. */
export type Count = [min: number, max: number];

/** Content without children. */
export const EMPTY: Term = { kind: "sequence", min: 1, max: 1, terms: [] };
/** Content that nothing matches. */
export const NEVER: Term = { kind: "choice", min: 1, max: 1, terms: [] };

/** A term with each leaf replaced, and without the branches that nothing can match then. */
export function rewrite(term: Term, replace: (leaf: Leaf) => Term): Term {
  const lost = term.min === 0 ? EMPTY : NEVER;
  if (!("terms" in term)) return replace(term) === NEVER ? lost : replace(term);
  const parts = term.terms.map((child) => rewrite(child, replace));
  const chooses = term.kind === "choice";
  const possible = parts.filter((part) => part !== NEVER);
  if (chooses ? possible.length === 0 : possible.length < parts.length) return lost;
  const terms = possible.filter((part) => part !== EMPTY);
  const min = chooses && terms.length < possible.length ? 0 : term.min;
  return terms.length === 0 ? EMPTY : { ...term, min, terms };
}

/** The content models of one element in both versions, over the same members. */
export class Content {
  readonly terms: Both<Term>;
  readonly members: Member[];
  readonly #members = new Map<Field | Slot, Member>();
  readonly #needed: Partial<Both<Member[][]>> = {};
  readonly #byId = new Map<string, Member>();

  constructor(
    readonly versions: Versions,
    readonly subject: Subject,
  ) {
    this.terms = both((side) => rewrite(subject[side].shape.content ?? EMPTY, (leaf) => leaf));
    const leaves = both((side) => leavesOf(this.terms[side]));
    const ids = both((side) => leaves[side].map((leaf) => this.#idOf(side, leaf)));
    for (const side of SIDES) {
      for (const [index, leaf] of leaves[side].entries()) {
        // Wildcards that the other version lacks are taken together, and compared by what they admit.
        const alone = leaf.kind === "slot" && !ids[otherThan(side)].includes(ids[side][index]);
        const id = alone ? "*" : ids[side][index];
        const member = this.#byId.get(id) ?? { key: "*", label: "", leaves: { old: [], new: [] } };
        if (leaf.kind === "field") member.key = leaf.field.key;
        member.label = leaf.kind === "field" ? `<${member.key}>` : "open content";
        member.leaves[side].push(leaf);
        this.#byId.set(id, member);
        this.#members.set(leaf.kind === "field" ? leaf.field : leaf.slot, member);
      }
    }
    this.members = [...this.#byId.values()];
    for (const member of this.members) {
      const [leaf] = [...member.leaves.new, ...member.leaves.old];
      const twin = this.members.some((one) => one !== member && one.key === member.key);
      if (twin && leaf.kind === "field") member.label = inNamespace(member.label, leaf.element.uri);
    }
  }

  #idOf(side: Side, leaf: Leaf): string {
    if (leaf.kind === "field") return this.versions.idOf(side, leaf.element);
    const { process, only, not } = leaf.slot.wildcard;
    const uris = (only ?? not ?? []).map((uri) => this.versions.idOf(side, { uri, local: "" }));
    return `${process} ${only ? "only" : "not"} ${uris.sort()}`;
  }

  /** The member of a leaf, or of an automaton's edge. */
  memberOf(place: { field?: Field; slot?: Slot }): Member {
    return this.#members.get((place.field ?? place.slot) as Field | Slot) as Member;
  }

  /** The members of an old instance's children; undefined for a child that is none. */
  childrenOf({ children }: TreeNode): (Member | undefined)[] {
    return children.map(
      (child) =>
        this.#byId.get(this.versions.idOf("old", child)) ??
        this.members.find((member) => admitting(wildcardsOf(member, "old"), child.uri)),
    );
  }

  /** How often a member occurs in a term. */
  count(term: Term, member: Member): Count {
    if (!("terms" in term)) return this.memberOf(term) === member ? [term.min, term.max] : [0, 0];
    const parts = term.terms.map((child) => this.count(child, member));
    const [mins, maxes] = [parts.map(([min]) => min), parts.map(([, max]) => max)];
    if (!maxes.some(Boolean)) return [0, 0];
    const sum = (counts: number[]): number => counts.reduce((a, b) => a + b, 0);
    const [min, max] =
      term.kind === "choice" ? [Math.min(...mins), Math.max(...maxes)] : [sum(mins), sum(maxes)];
    return [min * term.min, max * term.max];
  }

  /** The members that only one version has. */
  own(side: Side): Member[] {
    return this.members.filter(({ leaves }) => leaves[otherThan(side)].length === 0);
  }

  /** The members that a version alone has and cannot do without: of each group, it needs one. */
  needed(side: Side): Member[][] {
    const own = this.own(side);
    const required = own.filter((member) => this.count(this.terms[side], member)[0] > 0);
    const isSpare = (leaf: Leaf): boolean =>
      own.includes(this.memberOf(leaf)) && !required.includes(this.memberOf(leaf));
    const blocked = (term: Term): Member[][] => {
      if (rewrite(term, (leaf) => (isSpare(leaf) ? NEVER : leaf)) !== NEVER) return [];
      if (!("terms" in term)) return [[this.memberOf(term)]];
      const groups = term.terms.flatMap(blocked);
      return term.kind === "choice" ? [[...new Set(groups.flat())]] : groups;
    };
    this.#needed[side] ??= [...required.map((member) => [member]), ...blocked(this.terms[side])];
    return this.#needed[side];
  }

  /** A version's content without the members that the other lacks, as far as it can do without. */
  shared(side: Side): Term {
    const needed = this.needed(side).flat();
    const spare = this.own(side).filter((member) => !needed.includes(member));
    return rewrite(this.terms[side], (leaf) =>
      spare.includes(this.memberOf(leaf)) ? NEVER : leaf,
    );
  }
}

/** The wildcards of a member in one version. */
export function wildcardsOf({ leaves }: Member, side: Side): Slot["wildcard"][] {
  return leaves[side].flatMap((leaf) => (leaf.kind === "slot" ? leaf.slot.wildcard : []));
}

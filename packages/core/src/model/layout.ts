import { interned } from "../json/value.js";
import { Element } from "./element.js";
import { placeOf, type Role } from "./envelope.js";
import type { Model } from "./model.js";
import { type Field, type FieldTerm, type Leaf, leavesOf, type Slot, type Term } from "./term.js";

/** The children of a type as JSON sees them. */
export interface Layout {
  readonly fields: Field[];
  readonly slots: Slot[];
  /** Valid children can come in another order than that of `index`. */
  readonly shuffled: boolean;
}

/** All places of one element name are one member; each wildcard is a member of its own. */
type Member = string | Leaf;
type Counts = Map<Member, [min: number, max: number]>;

function memberOf(leaf: Leaf): Member {
  if (leaf.kind !== "field") return leaf;
  return leaf.later ? `later ${leaf.element.name}` : leaf.element.name;
}

function countMembers(term: Term): Counts {
  if (!("terms" in term)) return new Map([[memberOf(term), [term.min, term.max]]]);
  const parts = term.terms.map(countMembers);
  const counts: Counts = new Map();
  for (const part of parts) {
    for (const [member, [min, max]] of part) {
      const [least, most] = counts.get(member) ?? [0, 0];
      if (term.kind === "choice") {
        const mins = parts.map((branch) => branch.get(member)?.[0] ?? 0);
        counts.set(member, [Math.min(...mins), Math.max(most, max)]);
      } else {
        counts.set(member, [least + min, most + max]);
      }
    }
  }
  for (const [member, [min, max]] of counts) counts.set(member, [min * term.min, max * term.max]);
  return counts;
}

/** For each member, the others that a sequence puts before it. */
function predecessors(term: Term, found: Map<Member, Set<Member>>): void {
  if (!("terms" in term)) return;
  const earlier: Member[] = [];
  for (const child of term.terms) {
    predecessors(child, found);
    if (term.kind !== "sequence") continue;
    const members = leavesOf(child).map(memberOf);
    for (const member of members) {
      const others = earlier.filter((other) => other !== member);
      found.set(member, new Set([...(found.get(member) ?? []), ...others]));
    }
    earlier.push(...members);
  }
}

/** The schema's order: first mention, unless a later branch puts another member before. */
function sortMembers(content: Term, members: Member[]): { sorted: Member[]; cyclic: boolean } {
  const before = new Map<Member, Set<Member>>();
  predecessors(content, before);
  const sorted: Member[] = [];
  const waiting = [...members];
  let cyclic = false;
  while (waiting.length > 0) {
    const free = waiting.findIndex((one) => !waiting.some((other) => before.get(one)?.has(other)));
    cyclic ||= free < 0;
    sorted.push(...waiting.splice(Math.max(free, 0), 1));
  }
  return { sorted, cyclic };
}

function interleaves(term: Term): boolean {
  if (!("terms" in term)) return false;
  const free = term.kind === "all" || term.max > 1;
  return (free && new Set(leavesOf(term).map(memberOf)).size > 1) || term.terms.some(interleaves);
}

function chosenLeaves(term: Term): Leaf[] {
  if (!("terms" in term)) return [];
  return term.kind === "choice" ? leavesOf(term) : term.terms.flatMap(chosenLeaves);
}

function keyOf(element: Element, siblings: FieldTerm[], role: Role): string {
  if (role === "resource" && element.local === "extensions") return `${element.alias}:extensions`;
  const collides = siblings.some(
    ({ element: other }) => other.local === element.local && other.name !== element.name,
  );
  return collides ? element.name : element.local;
}

/** Gives each child of a content model its key, place and count, and links the terms to them. */
export function layOut(model: Model, content: Term, role: Role): Layout {
  const leaves = leavesOf(content);
  const declared = leaves.filter((leaf) => leaf.kind === "field");
  const chosen = chosenLeaves(content);
  const counts = countMembers(content);
  const members = [...counts.keys()];
  const { sorted, cyclic } =
    members.length < leaves.length
      ? sortMembers(content, members)
      : { sorted: members, cyclic: false };

  const fields: Field[] = [];
  const slots: Slot[] = [];
  sorted.forEach((member, index) => {
    if (typeof member !== "string") {
      if (member.kind !== "slot") return;
      member.slot = { index, wildcard: member.slot.wildcard };
      slots.push(member.slot);
      return;
    }
    const places = declared.filter((leaf) => memberOf(leaf) === member);
    const [first] = places;
    const key = interned(first.later ? first.element.name : keyOf(first.element, declared, role));
    const place = placeOf(
      model.profile,
      role,
      first.element.declaration,
      key,
      chosen.includes(first),
    );
    if (place.role !== "child") {
      for (const leaf of places)
        leaf.element = new Element(model, leaf.element.declaration, place.role);
    }
    const [min, max] = counts.get(member) ?? [0, 0];
    const { element } = first;
    const field = { key, index, min, max, list: max > 1, pointer: place.pointer, element };
    for (const leaf of places) leaf.field = field;
    fields.push(field);
  });
  return { fields, slots, shuffled: cyclic || interleaves(content) };
}

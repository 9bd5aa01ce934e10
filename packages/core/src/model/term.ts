import type { Particle, Wildcard } from "../profile.js";
import { Element } from "./element.js";
import type { Model } from "./model.js";

/** A declared child: one key of the JSON object. */
export interface Field {
  readonly key: string;
  /** Its place in the schema's order, among fields and slots. */
  readonly index: number;
  /** How often it occurs in the whole content, at least and at most. */
  readonly min: number;
  readonly max: number;
  /** Its value is a list, always. */
  readonly list: boolean;
  /** What it adds to a JSON Pointer. */
  readonly pointer: string;
  readonly element: Element;
}

/** A wildcard: children in the open form, or the objects and extensions of an envelope. */
export interface Slot {
  readonly index: number;
  readonly wildcard: Wildcard;
}

interface Counted {
  readonly min: number;
  /** `Infinity` for unbounded. */
  readonly max: number;
}

/** One place of a field in the content. Its element may differ from the field's in its default. */
export interface FieldTerm extends Counted {
  readonly kind: "field";
  field: Field;
  element: Element;
  /** It stands for the repeats of a part of the envelope, which have a field of their own. */
  readonly later?: true;
}

/** The place of a wildcard in the content. */
export interface SlotTerm extends Counted {
  readonly kind: "slot";
  slot: Slot;
}

/** A group. A choice without terms admits nothing. */
export interface GroupTerm extends Counted {
  readonly kind: "sequence" | "choice" | "all";
  readonly terms: Term[];
}

/** A term that stands for one child. */
export type Leaf = FieldTerm | SlotTerm;

/** A content model in terms of JSON keys. A substitution group is a choice among its members. */
export type Term = Leaf | GroupTerm;

/** Resolves a particle. The `field` of each term is left for `layOut` to fill in. */
export function toTerm(model: Model, particle: Particle): Term {
  const min = particle.min ?? 1;
  const max = particle.max === "unbounded" ? Infinity : (particle.max ?? 1);
  const leaf = (element: Element, min: number, max: number): FieldTerm => {
    return { kind: "field", min, max, field: undefined as never, element };
  };
  switch (particle.kind) {
    case "element":
      return leaf(new Element(model, particle.element), min, max);
    case "any":
      return { kind: "slot", min, max, slot: { index: 0, wildcard: particle.wildcard } };
    case "ref": {
      const names = [particle.ref, ...(model.profile.elements[particle.ref].substitutes ?? [])];
      const members = names.map((name) => model.element(name) as Element);
      const present = members.filter((member) => !member.abstract);
      if (present.length === 1) return leaf(present[0], min, max);
      return { kind: "choice", min, max, terms: present.map((member) => leaf(member, 1, 1)) };
    }
    default: {
      const terms = particle.particles.map((child) => toTerm(model, child));
      return { kind: particle.kind, min, max, terms };
    }
  }
}

/** The leaves of a term, as the schema lists them. */
export function leavesOf(term: Term): Leaf[] {
  return "terms" in term ? term.terms.flatMap(leavesOf) : [term];
}

/** The field's or slot's place in the schema's order. */
export function indexOf(leaf: Leaf): number {
  return leaf.kind === "field" ? leaf.field.index : leaf.slot.index;
}

/** Whether a term can match no children at all. */
export function isEmptiable(term: Term): boolean {
  if (term.min === 0 || !("terms" in term)) return term.min === 0;
  return term.kind === "choice" ? term.terms.some(isEmptiable) : term.terms.every(isEmptiable);
}

import type { IssueCode } from "../issue.js";
import { anyOf } from "../text/phrases.js";
import type { State } from "./automaton.js";
import type { Shape } from "./shape.js";
import { type Field, isEmptiable, type Leaf, leavesOf, type Slot, type Term } from "./term.js";

/** A child that is a field or that a wildcard admits, whatever its place. */
export interface Present {
  readonly member: Field | Slot;
  readonly uri: string;
  /** How a message calls it. */
  readonly label: string;
}

/** One reason why children do not fit their content model. */
export interface Diagnosis {
  readonly code: IssueCode;
  readonly message: string;
  /** The child at fault, or the one before which something is missing; -1 for the end. */
  readonly child: number;
  /** The field that is missing, where it is a single one. */
  readonly missing?: Field;
}

/** The words of one side: `<name>` in XML, `"name"` in JSON. */
export type Labeller = (field: Field) => string;

type Member = Field | Slot;
const memberOf = (leaf: Leaf): Member => (leaf.kind === "field" ? leaf.field : leaf.slot);

function labelOf(member: Member, label: Labeller): string {
  if ("key" in member) return label(member);
  const { only, not } = member.wildcard;
  if (only) return `an element of ${anyOf(only.map((uri) => uri || "no namespace"))}`;
  return not ? "an element of another namespace" : "an element";
}

/** What may come next, for a message. */
export function expectedAt(state: State, label: Labeller): string {
  const labels = state.edges.map((edge) => labelOf((edge.field ?? edge.slot) as Member, label));
  return labels.length > 0 ? `expected ${anyOf(labels)}` : "expected nothing more";
}

/** The leaves that can open a term, leaving out optional ones where a required one follows. */
function openers(term: Term): Leaf[] {
  if (!("terms" in term)) return [term];
  if (term.kind === "choice") return term.terms.flatMap(openers);
  const required = term.terms.find((child) => !isEmptiable(child));
  return required ? openers(required) : [];
}

function after(state: State | undefined, { member, uri }: Present): State | undefined {
  return ("key" in member ? state?.edgeOf(member) : state?.openEdge(uri))?.target;
}

class Diagnoser {
  /** For each member, the places of its children. */
  readonly #places = new Map<Member, number[]>();

  constructor(
    readonly shape: Shape,
    readonly children: readonly Present[],
    readonly parent: string,
    readonly label: Labeller,
  ) {
    children.forEach(({ member }, place) => {
      const places = this.#places.get(member);
      if (places) places.push(place);
      else this.#places.set(member, [place]);
    });
  }

  #present(term: Term): Member[] {
    return leavesOf(term)
      .map(memberOf)
      .filter((member) => this.#places.has(member));
  }

  #missing(members: Member[], count = ""): Diagnosis {
    const child = this.children.findIndex(({ member }) => member.index > (members[0]?.index ?? 0));
    const what = anyOf([...new Set(members)].map((member) => labelOf(member, this.label)));
    const before = child < 0 ? "" : ` before ${this.children[child].label}`;
    const message = count
      ? `${this.parent} needs ${what} ${count}`
      : `${this.parent} is missing ${what || "a child that no schema declares"}${before}`;
    const [only] = members;
    const missing = members.length === 1 && "key" in only ? only : undefined;
    return { code: "missing-element", message, child, missing };
  }

  /** What is missing from a term, and which of its alternatives clash. */
  structure(term: Term, repeated: boolean): Diagnosis[] {
    const present = this.#present(term);
    if (present.length === 0 && isEmptiable(term)) return [];
    if (!("terms" in term)) {
      const count = this.#places.get(memberOf(term))?.length ?? 0;
      if (count >= term.min) return [];
      const times = term.min > 1 ? `at least ${term.min} times, not ${count}` : "";
      return [this.#missing([memberOf(term)], times)];
    }
    const within = (child: Term): Diagnosis[] => this.structure(child, repeated || term.max > 1);
    if (term.kind !== "choice") return term.terms.flatMap(within);
    if (present.length === 0) return [this.#missing(openers(term).map(memberOf))];
    const holds = (branch: Term, member: Member): boolean => this.#present(branch).includes(member);
    const fitting = term.terms.filter((branch) => present.every((one) => holds(branch, one)));
    if (fitting.length > 0) return fitting.map(within).sort((a, b) => a.length - b.length)[0];
    if (repeated || term.max > 1) return [];
    const places = present
      .map((member) => this.#places.get(member)?.[0] ?? 0)
      .sort((a, b) => a - b);
    const first = this.children[places[0]];
    const branch = term.terms.find((candidate) => holds(candidate, first.member)) as Term;
    const child = places.find((place) => !holds(branch, this.children[place].member)) as number;
    const message = `${this.children[child].label} cannot stand beside ${first.label} in ${this.parent}: they are alternatives`;
    return [{ code: "conflict", message, child }];
  }

  surplus(): Diagnosis[] {
    return this.shape.fields.flatMap((field): Diagnosis[] => {
      const places = this.#places.get(field) ?? [];
      if (places.length <= field.max) return [];
      const most = field.max === 1 ? "only once" : `at most ${field.max} times`;
      const message = `${this.parent} takes ${this.label(field)} ${most}, not ${places.length} times`;
      return [{ code: "too-many", message, child: places[field.max] }];
    });
  }

  /** The first child of each name that follows one that should follow it. */
  order(): Diagnosis[] {
    const { children } = this;
    const found = new Map<Member, Diagnosis>();
    children.forEach(({ member, label }, child) => {
      if (child === 0 || found.has(member) || children[child - 1].member.index <= member.index)
        return;
      const later = children.find((other) => other.member.index > member.index) as Present;
      const message = `${label} must come before ${later.label} in ${this.parent}`;
      found.set(member, { code: "misplaced-element", message, child });
    });
    return [...found.values()];
  }

  /** Where the automaton stops: always an answer, if the least helpful one. */
  firstMismatch(): Diagnosis {
    const { children, shape } = this;
    let state = shape.start;
    for (const [child, present] of children.entries()) {
      const next = after(state, present);
      if (next === undefined) {
        const { member, label } = present;
        const earlier = children.slice(0, child);
        const at = earlier.findIndex((other) => other.member.index > member.index);
        earlier.splice(at, 0, present);
        const message =
          at >= 0 && earlier.reduce<State | undefined>(after, shape.start)
            ? `${label} must come before ${children[at].label} in ${this.parent}`
            : `${label} cannot stand here in ${this.parent}: ${expectedAt(state, this.label)}`;
        return { code: "misplaced-element", message, child };
      }
      state = next;
    }
    const message = `${this.parent} ends too early: ${expectedAt(state, this.label)}`;
    return { code: "missing-element", message, child: -1 };
  }
}

/** Explains why children that the automaton refused do not fit: at least one reason. */
export function diagnose(
  shape: Shape,
  children: readonly Present[],
  parent: string,
  label: Labeller,
): Diagnosis[] {
  const diagnoser = new Diagnoser(shape, children, parent, label);
  const found = [
    ...(shape.content ? diagnoser.structure(shape.content, false) : []),
    ...diagnoser.surplus(),
  ];
  const conflicting = found.some(({ code }) => code === "conflict");
  if (!shape.shuffled && !conflicting) found.push(...diagnoser.order());
  return found.length > 0 ? found : [diagnoser.firstMismatch()];
}

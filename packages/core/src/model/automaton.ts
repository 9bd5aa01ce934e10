import { admits } from "../text/names.js";
import type { Datatype } from "../values/datatype.js";
import { Lexicon } from "../xml/lexicon.js";
import type { Element } from "./element.js";
import type { Step } from "./step.js";
import { type Field, isEmptiable, type Leaf, type Slot, type Term } from "./term.js";

/** A term that is still to be matched, with what is left of its counts. */
interface Pending {
  readonly term: Term;
  readonly min: number;
  readonly max: number;
}

/** One way to finish the content. */
type Remainder = readonly Pending[];

/** Large counts and `all` groups have very many states; past this many, none is kept. */
const MAX_KEPT_STATES = 2000;

function pending(term: Term): Pending {
  return { term, min: isEmptiable(term) ? 0 : term.min, max: term.max };
}

/** Calls `found` with each leaf that can come next, and with what would remain after it. */
function derive(
  remainder: Remainder,
  tail: Remainder,
  found: (leaf: Leaf, after: Remainder) => void,
): void {
  for (const [position, { term, min, max }] of remainder.entries()) {
    const again = max > 1 ? [{ term, min: Math.max(min - 1, 0), max: max - 1 }] : [];
    const after = [...again, ...remainder.slice(position + 1), ...tail];
    if (!("terms" in term)) {
      found(term, after);
    } else if (term.kind === "sequence") {
      derive(term.terms.map(pending), after, found);
    } else {
      for (const child of term.terms) {
        const terms = term.kind === "all" ? term.terms.filter((other) => other !== child) : [];
        const others = terms.length > 0 ? [pending({ kind: "all", min: 1, max: 1, terms })] : [];
        derive([pending(child)], [...others, ...after], found);
      }
    }
    if (min > 0) return;
  }
}

/** Whether `a` allows all that `b` allows. Dropping `b` keeps nested counts from multiplying. */
function covers(a: Remainder, b: Remainder): boolean {
  let matched = 0;
  for (const { term, min, max } of a) {
    const other = b[matched];
    if (other?.term === term && min <= other.min && max >= other.max) matched++;
    else if (min > 0) return false;
  }
  return matched === b.length;
}

/** The states of one content model. */
class Automaton {
  readonly #states = new Map<string, State>();
  readonly #ids = new Map<Term, number>();

  #describe(term: Term): string | number {
    if (term.kind === "all") return `(${term.terms.map((child) => this.#describe(child))})`;
    if (!this.#ids.has(term)) this.#ids.set(term, this.#ids.size);
    return this.#ids.get(term) as number;
  }

  state(remainders: Remainder[]): State {
    const describe = (remainder: Remainder): string =>
      remainder.map(({ term, min, max }) => `${this.#describe(term)} ${min} ${max}`).join();
    const key = remainders.map(describe).sort().join("|");
    let state = this.#states.get(key);
    if (state === undefined) {
      state = new State(this, remainders, this.#states.size < MAX_KEPT_STATES);
      if (state.kept) this.#states.set(key, state);
    }
    return state;
  }
}

/** A child that may come next: a declared element or a wildcard. */
export class Edge {
  readonly field: Field | undefined;
  readonly element: Element | undefined;
  readonly slot: Slot | undefined;
  /** The element's name; empty for a wildcard. */
  readonly uri: string;
  readonly local: string;
  #plainType: Datatype | undefined | null = null;
  readonly #automaton: Automaton;
  #remainders: Remainder[] = [];
  #target: State | undefined;

  constructor(automaton: Automaton, leaf: Leaf) {
    this.#automaton = automaton;
    this.field = leaf.kind === "field" ? leaf.field : undefined;
    this.element = leaf.kind === "field" ? leaf.element : undefined;
    this.slot = leaf.kind === "slot" ? leaf.slot : undefined;
    this.uri = this.element?.uri ?? "";
    this.local = this.element?.local ?? "";
  }

  add(after: Remainder): void {
    if (this.#remainders.some((known) => covers(known, after))) return;
    this.#remainders = [...this.#remainders.filter((known) => !covers(after, known)), after];
  }

  /** That of its element. */
  get plainType(): Datatype | undefined {
    if (this.#plainType === null) this.#plainType = this.element?.plainType;
    return this.#plainType;
  }

  /** The state after this child. */
  get target(): State {
    if (this.#target !== undefined) return this.#target;
    const target = this.#automaton.state(this.#remainders);
    if (target.kept) this.#target = target;
    return target;
  }
}

/** A point in an element's children. States are made when a document first reaches them. */
export class State {
  /** The element may end here. */
  readonly final: boolean;
  /** Declared elements first, then wildcards. */
  readonly edges: readonly Edge[];
  /** The edges of declared elements, for the reader. */
  readonly names: Lexicon<Edge>;
  /** The same for the encoder, which fills them in. */
  steps: Step | null = null;
  readonly #byIndex: (Edge | undefined)[] = [];

  constructor(
    automaton: Automaton,
    remainders: Remainder[],
    readonly kept: boolean,
  ) {
    this.final = remainders.some((remainder) => remainder.every(({ min }) => min === 0));
    const edges = new Map<Field | Slot, Edge>();
    for (const remainder of remainders) {
      derive(remainder, [], (leaf, after) => {
        const member = leaf.kind === "field" ? leaf.field : leaf.slot;
        const edge = edges.get(member) ?? new Edge(automaton, leaf);
        edges.set(member, edge);
        this.#byIndex[member.index] = edge;
        edge.add(after);
      });
    }
    this.edges = [...edges.values()].sort((a, b) => Number(!a.field) - Number(!b.field));
    this.names = new Lexicon(this.edges.filter((edge) => edge.field));
  }

  /** The edge of a declared child. */
  edgeOf(field: Field): Edge | undefined {
    const edge = this.#byIndex[field.index];
    return edge?.field === field ? edge : undefined;
  }

  /** The edge of a wildcard that admits a namespace. */
  openEdge(uri: string): Edge | undefined {
    for (const edge of this.edges) if (edge.slot && admits(edge.slot.wildcard, uri)) return edge;
    return undefined;
  }
}

/** The state before the first child. */
export function startState(content: Term | undefined): State {
  return new Automaton().state([content ? [pending(content)] : []]);
}

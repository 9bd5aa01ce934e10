import type { Datatype } from "../values/datatype.js";
import type { Edge, State } from "./automaton.js";
import type { Element } from "./element.js";
import type { Shape } from "./shape.js";
import type { Field } from "./term.js";

/**
 * A declared child that may come next, with all that writing it needs in one place: following
 * the model's references for each child would take a fifth of the time to encode a frame.
 */
export class Step {
  readonly key: string;
  readonly list: boolean;
  readonly pointer: string;
  readonly field: Field;
  readonly element: Element;
  shape: Shape | undefined = undefined;
  /** Checks the child's text, where that is all there is to check. */
  read: Datatype["read"] | undefined = undefined;
  /** The type's `sureLengths`. */
  sureFrom = 1;
  sureTo = 0;
  /** Whether the parent may end after this child. */
  final = false;
  #next: Step | null | undefined = undefined;

  /** `other` is the next of the steps that are possible at the same point. */
  constructor(
    readonly edge: Edge,
    readonly other: Step | null,
  ) {
    this.field = edge.field as Field;
    this.key = this.field.key;
    this.list = this.field.list;
    this.pointer = this.field.pointer;
    this.element = edge.element as Element;
  }

  /** Gives the first of the steps after this one. Only then are all its fields set. */
  take(): Step | null {
    return this.#next === undefined ? this.#prepare() : this.#next;
  }

  #prepare(): Step | null {
    const { target, plainType } = this.edge;
    const next = firstStep(target);
    this.shape = this.element.shape;
    this.read = plainType?.read;
    const [from, to] = plainType?.sureLengths ?? [1, 0];
    // Small integers, which engines keep in the object itself.
    this.sureFrom = Math.min(from, 0xffff);
    this.sureTo = Math.min(to, 0xfffe);
    this.final = target.final;
    if (target.kept) this.#next = next;
    return next;
  }
}

/** The first of the steps that are possible in a state. */
export function firstStep(state: State): Step | null {
  state.steps ??= stepsOf(state);
  return state.steps;
}

function stepsOf({ edges }: State): Step | null {
  return edges.reduceRight<Step | null>(
    (other, edge) => (edge.field ? new Step(edge, other) : other),
    null,
  );
}

/** The step for a key that is interned, among those from a first one on. */
export function stepFor(first: Step | null, key: string): Step | null {
  let step = first;
  while (step !== null && step.key !== key) step = step.other;
  return step;
}

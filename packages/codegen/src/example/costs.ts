import {
  admits,
  type Element,
  type Model,
  type Name,
  type Shape,
  type Term,
  type Wildcard,
} from "@eppjson/core";
import { hasValue } from "./values.js";

/** Foreign content says little about a schema, so that any declared branch is preferred. */
const WILDCARD_COST = 1000;

const cache = new WeakMap<Model, Costs>();

/** The costs of a model. */
export function costsOf(model: Model): Costs {
  const costs = cache.get(model) ?? new Costs(model);
  cache.set(model, costs);
  return costs;
}

/** The item with the least finite cost; of equals, the first. */
export function cheapest<T>(items: readonly T[], cost: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const own = cost(item);
    if (own < least) [best, least] = [item, own];
  }
  return best;
}

/**
 * The size of a small instance of each part of a profile, or `Infinity` where there is none.
 * A cost counts only shapes that were settled before, so following the cheapest always ends.
 */
export class Costs {
  readonly #settled = new Map<Shape, number>();
  /** Shapes that are being measured, or that failed while another was. */
  readonly #open = new Set<Shape>();
  readonly #fillers = new Map<Wildcard, Element>();

  constructor(readonly model: Model) {}

  element(element: Element): number {
    if (element.abstract) return Infinity;
    const cost = Math.min(...this.shapesOf(element).map((shape) => this.shape(shape)));
    return cost === Infinity && element.nillable && !element.shape.abstract ? 2 : cost;
  }

  /** An element's own shape or, where that is abstract, those that `xsi:type` may name. */
  shapesOf(element: Element): Shape[] {
    return element.shape.abstract ? this.derivedShapes(element) : [element.shape];
  }

  /** The concrete types, other than its own, that `xsi:type` may name on an element. */
  derivedShapes(element: Element): Shape[] {
    const { model } = this;
    const fits = (name: Name): boolean =>
      name !== element.declaration.type && model.mayRetype(element, name);
    const names = Object.keys(model.profile.types).filter(fits);
    return names.map((name) => model.shape(name, element.role)).filter((one) => !one.abstract);
  }

  shape(shape: Shape): number {
    const known = this.#settled.get(shape);
    if (known !== undefined) return known;
    if (this.#open.size > 0) return this.#open.has(shape) ? Infinity : this.#measure(shape);
    // A shape inside a cycle can fail only because another was still open: try until none gains.
    for (;;) {
      const before = this.#settled.size;
      const cost = this.#measure(shape);
      const stuck = cost === Infinity && this.#settled.size === before;
      if (stuck) for (const failed of this.#open) this.#settled.set(failed, Infinity);
      this.#open.clear();
      if (stuck || cost < Infinity) return cost;
    }
  }

  #measure(shape: Shape): number {
    this.#open.add(shape);
    const required = shape.attributes.filter((attribute) => attribute.required);
    const datatypes = [shape.datatype, ...required.map((attribute) => attribute.datatype)];
    if (datatypes.some((datatype) => datatype && !hasValue(this.model, datatype))) return Infinity;
    const cost = 1 + required.length + (shape.content ? this.term(shape.content) : 0);
    if (cost < Infinity) this.#settled.set(shape, cost);
    return cost;
  }

  /** A term, as often as it must occur. */
  term(term: Term): number {
    return term.min === 0 ? 0 : term.min * this.once(term);
  }

  /** One occurrence of a term. */
  once(term: Term): number {
    if (term.kind === "field") return this.element(term.element);
    if (term.kind === "slot") {
      const { wildcard } = term.slot;
      if (wildcard.process !== "strict")
        return wildcard.only?.length === 0 ? Infinity : WILDCARD_COST;
      const filler = this.filler(wildcard);
      return filler ? WILDCARD_COST + this.element(filler) : Infinity;
    }
    const costs = term.terms.map((child) => this.term(child));
    return term.kind === "choice" ? Math.min(...costs) : costs.reduce((a, b) => a + b, 0);
  }

  /** The global elements that a wildcard admits, envelopes aside. */
  admitted(wildcard: Wildcard): Element[] {
    const { model } = this;
    const envelopes = model.envelopes.map(({ root }) => root.name);
    return Object.keys(model.profile.elements)
      .filter((name) => !envelopes.includes(name))
      .map((name) => model.element(name) as Element)
      .filter((element) => admits(wildcard, element.uri));
  }

  /** A small global element that a wildcard admits, of the schemas that a user surely has. */
  filler(wildcard: Wildcard): Element | undefined {
    const rank = (element: Element): number => {
      const origin = this.model.profile.namespaces[element.alias]?.origin;
      const distance = origin === "bundled" ? 2 : origin === "located" ? 1 : 0;
      return (2 * distance + Number(element.alias !== "domain")) * 1e6 + this.element(element);
    };
    const filler = this.#fillers.get(wildcard) ?? cheapest(this.admitted(wildcard), rank);
    if (filler) this.#fillers.set(wildcard, filler);
    return filler;
  }
}

import {
  admits,
  aliasOf,
  type ElementDeclaration,
  type Name,
  type Particle,
  type Wildcard,
} from "@eppjson/core";
import type { Definitions } from "../build/definitions.js";
import { intersectWildcards } from "../build/wildcard.js";
import type { Node } from "../read/node.js";
import { fail, place } from "../schema-error.js";

/** One place in a content model. A group that is used twice has two of each of its places. */
type Position = { readonly node: Node } & (
  | { readonly element: ElementDeclaration; readonly wildcard?: undefined }
  | { readonly element?: undefined; readonly wildcard: Wildcard }
);

/** What a particle shows to its neighbours. */
interface Outline {
  /** The places that it can start with. */
  first: Position[];
  /** The places that it can go on with, where it could also end. */
  open: Position[];
  /** The places that it can end with. */
  last: Position[];
  emptiable: boolean;
}

/** Groups that each use the next one twice can multiply without bound. */
const MAX_PARTICLES = 20_000;

/** Whether a child is valid in one place exactly when it is in the other, and has the same JSON. */
function areTwins({ element: a }: Position, { element: b }: Position): boolean {
  if (a === undefined || b === undefined) return false;
  const traits = ["name", "type", "nillable", "default", "fixed", "block", "constraints"] as const;
  return traits.every((trait) => JSON.stringify(a[trait]) === JSON.stringify(b[trait]));
}

/** The rules of XSD 1.0 part 1, section 3.8.6, for the content of one type. */
class ContentCheck {
  readonly #elements = new Map<Name, Position>();
  /** Pairs of places that one child can take at once. */
  readonly #twins: [Position, Position][] = [];
  readonly #twinsOf = new Map<Position, Set<Position>>();
  #particles = 0;

  /** `followers` is filled with the places that can come after each, whatever the counts. */
  constructor(
    readonly definitions: Definitions,
    readonly name: Name,
    readonly node: Node,
    readonly followers?: Map<Position, Position[]>,
  ) {}

  #overlap(a: Position, b: Position): boolean {
    if (a.element && b.element) return a.element.name === b.element.name;
    if (a.element) return this.#overlap(b, a);
    if (b.wildcard) return intersectWildcards(a.wildcard, b.wildcard).only?.length !== 0;
    return admits(a.wildcard, this.definitions.symbols.uriOf(aliasOf(b.element.name)));
  }

  /**
   * Unique Particle Attribution: two places that can both come next never admit the same child.
   * Twins are let through, since the codec follows both and no verdict depends on the choice.
   */
  #keepApart(earlier: Position[], later: Position[]): void {
    for (const a of earlier) {
      for (const b of later) {
        if (a === b || !this.#overlap(a, b)) continue;
        if (areTwins(a, b)) {
          const known = this.#twinsOf.get(a) ?? new Set();
          if (!known.has(b)) this.#twins.push([a, b]);
          this.#twinsOf.set(a, known.add(b));
          continue;
        }
        const child = (a.element ?? b.element)?.name ?? "a child";
        const places = `could match both here and at ${place(a.node)}`;
        const rule = "XSD's Unique Particle Attribution forbids that";
        fail(b.node, `The content of ${this.name} is ambiguous: ${child} ${places}. ${rule}`);
      }
    }
  }

  #link(earlier: Position[], later: Position[]): void {
    const { followers } = this;
    if (followers === undefined) return;
    for (const one of earlier) followers.set(one, [...(followers.get(one) ?? []), ...later]);
  }

  /** Element Declarations Consistent: one name has one type. */
  #declare(node: Node, element: ElementDeclaration): Position {
    const position = { node, element };
    const earlier = this.#elements.get(element.name) ?? position;
    if (earlier.element?.type !== element.type) {
      const types = `${element.type} here, and ${earlier.element?.type} at ${place(earlier.node)}`;
      fail(node, `${element.name} has two types in ${this.name}: ${types}`);
    }
    this.#elements.set(element.name, earlier);
    return position;
  }

  #positions(particle: Exclude<Particle, { particles: unknown }>): Position[] {
    const { definitions } = this;
    const node = definitions.originOf(particle) ?? this.node;
    if (particle.kind === "any") return [{ node, wildcard: particle.wildcard }];
    if (particle.kind === "element") return [this.#declare(node, particle.element)];
    const global = (name: Name) => definitions.elements.get(name) as ElementDeclaration;
    return [particle.ref, ...(global(particle.ref).substitutes ?? [])]
      .map(global)
      .filter((element) => !element.abstract)
      .map((element) => this.#declare(node, element));
  }

  #sequence(parts: Outline[]): Outline {
    const whole: Outline = { first: [], open: [], last: [], emptiable: true };
    for (const part of parts) {
      this.#keepApart(whole.open, part.first);
      this.#link(whole.last, part.first);
      if (whole.emptiable) whole.first.push(...part.first);
      if (!part.emptiable) [whole.open, whole.last] = [[], []];
      whole.open.push(...part.open);
      whole.last.push(...part.last);
      whole.emptiable &&= part.emptiable;
    }
    return whole;
  }

  /** In an `all` too, any member can come first. Nothing stands beside one, so that is enough. */
  #choice(parts: Outline[]): Outline {
    const whole: Outline = { first: [], open: [], last: [], emptiable: false };
    for (const part of parts) {
      this.#keepApart(whole.first, part.first);
      whole.first.push(...part.first);
      whole.open.push(...part.open);
      whole.last.push(...part.last);
      whole.emptiable ||= part.emptiable;
    }
    return whole;
  }

  #once(particle: Particle): Outline {
    if (!("particles" in particle)) {
      const first = this.#positions(particle);
      return { first, open: [], last: first, emptiable: false };
    }
    const parts = particle.particles.map((child) => this.#outline(child));
    return particle.kind === "sequence" ? this.#sequence(parts) : this.#choice(parts);
  }

  #outline(particle: Particle): Outline {
    if (++this.#particles > MAX_PARTICLES) {
      fail(this.node, `A type with more than ${MAX_PARTICLES} particles is not supported`);
    }
    const { min = 1, max = 1 } = particle;
    const { first, open, last, emptiable } = this.#once(particle);
    if (max !== 1) {
      this.#keepApart(open, first);
      this.#link(last, first);
    }
    // With an exact count, the count says whether the particle starts again or ends.
    const restarts = min !== max || emptiable;
    return {
      first,
      open: restarts ? [...new Set([...open, ...first])] : open,
      last,
      emptiable: emptiable || min === 0,
    };
  }

  check(content: Particle): void {
    const { definitions, name, node, followers } = this;
    this.#outline(content);
    if (this.#twins.length === 0) return;
    if (followers === undefined) {
      // Few types have twins, so only those pay for knowing what follows each place.
      new ContentCheck(definitions, name, node, new Map()).check(content);
      return;
    }
    // After twins, what follows either can come next. That may show more twins, or true rivals.
    const after = (position: Position): Position[] => followers.get(position) ?? [];
    for (const [a, b] of this.#twins) {
      this.#keepApart(after(a), after(b));
    }
  }
}

/** Refuses content in which a child could have two places, or one name two types. */
export function checkContentModels(definitions: Definitions): void {
  for (const [name, type] of definitions.types) {
    if (type.kind !== "complex" || !type.content) continue;
    new ContentCheck(definitions, name, definitions.originOf(type) as Node).check(type.content);
  }
}

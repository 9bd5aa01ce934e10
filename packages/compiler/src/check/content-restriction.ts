import {
  admits,
  type Edge,
  type ElementDeclaration,
  layOut,
  Model,
  type Particle,
  type State,
  startState,
  toTerm,
  type Wildcard,
} from "@eppjson/core";
import type { Definitions } from "../build/definitions.js";
import { lineageOf } from "../build/derivation.js";
import { keepsFixed } from "../build/values.js";
import { checksLess, mentionedBy } from "../build/wildcard.js";
import { profileOf } from "../to-profile.js";
import type { Excess } from "./attribute-restriction.js";

/** Where the same children lead in the restriction and in its base. */
interface Pair {
  readonly own: State;
  readonly base: State;
  /** The last of those children. */
  readonly after: string | undefined;
}

/**
 * Very large counts are followed no further. A type is validated by its own content, so a fault
 * beyond this point cannot change a verdict.
 */
const MAX_PAIRS = 2000;
/** Stands for all the namespaces that no wildcard names. No URI has a space at its end. */
const UNNAMED = "any other ";

/**
 * Compares what two content models admit. XSD 1.0 part 1, section 3.9.6, approximates that with
 * rules on how they are written, which also refuse some true restrictions. Those load here.
 */
export class ContentComparison {
  readonly #own: Model;
  /** A restriction may put an element of its own in the place of an abstract one. */
  readonly #base: Model;

  constructor(readonly definitions: Definitions) {
    const profile = profileOf(definitions);
    const concrete = [...definitions.elements].map(([name, element]) => {
      return [name, element.abstract ? { ...element, abstract: undefined } : element];
    });
    this.#own = new Model(profile);
    this.#base = new Model({ ...profile, elements: Object.fromEntries(concrete) });
  }

  #elementFault(own: ElementDeclaration, base: ElementDeclaration): string | undefined {
    const lineage = lineageOf(this.definitions, own.type, base.type);
    if (!lineage?.every(({ derivation }) => derivation === "restriction")) {
      return `has the type ${own.type}, which does not restrict ${base.type}`;
    }
    if (own.nillable && !base.nillable) return "cannot become nillable";
    const unblocked = base.block?.find((derivation) => !own.block?.includes(derivation));
    if (unblocked) return `must keep blocking ${unblocked}`;
    return keepsFixed(this.definitions, own, base)
      ? undefined
      : `must stay fixed at "${base.fixed}"`;
  }

  /** The base's edges for all that one of the restriction's edges admits. */
  #counterparts({ element, slot }: Edge, base: State, where: string): Edge[] | Excess {
    if (element) {
      const node = this.definitions.originOf(element.declaration);
      const edge = base.edges.find((other) => other.element?.name === element.name);
      const found = edge ?? base.openEdge(element.uri);
      if (found === undefined) return { fault: `it allows ${element.name} ${where}` };
      const fault =
        edge?.element && this.#elementFault(element.declaration, edge.element.declaration);
      return fault ? { fault: `${element.name} ${fault}`, node } : [found];
    }
    const wildcard = slot?.wildcard as Wildcard;
    const wildcards = [wildcard, ...base.edges.flatMap((edge) => edge.slot?.wildcard ?? [])];
    const edges = new Set<Edge>();
    for (const uri of [...wildcards.flatMap(mentionedBy), UNNAMED]) {
      if (!admits(wildcard, uri)) continue;
      const edge = base.openEdge(uri);
      if (!edge?.slot) return { fault: `its <any> admits more ${where}` };
      if (checksLess(wildcard, edge.slot.wildcard)) {
        return { fault: "its <any> has a weaker processContents" };
      }
      edges.add(edge);
    }
    return [...edges];
  }

  /** The first thing that one content model admits and its base does not. */
  excess(content: Particle | undefined, inherited: Particle | undefined): Excess | undefined {
    const pairs: Pair[] = [
      {
        own: startOf(this.#own, content),
        base: startOf(this.#base, inherited && loosened(inherited)),
        after: undefined,
      },
    ];
    const seen = new Map<State, Set<State>>();
    for (const { own, base, after } of pairs) {
      const where = after ? `after ${after}` : "at the start";
      if (own.final && !base.final) {
        return { fault: after ? `it can end ${where}` : "it can be empty" };
      }
      for (const edge of pairs.length < MAX_PAIRS ? own.edges : []) {
        const counterparts = this.#counterparts(edge, base, where);
        if ("fault" in counterparts) return counterparts;
        const { target } = edge;
        const met = seen.get(target) ?? new Set();
        seen.set(target, met);
        for (const other of counterparts) {
          if (met.has(other.target)) continue;
          met.add(other.target);
          pairs.push({ own: target, base: other.target, after: edge.element?.name ?? "<any>" });
        }
      }
    }
    return undefined;
  }
}

/** An empty choice admits nothing, but a restriction may leave it out (section 3.9.6). */
function loosened(particle: Particle): Particle {
  if (!("particles" in particle)) return particle;
  const particles = particle.particles.map(loosened);
  return { ...particle, particles, kind: particles.length > 0 ? particle.kind : "sequence" };
}

function startOf(model: Model, content: Particle | undefined): State {
  const term = content && toTerm(model, content);
  if (term) layOut(model, term, "child");
  return startState(term);
}

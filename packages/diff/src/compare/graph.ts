import { costsOf, type TreeNode } from "@eppjson/codegen/example";
import {
  type Element,
  type ElementDeclaration,
  type FieldTerm,
  localOf,
  type Particle,
  type Shape,
  XSI,
} from "@eppjson/core";
import { type Both, both, otherThan, SIDES, type Side } from "../sides.js";
import type { Versions } from "../versions.js";
import { Content, type Member } from "./content.js";
import { compareElement } from "./element.js";
import type { Finding, Subject } from "./finding.js";

/** The way from an element to a child, or to itself under an `xsi:type`. */
export interface Link {
  /** What it adds to a path. */
  step: string;
  /** Absent for an `xsi:type`. */
  member?: Member;
  target: Comparison;
}

/** One element of both versions, compared. */
export interface Comparison {
  subject: Subject;
  content: Content;
  findings: Finding[];
  links: Link[];
}

/** The local name that an instance's `xsi:type` gives. */
export function instanceType({ attributes }: TreeNode): string | undefined {
  const type = attributes.find(({ uri, local }) => uri === XSI && local === "type");
  return type && localOf(type.value.text.trim());
}

/** Compares each pair of elements once, however many ways lead to it. */
export class Graph {
  readonly comparisons: Comparison[] = [];
  readonly #known = new Map<string, Comparison>();
  readonly #ids = new Map<object, number>();
  /** The types from which complex ones derive, and the old version's types that elements have. */
  readonly #bases: Both<Set<string | undefined>>;
  readonly #declaredTypes: Set<string>;
  #explored = 0;

  constructor(readonly versions: Versions) {
    const definitions = both((side) => Object.values(versions.models[side].profile.types));
    const complex = both((side) => definitions[side].filter((type) => type.kind === "complex"));
    this.#bases = both((side) => new Set(complex[side].map(({ base }) => base)));
    const locals = (particle?: Particle): ElementDeclaration[] => {
      if (particle?.kind === "element") return [particle.element];
      return particle && "particles" in particle ? particle.particles.flatMap(locals) : [];
    };
    const globals = Object.values(versions.models.old.profile.elements);
    const elements = [...globals, ...complex.old.flatMap(({ content }) => locals(content))];
    this.#declaredTypes = new Set(elements.map(({ type }) => type));
  }

  /** The comparison of two elements, and of all below them. */
  compare(elements: Both<Element>): Comparison {
    const comparison = this.#enter(
      elements,
      both((side) => elements[side].shape),
    );
    while (this.#explored < this.comparisons.length)
      this.#explore(this.comparisons[this.#explored++]);
    return comparison;
  }

  #enter(elements: Both<Element>, shapes: Both<Shape>): Comparison {
    const parts = SIDES.flatMap((side) => [elements[side].declaration, shapes[side]]);
    const ids = this.#ids;
    const key = parts.map((part) => ids.get(part) ?? ids.set(part, ids.size).size - 1).join();
    const known = this.#known.get(key);
    if (known) return known;
    const subject = both((side) => ({ element: elements[side], shape: shapes[side] }));
    const comparison = {
      subject,
      content: new Content(this.versions, subject),
      findings: [],
      links: [],
    };
    this.#known.set(key, comparison);
    this.comparisons.push(comparison);
    return comparison;
  }

  #explore(comparison: Comparison): void {
    const { content, subject, findings, links } = comparison;
    const elements = both((side) => subject[side].element);
    if (subject.old.shape === elements.old.shape) this.#exploreSubtypes(comparison);
    const abstract = SIDES.filter((side) => subject[side].shape.abstract);
    if (abstract.length === 2) return;
    if (abstract.length === 1) findings.push(plainUse(subject, otherThan(abstract[0])));
    findings.push(...compareElement(content));
    for (const member of content.members) {
      if (member.key === "*" || SIDES.some((side) => member.leaves[side].length === 0)) continue;
      const children = both((side) => (member.leaves[side][0] as FieldTerm).element);
      const target = this.#enter(
        children,
        both((side) => children[side].shape),
      );
      links.push({ step: `/${member.key}`, member, target });
    }
  }

  /**
   * A type's name matters only where `xsi:type` is the way to use it: below an abstract type, and
   * for an extension that no element declares.
   */
  #exploreSubtypes({ subject, findings, links }: Comparison): void {
    const { versions } = this;
    const elements = both((side) => subject[side].element);
    const abstract = SIDES.some((side) => subject[side].shape.abstract);
    const derivable = (side: Side): boolean => {
      const { name, untyped } = subject[side].shape;
      return (
        !untyped &&
        Object.hasOwn(versions.models[side].profile.types, name) &&
        this.#bases[side].has(name)
      );
    };
    if (!SIDES.some(derivable)) return;
    const subtypes = both((side) => {
      const model = versions.models[side];
      const named = costsOf(model)
        .derivedShapes(elements[side])
        .map((shape) => {
          const [uri, local] = model.expand(shape.name) ?? ["", shape.name];
          return [versions.idOf(side, { uri, local }), shape] as const;
        });
      return new Map(named);
    });
    for (const side of SIDES) {
      for (const [id, shape] of subtypes[side]) {
        const other = subtypes[otherThan(side)].get(id);
        if (!other && abstract) findings.push(subtypeUse(elements[side], side, shape));
        if (!other || side === "new" || (!abstract && this.#declaredTypes.has(shape.name)))
          continue;
        const target = this.#enter(elements, { old: shape, new: other });
        links.push({ step: `(${localOf(other.name)})`, target });
      }
    }
  }
}

function subtypeUse(element: Element, side: Side, shape: Shape): Finding {
  const name = localOf(shape.name);
  return {
    rule: side === "old" ? "subtype-removed" : "subtype-added",
    message: `Its xsi:type ${side === "old" ? "may no longer" : "may now"} be ${name}.`,
    drafts: [{ side, build: (builder) => builder.element(element, { shape }) }],
    refuses: (instance) => side === "old" && instanceType(instance) === name,
  };
}

/** The element can do without an `xsi:type` in one version alone. */
function plainUse(subject: Subject, side: Side): Finding {
  const { element, shape } = subject[side];
  return {
    rule: side === "old" ? "subtype-removed" : "subtype-added",
    message: `It ${side === "old" ? "now needs" : "no longer needs"} an xsi:type.`,
    drafts: [{ side, build: (builder) => builder.element(element, { shape }) }],
    refuses: (instance) => side === "old" && instanceType(instance) === undefined,
  };
}

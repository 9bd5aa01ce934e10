import {
  ANY_TYPE,
  type ComplexType,
  type Derivation,
  type Name,
  type Particle,
} from "@eppjson/core";
import { FACETS } from "../read/grammar.js";
import { childOf, flagOf, type Node } from "../read/node.js";
import { fail } from "../schema-error.js";
import { buildAttributes, joinAttributes } from "./attributes.js";
import { below, type Definitions } from "./definitions.js";
import { blockOf } from "./element.js";
import { buildParticle, mayBeEmpty } from "./particle.js";
import { checkFinal, restrictSimpleType } from "./simple-type.js";
import { uniteWildcards } from "./wildcard.js";

type Content = Pick<ComplexType, "text" | "content" | "mixed">;
type Attributes = Pick<ComplexType, "attributes" | "anyAttribute">;

/** One step from a base type to a complex type. */
interface Step {
  readonly definitions: Definitions;
  /** The `restriction` or `extension`, or else the `complexType` itself. */
  readonly node: Node;
  readonly name: Name;
  readonly base: Name;
  /** The base, with a simple type as a complex one that has text alone. */
  readonly inherited: ComplexType;
}

/** `xs:anyType` (XSD 1.0 part 1, section 3.4.7). */
export const UR_TYPE: ComplexType = {
  kind: "complex",
  mixed: true,
  anyAttribute: { process: "lax" },
  content: { kind: "any", wildcard: { process: "lax" }, min: 0, max: "unbounded" },
};

function simpleContent({ definitions, node, name, base, inherited }: Step): Content {
  const needed = `<simpleContent> needs a base with simple content, which ${base} is not`;
  if (node.kind === "extension") return { text: inherited.text ?? fail(node, needed) };
  if (definitions.type(base).kind === "simple") {
    fail(node, `<simpleContent> can extend the simple type ${base}, but not restrict it`);
  }
  const inner = childOf(node, "simpleType");
  if (!inherited.text && !(inner && inherited.mixed && mayBeEmpty(inherited.content))) {
    fail(node, needed);
  }
  const start = inner ? definitions.nameType(inner, below(name, "base")) : (inherited.text as Name);
  if (!childOf(node, ...FACETS)) return { text: start };
  const type = restrictSimpleType(definitions, node, start);
  const text = definitions.nameType(node, below(name, "text"));
  definitions.types.set(text, type);
  return { text };
}

/** What the type itself lists. Undefined where that is empty (section 3.4.2, clause 2.1). */
function ownParticle({ definitions, node, name }: Step): Particle | undefined {
  const model = childOf(node, "group", "all", "choice", "sequence");
  const particle = model && buildParticle(definitions, model, name);
  if (model?.kind === "group" || model?.children.length !== 0) return particle;
  return model.kind === "choice" && particle?.min !== 0 ? particle : undefined;
}

function partsOf(particle: Particle): Particle[] {
  const plain = particle.kind === "sequence" && particle.min === undefined && !particle.max;
  return plain ? particle.particles : [particle];
}

function complexContent(step: Step, mixed: true | undefined): Content {
  const { definitions, node, base, inherited } = step;
  if (definitions.type(base).kind === "simple") {
    fail(node, `<complexContent> needs a complex base, and ${base} is simple: use <simpleContent>`);
  }
  const content = ownParticle(step);
  if (node.kind !== "extension") return { content, mixed };
  if (!content && !mixed) {
    return { text: inherited.text, content: inherited.content, mixed: inherited.mixed };
  }
  if (inherited.text) fail(node, `${base} has simple content, to which no children can be added`);
  if ((inherited.content || inherited.mixed) && inherited.mixed !== mixed) {
    fail(
      node,
      `An extension must be mixed exactly when its base is, and ${base} is${mixed ? " not" : ""}`,
    );
  }
  if (!content || !inherited.content) return { content: content ?? inherited.content, mixed };
  if (content.kind === "all" || inherited.content.kind === "all") {
    fail(node, `An <all> group must be a type's whole content, so it cannot join that of ${base}`);
  }
  const particles = [...partsOf(inherited.content), ...partsOf(content)];
  return { content: { kind: "sequence", particles }, mixed };
}

function attributesOf({ definitions, node, name, inherited }: Step): Attributes {
  const own = buildAttributes(definitions, node, name);
  const before = inherited.attributes ?? [];
  if (node.kind === "extension") {
    const wildcards = [own.anyAttribute, inherited.anyAttribute].filter((one) => one !== undefined);
    return {
      attributes: joinAttributes(definitions, [...before, ...own.attributes]),
      anyAttribute: wildcards.length > 0 ? wildcards.reduce(uniteWildcards) : undefined,
    };
  }
  const kept = before.filter((attribute) => !own.prohibited.includes(attribute.name));
  const byName = new Map([...kept, ...own.attributes].map((one) => [one.name, one]));
  return { attributes: [...byName.values()], anyAttribute: own.anyAttribute };
}

/** XSD 1.0 part 1, section 3.4.2. */
export function buildComplexType(definitions: Definitions, type: Node, name: Name): ComplexType {
  const wrapper = childOf(type, "simpleContent", "complexContent");
  const node = wrapper?.children[0] ?? type;
  const base = wrapper ? definitions.typeNamed(node, node.attributes.base as string) : ANY_TYPE;
  const derivation: Derivation = node.kind === "extension" ? "extension" : "restriction";
  const parent = definitions.type(base);
  // A simple type's `final` cannot name extension (section 3.14.2), but `#all` there forbids it.
  checkFinal(definitions, node, base, derivation);
  const inherited: ComplexType =
    parent.kind === "simple" ? { kind: "complex", text: base } : parent;
  const step = { definitions, node, name, base, inherited };

  const mixed = flagOf(wrapper?.attributes.mixed === undefined ? type : wrapper, "mixed");
  const content =
    wrapper?.kind === "simpleContent" ? simpleContent(step) : complexContent(step, mixed);
  const { attributes, anyAttribute } = attributesOf(step);
  return {
    kind: "complex",
    ...(base === ANY_TYPE && derivation === "restriction" ? {} : { base, derivation }),
    abstract: flagOf(type, "abstract"),
    block: blockOf(type),
    attributes: attributes?.length ? attributes : undefined,
    anyAttribute,
    ...content,
    doc: type.doc ?? wrapper?.doc ?? node.doc,
  };
}

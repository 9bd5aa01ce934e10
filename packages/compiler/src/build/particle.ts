import type { Name, Occurs, Particle } from "@eppjson/core";
import type { Node } from "../read/node.js";
import { fail } from "../schema-error.js";
import type { Definitions } from "./definitions.js";
import { checkReference, localElement } from "./element.js";
import { buildWildcard } from "./wildcard.js";

/** A sequence, a choice or an `all`. */
export type Group = Extract<Particle, { particles: Particle[] }>;

const NOT_BESIDE_REF = ["name", "type", "form", "default", "fixed", "nillable", "block"];

const count = (text: string): number => Math.min(Math.abs(Number(text)), Number.MAX_SAFE_INTEGER);

/** Undefined for a particle that never occurs. */
function readOccurs(node: Node): Occurs | undefined {
  const { minOccurs = "1", maxOccurs = "1" } = node.attributes;
  const min = count(minOccurs);
  const max = maxOccurs === "unbounded" ? maxOccurs : count(maxOccurs);
  if (max !== "unbounded" && min > max) fail(node, `minOccurs ${min} is above maxOccurs ${max}`);
  if (max === 0) return undefined;
  return { min: min === 1 ? undefined : min, max: max === 1 ? undefined : max };
}

function buildGroup(definitions: Definitions, node: Node, owner: Name): Group {
  const kind = node.kind as Group["kind"];
  const particles: Particle[] = [];
  for (const child of node.children) {
    const particle = buildParticle(definitions, child, owner);
    if (particle === undefined) continue;
    if (particle.kind === "all") fail(child, `An <all> group cannot be inside a <${kind}>`);
    if (kind === "all" && particle.max) fail(child, "An element inside <all> occurs once at most");
    particles.push(particle);
  }
  return { kind, particles };
}

/** The content of a named group (XSD 1.0 part 1, section 3.7.2). */
export function namedGroup(definitions: Definitions, node: Node): Group {
  const owner = definitions.symbols.nameOf(node);
  return definitions.once(node, () => buildGroup(definitions, node.children[0], owner));
}

function buildTerm(definitions: Definitions, node: Node, owner: Name): Particle {
  const { symbols } = definitions;
  const { ref } = node.attributes;
  if (node.kind === "any") return { kind: "any", wildcard: buildWildcard(node), doc: node.doc };
  if (node.kind === "group") {
    return namedGroup(definitions, symbols.resolve("group", node, ref as string));
  }
  if (node.kind !== "element") return buildGroup(definitions, node, owner);
  if (ref === undefined)
    return { kind: "element", element: localElement(definitions, node, owner) };
  checkReference(node, NOT_BESIDE_REF);
  return { kind: "ref", ref: symbols.nameOf(symbols.resolve("element", node, ref)), doc: node.doc };
}

/** XSD 1.0 part 1, section 3.9.2. Undefined where `maxOccurs` is 0. */
export function buildParticle(
  definitions: Definitions,
  node: Node,
  owner: Name,
): Particle | undefined {
  const occurs = readOccurs(node);
  if (occurs === undefined) return undefined;
  const term = buildTerm(definitions, node, owner);
  if (term.kind === "all" && occurs.max) fail(node, "An <all> group occurs once at most");
  return definitions.from(node, { ...term, ...occurs });
}

/** Particle Emptiable (XSD 1.0 part 1, section 3.9.6), which an empty choice is too. */
export function mayBeEmpty(particle: Particle | undefined): boolean {
  if (particle === undefined || particle.min === 0) return true;
  if (!("particles" in particle)) return false;
  const { kind, particles } = particle;
  const chooses = kind === "choice" && particles.length > 0;
  return chooses ? particles.some(mayBeEmpty) : particles.every(mayBeEmpty);
}

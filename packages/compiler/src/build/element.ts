import { ANY_TYPE, type Derivation, type ElementDeclaration, type Name } from "@eppjson/core";
import { childrenOf, flagOf, forbiddenBy, type Node } from "../read/node.js";
import { fail } from "../schema-error.js";
import { below, type Definitions } from "./definitions.js";
import { buildIdentityConstraint } from "./identity-constraint.js";

/** The derivations that a node's `block` forbids. */
export function blockOf(node: Node): Derivation[] | undefined {
  const forbidden = forbiddenBy(node, "block");
  const block = (["extension", "restriction"] as const).filter((way) => forbidden.includes(way));
  return block.length > 0 ? block : undefined;
}

/** The name of a local element or attribute, in the namespace that its form gives it. */
export function localName(definitions: Definitions, node: Node): Name {
  const { root, namespace } = node.document;
  const { name, form = root.attributes[`${node.kind}FormDefault`] } = node.attributes;
  if (name === undefined) fail(node, `<${node.kind}> needs "name" or "ref"`);
  return definitions.symbols.name(form === "qualified" ? namespace : "", name);
}

/** Refuses what a reference cannot say, since the declaration that it refers to does. */
export function checkReference(node: Node, forbidden: string[]): void {
  const attribute = forbidden.find((name) => node.attributes[name] !== undefined);
  if (attribute) fail(node, `<${node.kind}> cannot have both "ref" and "${attribute}"`);
  const [child] = node.children;
  if (child) fail(child, `<${node.kind}> cannot have both "ref" and <${child.kind}>`);
}

/** Its `default` or `fixed` is added later, since its type may hold the element itself. */
function declare(definitions: Definitions, node: Node, name: Name, type: Name): ElementDeclaration {
  const constraints = childrenOf(node, "unique", "key", "keyref").map((child) =>
    buildIdentityConstraint(definitions, child),
  );
  const declaration = {
    name,
    type,
    nillable: flagOf(node, "nillable"),
    abstract: flagOf(node, "abstract"),
    block: blockOf(node),
    constraints: constraints.length > 0 ? constraints : undefined,
    doc: node.doc,
  };
  definitions.declarations.push(declaration);
  return definitions.from(node, declaration);
}

/** The head of the substitution group that a global element joins. */
export function headOf(definitions: Definitions, node: Node): ElementDeclaration | undefined {
  const reference = node.attributes.substitutionGroup;
  if (reference === undefined) return undefined;
  return globalElement(definitions, definitions.symbols.resolve("element", node, reference));
}

/** XSD 1.0 part 1, section 3.3.2. */
export function globalElement(definitions: Definitions, node: Node): ElementDeclaration {
  return definitions.once(node, () => {
    const name = definitions.symbols.nameOf(node);
    const head = headOf(definitions, node);
    const type = definitions.typeOf(node, "type", below(name, "")) ?? head?.type ?? ANY_TYPE;
    return declare(definitions, node, name, type);
  });
}

/** An element that is declared inside a type or a group. */
export function localElement(
  definitions: Definitions,
  node: Node,
  owner: Name,
): ElementDeclaration {
  const name = localName(definitions, node);
  const path = below(owner, node.attributes.name as string);
  return declare(definitions, node, name, definitions.typeOf(node, "type", path) ?? ANY_TYPE);
}

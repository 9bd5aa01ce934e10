import type { AttributeDeclaration, Name, Wildcard } from "@eppjson/core";
import { childOf, type Node } from "../read/node.js";
import { fail, place } from "../schema-error.js";
import { below, type Definitions } from "./definitions.js";
import { checkReference, localName } from "./element.js";
import { ANY_SIMPLE_TYPE } from "./simple-type.js";
import { keepsFixed, readValueConstraint } from "./values.js";
import { buildWildcard, intersectWildcards } from "./wildcard.js";

/** What a type or an attribute group says about attributes. */
export interface AttributeSet {
  attributes: AttributeDeclaration[];
  prohibited: Name[];
  anyAttribute?: Wildcard;
}

function declare(definitions: Definitions, node: Node, name: Name, path: Name) {
  if (name === "xmlns") fail(node, 'An attribute cannot be named "xmlns"');
  const type = definitions.typeOf(node, "type", path) ?? ANY_SIMPLE_TYPE;
  definitions.simpleType(node, type);
  return { name, type, ...readValueConstraint(definitions, node, type), doc: node.doc };
}

/** XSD 1.0 part 1, section 3.2.2. */
export function globalAttribute(definitions: Definitions, node: Node): AttributeDeclaration {
  const name = definitions.symbols.nameOf(node);
  const build = () => definitions.from(node, declare(definitions, node, name, below(name, "@")));
  return definitions.once(node, build);
}

function refer(definitions: Definitions, node: Node, reference: string): AttributeDeclaration {
  checkReference(node, ["name", "type", "form"]);
  const target = definitions.symbols.resolve("attribute", node, reference);
  const { name, type, doc, ...global } = globalAttribute(definitions, target);
  const own = readValueConstraint(definitions, node, type);
  const overrides = (own.default ?? own.fixed) !== undefined;
  if (overrides && !keepsFixed(definitions, { ...own, type }, global)) {
    fail(node, `The attribute ${name} is fixed at "${global.fixed}", which cannot change here`);
  }
  return { name, type, ...(overrides ? own : global), doc: node.doc ?? doc };
}

function buildUse(definitions: Definitions, node: Node, owner: Name): AttributeDeclaration {
  const { ref, name, use = "optional" } = node.attributes;
  if (use !== "optional" && node.attributes.default !== undefined) {
    fail(node, `A ${use} attribute cannot have a default`);
  }
  const declaration =
    ref === undefined
      ? declare(definitions, node, localName(definitions, node), below(owner, `@${name}`))
      : refer(definitions, node, ref);
  if (use !== "required") return definitions.from(node, declaration);
  return definitions.from(node, { ...declaration, default: undefined, required: true });
}

/** Joins lists of attributes. One declaration may arrive twice, through two groups. */
export function joinAttributes(
  definitions: Definitions,
  attributes: AttributeDeclaration[],
): AttributeDeclaration[] {
  const byName = new Map<Name, AttributeDeclaration>();
  for (const attribute of attributes) {
    const earlier = byName.get(attribute.name) ?? attribute;
    if (earlier !== attribute) {
      const other = `also at ${place(definitions.originOf(earlier) as Node)}`;
      const fault = `The attribute ${attribute.name} is declared twice in one type: ${other}`;
      fail(definitions.originOf(attribute), fault);
    }
    byName.set(attribute.name, attribute);
  }
  return [...byName.values()];
}

/** XSD 1.0 part 1, section 3.6.2. */
export function attributeGroup(definitions: Definitions, node: Node): AttributeSet {
  const owner = definitions.symbols.nameOf(node);
  return definitions.once(node, () => buildAttributes(definitions, node, owner));
}

/** The attributes among a node's children, with those of the groups that it refers to. */
export function buildAttributes(definitions: Definitions, node: Node, owner: Name): AttributeSet {
  const own = childOf(node, "anyAttribute");
  const wildcards = own ? [buildWildcard(own)] : [];
  const attributes: AttributeDeclaration[] = [];
  const prohibited: Name[] = [];
  for (const child of node.children) {
    if (child.kind === "attribute") {
      const attribute = buildUse(definitions, child, owner);
      if (child.attributes.use === "prohibited") prohibited.push(attribute.name);
      else attributes.push(attribute);
    } else if (child.kind === "attributeGroup") {
      const reference = child.attributes.ref as string;
      const target = definitions.symbols.resolve("attributeGroup", child, reference);
      // A prohibition inside a group has no effect: it makes no attribute use (section 3.2.2).
      const group = attributeGroup(definitions, target);
      attributes.push(...group.attributes);
      if (group.anyAttribute) wildcards.push(group.anyAttribute);
    }
  }
  const anyAttribute = wildcards.length > 0 ? wildcards.reduce(intersectWildcards) : undefined;
  return { attributes: joinAttributes(definitions, attributes), prohibited, anyAttribute };
}

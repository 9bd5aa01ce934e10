import type { ComplexType } from "@eppjson/core";
import { attributeGroup } from "../build/attributes.js";
import type { Definitions } from "../build/definitions.js";
import { lineageOf } from "../build/derivation.js";
import { namedGroup } from "../build/particle.js";
import type { Node } from "../read/node.js";
import { fail } from "../schema-error.js";
import { attributeExcess, type Excess } from "./attribute-restriction.js";
import { ContentComparison } from "./content-restriction.js";

/** A group or an attribute group, as a type with just its content or attributes. */
function asType(definitions: Definitions, node: Node): ComplexType {
  if (node.kind === "group") return { kind: "complex", content: namedGroup(definitions, node) };
  const { attributes, anyAttribute } = attributeGroup(definitions, node);
  return { kind: "complex", attributes, anyAttribute };
}

/** Refuses a complex type or a redefined group that allows more than what it restricts. */
export function checkRestrictions(definitions: Definitions): void {
  let comparison: ContentComparison | undefined;

  /** Clause 5 of Derivation Valid (Restriction, Complex), in XSD 1.0 part 1, section 3.4.6. */
  const contentExcess = (own: ComplexType, base: ComplexType): Excess | undefined => {
    if (own.text) {
      if (!base.text || lineageOf(definitions, own.text, base.text)) return undefined;
      return { fault: `the type of its text does not come from ${base.text}` };
    }
    if (base.text) return { fault: "it needs <simpleContent>, as its base has" };
    if (own.mixed && !base.mixed) return { fault: "it cannot become mixed" };
    comparison ??= new ContentComparison(definitions);
    return comparison.excess(own.content, base.content);
  };
  const check = (node: Node, claim: string, own: ComplexType, base: ComplexType): void => {
    const excess = attributeExcess(definitions, own, base) ?? contentExcess(own, base);
    if (excess) fail(excess.node ?? node, `${claim}: ${excess.fault}`);
  };

  for (const [name, type] of definitions.types) {
    if (type.kind !== "complex" || type.derivation !== "restriction" || !type.base) continue;
    const base = definitions.type(type.base) as ComplexType;
    check(definitions.originOf(type) as Node, `${name} does not restrict ${type.base}`, type, base);
  }
  for (const [node, original] of definitions.symbols.restricted) {
    const name = definitions.symbols.nameOf(node);
    const claim = `The redefinition of ${name} neither refers to the original nor restricts it`;
    check(node, claim, asType(definitions, node), asType(definitions, original));
  }
}

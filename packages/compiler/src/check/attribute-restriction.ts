import { type AttributeDeclaration, admits, aliasOf, type ComplexType } from "@eppjson/core";
import type { Definitions } from "../build/definitions.js";
import { lineageOf } from "../build/derivation.js";
import { keepsFixed } from "../build/values.js";
import { admitsMore, checksLess } from "../build/wildcard.js";
import type { Node } from "../read/node.js";

type Attributes = Pick<ComplexType, "attributes" | "anyAttribute">;

/** How a restriction allows more than its base, and where, if that is known. */
export interface Excess {
  readonly fault: string;
  readonly node?: Node;
}

function useFault(
  definitions: Definitions,
  own: AttributeDeclaration,
  base: Attributes,
): string | undefined {
  const inherited = base.attributes?.find(({ name }) => name === own.name);
  if (inherited === undefined) {
    const uri = definitions.symbols.uriOf(aliasOf(own.name));
    return base.anyAttribute && admits(base.anyAttribute, uri) ? undefined : "is new";
  }
  if (inherited.required && !own.required) return "must stay required";
  if (!lineageOf(definitions, own.type, inherited.type)) {
    return `has the type ${own.type}, which does not come from ${inherited.type}`;
  }
  if (keepsFixed(definitions, own, inherited)) return undefined;
  return `must stay fixed at "${inherited.fixed}"`;
}

/** Clauses 2 to 4 of Derivation Valid (Restriction, Complex), in XSD 1.0 part 1, section 3.4.6. */
export function attributeExcess(
  definitions: Definitions,
  own: Attributes,
  base: Attributes,
): Excess | undefined {
  for (const attribute of own.attributes ?? []) {
    const fault = useFault(definitions, attribute, base);
    if (fault === undefined) continue;
    return {
      fault: `the attribute ${attribute.name} ${fault}`,
      node: definitions.originOf(attribute),
    };
  }
  const lost = base.attributes?.find(
    ({ name, required }) => required && !own.attributes?.some((other) => other.name === name),
  );
  if (lost) return { fault: `the attribute ${lost.name} must stay required` };
  if (own.anyAttribute === undefined) return undefined;
  if (base.anyAttribute === undefined || admitsMore(own.anyAttribute, base.anyAttribute)) {
    return { fault: "its <anyAttribute> admits more namespaces" };
  }
  if (!checksLess(own.anyAttribute, base.anyAttribute)) return undefined;
  return { fault: "its <anyAttribute> has a weaker processContents" };
}

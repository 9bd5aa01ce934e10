import { attributeGroup, globalAttribute } from "./attributes.js";
import type { Definitions } from "./definitions.js";
import { globalElement } from "./element.js";
import { namedGroup } from "./particle.js";

/** Builds every definition, used or not. The order is by name, so anonymous names are stable. */
export function buildGlobals(definitions: Definitions): void {
  const { symbols, elements, attributes } = definitions;
  for (const node of symbols.all("element")) {
    elements.set(symbols.nameOf(node), globalElement(definitions, node));
  }
  for (const node of symbols.all("attribute")) {
    attributes.set(symbols.nameOf(node), globalAttribute(definitions, node));
  }
  for (const node of [...symbols.all("group"), ...symbols.restricted.values()]) {
    if (node.kind === "group") namedGroup(definitions, node);
  }
  for (const node of [...symbols.all("attributeGroup"), ...symbols.restricted.values()]) {
    if (node.kind === "attributeGroup") attributeGroup(definitions, node);
  }
  // Building a type names the anonymous ones inside it, which this loop then reaches too.
  for (const name of definitions.typeNodes.keys()) definitions.type(name);
}

import type { Node } from "../read/node.js";
import { fail } from "../schema-error.js";
import type { Definitions } from "./definitions.js";
import { mayBeEmpty } from "./particle.js";
import { readValueConstraint } from "./values.js";

/** Gives elements their `default` or `fixed` (XSD 1.0 part 1, section 3.3.6). */
export function addElementValues(definitions: Definitions): void {
  for (const element of definitions.declarations) {
    const node = definitions.originOf(element) as Node;
    if ((node.attributes.default ?? node.attributes.fixed) === undefined) continue;
    const type = definitions.type(element.type);
    let text = type.kind === "simple" ? element.type : type.text;
    if (type.kind === "complex" && type.mixed && mayBeEmpty(type.content)) text = "xs:string";
    if (text === undefined) {
      fail(
        node,
        `${element.name} cannot hold text alone, so it cannot have a default or fixed value`,
      );
    }
    Object.assign(element, readValueConstraint(definitions, node, text));
  }
}

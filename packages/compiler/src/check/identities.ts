import { didYouMean, type IdentityConstraint, type Name } from "@eppjson/core";
import type { Definitions } from "../build/definitions.js";
import { isId } from "../build/values.js";
import type { Node } from "../read/node.js";
import { fail, place } from "../schema-error.js";

/** Refuses a name that two constraints share, and a keyref without its key (section 3.11.6). */
export function checkIdentityConstraints(definitions: Definitions): void {
  const nodeOf = (constraint: IdentityConstraint) => definitions.originOf(constraint) as Node;
  const byName = new Map<Name, IdentityConstraint>();
  for (const constraint of definitions.declarations.flatMap((one) => one.constraints ?? [])) {
    const earlier = byName.get(constraint.name);
    if (earlier) {
      const other = `also at ${place(nodeOf(earlier))}`;
      fail(nodeOf(constraint), `The constraint ${constraint.name} is defined twice: ${other}`);
    }
    byName.set(constraint.name, constraint);
  }
  for (const keyref of byName.values()) {
    const { name, refer, fields } = keyref;
    if (refer === undefined) continue;
    const key = byName.get(refer);
    if (key === undefined || key.kind === "keyref") {
      const hint = didYouMean(refer, byName.keys());
      fail(nodeOf(keyref), `There is no key or unique constraint ${refer}${hint}`);
    }
    if (key.fields.length !== fields.length) {
      fail(nodeOf(keyref), `${name} needs as many fields as ${refer}: ${key.fields.length}`);
    }
  }
}

/** Refuses a type with two attributes of the type ID (XSD 1.0 part 1, section 3.4.6). */
export function checkIdAttributes(definitions: Definitions): void {
  for (const [name, type] of definitions.types) {
    if (type.kind !== "complex" || !type.attributes) continue;
    const [first, second] = type.attributes.filter((one) => isId(definitions, one.type));
    if (second === undefined) continue;
    const fault = `${name} can have one ID attribute, but has ${first.name} and ${second.name}`;
    fail(definitions.originOf(second), fault);
  }
}

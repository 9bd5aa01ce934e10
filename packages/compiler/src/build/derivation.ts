import { ANY_TYPE, type Derivation, type Name } from "@eppjson/core";
import type { Definitions } from "./definitions.js";
import { ANY_SIMPLE_TYPE } from "./simple-type.js";

/** The steps from an ancestor to a type: how each was made, and from what. */
export type Lineage = { derivation: Derivation; base: Name }[];

/** Undefined where the type does not come from the ancestor (XSD 1.0 part 1, 3.4.6 and 3.14.6). */
export function lineageOf(
  definitions: Definitions,
  name: Name,
  ancestor: Name,
): Lineage | undefined {
  if (name === ancestor) return [];
  if (name === ANY_TYPE) return undefined;
  const type = definitions.type(name);
  const base = name === ANY_SIMPLE_TYPE ? ANY_TYPE : (type.base ?? ANY_TYPE);
  const derivation = (type.kind === "complex" && type.derivation) || "restriction";
  const above = lineageOf(definitions, base, ancestor);
  if (above) return [...above, { derivation, base }];
  const target = definitions.type(ancestor);
  for (const member of (target.kind === "simple" && target.members) || []) {
    const below = lineageOf(definitions, name, member);
    if (below) return [{ derivation: "restriction", base: ancestor }, ...below];
  }
  return undefined;
}

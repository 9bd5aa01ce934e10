import type { Definitions } from "../build/definitions.js";
import { fail } from "../schema-error.js";

/** A NOTATION is used through an enumeration of declared notations (XSD 1.0 part 2, 3.2.19). */
export function checkNotations(definitions: Definitions): void {
  const { symbols, types, declarations, attributes } = definitions;
  const declared = symbols.all("notation").map((node) => symbols.nameOf(node));
  const users: { type: string }[] = [...declarations, ...attributes.values()];
  for (const type of types.values()) {
    if (type.kind === "complex") users.push(...(type.attributes ?? []));
    if (type.kind === "complex" || type.builtin !== "NOTATION") continue;
    const unknown = type.enumeration?.find((name) => !declared.includes(name));
    if (unknown) fail(definitions.originOf(type), `There is no notation ${unknown}`);
  }
  for (const user of users) {
    const type = definitions.type(user.type);
    if (type.kind === "complex" || type.builtin !== "NOTATION" || type.enumeration) continue;
    fail(definitions.originOf(user), "xs:NOTATION needs an enumeration of notations to be used");
  }
}

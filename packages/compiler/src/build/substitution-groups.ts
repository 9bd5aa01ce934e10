import type { ElementDeclaration } from "@eppjson/core";
import { forbiddenBy, type Node } from "../read/node.js";
import { fail } from "../schema-error.js";
import type { Definitions } from "./definitions.js";
import { lineageOf } from "./derivation.js";
import { headOf } from "./element.js";

function checkMember(
  definitions: Definitions,
  member: ElementDeclaration,
  head: ElementDeclaration,
) {
  const node = definitions.originOf(member);
  const fault = `${member.name} cannot stand in for ${head.name}`;
  const lineage =
    lineageOf(definitions, member.type, head.type) ??
    fail(node, `${fault}: its type ${member.type} does not come from ${head.type}`);
  const final = forbiddenBy(definitions.originOf(head) as Node, "final");
  const step = lineage.find(({ derivation }) => final.includes(derivation));
  if (step) fail(node, `${fault}, which is final for ${step.derivation}`);
}

/** Substitution Group OK (Transitive), in XSD 1.0 part 1, section 3.3.6. */
function isBlocked(definitions: Definitions, member: ElementDeclaration, head: ElementDeclaration) {
  const blocked = forbiddenBy(definitions.originOf(head) as Node, "block");
  const lineage = lineageOf(definitions, member.type, head.type) ?? [];
  for (const { base } of lineage) {
    const type = definitions.type(base);
    if (type.kind === "complex") blocked.push(...(type.block ?? []));
  }
  return blocked.includes("substitution") || lineage.some((s) => blocked.includes(s.derivation));
}

/** Lists with each head the elements that may stand in for it, in the order of their names. */
export function listSubstitutes(definitions: Definitions): void {
  const above = (element: ElementDeclaration): ElementDeclaration | undefined =>
    headOf(definitions, definitions.originOf(element) as Node);
  for (const member of definitions.elements.values()) {
    const first = above(member);
    if (first) checkMember(definitions, member, first);
    if (member.abstract) continue;
    for (let head = first; head; head = above(head)) {
      if (isBlocked(definitions, member, head)) continue;
      head.substitutes ??= [];
      head.substitutes.push(member.name);
    }
  }
}

import { type IdentityConstraint, isNcName, type NodePath } from "@eppjson/core";
import { type Node, namespaceOf } from "../read/node.js";
import { fail } from "../schema-error.js";
import type { Definitions } from "./definitions.js";

const STEP = /^ ?(?:(@|attribute ?::) ?|child ?:: ?)?(?:([^ :]+):)?([^ :]+) ?$/;

/** The XPath subset of XSD 1.0 part 1, section 3.11.6. */
function readPath(node: Node, text: string): NodePath {
  const refuse = (): never => {
    const last = node.kind === "field" ? ", and a last step such as @id" : "";
    const expected = `names joined by "/", perhaps after ".//"${last}`;
    return fail(node, `The xpath "${node.attributes.xpath}" is not XSD's: expected ${expected}`);
  };
  const start = /^ ?\. ?\/\//.exec(text)?.[0];
  const path: NodePath = start ? { anywhere: true, steps: [] } : { steps: [] };
  for (const step of text.slice(start?.length).split("/")) {
    if (path.attribute !== undefined) refuse();
    if (step.trim() === ".") continue;
    const [, attribute, prefix, local] = STEP.exec(step) ?? refuse();
    if ((local !== "*" && !isNcName(local)) || (attribute && node.kind !== "field")) refuse();
    // A name without a prefix is in no namespace, whatever the default namespace is.
    const uri = prefix === undefined ? "" : namespaceOf(node, prefix);
    const test = local === "*" && prefix === undefined ? "*" : `{${uri}}${local}`;
    if (attribute) path.attribute = test;
    else path.steps.push(test);
  }
  return path;
}

/** XSD 1.0 part 1, section 3.11.2. */
export function buildIdentityConstraint(definitions: Definitions, node: Node): IdentityConstraint {
  const { symbols } = definitions;
  const { refer } = node.attributes;
  const [selector, ...fields] = node.children.map((child) =>
    (child.attributes.xpath as string).split("|").map((text) => readPath(child, text)),
  );
  return definitions.from(node, {
    kind: node.kind as IdentityConstraint["kind"],
    name: symbols.nameOf(node),
    refer: refer === undefined ? undefined : symbols.referent(node, refer),
    selector,
    fields,
  });
}

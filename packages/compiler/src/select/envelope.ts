import { localOf } from "@eppjson/core";
import { childOf, expandName, type Node, type SchemaDocument } from "../read/node.js";
import { globalsOf } from "./references.js";

/** The attribute by which a node takes children from a definition, and that definition's kind. */
const LINKS: Record<string, [attribute: string, kind: string]> = {
  element: ["type", "complexType"],
  extension: ["base", "complexType"],
  group: ["ref", "group"],
};

/**
 * Whether files define an envelope with commands. This is `envelopeKind` of core for schemas that
 * are not compiled yet, since the answer decides what they are compiled with.
 */
export function definesEnvelope(documents: SchemaDocument[]): boolean {
  const globals = globalsOf(documents);
  const byName = new Map<string, Node[]>();
  for (const node of globals) {
    const key = `${node.kind} ${node.document.namespace} ${node.attributes.name}`;
    byName.set(key, [...(byName.get(key) ?? []), node]);
  }

  const linked = (node: Node): Node[] => {
    const [attribute, kind] = LINKS[node.kind] ?? [];
    const reference = node.attributes[attribute];
    if (reference === undefined) return [];
    const [uri, name] = expandName(node, reference);
    return byName.get(`${kind} ${uri} ${name}`) ?? [];
  };

  const childNames = (node: Node, seen: Set<Node>): string[] => {
    if (seen.has(node)) return [];
    seen.add(node);
    return [...node.children, ...linked(node)].flatMap((child) =>
      child.kind === "element"
        ? [child.attributes.name ?? localOf(child.attributes.ref ?? "")]
        : childNames(child, seen),
    );
  };

  return globals.some((node) => {
    if (node.kind !== "element" || childOf(node, "simpleType")) return false;
    const names = childNames(node, new Set());
    return ["greeting", "command", "response"].every((name) => names.includes(name));
  });
}

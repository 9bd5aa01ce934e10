import { descendantsOf, type Node, type SchemaDocument, wordsOf } from "../read/node.js";
import { type Space, spaceOf } from "../symbols.js";
import type { Family } from "./family.js";

/** A use of a global definition, or of an identity constraint. */
export interface Reference {
  readonly node: Node;
  readonly attribute: string;
  readonly space: Space;
  readonly uri: string;
  readonly local: string;
}

const TO_TYPES = ["type", "base", "itemType", "memberTypes"];
const ATTRIBUTES = [...TO_TYPES, "ref", "substitutionGroup", "refer"];

function referencesAt(node: Node): Reference[] {
  return ATTRIBUTES.flatMap((attribute) =>
    wordsOf(node.attributes[attribute]).flatMap((name) => {
      const colon = name.indexOf(":");
      // A prefix that is not declared is reported when the definition is built.
      const uri = node.scope.get(name.slice(0, Math.max(colon, 0)));
      if (uri === undefined) return [];
      const { chameleon, namespace } = node.document;
      const space = TO_TYPES.includes(attribute) ? "type" : spaceOf(node);
      const local = name.slice(colon + 1);
      return [{ node, attribute, space, uri: uri === "" && chameleon ? namespace : uri, local }];
    }),
  );
}

const known = new WeakMap<SchemaDocument, Reference[]>();

/** All the references of a file, in document order. */
export function referencesOf(document: SchemaDocument): Reference[] {
  const references = known.get(document) ?? descendantsOf(document.root).flatMap(referencesAt);
  known.set(document, references);
  return references;
}

/** The global definitions of some files. */
export function globalsOf(documents: SchemaDocument[]): Node[] {
  return documents
    .flatMap(({ root }) => root.children)
    .flatMap((node) => (node.kind === "redefine" ? node.children : node))
    .filter((node) => node.attributes.name !== undefined);
}

/** The references that the other namespaces make to definitions which a family has. */
export function usesOf(family: Family, families: Iterable<Family>): Reference[] {
  const defined = new Set(
    globalsOf(family.documents).map((node) => `${spaceOf(node)} ${node.attributes.name}`),
  );
  return [...families]
    .filter(({ namespace }) => namespace !== family.namespace)
    .flatMap(({ documents }) => documents.flatMap(referencesOf))
    .filter(
      ({ uri, space, local }) => uri === family.namespace && defined.has(`${space} ${local}`),
    );
}

import { adopt, childrenOf, type Node, type SchemaDocument } from "../read/node.js";
import { fail, UnmetNeed } from "../schema-error.js";
import type { Library } from "./library.js";

/** The files of one namespace: one head, and all that it includes or redefines. */
export interface Family {
  readonly namespace: string;
  readonly head: SchemaDocument;
  /** Each after those that it includes, and in the family's namespace. */
  readonly documents: SchemaDocument[];
  /** The same files as they were read, before any took the family's namespace. */
  readonly members: Set<SchemaDocument>;
}

function included(library: Library, node: Node): SchemaDocument {
  const { namespace } = node.document;
  const location = node.attributes.schemaLocation;
  const document = library.locate(node) ?? library.namesake(node);
  if (document === undefined) {
    const path = library.pathOf(node);
    const fault = path ? "is excluded" : "is not there, and none is ever fetched";
    throw new UnmetNeed(`The file to ${node.kind}, "${location}", ${fault}`, node, { path });
  }
  if (document.namespace !== "" && document.namespace !== namespace) {
    const fault = `it has another namespace, ${document.namespace}, so import it instead`;
    fail(node, `Cannot ${node.kind} ${document.file}: ${fault}`);
  }
  return document;
}

/** Follows the `include` and `redefine` elements of files of one namespace. */
export function gatherFamily(library: Library, ...heads: SchemaDocument[]): Family {
  const [head] = heads;
  const { namespace } = head;
  const family: Family = { namespace, head, documents: [], members: new Set() };
  const visit = (member: SchemaDocument): void => {
    if (family.members.has(member)) return;
    family.members.add(member);
    const document = member.namespace === namespace ? member : adopt(member, namespace);
    for (const node of childrenOf(document.root, "include", "redefine")) {
      visit(included(library, node));
    }
    family.documents.push(document);
  };
  heads.forEach(visit);
  return family;
}

/** The family of a file that includes nothing. */
export function familyOf(head: SchemaDocument): Family {
  return { namespace: head.namespace, head, documents: [head], members: new Set([head]) };
}

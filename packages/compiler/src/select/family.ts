import { adopt, childrenOf, type Node, type SchemaDocument } from "../read/node.js";
import { fail } from "../schema-error.js";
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
    const fault = library.pathOf(node) ? "is excluded" : "is not there, and none is ever fetched";
    fail(node, `The file to ${node.kind}, "${location}", ${fault}`);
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

/** Of some families of one namespace, the one that holds the heads of all the others. */
export function widestFamily(families: Family[]): Family {
  const holds = (family: Family, other: Family): boolean => family.members.has(other.head);
  // Files that include one another are all widest. Their text decides, since their names must not.
  const [widest] = [...families].sort(
    (a, b) => b.members.size - a.members.size || (a.head.text < b.head.text ? -1 : 1),
  );
  const apart = families.filter((family) => !holds(widest, family));
  if (apart.length === 0) return widest;
  const rival = apart.reduce((best, family) => (holds(family, best) ? family : best));
  const [first, second] = [widest.head, rival.head].sort((a, b) => (a.file < b.file ? -1 : 1));
  const clash = `${first.file} and ${second.file} both define the namespace ${widest.namespace}`;
  return fail(second.root, `${clash}, and neither includes the other: leave one out`);
}

import type { Name, SimpleType } from "@eppjson/core";
import { forbiddenBy, type Node, wordsOf } from "../read/node.js";
import { fail } from "../schema-error.js";
import { below, type Definitions } from "./definitions.js";
import { restrictFacets } from "./facets.js";

export const ANY_SIMPLE_TYPE = "xs:anySimpleType";

/** Refuses a derivation that its base's `final` forbids. */
export function checkFinal(definitions: Definitions, at: Node, base: Name, method: string): void {
  const node = definitions.typeNodes.get(base);
  if (node?.attributes.name === undefined || !forbiddenBy(node, "final").includes(method)) return;
  fail(at, `${base} is final: no type can come from it by ${method}`);
}

function holdsList(definitions: Definitions, at: Node, name: Name): boolean {
  const { item, members = [] } = definitions.simpleType(at, name);
  return item !== undefined || members.some((member) => holdsList(definitions, at, member));
}

function buildList(definitions: Definitions, node: Node, name: Name): SimpleType {
  const item =
    definitions.typeOf(node, "itemType", below(name, "item")) ??
    fail(node, '<list> needs "itemType" or a <simpleType>');
  if (holdsList(definitions, node, item))
    fail(node, `The items of a list cannot be lists: ${item}`);
  checkFinal(definitions, node, item, "list");
  return { kind: "simple", base: ANY_SIMPLE_TYPE, item };
}

function buildUnion(definitions: Definitions, node: Node, name: Name): SimpleType {
  const members = [
    ...wordsOf(node.attributes.memberTypes).map((member) => definitions.typeNamed(node, member)),
    ...node.children.map((child) => definitions.nameType(child, below(name, "member"))),
  ];
  if (members.length === 0) fail(node, '<union> needs "memberTypes" or a <simpleType>');
  for (const member of members) {
    definitions.simpleType(node, member);
    checkFinal(definitions, node, member, "union");
  }
  return { kind: "simple", base: ANY_SIMPLE_TYPE, members };
}

/** The type that the facets of a `restriction` make of a simple type. */
export function restrictSimpleType(definitions: Definitions, node: Node, base: Name): SimpleType {
  const { doc: _, ...inherited } = definitions.simpleType(node, base);
  const { builtin } = inherited;
  // The facets of a built-in atomic type are implied by its name.
  const start: SimpleType =
    base.startsWith("xs:") && builtin ? { kind: "simple", base, builtin } : { ...inherited, base };
  return restrictFacets(definitions, node, start);
}

function buildRestriction(definitions: Definitions, node: Node, name: Name): SimpleType {
  const base =
    definitions.typeOf(node, "base", below(name, "base")) ??
    fail(node, '<restriction> needs "base" or a <simpleType>');
  if (base === ANY_SIMPLE_TYPE) fail(node, `${base} cannot be restricted: use xs:string`);
  checkFinal(definitions, node, base, "restriction");
  return restrictSimpleType(definitions, node, base);
}

/** XSD 1.0 part 1, section 3.14.2. */
export function buildSimpleType(definitions: Definitions, node: Node, name: Name): SimpleType {
  const [child] = node.children;
  const build =
    child.kind === "list" ? buildList : child.kind === "union" ? buildUnion : buildRestriction;
  return { ...build(definitions, child, name), doc: node.doc ?? child.doc };
}

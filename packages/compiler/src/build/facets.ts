import {
  builtinType,
  compareValues,
  type Facets,
  type Name,
  type Pattern,
  primitiveOf,
  type SimpleType,
} from "@eppjson/core";
import { toPattern } from "../pattern/translate.js";
import { FACETS } from "../read/grammar.js";
import { childOf, childrenOf, type Node, wordsOf } from "../read/node.js";
import { fail } from "../schema-error.js";
import type { Definitions } from "./definitions.js";
import { readValue } from "./values.js";

type Count = "length" | "minLength" | "maxLength" | "totalDigits" | "fractionDigits";
type Bound = "minInclusive" | "minExclusive" | "maxInclusive" | "maxExclusive";
type Limit = Count | Bound;

const LENGTHS = ["length", "minLength", "maxLength"];
const DIGITS = ["totalDigits", "fractionDigits"];
const BOUNDS = ["minInclusive", "minExclusive", "maxInclusive", "maxExclusive"];
const MEASURED = wordsOf("string anyURI hexBinary base64Binary QName NOTATION");
const WHITE_SPACE = ["preserve", "replace", "collapse"];
/** A bound replaces the inherited one on its side. */
const OPPOSITE: Record<string, Bound | undefined> = {
  minInclusive: "minExclusive",
  minExclusive: "minInclusive",
  maxInclusive: "maxExclusive",
  maxExclusive: "maxInclusive",
};

type Relation = "<" | "<=" | "=" | ">=" | ">";
/** How a facet must relate to others of the same type (XSD 1.0 part 2, section 4.3). */
const CONSISTENT: [Limit, Relation, Limit][] = [
  ["minLength", "<=", "maxLength"],
  ["minLength", "<=", "length"],
  ["length", "<=", "maxLength"],
  ["fractionDigits", "<=", "totalDigits"],
  ["minInclusive", "<=", "maxInclusive"],
  ["minInclusive", "<", "maxExclusive"],
  ["minExclusive", "<", "maxInclusive"],
  ["minExclusive", "<=", "maxExclusive"],
];
/** How a facet must relate to those of its base type. */
const NARROWER: [Limit, Relation, Limit][] = [
  ["length", "=", "length"],
  ["minLength", ">=", "minLength"],
  ["maxLength", "<=", "maxLength"],
  ["totalDigits", "<=", "totalDigits"],
  ["fractionDigits", "<=", "fractionDigits"],
  ["minInclusive", ">=", "minInclusive"],
  ["minInclusive", ">", "minExclusive"],
  ["minExclusive", ">=", "minExclusive"],
  ["minExclusive", ">=", "minInclusive"],
  ["maxInclusive", "<=", "maxInclusive"],
  ["maxInclusive", "<", "maxExclusive"],
  ["maxExclusive", "<=", "maxExclusive"],
  ["maxExclusive", "<=", "maxInclusive"],
];

/** XSD 1.0 part 2, section 4.1.5. */
function applies(facet: string, { builtin, item }: SimpleType): boolean {
  if (builtin === "anySimpleType") return false;
  if (facet === "pattern") return true;
  if (builtin === undefined) {
    return facet === "enumeration" || (!!item && [...LENGTHS, "whiteSpace"].includes(facet));
  }
  const primitive = primitiveOf(builtin);
  if (facet === "whiteSpace") return true;
  if (primitive === "boolean") return false;
  if (DIGITS.includes(facet)) return primitive === "decimal";
  return facet === "enumeration" || LENGTHS.includes(facet) === MEASURED.includes(primitive);
}

/** Whether one restriction cannot have both of two facets (sections 4.3.1.4 and 4.3.7 to 4.3.10). */
function excludes(a: string, b: string): boolean {
  if (a === b || a === OPPOSITE[b]) return true;
  return [a, b].includes("length") && LENGTHS.includes(a) && LENGTHS.includes(b);
}

function withImplied(type: SimpleType): Facets {
  const implied = type.builtin ? builtinType(`xs:${type.builtin}`) : { whiteSpace: "collapse" };
  const facets = { ...implied, ...type } as Facets;
  if (type.minExclusive !== undefined) facets.minInclusive = undefined;
  if (type.maxExclusive !== undefined) facets.maxInclusive = undefined;
  return facets;
}

/** Values whose order XSD leaves open break no rule. */
function holds(type: SimpleType, a: string | number, relation: Relation, b: typeof a): boolean {
  const order =
    typeof a === "number" ? a - Number(b) : compareValues(type.builtin as string, a, String(b));
  return order === undefined || relation.includes(order < 0 ? "<" : order > 0 ? ">" : "=");
}

function isBuiltinList(definitions: Definitions, { base, item }: SimpleType): boolean {
  if (item === undefined || base === "xs:anySimpleType") return false;
  return base.startsWith("xs:") || isBuiltinList(definitions, definitions.type(base) as SimpleType);
}

function readFacet(definitions: Definitions, node: Node, type: SimpleType): string | number {
  if (BOUNDS.includes(node.kind))
    return readValue(definitions, node, "value", `xs:${type.builtin}`);
  if (node.kind !== "whiteSpace") {
    const counts = node.kind === "totalDigits" ? "xs:positiveInteger" : "xs:nonNegativeInteger";
    const count = Math.abs(Number(readValue(definitions, node, "value", counts)));
    // Validators let a schema ask for no items of xs:NMTOKENS, which has one at least anyway.
    const least = node.kind === "minLength" && isBuiltinList(definitions, type) ? 1 : 0;
    return Math.min(Math.max(count, least), Number.MAX_SAFE_INTEGER);
  }
  const value = readValue(definitions, node, "value", "xs:token");
  const { whiteSpace = "preserve" } = withImplied(type);
  const allowed = WHITE_SPACE.slice(WHITE_SPACE.indexOf(whiteSpace));
  if (allowed.includes(value)) return value;
  return fail(node, `Found whiteSpace "${value}", but ${type.base} allows ${allowed.join(" or ")}`);
}

/** The ancestor that marks a facet as fixed, if any. */
function fixedBy(definitions: Definitions, name: Name, facet: string): Name | undefined {
  if (name.startsWith("xs:")) return undefined;
  const node = definitions.typeNodes.get(name) as Node;
  const restriction = node.kind === "restriction" ? node : node.children[0];
  if (/true|1/.test(childOf(restriction, facet)?.attributes.fixed ?? "")) return name;
  return fixedBy(definitions, (definitions.type(name) as SimpleType).base, facet);
}

function checkLimit(definitions: Definitions, node: Node, start: SimpleType, type: SimpleType) {
  const facet = node.kind as Limit;
  const value = type[facet] as string | number;
  const inherited = withImplied(start);
  const fixer = fixedBy(definitions, start.base, facet);
  const fixed = fixer && inherited[facet];
  if (fixed !== undefined && fixed !== value) {
    if (node.kind === "whiteSpace" || !holds(type, value, "=", fixed)) {
      fail(node, `${fixer} fixes ${facet} at ${fixed}, so it cannot become ${value}`);
    }
  }
  for (const [own, relation, other] of NARROWER) {
    const limit = inherited[other];
    if (own !== facet || limit === undefined || holds(type, value, relation, limit)) continue;
    fail(node, `${facet} ${value} does not restrict ${start.base}, which has ${other} ${limit}`);
  }
  const all = withImplied(type);
  for (const [low, relation, high] of CONSISTENT) {
    const [a, b] = [all[low], all[high]];
    if ((low !== facet && high !== facet) || a === undefined || b === undefined) continue;
    // Validators let an exclusive bound meet the other bound of the base.
    const other = facet === low ? high : low;
    const meets = inherited[other] === all[other] && holds(type, a, "=", b);
    if (meets && facet.endsWith("Exclusive")) continue;
    if (!holds(type, a, relation, b)) fail(node, `${low} ${a} contradicts ${high} ${b}`);
  }
}

function readPatterns(nodes: Node[]): Pattern {
  const translate = (some: Node[]): Pattern => {
    try {
      return toPattern(some.map((node) => node.attributes.value as string));
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      if (some.length > 1) for (const node of some) translate([node]);
      return fail(some[0], error.message);
    }
  };
  return translate(nodes);
}

/** Adds the facets of a `restriction` to what a type inherits. */
export function restrictFacets(
  definitions: Definitions,
  node: Node,
  start: SimpleType,
): SimpleType {
  const type = { ...start };
  const facets = childrenOf(node, ...FACETS);
  const limits = facets.filter(({ kind }) => kind !== "pattern" && kind !== "enumeration");
  for (const facet of facets) {
    if (!applies(facet.kind, start)) fail(facet, `${facet.kind} does not apply to ${start.base}`);
  }
  for (const [index, facet] of limits.entries()) {
    const opposite = OPPOSITE[facet.kind];
    const rival = limits.slice(0, index).find(({ kind }) => excludes(kind, facet.kind));
    if (rival)
      fail(facet, `${facet.kind} cannot stand beside the ${rival.kind} of line ${rival.line}`);
    if (opposite) delete type[opposite];
    Object.assign(type, { [facet.kind]: readFacet(definitions, facet, start) });
  }
  for (const facet of limits) checkLimit(definitions, facet, start, type);

  const values = childrenOf(node, "enumeration").map((facet) =>
    readValue(definitions, facet, "value", start.base),
  );
  if (values.length > 0) type.enumeration = [...new Set(values)];
  const patterns = childrenOf(node, "pattern");
  if (patterns.length > 0) type.patterns = [...(start.patterns ?? []), readPatterns(patterns)];
  return type;
}

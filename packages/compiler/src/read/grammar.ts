import { didYouMean, isNcName } from "@eppjson/core";
import { fail } from "../schema-error.js";
import type { Tag } from "./markup.js";
import { wordsOf } from "./node.js";

/** A place for children: which kinds, and how many. */
interface Place {
  kinds: string[];
  required: boolean;
  repeats: boolean;
}

interface Rule {
  attributes: Set<string>;
  required: string[];
  places: Place[];
}

/** XSD's facets, by the names of their elements. */
export const FACETS = wordsOf(
  "length minLength maxLength pattern enumeration whiteSpace totalDigits fractionDigits " +
    "minInclusive minExclusive maxInclusive maxExclusive",
);

const OCCURS = "minOccurs maxOccurs";
const MODEL = "group|all|choice|sequence?";
const ATTRIBUTES = "attribute|attributeGroup* anyAttribute?";
const COMPLEX = `simpleContent|complexContent|${MODEL} ${ATTRIBUTES}`;
const SIMPLE = "restriction|list|union";
const ELEMENT = "simpleType|complexType? unique|key|keyref*";
const DEFINITIONS = "simpleType|complexType|group|attributeGroup";
const PARTICLES = "element|group|choice|sequence|any*";
const RESTRICTION = `simpleType? ${FACETS.join("|")}*`;

/**
 * The schema for schemas (XSD 1.0 part 1, appendix A): attributes, with `!` where required, and
 * children. `parent/kind` overrides `kind`. An `id` and a leading annotation are always allowed.
 */
const GRAMMAR: Record<string, [attributes: string, children?: string]> = {
  schema: [
    "targetNamespace version elementFormDefault attributeFormDefault blockDefault finalDefault",
    `include|import|redefine|${DEFINITIONS}|element|attribute|notation|annotation*`,
  ],
  include: ["schemaLocation!"],
  import: ["namespace schemaLocation"],
  redefine: ["schemaLocation!", `${DEFINITIONS}|annotation*`],
  notation: ["name! public system"],
  annotation: ["", "appinfo|documentation*"],
  appinfo: ["source"],
  documentation: ["source"],
  "schema/element": [
    "name! type substitutionGroup default fixed nillable abstract final block",
    ELEMENT,
  ],
  element: [`name ref type ${OCCURS} default fixed nillable block form`, ELEMENT],
  "schema/attribute": ["name! type default fixed", "simpleType?"],
  attribute: ["name ref type use default fixed form", "simpleType?"],
  "schema/attributeGroup": ["name!", ATTRIBUTES],
  attributeGroup: ["ref!"],
  "schema/group": ["name!", "all|choice|sequence"],
  group: [`ref! ${OCCURS}`],
  "group/all": ["", "element*"],
  "group/choice": ["", PARTICLES],
  "group/sequence": ["", PARTICLES],
  all: [OCCURS, "element*"],
  choice: [OCCURS, PARTICLES],
  sequence: [OCCURS, PARTICLES],
  any: [`namespace processContents ${OCCURS}`],
  anyAttribute: ["namespace processContents"],
  "schema/complexType": ["name! mixed abstract final block", COMPLEX],
  complexType: ["mixed", COMPLEX],
  simpleContent: ["", "restriction|extension"],
  complexContent: ["mixed", "restriction|extension"],
  "simpleContent/restriction": ["base!", `${RESTRICTION} ${ATTRIBUTES}`],
  "simpleContent/extension": ["base!", ATTRIBUTES],
  "complexContent/restriction": ["base!", `${MODEL} ${ATTRIBUTES}`],
  "complexContent/extension": ["base!", `${MODEL} ${ATTRIBUTES}`],
  "schema/simpleType": ["name! final", SIMPLE],
  simpleType: ["", SIMPLE],
  restriction: ["base", RESTRICTION],
  list: ["itemType", "simpleType?"],
  union: ["memberTypes", "simpleType*"],
  unique: ["name!", "selector field+"],
  key: ["name!", "selector field+"],
  keyref: ["name! refer!", "selector field+"],
  selector: ["xpath!"],
  field: ["xpath!"],
  ...Object.fromEntries(FACETS.map((facet) => [facet, ["value! fixed"]])),
};

const XSD_1_1 = wordsOf(
  "assert assertion alternative openContent defaultOpenContent override explicitTimezone " +
    "defaultAttributes defaultAttributesApply xpathDefaultNamespace inheritable notNamespace notQName",
);

const oneOf = (words: string): [RegExp, string] => [
  new RegExp(`^(?:${words.replaceAll(", ", "|")})$`),
  `one of ${words}`,
];
const someOf = (words: string): [RegExp, string] => [
  new RegExp(`^(?:#all|(?:(?:${words.replaceAll(", ", "|")})(?: |$))*)$`),
  `#all, or some of ${words}`,
];
const BOOLEAN = oneOf("true, false, 1, 0");
const FORM = oneOf("qualified, unqualified");
const BLOCK = someOf("extension, restriction, substitution");
const FINAL = someOf("extension, restriction, list, union");

const DERIVATIONS = someOf("extension, restriction");

/** The values of attributes, and how to say what is expected. `kind/name` overrides `name`. */
const VALUES: Record<string, [{ test(value: string): boolean }, string]> = {
  name: [{ test: isNcName }, "an XML name without a colon"],
  minOccurs: [/^(?:\+?\d+|-0+)$/, "a whole number"],
  maxOccurs: [/^(?:\+?\d+|-0+|unbounded)$/, "a whole number, or unbounded"],
  use: oneOf("optional, required, prohibited"),
  processContents: oneOf("strict, lax, skip"),
  mixed: BOOLEAN,
  abstract: BOOLEAN,
  nillable: BOOLEAN,
  form: FORM,
  elementFormDefault: FORM,
  attributeFormDefault: FORM,
  block: BLOCK,
  blockDefault: BLOCK,
  final: FINAL,
  finalDefault: FINAL,
  "element/final": DERIVATIONS,
  "complexType/final": DERIVATIONS,
  "complexType/block": DERIVATIONS,
  ...Object.fromEntries(FACETS.map((facet) => [`${facet}/fixed`, BOOLEAN])),
};

function toPlace(word: string): Place {
  const kinds = word.replace(/[?*+]$/, "").split("|");
  return { kinds, required: !/[?*]$/.test(word), repeats: /[*+]$/.test(word) };
}

function toRule(key: string, attributes: string, children = ""): Rule {
  const names = wordsOf(attributes);
  const places = wordsOf(children).map(toPlace);
  return {
    attributes: new Set(["id", ...names.map((name) => name.replace("!", ""))]),
    required: names.filter((name) => name.endsWith("!")).map((name) => name.slice(0, -1)),
    places: key === "annotation" ? places : [toPlace("annotation?"), ...places],
  };
}

const RULES = new Map(Object.entries(GRAMMAR).map(([key, rule]) => [key, toRule(key, ...rule)]));

function refuse(tag: Tag, name: string, fault: string, allowed: Iterable<string>): never {
  if (XSD_1_1.includes(name)) fail(tag, `"${name}" belongs to XSD 1.1, which is not supported`);
  fail(tag, fault + didYouMean(name, allowed));
}

function checkAttributes(tag: Tag, rule: Rule): void {
  const { local: kind, attributes } = tag;
  for (const name in attributes) {
    if (!rule.attributes.has(name)) {
      refuse(tag, name, `<${kind}> cannot have the attribute "${name}" here`, rule.attributes);
    }
    const value = name === "fixed" ? attributes[name].trim() : attributes[name];
    const allowed = VALUES[`${kind}/${name}`] ?? VALUES[name];
    if (allowed && !allowed[0].test(value)) {
      fail(tag, `Found ${name}="${value}", expected ${allowed[1]}`);
    }
  }
  for (const name of rule.required) {
    if (!(name in attributes)) fail(tag, `<${kind}> needs the attribute "${name}" here`);
  }
}

function checkSkipped(parent: Tag, skipped: Place[], at: Tag): void {
  const missing = skipped.find((place) => place.required)?.kinds.map((kind) => `<${kind}>`);
  if (missing) fail(at, `<${parent.local}> needs ${missing.join(" or ")}`);
}

function checkChildren(tag: Tag, { places }: Rule, children: Tag[]): void {
  let current = -1;
  let previous = "";
  for (const child of children) {
    const kind = child.local;
    let index = places[current]?.repeats ? current : current + 1;
    while (index < places.length && !places[index].kinds.includes(kind)) index++;
    if (index === places.length || previous.endsWith("Content")) {
      const kinds = places.flatMap((place) => place.kinds);
      if (kinds.includes(kind)) fail(child, `<${kind}> cannot come after <${previous}>`);
      refuse(child, kind, `<${tag.local}> cannot hold <${kind}>`, kinds);
    }
    if (index > current + 1) checkSkipped(tag, places.slice(current + 1, index), child);
    current = index;
    previous = kind;
  }
  checkSkipped(tag, places.slice(current + 1), tag);
}

/** Refuses attributes and children that XSD 1.0 does not have, or not in that place. */
export function checkGrammar(tag: Tag, parent: string, children: Tag[]): void {
  const context = parent === "redefine" ? "schema" : parent;
  const rule = (RULES.get(`${context}/${tag.local}`) ?? RULES.get(tag.local)) as Rule;
  checkAttributes(tag, rule);
  checkChildren(tag, rule, children);
}

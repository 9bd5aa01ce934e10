import type { Datatype, Name, SimpleType } from "@eppjson/core";
import { patternKeywords } from "../patterns/keywords.js";
import { allowsFinalLineFeed } from "../patterns/portable.js";
import { builtinPatterns } from "./builtin-patterns.js";
import type { Catalog } from "./catalog.js";
import { accepts, integerBounds, spellingsOf, type TextRules, textRules } from "./facets.js";
import { type Form, type JsonSchema, literals, unionOf, type ValueForm } from "./form.js";

function keywordsOf({ patterns, ...lengths }: TextRules, onOneLine = false): JsonSchema {
  return { ...lengths, ...patternKeywords(patterns, onOneLine) };
}

/** Whether the text of a boolean says true. */
export function isTrue(text: string): boolean {
  return /^\s*(?:true|1)\s*$/.test(text);
}

function booleanTexts(datatype: Datatype, fixed: string | undefined): string[] {
  return ["true", "false", "1", "0"]
    .filter((text) => accepts(datatype, text))
    .filter((text) => fixed === undefined || isTrue(text) === isTrue(fixed));
}

function numberForm(type: SimpleType, values: string[] | undefined): ValueForm {
  if (values) return { kind: "value", type: "number", literals: [...new Set(values.map(Number))] };
  const [minimum, maximum] = integerBounds(type).map(Number);
  return { kind: "value", type: "number", keywords: { minimum, maximum } };
}

function enumerationForm(catalog: Catalog, type: SimpleType, values: string[]): Form {
  const spellings = spellingsOf(catalog.model, type, values);
  if (spellings === undefined) return literals(...values);
  const patterns = textRules(catalog.model, { kind: "simple", base: "", patterns: type.patterns });
  const digits = type.builtin === "decimal" ? builtinPatterns("decimal") : [];
  const spelled = keywordsOf({ patterns: [spellings, ...digits, ...patterns.patterns] });
  const keywords = { anyOf: [{ enum: values }, { type: "string", ...spelled }] };
  return { kind: "value", type: "string", literals: values, keywords };
}

/** The members of a union. Their values are strings in both styles. */
function unionForm(catalog: Catalog, type: SimpleType, members: Name[]): Form {
  const { patterns } = textRules(catalog.model, type);
  const restrict = (form: Form): Form => {
    if (form.kind === "union") return unionOf(...form.forms.map(restrict));
    if (form.kind !== "value" || patterns.length === 0) return form;
    const before = form.keywords ?? (form.literals ? { enum: form.literals } : {});
    return { ...form, keywords: { allOf: [before, keywordsOf({ patterns })] } };
  };
  const forms = members.map((name) => textForm(catalog, name, catalog.model.datatype(name)));
  return restrict(unionOf(...forms));
}

function listedValues(datatype: Datatype, fixed?: string): string[] | undefined {
  const values = fixed === undefined ? datatype.definition.enumeration : [fixed];
  return values && [...new Set(values)].filter((value) => accepts(datatype, value));
}

function textForm(catalog: Catalog, name: Name, datatype: Datatype, fixed?: string): Form {
  const type = datatype.definition;
  if (type.builtin === "boolean") return literals(...booleanTexts(datatype, fixed));
  const values = listedValues(datatype, fixed);
  if (values) return enumerationForm(catalog, type, values);
  if (type.members) return unionForm(catalog, type, type.members);
  const rules = textRules(catalog.model, type);
  const builtin = type.builtin ?? "token";
  const patterns = builtinPatterns(builtin);
  if (name === `xs:${builtin}`) rules.patterns.unshift(...patterns);
  const derived = name !== `xs:${builtin}` && patterns.length > 0;
  const onOneLine = derived && !patterns.every(allowsFinalLineFeed);
  const base = derived ? catalog.definedValue(`xs:${builtin}`) : undefined;
  return { kind: "value", type: "string", base, keywords: keywordsOf(rules, onOneLine) };
}

/** The JSON values of a simple type, or those of them that equal a fixed value. */
export function valueForm(catalog: Catalog, name: Name, fixed?: string): Form {
  const datatype = catalog.model.datatype(name);
  const read = fixed === undefined ? undefined : datatype.read(fixed, false, (qname) => qname);
  const only = typeof read === "string" ? read : fixed;
  if (catalog.style === "flat" || datatype.typed === "string") {
    return textForm(catalog, name, datatype, only);
  }
  if (datatype.typed === "number") {
    return numberForm(datatype.definition, listedValues(datatype, only));
  }
  const values = [...new Set(booleanTexts(datatype, only).map(isTrue))];
  return { kind: "value", type: "boolean", ...(values.length < 2 && { literals: values }) };
}

function range(min: unknown, max: unknown): string | undefined {
  if (min === undefined) return max === undefined ? undefined : `at most ${max}`;
  if (max === undefined) return `at least ${min}`;
  return min === max ? `${min}` : `${min} to ${max}`;
}

/** What a type's facets ask, in a few words: "`xs:token`, length 1 to 255". */
export function summaryOf(type: SimpleType): string {
  const composed = type.item === undefined ? "A union" : "A space-separated list";
  const base = type.builtin === undefined ? composed : `\`xs:${type.builtin}\``;
  if (type.enumeration) return base;
  const length = range(type.length ?? type.minLength, type.length ?? type.maxLength);
  const parts = [
    base,
    length && `length ${length}`,
    range(type.minInclusive, type.maxInclusive),
    type.minExclusive && `above ${type.minExclusive}`,
    type.maxExclusive && `below ${type.maxExclusive}`,
    type.totalDigits && `at most ${type.totalDigits} digits`,
    type.fractionDigits && `at most ${type.fractionDigits} decimals`,
    ...(type.patterns ?? []).map(({ xsd }) => `pattern \`${xsd}\``),
  ];
  return parts.filter(Boolean).join(", ");
}

import { type Alternative, countOf, keysOf, OPEN_KEY } from "../forms/alternatives.js";
import { NC_NAME } from "../forms/builtin-patterns.js";
import type { Form, JsonSchema, Member, ObjectForm, ValueForm } from "../forms/form.js";
import { patternKeywords } from "../patterns/keywords.js";
import { noneOf } from "../patterns/portable.js";

/** Gives the `$ref` of a definition. */
export type Locate = (name: string) => string;

/** A schema, or `false`, which nothing matches. */
export type Subschema = JsonSchema | boolean;

/** A schema that holds where all the given ones do. */
export function allOf(schemas: Subschema[]): JsonSchema {
  return schemas.length > 0 ? { allOf: schemas } : {};
}

/** `if` and `then`, and maybe `else`. */
export function when(condition: JsonSchema, consequence: Subschema, other?: Subschema): JsonSchema {
  const keywords = [
    ["if", condition],
    ["then", consequence],
    ["else", other],
  ];
  return Object.fromEntries(keywords.filter(([, schema]) => schema !== undefined));
}

/** Requires a key. ajv's strict mode wants it under `properties` beside `required`. */
export function having(key: string, schema: Subschema = true): JsonSchema {
  return { properties: { [key]: schema }, required: [key] };
}

function valueSchema({ type, literals, base, keywords }: ValueForm, locate: Locate): JsonSchema {
  const listed = literals?.length === 1 ? { const: literals[0] } : literals && { enum: literals };
  return {
    ...(base && { $ref: locate(base.name) }),
    type: type === "number" ? "integer" : type,
    ...(keywords ?? listed),
  };
}

function countKeywords(min: number, max: number): JsonSchema {
  return { ...(min > 0 && { minItems: min }), ...(max < Infinity && { maxItems: max }) };
}

/** Holds where an object has no child in the open form. */
function withoutOpenChildren(members: Member[]): JsonSchema {
  const declared = members.map(({ key }) => key).filter((key) => !/^[@#]/.test(key));
  const others = { type: "string", pattern: "^[@#]" };
  return { propertyNames: declared.length > 0 ? { anyOf: [others, { enum: declared }] } : others };
}

/**
 * The length of a list within one alternative. It stands under `if`, which generators of types pass
 * over: they would read a bare `"type": "array"` as a list of unknown values.
 */
function lengthSchema(min: number, max: number): JsonSchema {
  return when({ type: "array" }, { type: "array", ...countKeywords(min, max) });
}

/** `[]`, with nothing from which a generator would make a list's type. */
export const EMPTY_LIST = { ...lengthSchema(0, 0), else: false };

function alternativeSchema(
  alternative: Alternative,
  keys: string[],
  members: Member[],
): JsonSchema {
  const properties: [string, Subschema][] = [];
  const required: string[] = [];
  let open: JsonSchema = {};
  for (const key of keys) {
    const [min, max] = countOf(alternative, key);
    const form = members.find((member) => member.key === key)?.form;
    if (key === OPEN_KEY) {
      if (min > 0) open = { not: withoutOpenChildren(members) };
      if (max === 0) open = withoutOpenChildren(members);
    } else if (min > 0 || max < (form?.kind === "list" ? form.max : 1)) {
      // An empty list counts as absent.
      const list = form?.kind === "list" && lengthSchema(min, max);
      properties.push([key, list || max > 0]);
      if (min > 0) required.push(key);
    }
  }
  return {
    ...(properties.length > 0 && { properties: Object.fromEntries(properties) }),
    ...(required.length > 0 && { required }),
    ...open,
  };
}

function choiceSchema(choice: Alternative[], members: Member[]): Subschema {
  const keys = keysOf(choice);
  const anyOf = choice.map((alternative) => alternativeSchema(alternative, keys, members));
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? false);
}

function undeclaredKeys(form: ObjectForm, locate: Locate): JsonSchema {
  const { openAttributes, openChildren, openNamespaces } = form;
  const open = openChildren ?? openNamespaces ?? openAttributes;
  if (open === undefined) return { additionalProperties: false };
  const names = [
    ...(openAttributes ? [`@(?:\\{.*\\}|xml:|xsi:)?${NC_NAME}`] : []),
    ...(openChildren ? [`(?:\\{.*\\})?${NC_NAME}`] : []),
    ...(openNamespaces ? ["(?:\\{|[^:]*:)[\\s\\S]*"] : []),
  ];
  const declared = form.members.map(({ key }) => key);
  const pattern = { type: "string", ...patternKeywords([names.join("|")]) };
  const keywords = {
    additionalProperties: schemaOf(open, locate),
    propertyNames: declared.length > 0 ? { anyOf: [pattern, { enum: declared }] } : pattern,
  };
  if (!openAttributes || !openChildren) return keywords;
  // In ajv's strict mode a pattern may not match a key that stands beside it.
  const attributes = declared.filter((key) => key.startsWith("@")).map((key) => key.slice(1));
  const undeclared = attributes.length > 0 ? noneOf(attributes) : "";
  const patternProperties = { [`^@${undeclared}`]: schemaOf(openAttributes, locate) };
  return { ...keywords, patternProperties };
}

function memberSchema({ form, doc }: Member, locate: Locate): Subschema {
  const schema = schemaOf(form, locate);
  return doc && typeof schema === "object" ? { description: doc, ...schema } : schema;
}

/** The JSON Schema of an object. */
export function objectSchema(form: ObjectForm, locate: Locate): JsonSchema {
  const { members, choices = [] } = form;
  const properties = members.map((member) => [member.key, memberSchema(member, locate)]);
  const required = members.filter((member) => member.required).map(({ key }) => key);
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    ...undeclaredKeys(form, locate),
    ...allOf(choices.map((choice) => choiceSchema(choice, members))),
  };
}

/** Refuses the key `extensions`. */
export const WITHOUT_EXTENSIONS = { type: "object", properties: { extensions: false } };

/** The JSON Schema of a form. */
export function schemaOf(form: Form, locate: Locate): Subschema {
  switch (form.kind) {
    case "reference":
      return { $ref: locate(form.name), ...(form.nested && WITHOUT_EXTENSIONS), ...form.keywords };
    case "value":
      return valueSchema(form, locate);
    case "list": {
      if (form.max === 0) return EMPTY_LIST;
      const items = schemaOf(form.item, locate);
      return { type: "array", items, ...countKeywords(form.min, form.max) };
    }
    case "union":
      return form.forms.length > 0 && { anyOf: form.forms.map((one) => schemaOf(one, locate)) };
    case "object":
      return objectSchema(form, locate);
    case "json":
      return { type: "object", additionalProperties: true };
  }
}

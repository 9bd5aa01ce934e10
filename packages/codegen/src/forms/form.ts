import type { Json } from "@eppjson/core";
import type { Alternative } from "./alternatives.js";

/** A JSON Schema (2020-12) other than `true` and `false`. */
export interface JsonSchema {
  [keyword: string]: unknown;
}

/** A set of JSON values, from which both a JSON Schema and a TypeScript type are written. */
export type Form = Reference | ValueForm | ListForm | UnionForm | ObjectForm | UncheckedForm;

/** Any JSON object. */
export interface UncheckedForm {
  kind: "json";
}

/** A {@link Definition}, by name. */
export interface Reference {
  kind: "reference";
  name: string;
  /** The definition is a resource, used here where it cannot have `extensions`. */
  nested?: true;
  /** Further JSON Schema keywords, which types ignore. */
  keywords?: JsonSchema;
}

/** A string, number, boolean or null. Only input types have a `Date`. */
export interface ValueForm {
  kind: "value";
  type: "string" | "number" | "boolean" | "null" | "Date";
  /** Its values, where the schema lists them. */
  literals?: Json[];
  /** A definition that holds too, and further JSON Schema keywords. Types ignore both. */
  base?: Reference;
  keywords?: JsonSchema;
}

/** An array. */
export interface ListForm {
  kind: "list";
  item: Form;
  min: number;
  max: number;
}

/** Any of several forms; nothing, without any. */
export interface UnionForm {
  kind: "union";
  forms: Form[];
}

/** One key of an object. */
export interface Member {
  key: string;
  form: Form;
  required?: boolean;
  doc?: string;
}

/** An object, closed but for what `open…` admits. */
export interface ObjectForm {
  kind: "object";
  members: Member[];
  /** Of each of these lists, one alternative holds. */
  choices?: Alternative[][];
  /** The form of undeclared keys that start with `@`. */
  openAttributes?: Form;
  /** The form of undeclared children. */
  openChildren?: Form;
  /** The form of keys that are namespace URIs. */
  openNamespaces?: Form;
}

/** A named form: one entry of `$defs`, and one exported type. */
export interface Definition {
  name: string;
  /** The alias of its namespace; absent for the parts of a message. */
  alias?: string;
  description: string;
  /** What a simple type's facets ask, in a few words. */
  summary?: string;
  form: Form;
}

export const NULL: ValueForm = { kind: "value", type: "null" };
export const STRING: ValueForm = { kind: "value", type: "string" };

/** One of some strings. */
export function literals(...values: string[]): Form {
  return values.length === 0 ? unionOf() : { kind: "value", type: "string", literals: values };
}

/** A list of any length from `min` to `max`. */
export function listOf(item: Form, min = 0, max = Infinity): ListForm {
  return { kind: "list", item, min, max };
}

/** Whether `{}` is among the values of an object, or of a union of objects. */
export function takesEmptyObject(form: Form): boolean {
  if (form.kind === "union") return form.forms.some(takesEmptyObject);
  if (form.kind !== "object" || form.members.some(({ required }) => required)) return false;
  const optional = (alternative: Alternative): boolean =>
    [...alternative.values()].every(([min]) => min === 0);
  return (form.choices ?? []).every((choice) => choice.some(optional));
}

/** Any of the forms, with nested unions flattened and repeats left out. */
export function unionOf(...forms: Form[]): Form {
  const flat = forms.flatMap((form) => (form.kind === "union" ? form.forms : [form]));
  const identity = (form: Form): unknown => (form.kind === "object" ? form : JSON.stringify(form));
  const distinct = [...new Map(flat.map((form) => [identity(form), form])).values()];
  return distinct.length === 1 ? distinct[0] : { kind: "union", forms: distinct };
}

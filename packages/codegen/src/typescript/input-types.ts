import type { Form, JsonSchema, Member } from "../forms/form.js";
import { fingerprint } from "../forms/names.js";
import type { Outline } from "../forms/outline.js";
import { type Declaration, verbatim } from "./declarations.js";
import { FormTypes, type TypedMember } from "./form-types.js";

/** The generic types that the input types use. */
export const INPUT_SUPPORT: Declaration[] = [
  {
    name: "List",
    parameters: "<T>",
    description: "Any array, even an empty one, which counts as absent. One item may stand alone.",
    schema: verbatim("readonly T[] | T"),
  },
];

/** The name of the input type for a type's name, which none of the exact types has. */
export function inputName(name: string, exact: Outline): string {
  if (name === "JsonObject") return name;
  const plain = `${name}Input`;
  return exact.definitions.has(plain) ? `${plain}_${fingerprint(name)}` : plain;
}

/** A type as TypeScript text, without its comments. */
function textOf(schema: JsonSchema): string {
  const { tsType, type, anyOf, allOf, properties, required, additionalProperties } = schema;
  const joined = (parts: unknown, operator: string): string =>
    `(${(parts as JsonSchema[]).map(textOf).join(operator)})`;
  if (tsType) return String(tsType);
  if (Array.isArray(schema.enum)) return schema.enum.map((one) => JSON.stringify(one)).join(" | ");
  if (anyOf || allOf) return anyOf ? joined(anyOf, " | ") : joined(allOf, " & ");
  if (type !== "object") return String(type);
  const members = Object.entries(properties as Record<string, JsonSchema>);
  const keys = members.map(([key, member]) => {
    const mark = (required as string[]).includes(key) ? "" : "?";
    return `${JSON.stringify(key)}${mark}: ${textOf(member)}`;
  });
  const values = [additionalProperties, ...members.map(([, member]) => member)];
  const open = additionalProperties ? [`[key: string]: ${joined(values, " | ")}`] : [];
  return `{ ${[...keys, ...open].join("; ")} }`;
}

/** Writes the forms of an input outline: lists are loose, and `undefined` stands for absent. */
export class InputTypes extends FormTypes {
  constructor(
    outline: Outline,
    readonly exact: Outline,
  ) {
    super(outline);
  }

  override nameOf(name: string): string {
    return inputName(name, this.exact);
  }

  override of(form: Form): JsonSchema {
    if (form.kind !== "list" || form.max === 0) return super.of(form);
    return this.listOf(textOf(this.of(form.item)));
  }

  override listOf(item: string): JsonSchema {
    return verbatim(`${this.use("List")}<${item}>`);
  }

  protected override typeOf(member: Member | TypedMember): JsonSchema {
    const schema = this.#orderOf(member) ?? super.typeOf(member);
    const given = schema.tsType === "never" ? [] : ((schema.anyOf as JsonSchema[]) ?? [schema]);
    const anyOf = member.required ? given : [...given, verbatim("undefined")];
    // Text is much quicker to print than a schema, but has no place for an object's comments.
    if (anyOf.some((one) => one.properties || one.allOf)) return { anyOf };
    return verbatim(anyOf.map(textOf).join(" | ") || "never");
  }

  /** `#order` is no list of elements, so its one key cannot stand alone. */
  #orderOf(member: Member | TypedMember): JsonSchema | undefined {
    if (member.key !== "#order" || "schema" in member || member.form.kind !== "list") return;
    return verbatim(`readonly (${textOf(this.of(member.form.item))})[]`);
  }
}

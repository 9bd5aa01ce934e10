import { type JsonSchema, referencesIn } from "@eppjson/codegen";
import { isObject } from "@eppjson/core";
import { html, type Part, prose } from "./html.js";
import { SCHEMAS } from "./types.js";

/** The schemas of a document, by name. */
export type Definitions = Record<string, JsonSchema>;

const nameOf = (reference: unknown): string => String(reference).slice(SCHEMAS.length);

const joined = (parts: Part[], separator: Part): Part =>
  parts.map((part, index) => [index > 0 && separator, part]);

/** A schema in a few words, with links to its definitions. */
function typeOf(schema: unknown): Part {
  if (!isObject(schema)) return schema ? "any" : "never";
  const { $ref, anyOf, items, type } = schema;
  const literals = "const" in schema ? [schema.const] : schema.enum;
  if (Array.isArray(literals)) {
    const codes = literals.map((value) => html`<code>${JSON.stringify(value)}</code>`);
    return joined(codes, " ");
  }
  if ($ref) return html`<a href="#type-${nameOf($ref)}">${nameOf($ref)}</a>`;
  if (Array.isArray(anyOf) && !type) return joined(anyOf.map(typeOf), " or ");
  return items ? ["list of ", typeOf(items)] : String(type ?? "any");
}

function fieldTable(properties: object, required: unknown): Part {
  const rows = Object.entries(properties).map(([key, field]) => {
    const mark = Array.isArray(required) && required.includes(key) && html`<small>required</small>`;
    return html`<tr><th scope="row"><code>${key}</code> ${mark}</th>
<td>${typeOf(field)}</td><td>${prose(field?.description)}</td></tr>`;
  });
  return html`<table>${rows}</table>`;
}

/** The fields of an object, each form of a union, or else the type of a value. */
export function schemaView(schema: JsonSchema, definitions: Definitions): Part {
  const { $ref, properties, required, anyOf, allOf, type } = schema;
  const named = $ref ? definitions[nameOf($ref)] : undefined;
  if (isObject(properties)) return fieldTable(properties, required);
  if (named?.properties) return schemaView(named, definitions);
  if (Array.isArray(anyOf) && !type) {
    const forms = anyOf.map((form) => schemaView(form, definitions));
    return joined(forms, html`<p><i>or</i></p>`);
  }
  if (type !== "object" || !(allOf || schema.if)) return html`<p>${typeOf(schema)}</p>`;
  const links = [...new Set(referencesIn(schema))].map((each) => typeOf({ $ref: each }));
  return html`<p>By its <code>type</code>: ${joined(links, ", ")}</p>`;
}

import type { Profile, Style } from "@eppjson/core";
import type { JsonSchema } from "../forms/form.js";
import { type Outline, outlineOf } from "../forms/outline.js";
import { type Locate, type Subschema, schemaOf } from "./form-schema.js";
import { messageSchemas } from "./message-schema.js";

/** The JSON Schemas (2020-12) of a profile, in one style. */
export interface JsonSchemas {
  /** Every definition. A name holds letters, digits and `_`, and is that of the generated type. */
  readonly definitions: Readonly<Record<string, JsonSchema>>;
  /** A `$ref` to a whole message. */
  readonly message: JsonSchema;
  /** The schemas of `result`, `msgQ` and `trID`, by key. */
  readonly responseParts: Readonly<Record<string, Subschema>>;
  /**
   * A `$ref` to the resource of a global element (`domain:create`), or of `login`, `logout`,
   * `poll` or `greeting`, with its `extensions`. Undefined for any other type.
   */
  resource(type: string): JsonSchema | undefined;
  /** The definitions that the `$ref`s anywhere in a value need, directly or not. */
  usedBy(value: unknown): Record<string, JsonSchema>;
}

/** Options of {@link jsonSchemas}. */
export interface JsonSchemaOptions {
  style?: Style;
  /** What stands before a definition's name in a `$ref`. Default: `#/$defs/`. */
  prefix?: string;
}

/** Every definition of an outline, by name. */
export function definitionSchemas(outline: Outline, locate: Locate): Record<string, JsonSchema> {
  const schemas = messageSchemas(outline, locate);
  for (const { name, description, form } of outline.definitions.values()) {
    const schema = schemaOf(form, locate);
    schemas[name] = { description, ...(typeof schema === "object" ? schema : { not: {} }) };
  }
  return Object.fromEntries(Object.entries(schemas).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Every `$ref` in a value, however deep. */
export function referencesIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    key === "$ref" && typeof inner === "string" ? [inner] : referencesIn(inner),
  );
}

/** The JSON Schemas of a profile, in memory. */
export function jsonSchemas(profile: Profile, options: JsonSchemaOptions = {}): JsonSchemas {
  const { style = "flat", prefix = "#/$defs/" } = options;
  const locate: Locate = (name) => prefix + name;
  const outline = outlineOf(profile, style);
  const definitions = definitionSchemas(outline, locate);
  const parts = outline.responses?.members ?? [];
  return {
    definitions,
    message: { $ref: locate("Message") },
    responseParts: Object.fromEntries(parts.map(({ key, form }) => [key, schemaOf(form, locate)])),
    resource(type) {
      const reference = outline.resources.get(type) ?? outline.envelopeResources.get(type);
      return reference && { $ref: locate(reference.name) };
    },
    usedBy(value) {
      const used = new Set(referencesIn(value));
      for (const reference of used) {
        for (const next of referencesIn(definitions[reference.slice(prefix.length)]))
          used.add(next);
      }
      return Object.fromEntries(
        Object.entries(definitions).filter(([name]) => used.has(locate(name))),
      );
    },
  };
}

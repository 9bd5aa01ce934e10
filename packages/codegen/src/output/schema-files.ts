import { aliasOf, modelOf } from "@eppjson/core";
import type { JsonSchema } from "../forms/form.js";
import type { Outline } from "../forms/outline.js";
import { definitionSchemas } from "../schema/json-schemas.js";
import { type FileNames, MESSAGE_FILE } from "./file-names.js";
import { noticeFor } from "./notice.js";

const idOf = (file: string): string => `${file}.schema.json`;

/** As a whole, a namespace's schema takes the resource of any of its global elements. */
function namespaceRoot({ profile, resources }: Outline, alias: string): JsonSchema {
  const own = [...resources].filter(([name]) => aliasOf(name) === alias);
  const anyOf = own.map(([, { name }]) => ({ $ref: `#/$defs/${name}` }));
  return {
    title: modelOf(profile).uriOf(alias) || "No namespace",
    description: profile.namespaces[alias]?.doc,
    ...(anyOf.length > 0 ? { anyOf } : { not: {} }),
  };
}

/** The keys under which `false` is a value, or is what every tool expects. Indexes are in `enum`. */
const KEEPS_FALSE = /^(?:additionalProperties|const|\d+)$/;

function textOf(schema: JsonSchema, $id: string): string {
  const rewrite = (key: string, value: unknown): unknown => {
    // quicktype stops at the schema `false`.
    if (value === false && !KEEPS_FALSE.test(key)) return { not: {} };
    const local = key === "$ref" && String(value).startsWith(`${$id}#`);
    return local ? String(value).slice($id.length) : value;
  };
  // A pattern's ranges end in characters that editors hide, reorder or normalise.
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const text = JSON.stringify(schema, rewrite, 2);
  return `${text.replace(/"pattern": "[^\n]*/g, (line) => line.replace(/[^ -~]/g, escaped))}\n`;
}

/** The text of each JSON Schema, by path. An `$id` is relative, so the folder can be anywhere. */
export function schemaFiles(outline: Outline, files: FileNames): Map<string, string> {
  const roots = new Map<string, JsonSchema>([
    [MESSAGE_FILE, { title: "EPP message", $ref: "#/$defs/Message" }],
  ]);
  for (const [alias, file] of files.namespaces) roots.set(file, namespaceRoot(outline, alias));
  const locate = (name: string): string => `${idOf(files.of(name))}#/$defs/${name}`;
  const definitions = Object.entries(definitionSchemas(outline, locate));
  return new Map(
    [...roots].map(([file, root]) => {
      const $id = idOf(file);
      const path = `schemas/${$id}`;
      const schema = {
        $schema: "https://json-schema.org/draft/2020-12/schema",
        $id,
        $comment: noticeFor(path),
        ...root,
        $defs: Object.fromEntries(definitions.filter(([name]) => files.of(name) === file)),
      };
      return [path, textOf(schema, $id)];
    }),
  );
}

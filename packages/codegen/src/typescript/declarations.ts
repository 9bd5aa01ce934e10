import { compile } from "json-schema-to-typescript";
import type { JsonSchema } from "../forms/form.js";

/** One exported type. */
export interface Declaration {
  name: string;
  /** Its type parameters, between angle brackets. */
  parameters?: string;
  description: string;
  /** What json-schema-to-typescript makes the type of. */
  schema: JsonSchema;
}

/** A type that is given as TypeScript. */
export function verbatim(tsType: string): JsonSchema {
  return { tsType };
}

/** Text for a doc comment, in lines, which can neither end the comment nor pass for a tag. */
export function commentText(text: string): string {
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replaceAll("*/", "*\\/")
    .replace(/(?<![\w`])@/g, "\\@")
    .replace(/(?=.{91})(.{1,90}) /g, "$1\n");
}

/** Drops the tags that repeat what a tuple says, spaces declarations, and folds short comments. */
function tidyComments(code: string): string {
  return code
    .replace(/^ *\/\*\*\n *\* @minItems \d+\n *\*\/\n|^ *\*\n *\* @minItems \d+\n/gm, "")
    .replace(/;\n(?=\/\*\*)/g, ";\n\n")
    .replace(/^( *)\/\*\*\n *\* (.*)\n *\*\/$/gm, "$1/** $2 */");
}

/** json-schema-to-typescript declares what one root refers to. The root itself is dropped. */
const ROOT = "Generated";

/** A module of the declarations, in their order, after some opening lines. */
export async function printDeclarations(
  head: string,
  declarations: Declaration[],
): Promise<string> {
  // `anyOf` makes an alias of what would be an interface, which cannot be assigned to a JsonObject.
  const anyOf = declarations.map(({ name, description, schema }) => ({
    title: name,
    description: commentText(description),
    anyOf: [schema],
  }));
  const text = await compile({ title: ROOT, anyOf }, ROOT, {
    bannerComment: head,
    maxItems: -1,
    // Prettier's other parser of TypeScript gives the same text, and takes longer.
    style: { parser: "babel-ts", printWidth: 100, bracketSpacing: true, trailingComma: "all" },
  });
  const parameters = new Map(declarations.map((one) => [one.name, one.parameters ?? ""]));
  const declared = text
    .replace(new RegExp(`^export type ${ROOT} =[^;]*;\n`, "m"), "")
    .replace(/^export type (\w+)/gm, (start, name) => start + parameters.get(name));
  return tidyComments(declared);
}

import { isObject } from "@eppjson/core";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import type { Outline } from "../forms/outline.js";
import { definitionSchemas } from "../schema/json-schemas.js";
import { noticeFor } from "./notice.js";

const DECLARATIONS = `import type * as types from "./index.js";

/** Why a value was refused, as ajv reports it. */
export interface ValidationError {
  /** A JSON Pointer into the value. */
  instancePath: string;
  schemaPath: string;
  keyword: string;
  params: Record<string, unknown>;
  message?: string;
}

/** Checks a JSON value against its JSON Schema. */
export interface Validator<T> {
  (value: unknown): value is T;
  /** Why the last call gave \`false\`. */
  errors?: ValidationError[] | null;
}`;

/** In place of ajv's own, which a project that depends on eppjson alone may be unable to import. */
const RUNTIME: Record<string, string> = {
  ucs2length: "(text) => text.replace(/[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]/g, '_').length",
  // Enumerations hold no objects.
  equal: "(a, b) => a === b",
};

/** ajv copies schemas into its code, where descriptions would be dead weight. */
function undescribed(key: string, value: unknown): unknown {
  return key === "description" && typeof value === "string" ? undefined : value;
}

function compile(outline: Outline, names: string[]): string {
  const text = JSON.stringify(
    definitionSchemas(outline, (name) => name),
    undescribed,
  );
  const ajv = new Ajv({
    // The optimiser saves a tenth of the text, in time that grows with the square of a schema.
    code: { source: true, esm: true, lines: true, optimize: false },
    meta: false,
    strictTypes: false,
    validateSchema: false,
    inlineRefs: false,
    // Slower, so only for schemas with an element such as `constructor`, which every object has.
    ownProperties: Object.getOwnPropertyNames(Object.prototype).some((key) =>
      text.includes(`"${key}":`),
    ),
  });
  // Each namespace's rules get a function of their own: tsc is slow to emit one long function.
  let parts = 0;
  const divide = (key: string, value: unknown): unknown => {
    if (key !== "then" || !isObject(value) || value.allOf === undefined) return value;
    const $ref = `part${parts++}`;
    ajv.addSchema(value, $ref);
    return { $ref };
  };
  for (const [name, schema] of Object.entries(JSON.parse(text, divide))) {
    ajv.addSchema(schema as object, name);
  }
  return standalone.default(ajv, Object.fromEntries(names.map((name) => [name, name])));
}

/** `validators.ts`: a type guard for a message and for each resource. It imports only types. */
export function validatorsModule(outline: Outline): string {
  const resources = [...outline.envelopeResources, ...outline.resources];
  const subjects = new Map([
    ["Message", "a message"],
    ...resources.map(([type, { name }]) => [name, `the resource of \`${type}\``] as const),
  ]);
  const guards: string[] = [];
  const code = compile(outline, [...subjects.keys()])
    .replace(/^"use strict";\n?/, "")
    // Without a type, tsc traces every assignment to this variable, even where it does not check.
    .replace(/^let vErrors = null;$/gm, "let vErrors: any = null;")
    .replace(/require\("ajv\/dist\/runtime\/(\w+)"\)\.default/g, (_, name) => RUNTIME[name])
    .replace(/^export const (\w+) = (\w+);\n?/gm, (_, name, validate) => {
      const doc = `/** Whether a value is ${subjects.get(name)}. */`;
      guards.push(`${doc}\nexport const is${name}: Validator<types.${name}> = ${validate};`);
      return "";
    });
  return `// ${noticeFor("validators.ts")}
// @ts-nocheck: the functions that ajv writes have no types.
/* eslint-disable */
${DECLARATIONS}

${guards.join("\n")}

${code.replace(/\n+/g, "\n").trim()}
`;
}

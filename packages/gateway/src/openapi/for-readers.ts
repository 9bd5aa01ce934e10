import { referencesIn } from "@eppjson/codegen";
import { isObject } from "@eppjson/core";
import { ANY_OBJECT } from "./components.js";
import { type OpenApi, SCHEMAS } from "./types.js";

/** Keywords that only a validator has a use for. */
const FOR_VALIDATORS = new Set(["if", "then", "else", "not", "propertyNames"]);
const LONGEST_PATTERN = 80;

/** Written out, the extensions would draw every type of the profile into each operation. */
const EXTENSIONS = {
  description: "Extensions, by namespace alias and then by element. The explorer describes each.",
  ...ANY_OBJECT,
};

/** Markdown that shows a text as it stands, except that backticks still mark code. */
function inert(text: string): string {
  return text
    .replace(/^[ \t]+/gm, "")
    .replace(/`[^`\n]+`|[\\`*_<>&[\]#|~^]/g, (part) => (part.length > 1 ? part : `\\${part}`));
}

/** `holdsNames` says that the keys of a value are a user's names, and no keywords. */
function simplified(value: unknown, holdsNames = false): unknown {
  if (Array.isArray(value)) return value.map((item) => simplified(item));
  if (!isObject(value)) return value;
  const entries = Object.entries(value).flatMap(([key, inner]): [string, unknown][] => {
    if (holdsNames) return [[key, simplified(inner)]];
    if (key === "example") return [[key, inner]];
    if (key === "description" && typeof inner === "string") return [[key, inert(inner)]];
    const unreadable = key === "pattern" && String(inner).length > LONGEST_PATTERN;
    if (unreadable || FOR_VALIDATORS.has(key)) return [];
    return [[key, simplified(inner, key === "properties")]];
  });
  return Object.fromEntries(entries);
}

/** The document as `/docs` shows it: small enough for Swagger UI, with an XSD's text kept as text. */
export function forReaders(document: OpenApi): object {
  const { components, ...shown } = simplified(document) as OpenApi;
  const all: Record<string, unknown> = { ...components.schemas, Extensions: EXTENSIONS };
  const used = new Set(referencesIn([shown.paths, components.responses]));
  for (const reference of used) {
    for (const next of referencesIn(all[reference.slice(SCHEMAS.length)])) used.add(next);
  }
  const schemas = Object.entries(all).filter(([name]) => used.has(SCHEMAS + name));
  // Even without a scheme, the key would bring up a button that asks for nothing.
  const securitySchemes = document.security.length > 0 ? components.securitySchemes : undefined;
  return {
    ...shown,
    info: document.info,
    // Relative to `/docs/json`, so that it holds behind a proxy that adds a prefix of its own.
    servers: [{ url: ".." }],
    externalDocs: { description: "Explore the types, and convert frames", url: "explore" },
    components: { ...components, schemas: Object.fromEntries(schemas), securitySchemes },
  };
}

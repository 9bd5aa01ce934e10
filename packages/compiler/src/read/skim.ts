import { readFileSync } from "node:fs";
import { decodeText, isNcName } from "@eppjson/core";

/** What can be made out of a file, however broken it is. */
export interface Skim {
  /** Undefined where the file has no `<schema>`. */
  namespace: string | undefined;
  /** The names of its global elements. */
  elements: string[];
  /** The names of the elements that it declares inside others. */
  locals: string[];
}

const TAG = /<!--[\s\S]*?(?:-->|$)|<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:[^<>"']|"[^"<]*"|'[^'<]*')*)>/g;
/** An element declaration inside one of these is local. */
const SCOPES = new Set(["complexType", "group"]);

function textOf(file: string): string {
  let bytes: Buffer | undefined;
  try {
    bytes = readFileSync(file);
    return decodeText(bytes);
  } catch {
    // The markup is ASCII in every encoding that matters, once UTF-16's zeros are gone.
    return bytes?.toString("latin1").replaceAll("\0", "") ?? "";
  }
}

function attributeOf(attributes: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(attributes)?.[1].trim();
}

/** Reads a file's tags without parsing it. No profile is ever made from this. */
export function skim(file: string): Skim {
  const found: Skim = { namespace: undefined, elements: [], locals: [] };
  let depth = 0;
  for (const [, closing, kind, attributes] of textOf(file).matchAll(TAG)) {
    if (SCOPES.has(kind) && !attributes.endsWith("/")) depth += closing ? -1 : 1;
    if (kind === "schema") found.namespace ??= attributeOf(attributes, "targetNamespace") ?? "";
    const name = kind === "element" ? attributeOf(attributes, "name") : undefined;
    if (name && isNcName(name)) (depth > 0 ? found.locals : found.elements).push(name);
  }
  return found;
}

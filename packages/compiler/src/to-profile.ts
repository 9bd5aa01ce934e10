import type { Profile } from "@eppjson/core";
import type { Definitions } from "./build/definitions.js";
import type { Selection } from "./select/select.js";

/** A copy that shares nothing, with sorted keys and without undefined members. */
function canonical(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(canonical);
  const source = value as Record<string, unknown>;
  const keys = Object.keys(source).filter((key) => source[key] !== undefined);
  return Object.fromEntries(keys.sort().map((key) => [key, canonical(source[key])]));
}

/** The plain JSON of what was built. */
export function toProfile(definitions: Definitions, selection: Selection): Profile {
  const namespaces = [...definitions.symbols.aliases].map(([uri, alias]) => {
    return [alias, { uri, doc: selection.get(uri)?.head.root.doc }];
  });
  return canonical({
    formatVersion: 1,
    namespaces: Object.fromEntries(namespaces),
    elements: Object.fromEntries(definitions.elements),
    attributes: Object.fromEntries(definitions.attributes),
    types: Object.fromEntries(definitions.types),
  } satisfies Profile) as Profile;
}

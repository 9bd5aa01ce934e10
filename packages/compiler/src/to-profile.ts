import type { Namespace, Profile } from "@eppjson/core";
import type { Definitions } from "./build/definitions.js";
import type { Selection } from "./select/select.js";

/** A copy that shares nothing, with sorted keys and without undefined members. */
function canonical<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(canonical) as T;
  const copy = {} as T;
  for (const key of Object.keys(value).sort() as (keyof T)[]) {
    if (value[key] !== undefined) copy[key] = canonical(value[key]);
  }
  return copy;
}

/** An object without a prototype takes hundreds of keys quickly, and `__proto__` like any other. */
function table<T>(parts: Map<string, T>, copy: (part: T) => T): Record<string, T> {
  const record = Object.create(null);
  for (const name of [...parts.keys()].sort()) record[name] = copy(parts.get(name) as T);
  return Object.setPrototypeOf(record, Object.prototype);
}

function assemble(
  definitions: Definitions,
  copy: <T>(part: T) => T,
  selection?: Selection,
): Profile {
  const namespaces = new Map<string, Namespace>();
  const anyGiven = [...(selection?.values() ?? [])].some(({ origin }) => origin === "given");
  for (const [uri, alias] of definitions.symbols.aliases) {
    const family = selection?.get(uri);
    const origin = anyGiven && family?.origin !== "given" ? family?.origin : undefined;
    namespaces.set(alias, { uri, origin, doc: family?.head.root.doc });
  }
  return {
    formatVersion: 1,
    namespaces: table(namespaces, copy),
    elements: table(definitions.elements, copy),
    attributes: table(definitions.attributes, copy),
    types: table(definitions.types, copy),
  };
}

/** What was built so far, as a profile whose parts can be traced to their nodes. */
export function profileOf(definitions: Definitions): Profile {
  return assemble(definitions, (part) => part);
}

/** The plain JSON of what was built. */
export function toProfile(definitions: Definitions, selection: Selection): Profile {
  return assemble(definitions, canonical, selection);
}

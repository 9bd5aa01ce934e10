/** Any JSON value. */
export type Json = string | number | boolean | null | Json[] | JsonObject;

/** A JSON object. A member that is `undefined` counts as absent. */
export interface JsonObject {
  [key: string]: Json | undefined;
}

/** Whether a value is an object other than a list. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads an own member, so that keys such as `constructor` are ordinary. */
export function own<T>(object: Record<string, T>, key: string): T | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Writes an own member, so that the key `__proto__` is ordinary. */
export function put(object: JsonObject, key: string, value: Json | undefined): void {
  if (key === "__proto__") {
    const member = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(object, key, member);
  } else {
    object[key] = value;
  }
}

/** One step of a JSON Pointer (RFC 6901), with its slash. */
export function pointerTo(key: string): string {
  const special = key.includes("~") || key.includes("/");
  return `/${special ? key.replaceAll("~", "~0").replaceAll("/", "~1") : key}`;
}

/** The engine's own copy of a text, as it keeps for property keys. Two such compare by address. */
export function interned(text: string): string {
  return Object.keys({ [text]: 0 })[0];
}

/** As `indexOf`, for keys that are interned: among a few, this is quicker than a map. */
export function indexOfKey(keys: readonly string[], key: string): number {
  for (let place = 0; place < keys.length; place++) if (keys[place] === key) return place;
  return -1;
}

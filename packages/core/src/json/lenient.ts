import { isObject, type Json } from "./value.js";

/** The text of an element in either style, with or without attributes. */
export function textOf(value: Json | undefined): string | undefined {
  const text = isObject(value) ? value["#text"] : value;
  return text === undefined || typeof text === "object" ? undefined : String(text);
}

/** A member of what should be an object, in a message that may not fit its schema. */
export function memberOf(value: Json | undefined, key: string): Json | undefined {
  return isObject(value) ? value[key] : undefined;
}

/** The items of what should be a list. */
export function itemsOf(value: Json | undefined): Json[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

// The parts of messages that the decoder and the encoder share.
import type { Limits } from "../options.js";

const LIMITED: Record<keyof Limits, string> = {
  frameBytes: "bytes in a frame",
  depth: "levels of nesting",
  attributes: "attributes on one element",
  namespaces: "namespace declarations in scope",
  nameLength: "characters in a name or a namespace",
  issues: "issues",
};

/** Says which limit an input is past. */
export function overLimit(limits: Limits, limit: keyof Limits): string {
  return `More than ${limits[limit]} ${LIMITED[limit]}; the option limits.${limit} allows more`;
}

/** Why cyclic JSON is refused. */
export const CYCLIC = "This object contains itself, so its XML would have no end";

/** Cuts a text from the input to the size of a message. */
export function shorten(text: string): string {
  return text.length > 100 ? `${text.slice(0, 97).replace(/[\uD800-\uDBFF]$/, "")}…` : text;
}

/** A text from the input in quotes, on one line. */
export function quote(text: string): string {
  return JSON.stringify(shorten(text));
}

/** `1 byte`, `2 bytes`. */
export function counted(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}

/** `a, b or c`, cut short where there are many. */
export function anyOf(names: readonly string[]): string {
  if (names.length > 16) return `${names.slice(0, 15).join(", ")} or ${names.length - 15} others`;
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names.join("");
}

// Turns a resource's `extensions` into the children of `<extension>`.
import { isObject, type JsonObject, pointerTo } from "../json/value.js";
import { unknownAlias } from "../model/complaints.js";
import type { Element } from "../model/element.js";
import type { Shape } from "../model/shape.js";
import { aliasOf, localOf } from "../text/names.js";
import { anyOf, quote } from "../text/phrases.js";
import { didYouMean } from "../text/suggest.js";
import type { Child } from "./arrange.js";
import { declaredChild, expectObject, openChild } from "./carried.js";
import { type Encoding, isPlainObject } from "./encoding.js";

const EXTENSIONS = "/resource/extensions";

/** One key of `extensions`, with the elements of its namespace where the profile has that. */
interface Extension {
  readonly key: string;
  readonly globals: readonly Element[] | undefined;
  readonly carrier: Shape;
  readonly children: Child[];
}

/** The keys that have a value, sorted so that their order does not reach the frame. */
export function keysOf(object: JsonObject): string[] {
  const keys: string[] = [];
  for (const key in object) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in this form, within for-in, it costs nothing.
    if (object[key] !== undefined && Object.prototype.hasOwnProperty.call(object, key))
      keys.push(key);
  }
  return keys.length > 1 ? keys.sort() : keys;
}

/** A key that is no alias may be a URI, which stands for an extension without a schema. */
function acceptOpenKey(encoding: Encoding, key: string, group: unknown): boolean {
  const pointer = EXTENSIONS + pointerTo(key);
  if (key.includes(":") && encoding.model.element(key)) {
    const nested = `{${quote(aliasOf(key))}: {${quote(localOf(key))}: …}}`;
    encoding.refuse("unknown-key", `Write ${quote(key)} as ${nested}`, pointer);
    return false;
  }
  if (/:|^\{/.test(key) && !(isObject(group) && keysOf(group).length === 0)) return true;
  encoding.refuse("unknown-extension", unknownAlias(encoding.model, key), pointer);
  return false;
}

/** Adds one element of an extension. `index` is its place under `#more`, or -1. */
function addElement(
  encoding: Encoding,
  { key, globals, carrier, children }: Extension,
  local: string,
  value: unknown,
  index: number,
): void {
  const element = globals?.find((global) => global.local === local);
  if (element && index < 0) {
    element.extensionPointer ??= `/${key}/${local}`;
    children.push(declaredChild(carrier, element, value, element.extensionPointer));
    return;
  }
  const pointer =
    pointerTo(key) + (index < 0 ? pointerTo(local) : `/#more${pointerTo(local)}/${index}`);
  if (element) {
    children.push(declaredChild(carrier, element, value, pointer));
  } else if (globals === undefined) {
    const name = key.startsWith("{") ? key + local : `{${key}}${local}`;
    children.push(...openChild(encoding, name, value, pointer, EXTENSIONS));
  } else {
    const locals = globals.map((global) => global.local);
    const hint =
      didYouMean(local, [...locals, "#more"]) || `: expected ${anyOf(locals.map(quote)) || "none"}`;
    const message = `The extension ${key} has no element ${quote(local)}${hint}`;
    encoding.refuse("unknown-key", message, EXTENSIONS + pointer);
  }
}

/** Adds the elements that an extension lists under `#more`. */
function addRepeats(encoding: Encoding, extension: Extension, more: unknown): void {
  const pointer = `${EXTENSIONS}${pointerTo(extension.key)}/#more`;
  if (!expectObject(encoding, more, '"#more"', pointer)) return;
  for (const local of keysOf(more)) {
    if (!Array.isArray(more[local]) && !encoding.coerce) {
      const message = `${quote(local)} in "#more" must be a list`;
      encoding.report("wrong-shape", message, pointer + pointerTo(local));
    }
    for (const [index, item] of [more[local]].flat().entries()) {
      addElement(encoding, extension, local, item, index);
    }
  }
}

/** The children of `<extension>` for a resource's `extensions`. */
export function extensionChildren(
  encoding: Encoding,
  carrier: Shape,
  extensions: unknown,
): Child[] {
  const { model } = encoding;
  const children: Child[] = [];
  if (!expectObject(encoding, extensions, '"extensions"', EXTENSIONS)) return children;
  for (const key of keysOf(extensions)) {
    const group = extensions[key];
    const uri = model.uriOf(key);
    if (uri === undefined && !acceptOpenKey(encoding, key, group)) continue;
    if (!isPlainObject(group)) {
      expectObject(encoding, group, "An extension", EXTENSIONS + pointerTo(key));
      continue;
    }
    const globals = uri === undefined ? undefined : model.globals(uri);
    const extension = { key, globals, carrier, children };
    let more: unknown;
    for (const local of keysOf(group)) {
      if (local === "#more") more = group[local];
      else addElement(encoding, extension, local, group[local], -1);
    }
    if (more !== undefined) addRepeats(encoding, extension, more);
  }
  return children;
}

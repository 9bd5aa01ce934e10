import { type Json, type JsonObject, own, put } from "../json/value.js";
import { isSignature } from "../model/shape.js";
import { XML, XSI } from "../text/names.js";
import { isBlank } from "../xml/characters.js";
import { readFragment } from "../xml/fragment.js";
import type { RawAttribute } from "../xml/reader.js";
import type { Decoding } from "./decoding.js";

/** Hints to a validator, which are not data. */
export const HINTS = ["schemaLocation", "noNamespaceSchemaLocation"];

/** Whether an attribute is one of those that XSD allows on every element. */
export function isInstanceAttribute(uri: string, local: string): boolean {
  return uri === XSI && (local === "type" || local === "nil" || HINTS.includes(local));
}

/** The key of an attribute that no type declares. */
export function openAttributeKey(uri: string, local: string): string {
  const prefix = uri === XML ? "xml:" : uri === XSI ? "xsi:" : uri && `{${uri}}`;
  return `@${prefix}${local}`;
}

/** The JSON form of an `xsi:type` value on the current start tag; undefined if it has none. */
export function typeNamed(decoding: Decoding, { value }: RawAttribute): string | undefined {
  return decoding.scope(decoding.reader.depth)(value.trim());
}

/** Adds a child in the open form: a second one of its name makes a list. */
export function addOpen(object: JsonObject, key: string, value: Json): void {
  const earlier = own(object, key);
  if (Array.isArray(earlier)) earlier.push(value);
  else put(object, key, earlier === undefined ? value : [earlier, value]);
}

/** Whether the texts around some children only lay them out, unlike the space in `<b/> <i/>`. */
function isLayout(order: string[], texts: string[]): boolean {
  if (!texts.every(isBlank)) return false;
  return order[0] === "#text" || order.at(-1) === "#text" || texts.some((text) => text !== " ");
}

/**
 * Adds the text and the order to an object whose children are in place. `order` has a key for each
 * child and `#text` for each of `texts`; `shuffled` says that the children alone need it.
 */
export function finishContent(
  object: JsonObject,
  order: string[],
  texts: string[],
  shuffled: boolean,
): void {
  const children = order.length - texts.length;
  const keepsText = texts.length > 0 && (children === 0 || !isLayout(order, texts));
  if (keepsText) object["#text"] = texts.length === 1 ? texts[0] : texts;
  if (keepsText && children > 0) object["#order"] = order;
  else if (shuffled) object["#order"] = order.filter((key) => key !== "#text");
}

/** Reads the current element in the open form, without validating it. */
export function readOpen(decoding: Decoding, parentUri: string): Json {
  return readOutermost(decoding, parentUri, false);
}

/** Like `readOpen`, but always an object, whose key `extensions` stays free. */
export function readOpenResource(decoding: Decoding): JsonObject {
  return readOutermost(decoding, decoding.reader.uri, true) as JsonObject;
}

/**
 * An element turns out to be signed only at its signature. To go back there and then would read
 * signed elements within signed ones once for each level, so one pass finds them and a second reads.
 */
function readOutermost(decoding: Decoding, parentUri: string, resource: boolean): Json {
  const { tagStart, depth } = decoding.reader;
  decoding.signed = undefined;
  const value = readOpenObject(decoding, parentUri, resource);
  if (decoding.signed === undefined) return value;
  decoding.reader.rewind(tagStart, depth);
  return readOpenObject(decoding, parentUri, resource);
}

function readOpenObject(decoding: Decoding, parentUri: string, resource: boolean): Json {
  const { reader } = decoding;
  const { uri, tagStart, depth } = reader;
  const object: JsonObject = uri === parentUri ? {} : { "@xmlns": uri };
  if (decoding.signed?.has(tagStart)) return { ...object, "#xml": readFragment(reader) };
  let bare = uri === parentUri && !resource;
  for (let i = 0; i < reader.attributeCount; i++) {
    const attribute = reader.attributes[i];
    const local = reader.slice(attribute.localStart, attribute.end);
    if (attribute.uri === XSI && HINTS.includes(local)) continue;
    const key = openAttributeKey(attribute.uri, local);
    const type = key === "@xsi:type" ? typeNamed(decoding, attribute) : undefined;
    object[key] = type ?? decoding.qualifiedValues?.get(attribute.start) ?? attribute.value;
    bare = false;
  }

  const order: string[] = [];
  const texts: string[] = [];
  let first: string | undefined;
  let shuffled = false;
  for (;;) {
    const more = reader.next();
    if (reader.text !== "") {
      order.push("#text");
      texts.push(decoding.qualifiedValues?.get(tagStart) ?? reader.text);
    }
    if (!more) break;
    const { local } = reader;
    if (isSignature(reader.uri, local)) {
      decoding.signed ??= new Set();
      decoding.signed.add(tagStart);
      while (reader.depth >= depth) reader.nextChild();
      return null;
    }
    const taken = resource && local === "extensions";
    const key = taken ? `{${reader.uri}}${local}` : local;
    addOpen(object, key, readOpenObject(decoding, taken ? reader.uri : uri, false));
    order.push(key);
    first ??= key;
    shuffled ||= key !== first;
  }
  if (bare && first === undefined) return texts[0] ?? null;
  finishContent(object, order, texts, shuffled);
  return object;
}

import { type JsonObject, pointerTo } from "../json/value.js";
import type { Element } from "../model/element.js";
import { type Shape, toAttribute } from "../model/shape.js";
import { admits } from "../text/names.js";
import { anyOf, quote } from "../text/phrases.js";
import { didYouMean } from "../text/suggest.js";
import type { RawAttribute } from "../xml/reader.js";
import type { Decoding } from "./decoding.js";
import { isInstanceAttribute, openAttributeKey } from "./open-form.js";
import { readValue } from "./value.js";

/** Reads the current start tag's attributes into `object`, which is made when the first needs it. */
export function readAttributes(
  decoding: Decoding,
  element: Element,
  shape: Shape,
  given: JsonObject | undefined,
): JsonObject | undefined {
  const { reader } = decoding;
  let object = given;
  let required = 0;
  for (let i = 0; i < reader.attributeCount; i++) {
    const raw = reader.attributes[i];
    const attribute = reader.find(shape.attributeNames, raw.localStart, raw.end, raw.uri);
    if (attribute !== undefined) {
      const { datatype, key } = attribute;
      object ??= {};
      object[key] = readValue(
        decoding,
        datatype,
        raw.value,
        raw.plain,
        raw.start,
        element,
        attribute,
      );
      if (attribute.required) required++;
      continue;
    }
    const local = reader.slice(raw.localStart, raw.end);
    if (isInstanceAttribute(raw.uri, local)) continue;
    const open = openAttributeKey(raw.uri, local);
    const key = shape.byKey.has(open) ? `@{${raw.uri}}${local}` : open;
    object ??= {};
    object[key] = raw.value;
    checkUndeclared(decoding, element, shape, raw, object, key);
  }
  if (required < shape.requiredAttributes) {
    for (const { required, key, local, pointer } of shape.attributes) {
      if (!required || object?.[key] !== undefined) continue;
      const message = `<${element.name}> is missing the attribute "${local}"`;
      decoding.report("missing-attribute", message, reader.tagStart, pointer, reader.at - 1);
    }
  }
  return object;
}

function checkUndeclared(
  decoding: Decoding,
  element: Element,
  shape: Shape,
  raw: RawAttribute,
  object: JsonObject,
  key: string,
): void {
  const { model, reader } = decoding;
  const local = reader.slice(raw.localStart, raw.end);
  const wildcard = shape.anyAttribute;
  const admitted = wildcard !== undefined && admits(wildcard, raw.uri);
  if (decoding.full || (admitted && wildcard.process === "skip")) return;
  const name = model.nameOf(raw.uri, local);
  if (admitted && Object.hasOwn(model.profile.attributes, name)) {
    const global = {
      ...toAttribute(model, model.profile.attributes[name], []),
      pointer: pointerTo(key),
    };
    const value = readValue(
      decoding,
      global.datatype,
      raw.value,
      raw.plain,
      raw.start,
      element,
      global,
    );
    if (global.datatype.qualified) object[key] = value;
  } else if (!admitted || wildcard.process === "strict") {
    const names = shape.attributes.map((attribute) => attribute.declaration.name);
    const expected = names.length > 0 ? `: expected ${anyOf(names.map(quote))}` : "";
    const hint = admitted ? ", which no schema declares" : didYouMean(name, names) || expected;
    const message = `<${element.name}> cannot have the attribute ${quote(name)}${hint}`;
    decoding.report("unexpected-attribute", message, raw.start, pointerTo(key));
  }
}

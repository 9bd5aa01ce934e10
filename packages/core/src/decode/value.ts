import type { Json } from "../json/value.js";
import { badValue } from "../model/complaints.js";
import type { Element } from "../model/element.js";
import type { Attribute } from "../model/shape.js";
import { isSecretName } from "../secrets/names.js";
import type { Datatype } from "../values/datatype.js";
import { readChecked } from "../values/fixed.js";
import type { Decoding } from "./decoding.js";
import { noteValue } from "./identity.js";

/** Checks the text of an element, or of one of its attributes. A bad value stays as it was sent. */
export function readValue(
  decoding: Decoding,
  datatype: Datatype,
  text: string,
  plain: boolean,
  offset: number,
  element: Element,
  attribute?: Attribute,
): Json {
  const implied = text.length === 0 && attribute === undefined ? element.implied : undefined;
  const fixed = attribute === undefined ? element.fixed : attribute.fixed;
  const scope = datatype.qualified ? decoding.scope(decoding.trail.depth) : undefined;
  const value =
    implied === undefined
      ? readChecked(datatype, text, plain, scope, fixed)
      : datatype.read(implied, false);
  if (typeof value !== "string") {
    if (decoding.full) return text;
    const secret =
      decoding.reader.inSecret(decoding.trail.depth) || isSecretName(attribute?.local ?? "");
    const subject = `${attribute ? `The attribute "${attribute.local}" of ` : ""}<${element.name}>`;
    const pointer = attribute?.pointer;
    decoding.report(value.code, badValue(subject, text, value, secret), offset, pointer);
    return text;
  }
  if (scope !== undefined && decoding.checking !== undefined && implied === undefined) {
    decoding.qualifiedValues ??= new Map();
    decoding.qualifiedValues.set(offset, value);
  }
  if (decoding.node !== undefined || datatype.reference !== undefined) {
    noteValue(decoding, datatype, value, offset, attribute);
  }
  if (!decoding.typed || datatype.typed === "string") return implied === undefined ? value : "";
  return toTyped(datatype, value);
}

/** A valid value as the number or the boolean that it is in the typed style. */
export function toTyped(datatype: Datatype, value: string): number | boolean {
  // Adding zero turns "-0" into 0.
  return datatype.typed === "number" ? Number(value) + 0 : value === "true" || value === "1";
}

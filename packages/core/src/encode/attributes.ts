// The attributes that a shape does not declare: `xsi:type`, `xsi:nil` and those of a wildcard.
import type { JsonObject } from "../json/value.js";
import type { Element } from "../model/element.js";
import type { Shape } from "../model/shape.js";
import { admits, XSI } from "../text/names.js";
import { quote } from "../text/phrases.js";
import { didYouMean } from "../text/suggest.js";
import { reportKey } from "./children.js";
import type { Encoding } from "./encoding.js";
import { openAttributeName, writeOpenAttributes } from "./open-form.js";

/** The shape that an object's `@xsi:type` asks for; else the declared one. */
export function retype(encoding: Encoding, element: Element, shape: Shape, name: unknown): Shape {
  const { model } = encoding;
  if (typeof name !== "string") return shape;
  if (model.mayRetype(element, name)) return model.shape(name, shape.role);
  const derived = Object.keys(model.profile.types).filter((type) => model.mayRetype(element, type));
  const expected = `expected a type that derives from ${shape.name}${didYouMean(name, derived)}`;
  const message = `"@xsi:type" of ${element.name} is ${quote(name)}: ${expected}`;
  encoding.report("invalid-value", message, "/@xsi:type");
  return shape;
}

/** Whether an object's `@xsi:nil` empties its element. */
export function isNil(object: JsonObject): boolean {
  const nil = object["@xsi:nil"];
  return nil === true || (typeof nil === "string" && /^\s*(?:true|1)\s*$/.test(nil));
}

/** `@xsi:nil` is a boolean like any other: in its style's form, and without white space. */
function checkNil(encoding: Encoding, nil: unknown): void {
  if (typeof nil !== "string" || encoding.coerce) return;
  if (!encoding.typed && nil === nil.trim()) return;
  const expected = encoding.typed ? "a boolean" : "no white space";
  const message = `"@xsi:nil" is ${quote(nil)}: expected ${expected}, or the option coerce`;
  encoding.report(encoding.typed ? "wrong-shape" : "invalid-value", message, "/@xsi:nil");
}

/** Writes these attributes. Their values are checked by reading the result. */
export function writeUndeclaredAttributes(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  object: JsonObject,
  keys: string[],
): void {
  const wildcard = shape.anyAttribute;
  const allowed = keys.filter((key) => {
    const [uri, local] = openAttributeName(encoding, key) ?? [];
    // A wildcard that skips does not excuse the attributes of XSD itself.
    if (uri === XSI) encoding.needsReading = true;
    const declared = shape.attributes.some((one) => one.uri === uri && one.local === local);
    const admitted = uri !== undefined && wildcard && admits(wildcard, uri) && !declared;
    if (key === "@xsi:nil" ? element.nillable : key === "@xsi:type" || admitted) return true;
    reportKey(encoding, element, shape, object, key);
    return !encoding.validating;
  });
  if (element.nillable) checkNil(encoding, object["@xsi:nil"]);
  if (wildcard?.process !== "skip") encoding.needsReading = true;
  const present = shape.attributes.filter(({ key }) => object[key] !== undefined);
  const seen = new Set(present.map(({ uri, local }) => `${uri} ${local}`));
  writeOpenAttributes(encoding, shape, object, allowed, seen);
}

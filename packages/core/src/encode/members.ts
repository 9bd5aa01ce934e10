// The usual object: declared attributes and children alone, written in one walk over its keys.
// biome-ignore-all lint/suspicious/noPrototypeBuiltins: within for-in, only this form costs nothing.
import { indexOfKey, type JsonObject, own, put } from "../json/value.js";
import type { Element } from "../model/element.js";
import type { Shape } from "../model/shape.js";
import { firstStep, type Step, stepFor } from "../model/step.js";
import type { Field } from "../model/term.js";
import { Copied } from "../xml/output.js";
import type { Child } from "./arrange.js";
import { addField, checkList, explain } from "./children.js";
import { writeElement } from "./element.js";
import type { Encoding } from "./encoding.js";
import { writeValue } from "./value.js";
import type { Writer } from "./writer.js";

/** Whether an object has members, all of them declared and in the schema's order. */
export function isInOrder(encoding: Encoding, { keys }: Shape, object: JsonObject): boolean {
  let next = 0;
  for (const key in object) {
    let place = next;
    while (place < keys.length && keys[place] !== key) place++;
    if (place < keys.length) next = place + 1;
    else if (!encoding.isExtensions(object, key)) return false;
  }
  return next > 0;
}

/** Whether the schema's order will do for some members. Where children may be shuffled, it may not. */
export function needsNoArranging(shape: Shape, members: JsonObject): boolean {
  if (!shape.shuffled) return true;
  let possible = firstStep(shape.start);
  let { final } = shape.start;
  for (const key in members) {
    const value = members[key];
    if (value === undefined || !Object.prototype.hasOwnProperty.call(members, key)) continue;
    for (let left = Array.isArray(value) ? value.length : 1; left > 0; left--) {
      const step = stepFor(possible, key);
      if (step === null && shape.fieldOf(key) !== undefined) return false;
      if (step === null) break;
      possible = step.take();
      final = step.final;
    }
  }
  return final;
}

/** A copy of an object's declared members, in the schema's order. Its other keys join `others`. */
export function putInOrder(
  encoding: Encoding,
  { keys }: Shape,
  object: JsonObject,
  others: string[],
): JsonObject {
  const places: number[] = [];
  for (const key in object) {
    if (object[key] === undefined || !Object.prototype.hasOwnProperty.call(object, key)) continue;
    const place = indexOfKey(keys, key);
    if (place >= 0) {
      let at = places.length;
      for (; at > 0 && places[at - 1] > place; at--) places[at] = places[at - 1];
      places[at] = place;
    } else if (!encoding.isExtensions(object, key)) {
      others.push(key);
    }
  }
  const members: JsonObject = {};
  for (const place of places) put(members, keys[place], object[keys[place]]);
  return members;
}

/** Writes the declared attributes of members that are in order. */
export function writeAttributes(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  members: JsonObject,
): void {
  const { attributes } = shape;
  let place = 0;
  let required = 0;
  for (const key in members) {
    const value = members[key];
    if (
      value === undefined ||
      !Object.prototype.hasOwnProperty.call(members, key) ||
      key === "extensions"
    )
      continue;
    while (place < attributes.length && attributes[place].key !== key) place++;
    if (place === attributes.length) break;
    const attribute = attributes[place++];
    writeValue(encoding, attribute.datatype, value, element, attribute);
    if (attribute.required) required++;
  }
  if (required < shape.requiredAttributes) reportMissing(encoding, element, shape, members);
}

function reportMissing(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  members: JsonObject,
): void {
  for (const { required, key, pointer } of shape.attributes) {
    if (!required || own(members, key) !== undefined) continue;
    const message = `${element.name} is missing "${pointer.slice(1)}"`;
    encoding.report("missing-attribute", message, pointer);
  }
}

/** The fields that are present among some members, in the schema's order. */
export function fieldsOf({ fields }: Shape, members: JsonObject): Field[] {
  return fields.filter(({ key }) => own(members, key) !== undefined);
}

/** The children that those fields stand for. */
export function childrenOf(shape: Shape, members: JsonObject): Child[] {
  const children: Child[] = [];
  for (const field of fieldsOf(shape, members)) addField(children, field, members[field.key]);
  return children;
}

/** Writes a valid text of a plain type. Anything else is left for `writeElement` to judge. */
function writeLeaf(writer: Writer, step: Step, text: string): boolean {
  const { element, read } = step;
  if (read === undefined || text.length === 0) return false;
  const { size } = writer;
  const copied = writer.leaf(element, text);
  if (copied === Copied.Plain && text.length >= step.sureFrom && text.length <= step.sureTo)
    return true;
  if (copied !== Copied.Nothing && read(text, copied === Copied.Plain) === text) return true;
  writer.size = size;
  return false;
}

/** Writes the fields of members that are in order, and checks them against the content model. */
export function writeFields(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  members: JsonObject,
): void {
  const { trail, writer } = encoding;
  const quick =
    !encoding.typed && writer.indent.length === 0 && trail.depth < encoding.limits.depth;
  let possible = firstStep(shape.start);
  let { final } = shape.start;
  let fits = true;
  writer.descend(!shape.mixed);
  for (const key in members) {
    const value = members[key];
    if (value === undefined || !Object.prototype.hasOwnProperty.call(members, key)) continue;
    let step = stepFor(possible, key);
    const listed = Array.isArray(value);
    if (step === null || listed !== step.list) {
      const field = shape.fieldOf(key);
      if (field === undefined) continue;
      checkList(encoding, field, value);
    }
    const count = listed ? value.length : 1;
    for (let i = 0; i < count; i++) {
      if (i > 0) step = stepFor(possible, key);
      const item = listed ? value[i] : value;
      if (step === null) {
        fits = false;
        writeMisfit(encoding, shape.fieldOf(key) as Field, listed ? i : -1, item);
        continue;
      }
      possible = step.take();
      final = step.final;
      if (quick && typeof item === "string" && writeLeaf(writer, step, item)) continue;
      trail.enter(step.pointer, listed ? i : -1);
      writeElement(encoding, step.element, step.shape as Shape, item);
      trail.leave();
    }
  }
  if (!fits || !final) explain(encoding, element, shape, childrenOf(shape, members));
}

/** A child that has no place where it stands may have issues of its own too. */
function writeMisfit(encoding: Encoding, field: Field, index: number, value: unknown): void {
  encoding.trail.enter(field.pointer, index);
  writeElement(encoding, field.element, field.element.shape, value);
  encoding.trail.leave();
}

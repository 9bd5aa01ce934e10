import { isObject, type JsonObject, own } from "../json/value.js";
import type { Element } from "../model/element.js";
import type { Shape } from "../model/shape.js";
import type { Child } from "./arrange.js";
import { isNil, retype, writeUndeclaredAttributes } from "./attributes.js";
import { Carrier } from "./carried.js";
import { checkList, gatherChildren, reportKey, writeChildren } from "./children.js";
import { isDate } from "./dates.js";
import { withoutVacant } from "./empty-lists.js";
import { type Encoding, kindOf } from "./encoding.js";
import {
  childrenOf,
  fieldsOf,
  isInOrder,
  needsNoArranging,
  putInOrder,
  writeAttributes,
  writeFields,
} from "./members.js";
import { writeFragment, writeOpenText } from "./open-form.js";
import { retyped } from "./open-types.js";
import { writeValue } from "./value.js";

/** Validates a JSON value as an element, and writes it. */
export function writeElement(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  value: unknown,
): void {
  const { writer } = encoding;
  const { defaultUri, prefixedUri, declarations, indent } = writer;
  encoding.checkLimits();
  if (!element.ordinary) checkUnusual(encoding, element);
  if (shape.carrier && value instanceof Carrier) {
    writeCarrier(encoding, element, shape, value);
  } else if (isObject(value) && !(encoding.coerce && isDate(value))) {
    const object = encoding.omitting
      ? withoutVacant(encoding, retyped(encoding.model, shape, value["@xsi:type"]), value)
      : value;
    if (shape.regular && isInOrder(encoding, shape, object) && needsNoArranging(shape, object))
      writeMembers(encoding, element, shape, object);
    else writeObject(encoding, element, shape, object, undefined);
  } else {
    const tags = writer.start(element);
    writeBare(encoding, element, shape, value);
    writer.end(tags, indent);
  }
  if (writer.declarations === declarations) return;
  writer.defaultUri = defaultUri;
  writer.prefixedUri = prefixedUri;
}

function writeCarrier(encoding: Encoding, element: Element, shape: Shape, carrier: Carrier): void {
  const { members, children, nested } = carrier;
  if (nested !== undefined) {
    encoding.trail.enter("/resource", -1);
    writeElement(encoding, element, element.resourceShape, nested);
    encoding.trail.leave();
    return;
  }
  if (members !== undefined || !shape.plainCarrier) {
    writeObject(encoding, element, shape, members ?? {}, children);
    return;
  }
  const { writer } = encoding;
  const { indent } = writer;
  const tags = writer.start(element);
  writer.descend(true);
  writeChildren(encoding, element, shape, children);
  writer.end(tags, indent);
}

function checkUnusual(encoding: Encoding, element: Element): void {
  encoding.needsReading = true;
  if (!element.abstract) return;
  const message = `${element.name} is abstract: use a member of its substitution group`;
  encoding.report("unexpected-element", message);
}

function reportShape(encoding: Encoding, element: Element, shape: Shape, value: unknown): void {
  const appearance = shape.appearance(encoding.typed ? "typed" : "flat", element);
  const scalar = encoding.typed && shape.datatype ? `a ${shape.datatype.typed}` : "a string";
  const bare = shape.form === "empty" ? "null" : shape.untyped ? "null, a string" : scalar;
  const required = shape.attributes.filter((one) => one.required).map(({ key }) => `"${key}"`);
  const keys = shape.signed ? ['"#xml"'] : shape.datatype ? [...required, '"#text"'] : required;
  const object = `an object${keys.length > 0 ? ` with ${keys.join(" and ")}` : ""}`;
  const expected = { bare, object, either: `${bare} or an object` }[appearance];
  encoding.report("wrong-shape", `${element.name} is ${kindOf(value)}: expected ${expected}`);
}

/** Writes the content of an element that is given as its text alone, or as null. */
function writeBare(encoding: Encoding, element: Element, shape: Shape, value: unknown): void {
  const { datatype } = shape;
  const empty = datatype === undefined && shape.form === "empty";
  const fits =
    shape.isBare(encoding.typed && !encoding.coerce, element) &&
    (value === null ? empty || shape.untyped : !empty && value !== undefined);
  if (!fits) reportShape(encoding, element, shape, value);
  if (shape.abstract) reportAbstract(encoding, element);
  if (value === null || (!fits && encoding.validating)) return;
  if (datatype) writeValue(encoding, datatype, value, element, undefined);
  else writeOpenText(encoding, value, false);
}

function reportAbstract(encoding: Encoding, element: Element): void {
  const message = `The type of ${element.name} is abstract: it needs "@xsi:type"`;
  encoding.report("missing-attribute", message, "/@xsi:type");
}

/** Writes an element whose members are all declared, and in the schema's order. */
function writeMembers(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  members: JsonObject,
): void {
  const { writer } = encoding;
  const { indent } = writer;
  const tags = writer.start(element);
  if (shape.attributes.length > 0) writeAttributes(encoding, element, shape, members);
  if (shape.datatype === undefined) writeFields(encoding, element, shape, members);
  else writeValue(encoding, shape.datatype, members["#text"], element, undefined);
  writer.end(tags, indent);
}

/** Writes any object, whatever its keys and their order. */
function writeObject(
  encoding: Encoding,
  element: Element,
  declared: Shape,
  object: JsonObject,
  carried: Child[] | undefined,
): void {
  const { writer } = encoding;
  const { indent } = writer;
  const named = own(object, "@xsi:type");
  const shape = named === undefined ? declared : retype(encoding, element, declared, named);
  const others: string[] = [];
  const members = putInOrder(encoding, shape, object, others);
  if (shape.signed || declared.signed || (!encoding.validating && others.includes("#xml"))) {
    writeFragment(encoding, object, element.uri, element.local);
    return;
  }
  if (shape.abstract) reportAbstract(encoding, element);
  if (others.length === 0 && carried === undefined) {
    const memberless = Object.keys(members).every((key) => key === "#text");
    if (memberless && !isPlausible(encoding, element, shape, object)) return;
    if (needsNoArranging(shape, members)) {
      writeMembers(encoding, element, shape, members);
      return;
    }
  }
  const tags = writer.start(element);
  writeAttributes(encoding, element, shape, members);
  encoding.enterListed(object);
  writeIrregular(encoding, element, shape, object, others, carried ?? []);
  encoding.leaveListed();
  writer.end(tags, indent);
}

/** An object with no member that the shape knows may be a Date, or stand where only text may. */
function isPlausible(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  object: JsonObject,
): boolean {
  const plain = kindOf(object) === "an object";
  if (plain && shape.appearance("flat", element) !== "bare") return true;
  if (!plain && !encoding.validating) {
    encoding.refuse("wrong-shape", `JSON cannot hold ${kindOf(object)}`);
  }
  reportShape(encoding, element, shape, object);
  return !encoding.validating;
}

/** An element with keys beyond its attributes and fields, or whose children need arranging. */
function writeIrregular(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  object: JsonObject,
  others: string[],
  carried: Child[],
): void {
  let keys = others;
  let nil = false;
  if (others.some(isAttributeKey)) {
    writeUndeclaredAttributes(encoding, element, shape, object, others.filter(isAttributeKey));
    keys = others.filter((key) => !isAttributeKey(key));
    nil = isNil(object);
  }
  if (shape.datatype && (encoding.validating || keys.length === 0)) {
    for (const key of keys) reportKey(encoding, element, shape, object, key);
    const empty = (nil || keys.length > 0) && object["#text"] === undefined;
    if (!empty) writeValue(encoding, shape.datatype, object["#text"], element, undefined);
    return;
  }
  if (shape.datatype) keys = [...keys, "#text"];
  for (const field of fieldsOf(shape, object)) checkList(encoding, field, object[field.key]);
  const declared = shape.fields.length > 0 ? childrenOf(shape, object).concat(carried) : carried;
  const children = gatherChildren(encoding, element, shape, object, declared, keys);
  if (nil && children.length === 0) return;
  encoding.writer.descend(!shape.mixed && !keys.includes("#text"));
  writeChildren(encoding, element, shape, children);
}

function isAttributeKey(key: string): boolean {
  return key.startsWith("@");
}

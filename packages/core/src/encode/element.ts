import { isObject, type JsonObject } from "../json.js";
import type { Element } from "../model/element.js";
import type { Attribute, Shape } from "../model/shape.js";
import type { Field } from "../model/term.js";
import type { Child } from "./arrange.js";
import { isNil, retype, undeclaredAttributes } from "./attributes.js";
import {
  checkList,
  explain,
  fieldChildren,
  gatherChildren,
  reportKey,
  writeChildren,
} from "./children.js";
import { type Encoding, kindOf } from "./encoding.js";
import { openText, writeFragment } from "./open-form.js";
import { writeValue } from "./value.js";

const { hasOwnProperty: hasOwn } = Object.prototype;

/** Validates a JSON value as an element, and writes it. */
export function writeElement(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  value: unknown,
): void {
  const { writer } = encoding;
  const { defaultUri, prefixedUri } = writer;
  encoding.checkLimits();
  if (!element.ordinary) checkUnusual(encoding, element);
  if (isObject(value)) writeObject(encoding, element, shape, value);
  else writeBare(encoding, element, shape, value);
  writer.defaultUri = defaultUri;
  writer.prefixedUri = prefixedUri;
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

/** Writes an element that is given as its text alone, or as null. */
function writeBare(encoding: Encoding, element: Element, shape: Shape, value: unknown): void {
  const { writer } = encoding;
  const { datatype } = shape;
  const takesNull = shape.form === "empty" || shape.untyped;
  const fits =
    shape.isBare(encoding.typed && !encoding.coerce, element) &&
    (value === null ? takesNull : shape.form !== "empty" && value !== undefined);
  if (!fits) reportShape(encoding, element, shape, value);
  if (shape.abstract) reportAbstract(encoding, element);
  let text = "";
  if (value !== null && (fits || !encoding.validating)) {
    text = datatype
      ? writeValue(encoding, datatype, value, element)
      : openText(encoding, value, false);
  }
  writer.leaf(writer.tagsFor(element), "", text);
}

function reportAbstract(encoding: Encoding, element: Element): void {
  const message = `The type of ${element.name} is abstract: it needs "@xsi:type"`;
  encoding.report("missing-attribute", message, "/@xsi:type");
}

/**
 * Pushes an object's attributes and fields on the encoding's stack, in the schema's order, and
 * gives its other keys.
 */
function collect(encoding: Encoding, shape: Shape, object: JsonObject): string[] | undefined {
  const { members, values } = encoding;
  const base = encoding.memberCount;
  let end = base;
  let others: string[] | undefined;
  for (const key in object) {
    const value = object[key];
    if (value === undefined || !hasOwn.call(object, key)) continue;
    const member = shape.byKey.get(key);
    if (member !== undefined) {
      let at = end++;
      for (; at > base && members[at - 1].index > member.index; at--) {
        members[at] = members[at - 1];
        values[at] = values[at - 1];
      }
      members[at] = member;
      values[at] = value;
    } else if (
      key === "#text" ? shape.form !== "text" : key !== "extensions" || object !== encoding.resource
    ) {
      others ??= [];
      others.push(key);
    }
  }
  encoding.memberCount = end;
  return others;
}

function writeObject(
  encoding: Encoding,
  element: Element,
  declared: Shape,
  object: JsonObject,
): void {
  const { members, values, writer } = encoding;
  const base = encoding.memberCount;
  let shape = declared;
  let others = collect(encoding, shape, object);
  if (others?.includes("@xsi:type")) {
    encoding.memberCount = base;
    shape = retype(encoding, element, declared, object["@xsi:type"]);
    others = collect(encoding, shape, object);
  }
  const end = encoding.memberCount;
  if (shape.signed || declared.signed || others?.includes("#xml")) {
    const signed = shape.signed || declared.signed || !encoding.validating;
    if (signed || shape.abstract) {
      encoding.memberCount = base;
      writeFragment(encoding, object, element.uri, element.local);
      return;
    }
  }
  if (shape.abstract) reportAbstract(encoding, element);
  if (end === base && others === undefined && !isPlausible(encoding, element, shape, object))
    return;

  let at = base;
  let attributes = "";
  let required = 0;
  for (; at < end && members[at].index < 0; at++) {
    const attribute = members[at] as Attribute;
    const text = writeValue(encoding, attribute.datatype, values[at], element, attribute);
    const start =
      attribute.uri === ""
        ? attribute.start
        : ` ${writer.qualify(attribute.uri, attribute.local)}="`;
    attributes += `${start + text}"`;
    if (attribute.required) required++;
  }
  if (required < shape.requiredAttributes) reportMissing(encoding, element, shape, object);

  if (others !== undefined || (shape.shuffled && end - at > 1)) {
    writeIrregular(encoding, element, shape, object, attributes, at, others ?? []);
  } else if (shape.datatype !== undefined) {
    const text = writeValue(encoding, shape.datatype, object["#text"], element);
    writer.leaf(writer.tagsFor(element), attributes, text);
  } else {
    writeFields(encoding, element, shape, attributes, at);
  }
  encoding.memberCount = base;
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
  if (!plain && !encoding.validating)
    encoding.refuse("wrong-shape", `JSON cannot hold ${kindOf(object)}`);
  reportShape(encoding, element, shape, object);
  return !encoding.validating;
}

function reportMissing(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  object: JsonObject,
): void {
  for (const { required, key, pointer } of shape.attributes) {
    if (!required || object[key] !== undefined) continue;
    encoding.report(
      "missing-attribute",
      `${element.name} is missing "${pointer.slice(1)}"`,
      pointer,
    );
  }
}

/** The fields on the stack from a place on, as children. */
function stackedChildren({ members, values, memberCount }: Encoding, from: number): Child[] {
  if (from === memberCount) return [];
  const fields = members.slice(from, memberCount) as Field[];
  return fields.flatMap((field, i) => fieldChildren(field, values[from + i]));
}

/** The usual case: fields alone, whose order is the schema's. */
function writeFields(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  attributes: string,
  from: number,
): void {
  const { members, values, writer, trail, memberCount: end } = encoding;
  const { indent } = writer;
  const tags = writer.tagsFor(element);
  let state = shape.start;
  let fits = true;
  if (from === end) writer.leaf(tags, attributes, "");
  else writer.open(tags, attributes, !shape.mixed);
  for (let at = from; at < end; at++) {
    const field = members[at] as Field;
    const value = values[at];
    const listed = Array.isArray(value);
    if (listed !== field.list) checkList(encoding, field, value);
    const count = listed ? value.length : 1;
    for (let i = 0; i < count; i++) {
      const edge = state.edgeOf(field);
      if (edge === undefined) fits = false;
      else state = edge.target;
      const child = edge?.element ?? field.element;
      trail.enter(field.pointer, listed ? i : -1);
      writeElement(encoding, child, child.shape, listed ? value[i] : value);
      trail.leave();
    }
  }
  if (from < end) writer.close(tags, indent);
  if (!fits || !state.final) explain(encoding, element, shape, stackedChildren(encoding, from));
}

/** An element with keys beyond its attributes and fields, or whose fields need arranging. */
function writeIrregular(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  object: JsonObject,
  declaredAttributes: string,
  from: number,
  others: string[],
): void {
  const { writer, members, values } = encoding;
  const { indent } = writer;
  let attributes = declaredAttributes;
  let keys = others;
  let nil = false;
  if (others.some(isAttributeKey)) {
    attributes += undeclaredAttributes(
      encoding,
      element,
      shape,
      object,
      others.filter(isAttributeKey),
    );
    keys = others.filter((key) => !isAttributeKey(key));
    nil = isNil(object);
  }
  if (shape.datatype && (encoding.validating || keys.length === 0)) {
    for (const key of keys) reportKey(encoding, element, shape, object, key);
    const empty = (nil || keys.length > 0) && object["#text"] === undefined;
    const text = empty ? "" : writeValue(encoding, shape.datatype, object["#text"], element);
    writer.leaf(writer.tagsFor(element), attributes, text);
    return;
  }
  if (shape.datatype) keys = [...keys, "#text"];
  for (let at = from; at < encoding.memberCount; at++)
    checkList(encoding, members[at] as Field, values[at]);
  const children = gatherChildren(
    encoding,
    element,
    shape,
    object,
    stackedChildren(encoding, from),
    keys,
  );
  const tags = writer.tagsFor(element);
  if (children.length === 0) {
    writer.leaf(tags, attributes, "");
    if (!nil && !shape.start.final) explain(encoding, element, shape, children);
    return;
  }
  writer.open(tags, attributes, !shape.mixed && !keys.includes("#text"));
  writeChildren(encoding, element, shape, children);
  writer.close(tags, indent);
}

function isAttributeKey(key: string): boolean {
  return key.charCodeAt(0) === 64;
}

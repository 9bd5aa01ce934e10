import { indexOfKey, isObject, type JsonObject } from "../json.js";
import type { Edge } from "../model/automaton.js";
import type { Element } from "../model/element.js";
import type { Attribute, Shape } from "../model/shape.js";
import type { Field } from "../model/term.js";
import { Copied } from "../xml/output.js";
import type { Writer } from "../xml/writer.js";
import type { Child } from "./arrange.js";
import { isNil, retype, writeUndeclaredAttributes } from "./attributes.js";
import { Carrier } from "./carried.js";
import {
  addField,
  checkList,
  explain,
  gatherChildren,
  reportKey,
  writeChildren,
} from "./children.js";
import { type Encoding, kindOf } from "./encoding.js";
import { writeFragment, writeOpenText } from "./open-form.js";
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
  } else if (isObject(value)) {
    writeObject(encoding, element, shape, value, undefined);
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
  const { members, children } = carrier;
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

/**
 * Pushes an object's attributes and fields on the encoding's stack, in the schema's order, and
 * gives its other keys.
 */
function collect(encoding: Encoding, shape: Shape, object: JsonObject): string[] | undefined {
  const { places, values } = encoding;
  const { keys } = shape;
  const base = encoding.memberCount;
  let end = base;
  let others: string[] | undefined;
  for (const key in object) {
    const value = object[key];
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in this form, within for-in, it costs nothing.
    if (value === undefined || !Object.prototype.hasOwnProperty.call(object, key)) continue;
    const place = indexOfKey(keys, key);
    if (place >= 0) {
      let at = end++;
      for (; at > base && places[at - 1] > place; at--) {
        places[at] = places[at - 1];
        values[at] = values[at - 1];
      }
      places[at] = place;
      values[at] = value;
    } else if (key === "#text" ? !shape.datatype : !encoding.isExtensions(object, key)) {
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
  carried: Child[] | undefined,
): void {
  const { writer, memberCount: base } = encoding;
  const { indent } = writer;
  let shape = declared;
  let others = collect(encoding, shape, object);
  if (others?.includes("@xsi:type")) {
    encoding.memberCount = base;
    shape = retype(encoding, element, declared, object["@xsi:type"]);
    others = collect(encoding, shape, object);
  }
  const unchecked = others?.includes("#xml") && !encoding.validating;
  if (shape.signed || declared.signed || unchecked) {
    encoding.memberCount = base;
    writeFragment(encoding, object, element.uri, element.local);
    return;
  }
  if (shape.abstract) reportAbstract(encoding, element);
  const memberless = encoding.memberCount === base && others === undefined && !carried;
  if (memberless && !isPlausible(encoding, element, shape, object)) return;

  const tags = writer.start(element);
  const from = writeAttributes(encoding, element, shape, object, base);
  const fields = encoding.memberCount - from;
  if (others !== undefined || carried !== undefined || (shape.shuffled && fields > 1)) {
    writeIrregular(encoding, element, shape, object, from, others ?? [], carried ?? []);
  } else if (shape.datatype !== undefined) {
    writeValue(encoding, shape.datatype, object["#text"], element, undefined);
  } else {
    writeFields(encoding, element, shape, from);
  }
  writer.end(tags, indent);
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
  if (!plain && !encoding.validating) {
    encoding.refuse("wrong-shape", `JSON cannot hold ${kindOf(object)}`);
  }
  reportShape(encoding, element, shape, object);
  return !encoding.validating;
}

/** Writes the declared attributes on the stack, and gives the place of the first field. */
function writeAttributes(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  object: JsonObject,
  base: number,
): number {
  const { places, values, memberCount } = encoding;
  const { attributes } = shape;
  let at = base;
  let required = 0;
  for (; at < memberCount && places[at] < attributes.length; at++) {
    const attribute: Attribute = attributes[places[at]];
    writeValue(encoding, attribute.datatype, values[at], element, attribute);
    if (attribute.required) required++;
  }
  if (required === shape.requiredAttributes) return at;
  for (const { required, key, pointer } of attributes) {
    if (!required || object[key] !== undefined) continue;
    const message = `${element.name} is missing "${pointer.slice(1)}"`;
    encoding.report("missing-attribute", message, pointer);
  }
  return at;
}

function fieldAt({ places }: Encoding, shape: Shape, at: number): Field {
  return shape.fields[places[at] - shape.attributes.length];
}

/** The fields on the stack from a place on, as children. */
function stackedChildren(encoding: Encoding, shape: Shape, from: number): Child[] {
  const children: Child[] = [];
  for (let at = from; at < encoding.memberCount; at++) {
    addField(children, fieldAt(encoding, shape, at), encoding.values[at]);
  }
  return children;
}

/** Writes a valid text of a plain type. Anything else is left for `writeElement` to judge. */
function writeLeaf(writer: Writer, { element, plainType }: Edge, text: string): boolean {
  if (plainType === undefined || text.length === 0) return false;
  const { size } = writer;
  const copied = writer.leaf(element as Element, text);
  if (copied !== Copied.Nothing && plainType.read(text, copied === Copied.Plain) === text)
    return true;
  writer.size = size;
  return false;
}

/** The usual case: fields alone, whose order is the schema's. */
function writeFields(encoding: Encoding, element: Element, shape: Shape, from: number): void {
  const { values, trail, writer, memberCount: end } = encoding;
  const quick =
    !encoding.typed && writer.indent.length === 0 && trail.depth < encoding.limits.depth;
  let state = shape.start;
  let fits = true;
  writer.descend(!shape.mixed);
  for (let at = from; at < end; at++) {
    const field = fieldAt(encoding, shape, at);
    const value = values[at];
    const listed = Array.isArray(value);
    if (listed !== field.list) checkList(encoding, field, value);
    const count = listed ? value.length : 1;
    for (let i = 0; i < count; i++) {
      const edge = state.edgeOf(field);
      if (edge === undefined) fits = false;
      else state = edge.target;
      const item = listed ? value[i] : value;
      if (
        quick &&
        edge !== undefined &&
        typeof item === "string" &&
        writeLeaf(writer, edge, item)
      ) {
        continue;
      }
      const child = edge?.element ?? field.element;
      trail.enter(field.pointer, listed ? i : -1);
      writeElement(encoding, child, child.shape, item);
      trail.leave();
    }
  }
  if (fits && state.final) return;
  explain(encoding, element, shape, stackedChildren(encoding, shape, from));
}

/** An element with keys beyond its attributes and fields, or whose children need arranging. */
function writeIrregular(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  object: JsonObject,
  from: number,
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
  for (let at = from; at < encoding.memberCount; at++) {
    checkList(encoding, fieldAt(encoding, shape, at), encoding.values[at]);
  }
  const declared =
    from < encoding.memberCount ? stackedChildren(encoding, shape, from).concat(carried) : carried;
  const children = gatherChildren(encoding, element, shape, object, declared, keys);
  if (nil && children.length === 0) return;
  encoding.writer.descend(!shape.mixed && !keys.includes("#text"));
  writeChildren(encoding, element, shape, children);
}

function isAttributeKey(key: string): boolean {
  return key.startsWith("@");
}

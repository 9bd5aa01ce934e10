import { isObject, type Json, type JsonObject } from "../json/value.js";
import type { Element } from "../model/element.js";
import type { Shape } from "../model/shape.js";
import { XSI } from "../text/names.js";
import { quote } from "../text/phrases.js";
import { readFragment } from "../xml/fragment.js";
import type { RawAttribute, Reader } from "../xml/reader.js";
import { readAttributes } from "./attributes.js";
import { readChildren } from "./children.js";
import type { Decoding } from "./decoding.js";
import { checkConstraints, IdentityNode, noteDefaults } from "./identity.js";
import { readOpen, readOpenResource, typeNamed } from "./open-form.js";
import { readValue } from "./value.js";

/** Reads, validates and builds the element whose start tag the reader has just read. */
export function readElement(decoding: Decoding, element: Element, shape: Shape): Json {
  const ordinary =
    element.ordinary &&
    shape.ordinary &&
    !decoding.reader.hasInstanceAttributes &&
    decoding.node === undefined;
  const { tagStart } = decoding.reader;
  const value = ordinary
    ? readContent(decoding, element, shape, undefined)
    : readUnusual(decoding, element, shape);
  decoding.afterElement?.(tagStart);
  return value;
}

function readContent(
  decoding: Decoding,
  element: Element,
  shape: Shape,
  given: JsonObject | undefined,
): Json {
  const { reader } = decoding;
  const { tagStart } = reader;
  const attributed = reader.attributeCount > 0 || shape.requiredAttributes > 0;
  let object = attributed ? readAttributes(decoding, element, shape, given) : given;
  const bare = object === undefined && shape.isBare(decoding.typed, element);
  const { datatype } = shape;
  if (datatype === undefined) return readChildren(decoding, element, shape, object ?? {}, bare);

  if (reader.next())
    return readMisfit(decoding, shape, tagStart, `<${element.name}> takes text only`);
  const value = readValue(decoding, datatype, reader.text, reader.plain, tagStart, element);
  if (bare) return value;
  object ??= {};
  if (value !== "") object["#text"] = value;
  return object;
}

/** Reports content that an element may not have at all, and reads it again in the open form. */
function readMisfit(decoding: Decoding, shape: Shape, tagStart: number, rule: string): Json {
  const { reader, trail } = decoding;
  const child = reader.depth > trail.depth;
  const found = reader.inSecret(trail.depth)
    ? "markup"
    : `the element <${reader.local.slice(0, 100)}>`;
  const message = `${rule}, but it holds ${child ? found : "text"}`;
  const offset = child ? reader.tagStart : reader.textStart;
  decoding.report(child ? "unexpected-element" : "unexpected-text", message, offset);
  reader.rewind(tagStart, trail.depth);
  return shape.role === "child" ? readOpen(decoding, reader.uri) : readOpenResource(decoding);
}

/** The `xsi:` attribute of a name on the current start tag. */
export function instanceAttribute(reader: Reader, local: string): RawAttribute | undefined {
  return reader.attributes
    .slice(0, reader.attributeCount)
    .find(({ uri, localStart, end }) => uri === XSI && reader.holds(localStart, end, local));
}

/** The shape that `xsi:type` asks for, which is noted in `object`; else the declared one. */
function retype(decoding: Decoding, element: Element, shape: Shape, object: JsonObject): Shape {
  const raw = instanceAttribute(decoding.reader, "type");
  if (raw === undefined) return shape;
  const { model } = decoding;
  const name = typeNamed(decoding, raw);
  object["@xsi:type"] = name ?? raw.value;
  if (name !== undefined && model.mayRetype(element, name)) return model.shape(name, shape.role);
  const expected = `expected a type that derives from ${shape.name} and is not blocked`;
  const message = `The xsi:type of <${element.name}> is ${quote(raw.value)}: ${expected}`;
  decoding.report("invalid-value", message, raw.start, "/@xsi:type");
  return shape;
}

/** Whether `xsi:nil`, which is noted in `object`, empties the element. */
function isNil(decoding: Decoding, element: Element, object: JsonObject): boolean {
  const raw = instanceAttribute(decoding.reader, "nil");
  if (raw === undefined) return false;
  const value = decoding.model.datatype("xs:boolean").read(raw.value, false);
  const nil = value === "true" || value === "1";
  object["@xsi:nil"] = typeof value !== "string" ? raw.value : decoding.typed ? nil : value;
  const subject = `<${element.name}>`;
  if (element === decoding.model.undeclared) return false;
  if (!element.nillable || (nil && element.fixed !== undefined)) {
    const message = `${subject} cannot have xsi:nil: it is not nillable, or its value is fixed`;
    decoding.report("unexpected-attribute", message, raw.start, "/@xsi:nil");
  } else if (typeof value !== "string") {
    const message = `The xsi:nil of ${subject} is ${quote(raw.value)}: expected ${value.expected}`;
    decoding.report("invalid-value", message, raw.start, "/@xsi:nil");
  }
  return nil && element.nillable;
}

function readNil(decoding: Decoding, element: Element, shape: Shape, object: JsonObject): Json {
  const { reader } = decoding;
  const { tagStart } = reader;
  readAttributes(decoding, element, shape, object);
  if (!reader.next() && reader.text === "") return object;
  return readMisfit(decoding, shape, tagStart, `<${element.name}> is nil`);
}

/** Mixed content with a fixed value is that text, or nothing (section 3.3.4, rule 5.2.2). */
function holdsFixedText(value: Json, fixed: string): boolean {
  const object = isObject(value) ? value : { "#text": value };
  const childless = Object.keys(object).every((key) => key === "#text" || key.startsWith("@"));
  return childless && (object["#text"] || fixed) === fixed;
}

/** The rules that few elements need: xsi attributes, abstractness, constraints and signatures. */
function readUnusual(decoding: Decoding, element: Element, declared: Shape): Json {
  const { reader, node: parent, checking } = decoding;
  const { tagStart, depth } = reader;
  const instance: JsonObject = {};
  const shape = retype(decoding, element, declared, instance);
  const nil = isNil(decoding, element, instance);
  if (element.abstract || shape.abstract) {
    const fix = element.abstract
      ? "use a member of its substitution group"
      : "it needs an xsi:type";
    decoding.report("unexpected-element", `<${element.name}> is abstract: ${fix}`, tagStart);
  }
  if (shape.signed) decoding.checking = decoding.path("/#xml");
  const tracked = parent !== undefined || element.constrained;
  const name = `{${reader.uri}}${reader.local}`;
  const node = tracked ? new IdentityNode(name, tagStart, decoding.path()) : undefined;

  decoding.node = node;
  const given = Object.keys(instance).length > 0 ? instance : undefined;
  const value = nil
    ? readNil(decoding, element, shape, instance)
    : readContent(decoding, element, shape, given);
  decoding.node = parent;
  decoding.checking = checking;

  if (element.fixed !== undefined && shape.mixed && !holdsFixedText(value, element.fixed)) {
    const message = `<${element.name}> must hold its fixed value "${element.fixed}" alone`;
    decoding.report("out-of-range", message, tagStart);
  }
  if (node) {
    node.nil = nil;
    node.nillable = element.nillable;
    noteDefaults(node, shape);
    checkConstraints(decoding, node, element);
    parent?.children.push(node);
  }
  if (!(shape.signed || declared.signed) || checking !== undefined) return value;
  reader.rewind(tagStart, depth);
  return { "#xml": readFragment(reader) };
}

import { EppError } from "../issue.js";
import { isObject, type JsonObject, pointerTo } from "../json/value.js";
import type { Shape } from "../model/shape.js";
import { splitExpanded, XML, XSI } from "../text/names.js";
import { quote } from "../text/phrases.js";
import { didYouMean } from "../text/suggest.js";
import { isNcName } from "../xml/characters.js";
import { readFragment } from "../xml/fragment.js";
import { Reader } from "../xml/reader.js";
import { XmlFault } from "../xml/scanner.js";
import { addItems, addTexts, arrange, type Child, followOrder } from "./arrange.js";
import { type Encoding, isPlainObject, kindOf } from "./encoding.js";
import { attributeType, childShape, fieldNamed, retyped } from "./open-types.js";
import { isNamespace, toQName, writeText } from "./value.js";

/** Writes a value that no schema types. */
export function writeOpenText(
  encoding: Encoding,
  value: unknown,
  inAttribute: boolean,
  pointer = "",
): void {
  const scalar =
    typeof value === "boolean" || (typeof value === "number" && Number.isFinite(value));
  if (typeof value === "string" || (scalar && (encoding.coerce || !encoding.validating))) {
    writeText(encoding, String(value), inAttribute, pointer);
  } else {
    encoding.refuse("wrong-shape", `Found ${kindOf(value)}: expected a string`, pointer);
  }
}

/** The name that an attribute's key stands for in the open form, if it is a possible one. */
export function openAttributeName(
  encoding: Encoding,
  key: string,
): [uri: string, local: string] | undefined {
  const reserved =
    key[4] !== ":" ? "" : key.startsWith("@xml") ? XML : key.startsWith("@xsi") ? XSI : "";
  const [uri, local] = splitExpanded(key.slice(1)) ?? [reserved, key.slice(reserved ? 5 : 1)];
  if (local.length > encoding.limits.nameLength) encoding.stop("nameLength");
  return isNcName(local) && isNamespace(encoding, uri) && (uri || local !== "xmlns")
    ? [uri, local]
    : undefined;
}

/** Whether an attribute's value is made of QNames. `shape` is as for {@link writeOpen}. */
function holdsNames(encoding: Encoding, shape: Shape | undefined, key: string): boolean {
  if (key === "@xsi:type") return true;
  const name = shape && openAttributeName(encoding, key);
  return (
    name !== undefined && attributeType(encoding.model, shape as Shape, ...name)?.qualified === true
  );
}

/** A value with the prefixes that its names have in the frame, which get their declarations. */
function withQNames(encoding: Encoding, value: unknown): unknown {
  if (typeof value !== "string") return value;
  return value.replace(/[^ ]+/g, (name) => toQName(encoding, name) ?? name);
}

/** Writes attributes that no type declares. `seen` holds those of the element so far. */
export function writeOpenAttributes(
  encoding: Encoding,
  shape: Shape | undefined,
  object: JsonObject,
  keys: string[],
  seen = keys.length > 1 ? new Set<string>() : undefined,
): void {
  const { writer } = encoding;
  if (keys.length + (seen?.size ?? 0) > encoding.limits.attributes) encoding.stop("attributes");
  for (const key of keys.length > 1 ? keys.sort() : keys) {
    const name = openAttributeName(encoding, key);
    if (name === undefined || seen?.has(`${name[0]} ${name[1]}`)) {
      const hint = didYouMean(key, ["@xsi:type", "@xsi:nil", "@xml:lang"]);
      const fault = name ? "is given twice" : `cannot be the name of an attribute${hint}`;
      encoding.refuse("unknown-key", `${quote(key)} ${fault}`, pointerTo(key));
      continue;
    }
    seen?.add(`${name[0]} ${name[1]}`);
    const given = object[key];
    const named = holdsNames(encoding, shape, key) && withQNames(encoding, given);
    const nil = key === "@xsi:nil" && typeof given === "boolean" && encoding.typed && String(given);
    writer.startAttribute(name[0] === "" ? name[1] : (writer.qualify(...name) as string));
    writeOpenText(encoding, named || nil || given, true, pointerTo(key));
    writer.endAttribute();
  }
}

/** Adds the children that one key stands for in the open form; false where it is no name. */
export function addOpen(
  encoding: Encoding,
  children: Child[],
  key: string,
  value: unknown,
  parentUri: string,
): boolean {
  const expanded = splitExpanded(key);
  const [uri, local] = expanded ?? [parentUri, key];
  if (local.length > encoding.limits.nameLength) encoding.stop("nameLength");
  if (!isNcName(local) || (expanded && !isNamespace(encoding, uri))) return false;
  const pointer = expanded ? pointerTo(key) : `/${key}`;
  let at = children.length;
  addItems(children, { key, pointer, uri, local, field: undefined }, value);
  for (; at < children.length; at++) {
    const child = children[at];
    const given = isObject(child.value) ? child.value["@xmlns"] : undefined;
    if (given === undefined) continue;
    if (isNamespace(encoding, given)) child.uri = given;
    else {
      const place = `${pointer}${child.index < 0 ? "" : `/${child.index}`}/@xmlns`;
      encoding.refuse("wrong-shape", '"@xmlns" must be the URI of a namespace', place);
    }
  }
  return true;
}

/** Refuses a key that `addOpen` did not take. */
export function refuseName(encoding: Encoding, key: string): void {
  const hint = didYouMean(key, ["#text", "#order", "#xml"]);
  encoding.refuse(
    "unknown-key",
    `${quote(key)} cannot be the name of an element${hint}`,
    pointerTo(key),
  );
}

/** Writes `{"#xml": "…"}`, once it is known to be exactly one element of the expected name. */
export function writeFragment(
  encoding: Encoding,
  object: JsonObject,
  uri: string,
  local: string,
): void {
  for (const key of Object.keys(object)) {
    const allowed = key === "#xml" || encoding.isExtensions(object, key);
    if (allowed || object[key] === undefined || (key === "@xmlns" && object[key] === uri)) continue;
    const hint = object["#xml"] === undefined ? didYouMean(key, ["#xml"]) : "";
    encoding.refuse(
      "unknown-key",
      `${quote(key)} cannot stand beside "#xml"${hint}`,
      pointerTo(key),
    );
  }
  const source = object["#xml"];
  if (typeof source !== "string") {
    const message = `<${local}> is signed, so "#xml" must hold its XML as a string`;
    encoding.refuse("wrong-shape", message, "/#xml");
    return;
  }
  if (source.length > encoding.limits.frameBytes) encoding.stop("frameBytes");
  try {
    const reader = new Reader(source, encoding.limits);
    reader.open();
    if (reader.uri !== uri || reader.local !== local) {
      const message = `The root of "#xml" must be <${local}> in ${quote(uri)}`;
      encoding.refuse("unexpected-element", message, "/#xml");
    }
    encoding.writer.write(encoding.writer.indent + readFragment(reader));
    reader.close();
    encoding.needsReading = true;
  } catch (error) {
    if (error instanceof EppError || !(error instanceof XmlFault)) throw error;
    encoding.refuse(error.code, error.message, "/#xml");
  }
}

/** Open content has no order of its own, but where its element is declared, that has one. */
function inDeclaredOrder(children: Child[], shape: Shape): Child[] {
  for (const child of children) {
    child.field = fieldNamed(shape, child);
  }
  return arrange(shape, children);
}

/** Writes an element in the open form. `declared` is its type's shape, where it will be validated. */
export function writeOpen(
  encoding: Encoding,
  { uri, local, value }: Child,
  declared?: Shape,
): void {
  const { model, writer, trail } = encoding;
  const { defaultUri, indent } = writer;
  encoding.checkLimits();
  const shape = declared && retyped(model, declared, (value as JsonObject | null)?.["@xsi:type"]);
  const qualified = shape?.datatype?.qualified === true;
  if (!isPlainObject(value)) {
    const end = writer.startNamed(uri, local, qualified);
    if (value !== null)
      writeOpenText(encoding, qualified ? withQNames(encoding, value) : value, false);
    writer.end(end, indent);
    writer.defaultUri = defaultUri;
    return;
  }
  const object = value;
  if (object["#xml"] !== undefined) {
    writeFragment(encoding, object, uri, local);
    return;
  }

  encoding.enterListed(object);
  const attributeKeys: string[] = [];
  const given: Child[] = [];
  addTexts(given, object["#text"]);
  for (const key of Object.keys(object)) {
    const reserved = key === "@xmlns" || key === "#text" || key === "#order";
    if (reserved || object[key] === undefined || encoding.isExtensions(object, key)) continue;
    if (key[0] === "@") attributeKeys.push(key);
    else if (!addOpen(encoding, given, key, object[key], uri)) refuseName(encoding, key);
  }
  const children =
    followOrder(encoding, object, given) ?? (shape ? inDeclaredOrder(given, shape) : given);
  // A QName in no namespace needs the default namespace for itself.
  const prefixed = qualified || attributeKeys.some((key) => holdsNames(encoding, shape, key));
  const end = writer.startNamed(uri, local, prefixed);
  if (attributeKeys.length > 0) writeOpenAttributes(encoding, shape, object, attributeKeys);
  const named = qualified && children.length === 1;
  writer.descend(false);
  for (const child of children) {
    trail.enter(child.pointer, child.index);
    if (child.key !== "#text") writeOpen(encoding, child, shape && childShape(model, shape, child));
    else writeOpenText(encoding, named ? withQNames(encoding, child.value) : child.value, false);
    trail.leave();
  }
  encoding.leaveListed();
  writer.end(end, indent);
  writer.defaultUri = defaultUri;
}

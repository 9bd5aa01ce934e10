import { EppError } from "../issue.js";
import { isObject, type JsonObject, pointerTo } from "../json.js";
import type { Shape } from "../model/shape.js";
import { splitExpanded, XML, XSI } from "../names.js";
import { quote } from "../phrases.js";
import { didYouMean } from "../suggest.js";
import { isNcName } from "../xml/characters.js";
import { readFragment } from "../xml/fragment.js";
import { Reader } from "../xml/reader.js";
import { XmlFault } from "../xml/scanner.js";
import { arrange, type Child, followOrder, itemsOf, textsOf } from "./arrange.js";
import { type Encoding, kindOf } from "./encoding.js";
import { isNamespace, toQName, writeText } from "./value.js";

/** Writes a value that no schema types. */
export function writeOpenText(
  encoding: Encoding,
  value: unknown,
  inAttribute: boolean,
  pointer = "",
): void {
  const scalar = typeof value === "boolean" || Number.isFinite(value);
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
  const reserved = key.startsWith("@xml:") ? XML : key.startsWith("@xsi:") ? XSI : "";
  const [uri, local] = splitExpanded(key.slice(1)) ?? [reserved, key.slice(reserved ? 5 : 1)];
  return isNcName(local) && isNamespace(encoding, uri) && (uri || local !== "xmlns")
    ? [uri, local]
    : undefined;
}

/** Writes attributes that no type declares. `seen` holds those of the element so far. */
export function writeOpenAttributes(
  encoding: Encoding,
  object: JsonObject,
  keys: string[],
  seen = new Set<string>(),
): void {
  const { writer } = encoding;
  if (keys.length + seen.size > encoding.limits.attributes) encoding.stop("attributes");
  for (const key of keys.sort()) {
    const name = openAttributeName(encoding, key);
    if (name === undefined || seen.has(name.join(" "))) {
      const fault = name ? "is given twice" : "cannot be the name of an attribute";
      encoding.refuse("unknown-key", `${quote(key)} ${fault}`, pointerTo(key));
      continue;
    }
    seen.add(name.join(" "));
    const given = object[key];
    const named = key === "@xsi:type" && typeof given === "string" && toQName(encoding, given);
    const nil = key === "@xsi:nil" && typeof given === "boolean" && encoding.typed && String(given);
    writer.startAttribute(` ${name[0] === "" ? name[1] : writer.qualify(...name)}="`);
    writeOpenText(encoding, named || nil || given, true, pointerTo(key));
    writer.endAttribute();
    if (name[0] !== "") encoding.needsReading = true;
  }
}

/** The children that one key stands for in the open form; undefined where it is no name. */
export function openChildren(
  encoding: Encoding,
  key: string,
  value: unknown,
  parentUri: string,
): Child[] | undefined {
  const [implied, local] = splitExpanded(key) ?? [parentUri, key];
  if (!isNcName(local) || !isNamespace(encoding, implied)) return undefined;
  return itemsOf(value, (item, index) => {
    const given = isObject(item) ? item["@xmlns"] : undefined;
    const pointer = pointerTo(key);
    if (given !== undefined && !isNamespace(encoding, given)) {
      const at = `${pointer}${index < 0 ? "" : `/${index}`}/@xmlns`;
      encoding.refuse("wrong-shape", '"@xmlns" must be the URI of a namespace', at);
    }
    const uri = isNamespace(encoding, given) ? given : implied;
    return { key, index, value: item, pointer, uri, local };
  });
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
    encoding.refuse("unknown-key", `${quote(key)} cannot stand beside "#xml"`, pointerTo(key));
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
    const named = ({ uri, local }: { uri: string; local: string }): boolean =>
      uri === child.uri && local === child.local;
    child.field = shape.fields.find((field) => named(field.element));
  }
  return arrange(shape, children);
}

/** Writes an element in the open form. `shape` is its type's, where it will be validated. */
export function writeOpen(encoding: Encoding, { uri, local, value }: Child, shape?: Shape): void {
  const { writer, trail } = encoding;
  const { defaultUri, indent } = writer;
  encoding.checkLimits();
  if (kindOf(value) !== "an object") {
    const end = writer.startNamed(uri, local, false);
    if (value !== null) writeOpenText(encoding, value, false);
    writer.end(end, indent);
    writer.defaultUri = defaultUri;
    return;
  }
  const object = value as JsonObject;
  if (object["#xml"] !== undefined) {
    writeFragment(encoding, object, uri, local);
    return;
  }

  const attributeKeys: string[] = [];
  const groups = [textsOf(object)];
  for (const key of Object.keys(object)) {
    if (object[key] === undefined || key === "@xmlns" || key === "#text" || key === "#order")
      continue;
    if (encoding.isExtensions(object, key)) continue;
    const children = key.startsWith("@") ? [] : openChildren(encoding, key, object[key], uri);
    if (children) groups.push(children);
    else
      encoding.refuse(
        "unknown-key",
        `${quote(key)} cannot be the name of an element${didYouMean(key, ["#text", "#order", "#xml"])}`,
        pointerTo(key),
      );
    if (key.startsWith("@")) attributeKeys.push(key);
  }
  const given = groups.flat();
  const children =
    followOrder(encoding, object, given) ?? (shape ? inDeclaredOrder(given, shape) : given);
  // A type in no namespace needs the default namespace for itself.
  const type = object["@xsi:type"];
  const end = writer.startNamed(uri, local, typeof type === "string" && !/[:{]/.test(type));
  if (attributeKeys.length > 0) writeOpenAttributes(encoding, object, attributeKeys);
  writer.descend(false);
  for (const child of children) {
    trail.enter(child.pointer, child.index);
    if (child.key === "#text") writeOpenText(encoding, child.value, false);
    else writeOpen(encoding, child, child.field?.element.shape);
    trail.leave();
  }
  writer.end(end, indent);
  writer.defaultUri = defaultUri;
}

import { badValue } from "../model/complaints.js";
import type { Element } from "../model/element.js";
import type { Attribute } from "../model/shape.js";
import { XMLNS } from "../text/names.js";
import { type Datatype, Fault, type NameScope } from "../values/datatype.js";
import { readChecked } from "../values/fixed.js";
import { codePointName, findForbidden, isNcName } from "../xml/characters.js";
import { escapeAttribute, escapeText, needsNoEscaping } from "../xml/escape.js";
import { isNamespaceName } from "../xml/namespace-name.js";
import { Copied } from "../xml/output.js";
import { cutToDate, isDate, spellDate } from "./dates.js";
import { type Encoding, kindOf } from "./encoding.js";

const UNTRIMMED = new Fault(
  "invalid-value",
  "whiteSpace",
  "no white space that a registry would change; trim it, or use the option coerce",
);

/** Writes a text escaped, or refuses it where XML cannot carry it. */
export function writeText(
  encoding: Encoding,
  text: string,
  inAttribute: boolean,
  pointer = "",
): void {
  const { writer } = encoding;
  if (writer.copy(text) !== Copied.Nothing) return;
  if (text.length > encoding.limits.frameBytes) encoding.stop("frameBytes");
  if (needsNoEscaping(text)) {
    writer.writeAscii(text);
    return;
  }
  const at = findForbidden(text);
  if (at < 0) {
    writer.write(inAttribute ? escapeAttribute(text) : escapeText(text));
    return;
  }
  const what = encoding.inSecret(pointer.slice(1)) ? "" : ` ${codePointName(text, at)}`;
  encoding.refuse("invalid-value", `XML cannot carry the character${what} in this text`, pointer);
}

/** Whether a value can be declared as a namespace. Without validation it need not be a URI. */
export function isNamespace(encoding: Encoding, uri: unknown): uri is string {
  if (typeof uri !== "string" || uri === XMLNS) return false;
  if (uri.length > encoding.limits.nameLength) encoding.stop("nameLength");
  if (encoding.model.aliasOf(uri) !== undefined) return true;
  return encoding.validating ? isNamespaceName(uri) : findForbidden(uri) < 0;
}

/** A profile name as a QName for the element just started; undefined where it is none. */
export function toQName(encoding: Encoding, name: string): string | undefined {
  const [uri, local] = encoding.model.expand(name) ?? [];
  if (!isNamespace(encoding, uri) || name.startsWith(":")) return undefined;
  return isNcName(local ?? "") ? encoding.writer.qualify(uri, local as string) : undefined;
}

function subjectOf(element: Element, attribute: Attribute | undefined): string {
  return attribute ? `"${attribute.pointer.slice(1)}" of ${element.name}` : element.name;
}

/** A number without an exponent, which only float and double allow. */
function decimalOf(value: number): string {
  const [digits, exponent] = String(Math.abs(value)).split("e-");
  if (exponent === undefined) return String(value);
  return `${value < 0 ? "-" : ""}0.${"0".repeat(Number(exponent) - 1)}${digits.replace(".", "")}`;
}

/** The text of a value that is not a string, or not meant to be; a string says why it has none. */
function spell(encoding: Encoding, datatype: Datatype, value: unknown): { text: string } | string {
  const wanted = encoding.typed ? datatype.typed : "string";
  if (datatype.calendar !== undefined && isDate(value)) {
    if (!encoding.coerce) return "is a Date: expected a string, or the option coerce";
    const text = spellDate(datatype, value);
    return text === undefined ? "is an invalid Date" : { text };
  }
  const scalar = typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  if (scalar && !encoding.validating) return { text: String(value) };
  const coercible = typeof value === datatype.family || typeof value === "string";
  if (!scalar || !(typeof value === wanted || (encoding.coerce && coercible))) {
    const lost = typeof value === "number" && wanted === "string" && datatype.family !== "number";
    const why = lost ? ", since a number has lost any leading zeros" : "";
    const or = scalar && coercible ? ", or the option coerce" : "";
    return `is ${kindOf(value)}: expected a ${wanted}${why}${or}`;
  }
  if (typeof value === "boolean") {
    // A pattern can leave a boolean only its digits.
    const worded = typeof datatype.read(String(value), true) === "string";
    return { text: String(worded ? value : Number(value)) };
  }
  if (typeof value !== "number") return { text: value as string };
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return { text: decimalOf(value) };
  return "is a number too large to be exact: expected a string";
}

/** A number or a boolean takes the spelling of the fixed value that it equals: libxml2 compares texts. */
function likeFixed(datatype: Datatype, value: unknown, text: string, fixed: string): string {
  if (typeof value !== "number" && typeof value !== "boolean") return text;
  return typeof readChecked(datatype, text, false, undefined, fixed) === "string" ? fixed : text;
}

/** Checks the text of the element just started, or one of its attributes, and writes it. */
export function writeValue(
  encoding: Encoding,
  datatype: Datatype,
  value: unknown,
  element: Element,
  attribute: Attribute | undefined,
): void {
  const { writer } = encoding;
  let text = value as string;
  if (typeof value !== "string" || (encoding.typed && datatype.typed !== "string")) {
    const spelled = value === undefined ? { text: "" } : spell(encoding, datatype, value);
    if (typeof spelled === "string") {
      const pointer = attribute?.pointer;
      encoding.refuse("wrong-shape", `${subjectOf(element, attribute)} ${spelled}`, pointer);
      return;
    }
    const fixed = attribute === undefined ? element.fixed : attribute.fixed;
    text = fixed === undefined ? spelled.text : likeFixed(datatype, value, spelled.text, fixed);
  }
  if (datatype.calendar === "date" && encoding.omitting) text = cutToDate(encoding, datatype, text);
  if (datatype.reference !== undefined) encoding.needsReading = true;
  if (text.length === 0 && attribute === undefined && element.implied !== undefined) return;
  // QNames are read first, since their declarations go before the attribute or the text.
  if (datatype.qualified) text = withPrefixes(encoding, datatype, text, element, attribute);
  if (attribute !== undefined) {
    const { uri, local, start } = attribute;
    writer.startAttribute(uri.length === 0 ? start : (writer.qualify(uri, local) as string));
  }

  // Copying a text also tells whether it is plain. It is taken back should the check change it.
  const { size } = writer;
  const copied = writer.copy(text);
  const final = datatype.qualified
    ? text
    : checked(encoding, datatype, text, copied === Copied.Plain, element, attribute, undefined);
  if (copied === Copied.Nothing || final.length !== text.length) {
    writer.size = size;
    // The check of a document in base64 has looked at each of its characters already.
    if (encoding.validating && datatype.definition.builtin === "base64Binary")
      writer.writeAscii(final);
    else writeText(encoding, final, attribute !== undefined, attribute?.pointer);
  }
  if (attribute !== undefined) writer.endAttribute();
}

/** The text to write: as given, or normalised under `coerce`, or nothing once it is reported. */
function checked(
  encoding: Encoding,
  datatype: Datatype,
  text: string,
  plain: boolean,
  element: Element,
  attribute: Attribute | undefined,
  scope: NameScope | undefined,
): string {
  const fixed = attribute === undefined ? element.fixed : attribute.fixed;
  const read = readChecked(datatype, text, plain, scope, fixed);
  if (typeof read === "string" && (read === text || encoding.coerce)) return read;
  return encoding.validating ? reportValue(encoding, text, read, element, attribute) : text;
}

/** Checks a value that may hold QNames, and gives it with the prefixes that it has in the frame. */
function withPrefixes(
  encoding: Encoding,
  datatype: Datatype,
  text: string,
  element: Element,
  attribute: Attribute | undefined,
): string {
  const names = new Map<string, string>();
  const scope = (name: string): string | undefined => noteName(encoding, names, name);
  const value = checked(encoding, datatype, text, false, element, attribute, scope);
  return value.replace(/[^ ]+/g, (name) => names.get(name) ?? name);
}

function noteName(
  encoding: Encoding,
  names: Map<string, string>,
  name: string,
): string | undefined {
  const qname = toQName(encoding, name);
  if (qname === undefined) return undefined;
  const canonical = encoding.model.nameOf(...(encoding.model.expand(name) as [string, string]));
  names.set(canonical, qname);
  return canonical;
}

function reportValue(
  encoding: Encoding,
  text: string,
  read: string | Fault,
  element: Element,
  attribute: Attribute | undefined,
): string {
  const fault = typeof read === "string" ? UNTRIMMED : read;
  const secret = encoding.inSecret(element.local, attribute?.local ?? "");
  const message = badValue(subjectOf(element, attribute), text, fault, secret);
  encoding.report(fault.code, message, attribute?.pointer);
  return "";
}

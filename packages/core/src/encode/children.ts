// The general way to write children: with `#order`, text, open content or carried elements.

import { isObject, type JsonObject, pointerTo } from "../json/value.js";
import { undeclared } from "../model/complaints.js";
import { diagnose, type Present } from "../model/diagnose.js";
import type { Element } from "../model/element.js";
import { surplusPointer } from "../model/envelope.js";
import type { Shape } from "../model/shape.js";
import type { Field, Slot } from "../model/term.js";
import { anyOf, quote } from "../text/phrases.js";
import { didYouMean, nearest } from "../text/suggest.js";
import {
  addItems,
  addTexts,
  arrange,
  type Child,
  edgeFor,
  followOrder,
  memberOf,
} from "./arrange.js";
import { writeElement } from "./element.js";
import { type Encoding, kindOf } from "./encoding.js";
import { addOpen, refuseName, writeOpen, writeOpenText } from "./open-form.js";

/** An element in the wrong namespace may have a mistyped `@xmlns`. */
function namespaceSlip(value: unknown): string {
  const keys = [value].flat().flatMap((item) => (isObject(item) ? Object.keys(item) : []));
  const slip = keys.find((key) => nearest(key, ["@xmlns"]));
  return slip === undefined ? "" : `; for ${quote(slip)}, did you mean "@xmlns"?`;
}

/** Where a wildcard could take a key, it is the namespace that is wrong. */
function openHint(shape: Shape, key: string, value: unknown): string {
  if (shape.slots.length === 0 || shape.carrier || /^[@#]/.test(key)) return "";
  const hint = namespaceSlip(value);
  return `. Open content needs the "@xmlns" of a namespace that the schema admits here${hint}`;
}

/** Reports a key that a shape has no place for, with the one that was probably meant. */
export function reportKey(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  object: JsonObject,
  key: string,
): void {
  if (!encoding.validating) return;
  const keys = [...shape.byKey.keys()];
  if (shape.form === "text" || shape.mixed) keys.push("#text");
  if (shape.role === "resource" && key !== "extensions") keys.push("extensions");
  const expected =
    keys.length > 0
      ? `: expected ${anyOf(keys.map(quote))}`
      : shape.slots.length > 0
        ? ""
        : ", and takes none";
  if (shape.reorderable) keys.push("#order");
  if (key.includes(":")) keys.push("@xsi:type", ...(element.nillable ? ["@xsi:nil"] : []));
  // Of keys that are as near, an absent one was meant, and above all one that is required.
  const rank = (one: string): number => {
    const member = shape.byKey.get(one);
    const required = member && ("min" in member ? member.min > 0 : member.required);
    return Object.hasOwn(object, one) ? 2 : required ? 0 : 1;
  };
  keys.sort((a, b) => rank(a) - rank(b));
  const absent = keys.filter((one) => rank(one) < 2);
  const hint =
    key === "extensions"
      ? ": extensions go in the resource of a command or a response with an envelope"
      : didYouMean(key, absent) ||
        didYouMean(key, keys) ||
        expected + openHint(shape, key, object[key]);
  if (shape.role === "objects" && key === "@op") {
    encoding.report("unknown-key", `${element.name} takes no "op": only a transfer does`, "/op");
    return;
  }
  const pointer = surplusPointer(shape.role) + pointerTo(key);
  encoding.report("unknown-key", `${element.name} has no key ${quote(key)}${hint}`, pointer);
}

/** Whether a field's value is a list exactly when it should be. */
export function checkList(encoding: Encoding, field: Field, value: unknown): void {
  if (field.list === Array.isArray(value) || (field.list && encoding.coerce)) return;
  const message = field.list
    ? `"${field.key}" is ${kindOf(value)}: expected a list, even of one item`
    : `"${field.key}" is a list, but it occurs only once`;
  encoding.report("wrong-shape", message, field.pointer);
}

/** Adds the children that a field of an object stands for. */
export function addField(children: Child[], field: Field, value: unknown): void {
  const { key, pointer, element } = field;
  addItems(children, { key, pointer, uri: element.uri, local: element.local, field }, value);
}

function addLoose(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  object: JsonObject,
  key: string,
  children: Child[],
): void {
  if (key === "#text" || key === "#order") {
    const allowed = key === "#text" ? shape.mixed : shape.reorderable;
    if (!allowed) reportKey(encoding, element, shape, object, key);
    if (key === "#text") addTexts(children, object[key]);
    return;
  }
  const before = children.length;
  const named = addOpen(encoding, children, key, object[key], element.uri);
  const reserved = key === "extensions" && shape.role === "resource";
  const placed = named && shape.slots.length > 0 && !shape.carrier && !reserved;
  if (placed && children.slice(before).every((child) => memberOf(shape, child))) return;
  reportKey(encoding, element, shape, object, key);
  if (encoding.validating) children.length = before;
  else if (!named) refuseName(encoding, key);
}

/** All the children of an object in document order; those of `keys` join the fields'. */
export function gatherChildren(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  object: JsonObject,
  children: Child[],
  keys: string[],
): Child[] {
  // A message lists its objects in their order.
  if (shape.role === "objects" && keys.length === 0) return children;
  for (const key of keys) addLoose(encoding, element, shape, object, key, children);
  const usable = keys.includes("#order") && (shape.reorderable || !encoding.validating);
  return (usable && followOrder(encoding, object, children)) || arrange(shape, children);
}

/** Says why the children, each of which has a place in the shape, do not fit together. */
export function explain(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  children: Child[],
): void {
  if (!encoding.validating) return;
  const present: (Present & { pointer: string })[] = [];
  for (const child of children) {
    const member = memberOf(shape, child);
    const label = quote(child.element?.name ?? child.field?.key ?? child.local);
    const pointer = child.index < 0 ? child.pointer : `${child.pointer}/${child.index}`;
    if (member) present.push({ member, uri: child.uri, label, pointer });
  }
  for (const found of diagnose(shape, present, element.name, ({ key }) => `"${key}"`)) {
    const pointer =
      found.code === "missing-element" ? found.missing?.pointer : present[found.child]?.pointer;
    encoding.report(found.code, found.message, pointer);
  }
}

/** Whether a value of the open form has neither children nor attributes that a schema could know. */
function isTextAlone(value: unknown): boolean {
  return !isObject(value) || Object.keys(value).every((key) => key === "@xmlns" || key === "#text");
}

/** Writes a child in the open form, and sees to it that it is validated as its wildcard asks. */
function writeWildcard(
  encoding: Encoding,
  shape: Shape,
  child: Child,
  slot: Slot | undefined,
): void {
  const { model } = encoding;
  const process = slot?.wildcard.process ?? "skip";
  const declared =
    process === "skip" ? undefined : model.element(model.nameOf(child.uri, child.local));
  const retyped = (child.value as JsonObject | null)?.["@xsi:type"] !== undefined;
  if (process === "strict" && !declared && !retyped) {
    const unknown = shape.role === "objects" ? "unknown-object" : "unknown-extension";
    const code =
      shape.carrier && model.aliasOf(child.uri) === undefined ? unknown : "unexpected-element";
    encoding.report(code, undeclared(model, child.uri, child.local) + namespaceSlip(child.value));
  }
  const checkable = process !== "skip" && (declared !== undefined || !isTextAlone(child.value));
  if (checkable) encoding.needsReading = true;
  writeOpen(encoding, child, checkable ? (declared ?? model.undeclared).shape : undefined);
}

/** Writes children that are in document order, and checks them against the content model. */
export function writeChildren(
  encoding: Encoding,
  element: Element,
  shape: Shape,
  children: Child[],
): void {
  const { trail } = encoding;
  let state = shape.start;
  let fits = true;
  for (const child of children) {
    trail.enter(child.pointer, child.index);
    if (child.key === "#text") {
      writeOpenText(encoding, child.value, false);
    } else {
      const edge = edgeFor(state, child);
      const member = edge?.slot ?? edge?.field ?? memberOf(shape, child);
      if (edge) state = edge.target;
      else if (member) fits = false;
      else
        encoding.report(
          "unexpected-element",
          `${element.name} cannot hold ${quote(child.local)} of ${quote(child.uri)}`,
        );
      const declared = edge?.element ?? child.field?.element ?? child.element;
      if (declared === undefined) writeWildcard(encoding, shape, child, member as Slot | undefined);
      else
        writeElement(
          encoding,
          declared,
          shape.role === "objects" ? declared.resourceShape : declared.shape,
          child.value,
        );
    }
    trail.leave();
  }
  if (!fits || !state.final) explain(encoding, element, shape, children);
}

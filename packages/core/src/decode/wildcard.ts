import { type JsonObject, own, pointerTo } from "../json/value.js";
import type { State } from "../model/automaton.js";
import { undeclared } from "../model/complaints.js";
import { expectedAt } from "../model/diagnose.js";
import type { Element } from "../model/element.js";
import { surplusPointer } from "../model/envelope.js";
import type { Shape } from "../model/shape.js";
import type { Field, Slot } from "../model/term.js";
import type { Wildcard } from "../profile.js";
import { admits } from "../text/names.js";
import { quote, shorten } from "../text/phrases.js";
import { didYouMean } from "../text/suggest.js";
import type { Loose } from "./children.js";
import type { Decoding } from "./decoding.js";
import { instanceAttribute, readElement } from "./element.js";
import { addOpen, readOpen } from "./open-form.js";

/** How messages about XML call a declared child. */
export function labelField(field: Field): string {
  return `<${field.key}>`;
}

/** The first wildcard that admits a namespace, wherever it stands. */
export function slotFor(shape: Shape, uri: string): Slot | undefined {
  return shape.slots.find(({ wildcard }) => admits(wildcard, uri));
}

/** Reports the current element, which its parent's type knows nothing of. */
export function reportStray(decoding: Decoding, parent: Element, shape: Shape, state: State): void {
  if (decoding.full) return;
  const { uri, local, tagStart } = decoding.reader;
  const namesake = shape.fields.find(({ element }) => element.local === local)?.element;
  const space = (text: string): string => (text ? quote(text) : "no namespace");
  const locals = shape.fields.map(({ element }) => element.local);
  const hint = namesake
    ? `: it is in ${space(uri)}, but expected in ${space(namesake.uri)}`
    : didYouMean(local, locals) || `: ${expectedAt(state, labelField)}`;
  const message = `<${shorten(local)}> is not a child of <${parent.name}>${hint}`;
  decoding.report("unexpected-element", message, tagStart);
}

/** Whether the current element can be validated without a declaration of its own. */
export function needsNoDeclaration(decoding: Decoding, { process }: Wildcard): boolean {
  return process !== "strict" || instanceAttribute(decoding.reader, "type") !== undefined;
}

/** Validates the current element as a wildcard asks, and returns to its start tag if need be. */
export function checkOpen(decoding: Decoding, declared: Element | undefined): void {
  const { reader, checking } = decoding;
  const { tagStart, depth } = reader;
  const element = declared ?? decoding.model.undeclared;
  decoding.checking = decoding.path();
  readElement(decoding, element, element.shape);
  decoding.checking = checking;
  if (checking === undefined) reader.rewind(tagStart, depth);
}

/** Reads a child in the open form: one that a wildcard admits, a stray one, or one too many. */
export function readLoose(
  decoding: Decoding,
  parent: Element,
  shape: Shape,
  object: JsonObject,
  state: State,
  matched: Field | Slot | undefined,
): Loose {
  const { reader, model, trail } = decoding;
  const { uri, local, depth } = reader;
  const member = matched ?? slotFor(shape, uri);
  const taken = shape.byKey.has(local) || (shape.role === "resource" && local === "extensions");
  const key = taken ? `{${uri}}${local}` : local;
  const earlier = own(object, key);
  const index = earlier === undefined ? -1 : Array.isArray(earlier) ? earlier.length : 1;
  trail.enter(surplusPointer(shape.role) + pointerTo(key), index);

  if (member === undefined) {
    reportStray(decoding, parent, shape, state);
  } else if ("wildcard" in member && member.wildcard.process !== "skip") {
    const declared = model.element(model.nameOf(uri, local));
    if (declared || needsNoDeclaration(decoding, member.wildcard)) checkOpen(decoding, declared);
    else if (!decoding.full) {
      decoding.report("unexpected-element", undeclared(model, uri, local), reader.tagStart);
    }
  }
  const parentUri = taken ? uri : parent.uri;
  // While content is only checked, nothing is built, so that nesting costs no more than two passes.
  if (decoding.checking === undefined) addOpen(object, key, readOpen(decoding, parentUri));
  else {
    addOpen(object, key, null);
    if (reader.depth === depth) reader.skip();
  }
  trail.leave();
  return { key, member, uri, local };
}

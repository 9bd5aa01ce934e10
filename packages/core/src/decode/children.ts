import { type Json, type JsonObject, own, put } from "../json/value.js";
import { diagnose, type Present } from "../model/diagnose.js";
import type { Element } from "../model/element.js";
import { surplusPointer } from "../model/envelope.js";
import type { Shape } from "../model/shape.js";
import type { Field, Slot } from "../model/term.js";
import { isBlank } from "../xml/characters.js";
import type { Reader } from "../xml/reader.js";
import { readCarried } from "./carried.js";
import type { Decoding } from "./decoding.js";
import { readElement } from "./element.js";
import { finishContent } from "./open-form.js";
import { labelField, readLoose } from "./wildcard.js";

/** A child that is not simply a field: open content, a carried element, a stray one, or text. */
export interface Loose {
  readonly key: string;
  /** What it counts as in the content model; nothing for text and for a stray element. */
  readonly member: Field | Slot | undefined;
  readonly uri: string;
  readonly local: string;
}

/** What is remembered of a child until its parent ends. */
export type Child = Field | Loose;

const TEXT: Loose = { key: "#text", member: undefined, uri: "", local: "" };

/** The field of a child that is out of place, unless its key is taken. */
function misplacedField(reader: Reader, shape: Shape): Field | undefined {
  const { uri, local } = reader;
  return shape.fields.find(({ element }) => element.local === local && element.uri === uri);
}

/** The parts of an envelope of which a message has only one: its kind, and a command's verb. */
function isAlternative(shape: Shape, { key, element }: Field): boolean {
  if (element.role === "child") return false;
  return shape.role === "root" || (shape.role === "command" && key !== "extension");
}

/** Whether a child of content that is out of order can still have its declared place. */
function hasRoom(shape: Shape, object: JsonObject, field: Field): boolean {
  const present = ({ key }: Field): boolean => Object.hasOwn(object, key);
  if (!isAlternative(shape, field)) return field.list || !present(field);
  return !shape.fields.some((other) => isAlternative(shape, other) && present(other));
}

/** Reads the content of an element that is not of the form `text`, up to its end tag. */
export function readChildren(
  decoding: Decoding,
  element: Element,
  shape: Shape,
  object: JsonObject,
  bare: boolean,
): Json {
  const { reader, trail, children, offsets } = decoding;
  const { tagStart } = reader;
  const base = decoding.childCount;
  const spaceMatters = shape.mixed || shape.form === "empty";
  let state = shape.start;
  let texts: string[] | undefined;
  /** The automaton has taken every child. */
  let fits = true;
  /** Every child is a field, and comes in the schema's order. */
  let regular = true;
  let previous = -1;

  for (;;) {
    const more = spaceMatters ? reader.next() : reader.nextChild();
    if (reader.text.length > 0 && keepsText(decoding, element, shape)) {
      texts ??= [];
      texts.push(reader.text);
      children[decoding.childCount++] = TEXT;
    }
    if (!more) break;

    const offset = reader.tagStart;
    const edge = reader.among(state.names) ?? state.openEdge(reader.uri);
    const field = edge === undefined ? misplacedField(reader, shape) : edge.field;
    let child: Child;
    if (shape.carrier) {
      child = readCarried(decoding, element, shape, object, state, field ?? edge?.slot);
    } else if (field !== undefined && ((edge && fits) || hasRoom(shape, object, field))) {
      const declared = edge?.element ?? field.element;
      const seen = field.list && !(regular && field.index > previous);
      const list = seen ? (own(object, field.key) as Json[] | undefined) : undefined;
      trail.enter(field.pointer, field.list ? (list?.length ?? 0) : -1);
      const value = readElement(decoding, declared, declared.shape);
      trail.leave();
      if (list) list.push(value);
      else put(object, field.key, field.list ? [value] : value);
      regular &&= field.index >= previous;
      previous = field.index;
      child = field;
    } else {
      child = readLoose(decoding, element, shape, object, state, field ?? edge?.slot);
      regular = false;
    }
    if (edge !== undefined) state = edge.target;
    else fits &&= !("pointer" in child || child.member !== undefined);
    offsets[decoding.childCount] = offset;
    children[decoding.childCount++] = child;
  }

  const end = decoding.childCount;
  decoding.childCount = base;
  if (!fits || !state.final) explain(decoding, element, shape, base, end, tagStart);
  if (end - base === (texts?.length ?? 0))
    return withoutChildren(shape, object, bare, texts?.[0] ?? "");
  if (texts !== undefined || !regular)
    finish(shape, object, children.slice(base, end), texts ?? []);
  return object;
}

/** The JSON of an element that is not of the form `text`, and has no children. */
export function withoutChildren(
  shape: Shape,
  object: JsonObject,
  bare: boolean,
  given: string,
): Json {
  // White space alone is no content where nothing is declared, as in an indented <hello>.
  const text = shape.untyped && isBlank(given) ? "" : given;
  if (bare) return text || (shape.mixed && !shape.untyped ? "" : null);
  if (text !== "") object["#text"] = text;
  return object;
}

/** Whether the text just read is content; where it may not be, it is reported too. */
function keepsText(decoding: Decoding, element: Element, shape: Shape): boolean {
  const { reader } = decoding;
  if (shape.mixed) return true;
  if (shape.form !== "empty" && isBlank(reader.text)) return false;
  let offset = reader.textStart;
  while (shape.form !== "empty" && reader.codes[offset] <= 32) offset++;
  const rule = shape.form === "empty" ? "must be empty" : "takes only elements";
  const pointer = `${surplusPointer(shape.role)}/#text`;
  decoding.report(
    "unexpected-text",
    `<${element.name}> ${rule}, but it holds ${isBlank(reader.text) ? "white space" : "text"}`,
    offset,
    pointer,
  );
  return true;
}

function finish(shape: Shape, object: JsonObject, children: Child[], texts: string[]): void {
  if (shape.carrier) {
    // The order of a carrier's elements is kept by their list, or is not data.
    finishContent(
      object,
      texts.map(() => "#text"),
      texts,
      false,
    );
    return;
  }
  let shuffled = false;
  let previous = 0;
  let openKey: string | undefined;
  for (const child of children) {
    if (child === TEXT) continue;
    const member = "pointer" in child ? child : child.member;
    if (member !== child) {
      openKey ??= child.key;
      shuffled ||= child.key !== openKey || shape.slots.length !== 1 || member !== shape.slots[0];
    }
    shuffled ||= (member?.index ?? 0) < previous;
    previous = member?.index ?? 0;
  }
  const order = children.map(({ key }) => key);
  const varied = new Set(order).add("#text").size > 2;
  finishContent(object, order, texts, shuffled && varied);
}

function explain(
  decoding: Decoding,
  element: Element,
  shape: Shape,
  base: number,
  end: number,
  tagStart: number,
): void {
  if (decoding.full) return;
  const present: (Present & { offset: number; pointer: string })[] = [];
  const counts = new Map<Field, number>();
  for (let i = base; i < end; i++) {
    const child = decoding.children[i];
    const offset = decoding.offsets[i];
    if ("pointer" in child) {
      const count = counts.get(child) ?? 0;
      counts.set(child, count + 1);
      const pointer = child.list ? `${child.pointer}/${count}` : child.pointer;
      present.push({ member: child, uri: "", label: labelField(child), offset, pointer });
    } else if (child.member) {
      const { member, uri, local } = child;
      const pointer = "pointer" in member && !shape.carrier ? member.pointer : "";
      present.push({ member, uri, label: `<${local.slice(0, 100)}>`, offset, pointer });
    }
  }
  for (const found of diagnose(shape, present, `<${element.name}>`, labelField)) {
    const child = present[found.child];
    const pointer = found.code === "missing-element" ? found.missing?.pointer : child?.pointer;
    const noticed = child?.offset ?? decoding.reader.at - 1;
    decoding.report(found.code, found.message, child?.offset ?? tagStart, pointer, noticed);
  }
}

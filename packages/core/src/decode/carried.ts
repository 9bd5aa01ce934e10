import { type Json, type JsonObject, own, pointerTo, put } from "../json/value.js";
import type { State } from "../model/automaton.js";
import { undeclared } from "../model/complaints.js";
import type { Element } from "../model/element.js";
import { CARRIED } from "../model/envelope.js";
import type { Shape } from "../model/shape.js";
import type { Field, Slot } from "../model/term.js";
import type { Loose } from "./children.js";
import type { Decoding } from "./decoding.js";
import { readElement } from "./element.js";
import { readOpen, readOpenResource } from "./open-form.js";
import { checkOpen, needsNoDeclaration, reportStray, slotFor } from "./wildcard.js";

/** The declaration of the current element, found without making a string of its name. */
function declarationOf({ reader, model }: Decoding): Element | undefined {
  const globals = model.lexicon(reader.uri);
  return globals && reader.among(globals);
}

/** Under `processContents="skip"` anything is valid, so only what fits gets its declared shape. */
function fitsQuietly(decoding: Decoding, element: Element): boolean {
  const { findings, references, node, qualifiedValues, reader, trail } = decoding;
  const { tagStart, depth } = reader;
  const before = findings.splice(0);
  decoding.references = decoding.node = decoding.qualifiedValues = undefined;
  trail.enter("", -1);
  readElement(decoding, element, element.shape);
  trail.leave();
  const found = findings.splice(0, findings.length, ...before);
  findings.push(...found.filter(({ code }) => code === "malformed-xml"));
  Object.assign(decoding, { references, node, qualifiedValues });
  reader.rewind(tagStart, depth);
  return found.length === 0;
}

/** Reads one child of a verb, of `<resData>` or of `<extension>`. */
export function readCarried(
  decoding: Decoding,
  parent: Element,
  shape: Shape,
  object: JsonObject,
  state: State,
  matched: Field | Slot | undefined,
): Loose {
  const { reader, model, trail, references } = decoding;
  const { uri, depth } = reader;
  const member = matched ?? slotFor(shape, uri);
  const wildcard = member && "wildcard" in member ? member.wildcard : undefined;
  let element = wildcard ? declarationOf(decoding) : (member as Field | undefined)?.element;
  const skipped = wildcard?.process === "skip";
  const building = decoding.checking === undefined;
  // Trying each of several nested frames, and then reading it, would take exponential time.
  if (element && skipped && !(building && fitsQuietly(decoding, element))) element = undefined;
  const local = element?.local ?? reader.local;
  const asObject = shape.role === "objects";
  const place = asObject ? objectPlace(object) : extensionPlace(object, element, uri, local);

  trail.enter(place.pointer, -1);
  let value: Json = null;
  if (element) {
    if (skipped) decoding.references = undefined;
    value = readElement(decoding, element, asObject ? element.resourceShape : element.shape);
    if (skipped) decoding.references = references;
  } else {
    if (wildcard === undefined) reportStray(decoding, parent, shape, state);
    else if (needsNoDeclaration(decoding, wildcard)) {
      if (!skipped) checkOpen(decoding, undefined);
    } else if (!decoding.full) {
      const unknown = asObject ? "unknown-object" : "unknown-extension";
      const code = model.aliasOf(uri) === undefined ? unknown : "unexpected-element";
      decoding.report(code, undeclared(model, uri, local), reader.tagStart);
    }
    if (building) value = asObject ? readOpenResource(decoding) : readOpen(decoding, uri);
    else if (reader.depth === depth) reader.skip();
  }
  trail.leave();

  if (asObject) value = { type: element?.name ?? `{${uri}}${local}`, resource: value };
  if (Array.isArray(place.holder)) place.holder.push(value);
  else put(place.holder, local, value);
  return { key: CARRIED, member, uri, local };
}

/** Adds a declared element to its carrier, unless it is an extension that is there already. */
export function carry(shape: Shape, carrier: JsonObject, element: Element, value: Json): boolean {
  if (shape.role === "objects") {
    const object = { type: element.name, resource: value };
    if (carrier[CARRIED] === undefined) carrier[CARRIED] = [object];
    else (carrier[CARRIED] as Json[]).push(object);
    return true;
  }
  carrier[CARRIED] ??= {};
  const group = member<JsonObject>(carrier[CARRIED] as JsonObject, element.alias, {});
  if (Object.hasOwn(group, element.local)) return false;
  put(group, element.local, value);
  return true;
}

/** Where a carried element goes: the list or the object that takes it, and its JSON Pointer. */
interface Place {
  readonly holder: Json[] | JsonObject;
  readonly pointer: string;
}

function objectPlace(carrier: JsonObject): Place {
  carrier[CARRIED] ??= [];
  const holder = carrier[CARRIED] as Json[];
  return { holder, pointer: holder.length ? `/more/${holder.length - 1}/resource` : "/resource" };
}

function member<T extends Json>(object: JsonObject, key: string, empty: T): T {
  if (own(object, key) === undefined) put(object, key, empty);
  return object[key] as T;
}

function extensionPlace(
  carrier: JsonObject,
  element: Element | undefined,
  uri: string,
  local: string,
): Place {
  // An alias has no colon, so a URI without one is put in braces.
  const key = element ? element.alias : uri.includes(":") && uri[0] !== "{" ? uri : `{${uri}}`;
  const group = member<JsonObject>(member<JsonObject>(carrier, CARRIED, {}), key, {});
  const start = element ? `/${key}` : pointerTo(key);
  if (!Object.hasOwn(group, local)) return { holder: group, pointer: `${start}/${local}` };
  const holder = member<Json[]>(member<JsonObject>(group, "#more", {}), local, []);
  return { holder, pointer: `${start}/#more/${local}/${holder.length}` };
}

// The tags of the frame in hand, in their usual syntax. Frames are read one at a time, so the
// state is kept here, in integers. Whatever is rare or wrong ends in `giveUp`.
import { HINTS } from "../decode/open-form.js";
import type { Model } from "../model/model.js";
import { DEFAULT_LIMITS, MAX_DEPTH } from "../options.js";
import { XML, XMLNS, XSI } from "../text/names.js";
import { Code, sharedCodes } from "../xml/codes.js";
import type { Binding } from "../xml/reader.js";
import { CLASSES, Class } from "../xml/scanner.js";
import { giveUp } from "./support.js";
import { type Entry, find, listOf, same, skipName, skipPlain, skipSpace } from "./words.js";

const { bytes: codes, view } = sharedCodes;

/** The numbers of the namespaces that every profile has, and of all that it lacks. */
export const enum Space {
  Unknown,
  None,
  Instance,
}

/** What an attribute's value holds. */
export const enum Spelling {
  Plain = 0,
  Spaces = 1,
  /** Tabs or line ends, which become spaces. */
  Breaks = 2,
  References = 4,
}

/** The most attributes, and the most declarations in scope, that are taken. */
export const ROOM = 32;

/** A profile's namespaces, by number and by how a frame spells them. */
export class Namespaces {
  readonly uris: string[];
  readonly byLength: (Entry<number> | null)[] = [];

  constructor(model: Model) {
    const own = Object.keys(model.profile.namespaces).map((alias) => model.uriOf(alias) as string);
    this.uris = ["", ...new Set(["", XSI, ...own])];
    const spelled = this.uris
      .map((uri, number) => [uri, number] as const)
      .filter(([uri]) => uri !== XML && uri !== XMLNS && !/[<&]/.test(uri));
    for (let length = 0; length <= 200; length++) {
      this.byLength.push(listOf(spelled.filter(([uri]) => uri.length === length)));
    }
  }
}

/** Where reading stands, and the last start tag. */
export const cursor = {
  source: "",
  namespaces: undefined as unknown as Namespaces,
  depthLimit: 0,
  at: 0,
  /** How many elements are open. */
  depth: 0,
  /** The last start tag closed itself, and its element is still counted as open. */
  selfClosed: false,
  /** Its attributes, without declarations and without a hint to a validator. */
  attributeCount: 0,
};

const perElement = (): Int32Array => new Int32Array(MAX_DEPTH + 2);
const perItem = (): Int32Array => new Int32Array(ROOM);

/** By depth: each open element's name, its prefix with the colon, and its namespace. */
export const nameStarts = perElement();
const nameLengths = perElement();
export const prefixLengths = perElement();
export const spaces = perElement();
/** How many declarations are in scope within it. */
const scopes = perElement();

/** By attribute: its name, where its local part starts, and its value within the quotes. */
export const attributeStarts = perItem();
const attributeLocals = perItem();
export const valueStarts = perItem();
export const valueEnds = perItem();
export const spellings = perItem();

/** By declaration: its prefix, its namespace's number, and its URI. */
const boundStarts = perItem();
const boundLengths = perItem();
const boundSpaces = perItem();
const uriStarts = perItem();
const uriEnds = perItem();

const HINT_NAMES = listOf(HINTS.map((name) => [name, true]));
const XMLNS_NAME = listOf([["xmlns", true]]) as Entry<boolean>;

/** Moves past a name that is not too long, and has no colon. */
export function passName(start: number): number {
  const end = skipName(start);
  return end > start && end - start <= DEFAULT_LIMITS.nameLength >> 2 ? end : giveUp();
}

/** The namespace of a prefix, given without its colon, within the innermost element. */
export function resolve(start: number, length: number): number {
  for (let at = scopes[cursor.depth] - 1; at >= 0; at--) {
    if (boundLengths[at] !== length) continue;
    if (length === 0 || same(boundStarts[at], start, length)) return boundSpaces[at];
  }
  return length === 0 ? Space.None : Space.Unknown;
}

/** Finds the end of an attribute's value, and notes it under an index. */
function passValue(start: number, index: number): number {
  const quote = codes[start - 1];
  let spelling = Spelling.Plain;
  let at = skipPlain(start);
  for (let code = codes[at]; code !== quote; code = codes[at]) {
    if (code === Code.Space) spelling |= Spelling.Spaces;
    else if (code === Code.Ampersand) spelling |= Spelling.References;
    else if (code === Code.Less || (code < Code.Space && CLASSES[code] !== Class.Blank)) giveUp();
    else if (code < Code.Space) spelling |= Spelling.Breaks;
    at = skipPlain(at + 1);
  }
  valueStarts[index] = start;
  valueEnds[index] = at;
  spellings[index] = spelling;
  return at;
}

/** Declares a prefix, whose value starts at an offset. Gives the offset of the closing quote. */
function bind(start: number, length: number, value: number): number {
  const { depth, source } = cursor;
  const place = scopes[depth]++;
  const end = source.indexOf(codes[value - 1] === Code.Quote ? '"' : "'", value);
  const reserved = length > 0 && source.startsWith("xml", start);
  if (place === ROOM || reserved || end <= value || end - value > 200) giveUp();
  for (let at = scopes[depth - 1]; at < place; at++) {
    if (boundLengths[at] !== length) continue;
    if (length === 0 || same(boundStarts[at], start, length)) giveUp();
  }
  const known = find(cursor.namespaces.byLength[end - value], value);
  if (known === null) {
    passValue(value, cursor.attributeCount);
    const uri = source.slice(value, end);
    if (spellings[cursor.attributeCount] !== Spelling.Plain || uri === XML || uri === XMLNS)
      giveUp();
  }
  boundStarts[place] = start;
  boundLengths[place] = length;
  boundSpaces[place] = known === null ? Space.Unknown : known.value;
  uriStarts[place] = value;
  uriEnds[place] = end;
  return end;
}

/** Leaves out the first `xsi:schemaLocation` or its like, which is no data. */
function dropHint(): void {
  const count = cursor.attributeCount;
  let at = 0;
  while (attributeLocals[at] === attributeStarts[at]) at++;
  const start = attributeStarts[at];
  if (resolve(start, attributeLocals[at] - 1 - start) !== Space.Instance) return;
  if (find(HINT_NAMES, attributeLocals[at]) === null || spellings[at] & Spelling.References) return;
  for (; at + 1 < count; at++) {
    attributeStarts[at] = attributeStarts[at + 1];
    valueStarts[at] = valueStarts[at + 1];
    valueEnds[at] = valueEnds[at + 1];
    spellings[at] = spellings[at + 1];
  }
  cursor.attributeCount--;
}

/** Reads the rest of a start tag, from the end of its name. */
function passAttributes(nameEnd: number): void {
  let prefixed = false;
  let at = skipSpace(nameEnd);
  for (let last = nameEnd; codes[at] !== Code.Greater && codes[at] !== Code.Slash; ) {
    const index = cursor.attributeCount;
    if (at === last || index === ROOM) giveUp();
    const start = at;
    const first = passName(start);
    const local = codes[first] === Code.Colon ? first + 1 : start;
    const end = local === start ? first : passName(local);
    at = codes[end] === Code.Equals ? end : skipSpace(end);
    if (codes[at] !== Code.Equals) giveUp();
    at = skipSpace(at + 1);
    if (codes[at] !== Code.Quote && codes[at] !== Code.Apostrophe) giveUp();
    const { head, tail } = XMLNS_NAME;
    if (
      first - start === 5 &&
      view.getInt32(start, true) === head &&
      view.getInt32(start + 1, true) === tail
    ) {
      last = bind(local, local === start ? 0 : end - local, at + 1) + 1;
    } else {
      attributeStarts[index] = start;
      attributeLocals[index] = local;
      prefixed ||= local !== start;
      cursor.attributeCount++;
      last = passValue(at + 1, index) + 1;
    }
    at = skipSpace(last);
  }
  cursor.selfClosed = codes[at] === Code.Slash;
  if (cursor.selfClosed && codes[++at] !== Code.Greater) giveUp();
  cursor.at = at + 1;
  if (prefixed) dropHint();
}

/** Reads a start tag whose name is measured. False where it declares a namespace. */
export function enter(start: number, prefixLength: number, end: number): boolean {
  const depth = ++cursor.depth;
  if (depth > cursor.depthLimit) giveUp();
  const scope = scopes[depth - 1];
  nameStarts[depth] = start;
  nameLengths[depth] = end - start;
  prefixLengths[depth] = prefixLength;
  scopes[depth] = scope;
  cursor.attributeCount = 0;
  cursor.at = end + 1;
  if (codes[end] === Code.Greater) return true;
  passAttributes(end);
  return scopes[depth] === scope;
}

/** Reads the end tag of the innermost element, whose `</` is at an offset. */
export function leave(at: number): void {
  const depth = cursor.depth--;
  const length = nameLengths[depth];
  let end = at + 2 + length;
  if (codes[end] !== Code.Greater) end = skipSpace(end);
  if (codes[end] !== Code.Greater || !same(nameStarts[depth], at + 2, length)) giveUp();
  cursor.at = end + 1;
}

/** The declarations of the elements around the one at a depth, as the general reader keeps them. */
export function bindingsAround(depth: number): Binding[] {
  const bindings: Binding[] = [];
  for (let owner = 1; owner < depth; owner++) {
    for (let at = scopes[owner - 1]; at < scopes[owner]; at++) {
      const known = cursor.namespaces.uris[boundSpaces[at]];
      // The URI may become a value, so it must not be a slice that keeps the frame alive.
      const uri = known || ` ${cursor.source.slice(uriStarts[at], uriEnds[at])}`.slice(1);
      bindings.push({ start: boundStarts[at], length: boundLengths[at], uri, depth: owner });
    }
  }
  return bindings;
}

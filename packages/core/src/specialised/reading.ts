// What generated readers call: the next child, a text, a value, and the general walk.
import { Decoding } from "../decode/decoding.js";
import { readElement } from "../decode/element.js";
import { checkReferences } from "../decode/identity.js";
import { toTyped } from "../decode/value.js";
import type { Json } from "../json/value.js";
import type { Element } from "../model/element.js";
import type { Settings } from "../model/settings.js";
import type { Shape } from "../model/shape.js";
import { Code, sharedCodes, toCodes } from "../xml/codes.js";
import { DECLARATION } from "../xml/reader.js";
import { sliceOf } from "../xml/scanner.js";
import { giveUp, type Rule, type Tally } from "./support.js";
import {
  attributeStarts,
  bindingsAround,
  cursor,
  enter,
  leave,
  type Namespaces,
  nameStarts,
  passName,
  prefixLengths,
  resolve,
  Space,
  Spelling,
  spaces,
  spellings,
  valueEnds,
  valueStarts,
} from "./tags.js";
import { type Entry, find, listOf, same, skipPlain, skipSpace } from "./words.js";

const codes = sharedCodes.bytes;

/** An element with the function that reads it, once its start tag is read. */
export interface Readable {
  readonly element: Element;
  readonly shape: Shape;
  /** For the form `text`. */
  readonly rule: Rule | undefined;
  read(self: Readable): Json;
}

/** A child that the automaton takes, and the point that it leads to. */
export interface Way {
  /** The index of its field. */
  readonly index: number;
  readonly child: Readable;
  /** The parent may end after it. */
  final: boolean;
  /** The children that may follow it in the namespace that was last asked for. */
  space: number;
  following: Entry<Way> | null;
  follow(space: number): Entry<Way> | null;
}

/** What the frame in hand needs beside the cursor. */
const frame = {
  settings: undefined as unknown as Settings,
  tally: undefined as unknown as Tally,
  /** The general walk, once some part has needed it. */
  decoding: undefined as Decoding | undefined,
  /** How many characters were read in vain, before their element went to the general walk. */
  wasted: 0,
  /** The last text has no white space that a type could change. */
  plain: true,
};

const USUAL_DECLARATIONS = listOf(
  ["", ' standalone="no"'].map((rest) => [`<?xml version="1.0" encoding="UTF-8"${rest}?>`, true]),
);

function general(): Decoding {
  frame.decoding ??= new Decoding(frame.settings, cursor.source, sharedCodes);
  return frame.decoding;
}

/** Has the general walk read the open element at a depth, from its start tag to its end. */
export function readGenerally({ element, shape }: Readable, depth = cursor.depth): Json {
  const decoding = general();
  const { reader, trail } = decoding;
  const tagStart = nameStarts[depth] - 1;
  // Elements that are passed on within one another would each be read once for every level.
  frame.wasted += cursor.at - tagStart;
  if (frame.wasted > cursor.source.length) giveUp();
  frame.tally.passed++;
  reader.bindings = bindingsAround(depth);
  reader.rewind(tagStart, depth);
  trail.depth = depth;
  const value = readElement(decoding, element, shape);
  if (decoding.findings.length > 0) giveUp();
  cursor.at = reader.at;
  cursor.depth = depth - 1;
  cursor.selfClosed = false;
  return value;
}

/** The offset of what follows any white space, comments and processing instructions. */
function skipAsides(start: number): number {
  let at = skipSpace(start);
  while (codes[at + 1] === Code.Bang || codes[at + 1] === Code.Question) {
    const { reader } = general();
    reader.at = at;
    if (!reader.skipAside()) break;
    at = skipSpace(reader.at);
  }
  return at;
}

function waysAfter(way: Way, space: number): Entry<Way> | null {
  if (way.space !== space) {
    way.following = way.follow(space);
    way.space = space;
  }
  return way.following;
}

/** The way of the innermost element, whose namespace is not simply its parent's. */
function resolveChild(from: Way): Way | undefined {
  const { depth } = cursor;
  const start = nameStarts[depth];
  const prefixLength = prefixLengths[depth];
  spaces[depth] = resolve(start, Math.max(prefixLength - 1, 0));
  return find(waysAfter(from, spaces[depth]), start + prefixLength)?.value;
}

/**
 * Reads the next start tag and gives its way, or undefined for a child that has none. Gives null
 * once it has read the parent's end.
 */
export function nextChild(from: Way): Way | null | undefined {
  if (cursor.selfClosed) {
    cursor.selfClosed = false;
    cursor.depth--;
    return from.final ? null : giveUp();
  }
  const at = skipAsides(cursor.at);
  if (codes[at] !== Code.Less) giveUp();
  if (codes[at + 1] === Code.Slash) {
    leave(at);
    return from.final ? null : giveUp();
  }
  // Most children have their parent's prefix, and so need neither measuring nor resolving.
  const { depth } = cursor;
  const start = at + 1;
  const prefixLength = prefixLengths[depth];
  if (prefixLength === 0 || same(nameStarts[depth], start, prefixLength)) {
    const space = spaces[depth];
    const entry = find(waysAfter(from, space), start + prefixLength);
    if (entry !== null) {
      spaces[depth + 1] = space;
      const inherits = enter(start, prefixLength, start + prefixLength + entry.length);
      return inherits ? entry.value : resolveChild(from);
    }
  }
  const first = passName(start);
  if (codes[first] === Code.Colon) enter(start, first + 1 - start, passName(first + 1));
  else enter(start, 0, first);
  return resolveChild(from);
}

/** A text with references, sections or comments, by the general scanner. */
function readMarkedText(): string | undefined {
  const { reader } = general();
  reader.at = cursor.at;
  reader.scanText();
  cursor.at = reader.at;
  if (codes[reader.at + 1] !== Code.Slash) return undefined;
  frame.plain = false;
  leave(reader.at);
  return reader.text;
}

/** Reads the innermost element's text and its end. Undefined where it has a child. */
export function readText(): string | undefined {
  if (cursor.selfClosed) {
    cursor.selfClosed = false;
    cursor.depth--;
    return "";
  }
  const start = cursor.at;
  let plain = true;
  let at = skipPlain(start);
  for (let code = codes[at]; code !== Code.Less; code = codes[at]) {
    if (code === Code.Space) {
      plain &&= at > start && codes[at + 1] > Code.Space && codes[at + 1] !== Code.Less;
    } else if (code === Code.LineFeed || code === Code.Tab) {
      plain = false;
    } else if (code < Code.Space || code === Code.Ampersand || code === Code.Bracket) {
      return readMarkedText();
    }
    at = skipPlain(at + 1);
  }
  if (codes[at + 1] !== Code.Slash) return readMarkedText();
  frame.plain = plain;
  leave(at);
  return sliceOf(cursor.source, start, at);
}

function toValue(rule: Rule, text: string, plain: boolean): Json {
  if (plain && text.length >= rule.sureFrom && text.length <= rule.sureTo) return text;
  const value = rule.read(text, plain);
  if (typeof value !== "string") giveUp();
  return rule.converted ? toTyped(rule.datatype, value) : value;
}

/** Reads the value and the end of an element of the form `text`. */
export function readValue({ rule, element }: Readable): Json {
  const text = readText();
  if (text === undefined || (text.length === 0 && element.implied !== undefined)) giveUp();
  return toValue(rule as Rule, text, frame.plain);
}

/** Reads an element that is its value alone, unless it has attributes. */
export function readLeaf(child: Readable): Json {
  return cursor.attributeCount === 0 ? readValue(child) : child.read(child);
}

/** The number under which an attribute of the last start tag is listed, or -1. */
export function attributeAt(index: number, names: Entry<number> | null): number {
  const entry = find(names, attributeStarts[index]);
  return entry === null ? -1 : entry.value;
}

/** The values of an enumeration or a boolean, which are then found without making a string. */
export function knownValues(rule: Rule): Entry<Json> | null {
  const { definition, family, read } = rule.datatype;
  const texts = definition.enumeration ?? (family === "boolean" ? ["1", "0", "true", "false"] : []);
  const valid = texts.filter((text) => !text.includes("&") && read(text, false) === text);
  return listOf(valid.slice(0, 64).map((text) => [text, toValue(rule, text, false)]));
}

/** The value of an attribute of the last start tag. */
export function attributeValue(index: number, rule: Rule, known: Entry<Json> | null): Json {
  const entry = find(known, valueStarts[index]);
  if (entry !== null && valueStarts[index] + entry.length === valueEnds[index]) return entry.value;
  const spelling = spellings[index];
  if (spelling <= Spelling.Spaces) {
    const text = sliceOf(cursor.source, valueStarts[index], valueEnds[index]);
    return toValue(rule, text, spelling === Spelling.Plain);
  }
  const { reader } = general();
  reader.at = valueStarts[index] - 1;
  reader.scanValue();
  return toValue(rule, reader.text, false);
}

/** Starts on a frame, and gives the way of its root. */
export function openFrame(
  source: string,
  context: { settings: Settings; tally: Tally; namespaces: Namespaces },
  start: Way,
): Way {
  toCodes(source);
  frame.settings = context.settings;
  frame.tally = context.tally;
  frame.wasted = 0;
  cursor.source = source;
  cursor.namespaces = context.namespaces;
  cursor.depthLimit = context.settings.limits.depth;
  cursor.depth = 0;
  cursor.selfClosed = false;
  spaces[0] = Space.None;
  let at = skipSpace(source.charCodeAt(0) === 0xfeff ? 1 : 0);
  const usual = find(USUAL_DECLARATIONS, at);
  if (usual !== null) at += usual.length;
  else if (codes[at + 1] === Code.Question) {
    const end = source.indexOf("?>", at) + 2;
    if (DECLARATION.test(source.slice(at, end))) at = end;
  }
  cursor.at = at;
  // No element is open that an end tag could close.
  if (codes[skipAsides(at) + 1] === Code.Slash) giveUp();
  return nextChild(start) ?? giveUp();
}

/** Checks what follows the root, and the references between the parts that were passed on. */
export function closeFrame(): void {
  if (skipAsides(cursor.at) !== cursor.source.length) giveUp();
  const { decoding } = frame;
  if (decoding?.references === undefined) return;
  checkReferences(decoding, decoding.references);
  if (decoding.findings.length > 0) giveUp();
}

/** Lets go of the frame, however its reading ended. */
export function releaseFrame(): void {
  frame.decoding?.release();
  frame.decoding = undefined;
  cursor.source = "";
}

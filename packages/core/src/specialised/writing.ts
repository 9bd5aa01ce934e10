// What generated writers call. Each function takes the offset to write at, and gives the next one.
// They share their buffer with a general encoding, which writes whatever they pass on.
import { writeElement } from "../encode/element.js";
import { isVacant } from "../encode/empty-lists.js";
import { type Encoding, isPlainObject } from "../encode/encoding.js";
import { writeValue } from "../encode/value.js";
import type { Element } from "../model/element.js";
import { remember } from "../model/model.js";
import type { Shape } from "../model/shape.js";
import { Bytes, Code } from "../xml/codes.js";
import type { Literal } from "../xml/literal.js";
import { CONCERNS, Copied } from "../xml/output.js";
import { giveUp, type Rule, type Tally } from "./support.js";

/** A larger frame is left to the general walk. */
const CAPACITY = 1 << 17;
/** The longest tag, and the longest text that is copied here. */
const LONGEST = 256;

/** The buffers are constants, which lets an engine compile their addresses into the code. */
export const buffer = new Bytes(CAPACITY + 128 * LONGEST);
const { bytes, view } = buffer;

/** The tags of all codecs side by side, so that those in use fit the processor's nearest cache. */
const markup = new Float64Array(1 << 16);
const pieces = new Map<string, number>();
let markupEnd = 0;

/** A piece of markup: its place among all, and in the low bits its size. */
export type Piece = number;

const enum Bits {
  Size = 9,
}

/** The piece for the first part of a literal. */
export function toPiece(literal: Literal): Piece {
  const [size, ...words] = literal;
  if (size > LONGEST) giveUp();
  return remember(pieces, literal.join(), () => {
    if (markupEnd + words.length > markup.length) giveUp();
    markup.set(words, markupEnd);
    markupEnd += words.length;
    return ((markupEnd - words.length) << Bits.Size) | size;
  });
}

function put(at: number, piece: Piece): number {
  const from = piece >> Bits.Size;
  const size = piece & ((1 << Bits.Size) - 1);
  view.setFloat64(at, markup[from], true);
  view.setFloat64(at + 8, markup[from + 1], true);
  for (let done = 16; done < size; done += 8) {
    view.setFloat64(at + done, markup[from + (done >> 3)], true);
  }
  return at + size;
}

/** The namespaces in scope, as the general writer keeps them. */
export interface Scope {
  readonly defaultUri: string;
  readonly prefixedUri: string;
}

/** An element at a place with known namespaces, and so with known tags. */
export interface Writable {
  write(at: number, self: Writable, value: unknown): number;
  readonly startTag: Piece;
  readonly endTag: Piece;
  /** How many namespaces its start tag declares. */
  readonly declares: number;
  /** For the form `text`. */
  readonly rule: Rule | undefined;
  readonly element: Element;
  readonly shape: Shape;
  readonly outer: Scope;
  readonly inner: Scope;
}

/** What the frame in hand needs. */
export const pen = {
  encoding: undefined as unknown as Encoding,
  tally: undefined as unknown as Tally,
  /** How many elements are open, and how many may be with room left for a child. */
  depth: 0,
  depthLimit: 0,
  declarations: 0,
};

/** Takes the frame back from the general encoding. */
function resume(): number {
  const { issues, writer } = pen.encoding;
  return issues.length > 0 || writer.size > CAPACITY ? giveUp() : writer.size;
}

/** Has the general walk write a whole element. */
export function writeGenerally(at: number, child: Writable, value: unknown): number {
  const { encoding } = pen;
  // Whether it is left out is for its parent to say.
  if (encoding.coerce && isVacant(child.shape, value, encoding.limits.depth)) giveUp();
  pen.tally.passed++;
  encoding.writer.size = at;
  encoding.writer.defaultUri = child.outer.defaultUri;
  encoding.writer.prefixedUri = child.outer.prefixedUri;
  encoding.trail.depth = pen.depth + 1;
  writeElement(encoding, child.element, child.shape, value);
  return resume();
}

/** Copies a short text, and tells what it holds. */
function copy(at: number, text: string): Copied {
  if (text.length > LONGEST) return Copied.Nothing;
  let codes = 0;
  let concerns = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    bytes[(at + i) | 0] = code;
    codes |= code;
    concerns |= CONCERNS[code & 0x7f];
  }
  return codes >= Code.Wide || concerns >= Copied.Nothing ? Copied.Nothing : concerns;
}

/** Copies a value, and tells whether it is valid just as it stands there. */
function copyValue(at: number, rule: Rule, text: string): boolean {
  const copied = copy(at, text);
  const { length } = text;
  if (copied === Copied.Nothing) return false;
  const plain = copied === Copied.Plain || isSinglySpaced(at, at + length);
  if (plain && length >= rule.sureFrom && length <= rule.sureTo) return true;
  return length > 0 && !rule.converted && rule.read(text, plain) === text;
}

function isSinglySpaced(start: number, end: number): boolean {
  for (let at = start + 1; at < end; at++) {
    if (view.getUint16(at - 1, true) === 0x2020) return false;
  }
  return bytes[start] !== Code.Space && bytes[end - 1] !== Code.Space;
}

function writeValueGenerally(at: number, rule: Rule, value: unknown): number {
  pen.encoding.writer.size = at;
  writeValue(pen.encoding, rule.datatype, value, rule.element, rule.attribute);
  return resume();
}

/** Writes the text of an element of the form `text`. */
export function writeText(at: number, rule: Rule, value: unknown): number {
  if (typeof value === "string" && copyValue(at, rule, value)) return at + value.length;
  return writeValueGenerally(at, rule, value);
}

/** Opens the start tag that ends at an offset again, and adds an attribute. */
export function writeAttribute(at: number, name: Piece, rule: Rule, value: unknown): number {
  const start = put(at - 1, name);
  if (typeof value !== "string" || !copyValue(start, rule, value)) {
    return writeValueGenerally(at, rule, value);
  }
  bytes[start + value.length] = Code.Quote;
  bytes[start + value.length + 1] = Code.Greater;
  return start + value.length + 2;
}

/** Writes an element's start tag. */
export function open(at: number, child: Writable): number {
  if (at > CAPACITY || ++pen.depth > pen.depthLimit) giveUp();
  pen.declarations += child.declares;
  return put(at, child.startTag);
}

/** Ends an element whose content starts at `content`. */
export function close(at: number, content: number, child: Writable): number {
  pen.depth--;
  if (at > CAPACITY) giveUp();
  if (at > content) return put(at, child.endTag);
  bytes[at - 1] = Code.Slash;
  bytes[at] = Code.Greater;
  return at + 1;
}

/** Writes an element of the form `text` that may be given as its value alone, and mostly is. */
export function writeLeaf(at: number, child: Writable, value: unknown): number {
  if (typeof value !== "string" || at > CAPACITY) return child.write(at, child, value);
  const start = put(at, child.startTag);
  if (!copyValue(start, child.rule as Rule, value)) return child.write(at, child, value);
  pen.declarations += child.declares;
  return put(start + value.length, child.endTag);
}

/** Writes an element that is not given as an object. */
export function writeBare(at: number, child: Writable, value: unknown): number {
  const { element, shape, rule } = child;
  const { typed, coerce } = pen.encoding;
  if (value === undefined || !shape.isBare(typed && !coerce, element)) giveUp();
  const content = open(at, child);
  if (rule !== undefined && typeof value !== "object") {
    return close(writeText(content, rule, value), content, child);
  }
  if (value === null && (shape.form === "empty" || shape.untyped))
    return close(content, content, child);
  if (shape.mixed && typeof value === "string" && copy(content, value) !== Copied.Nothing) {
    return close(content + value.length, content, child);
  }
  pen.depth--;
  return writeGenerally(at, child, value);
}

/** Gives up on what has no members because it is no object of JSON, such as a Map. */
export function expectPlain(value: unknown): void {
  if (!isPlainObject(value)) giveUp();
}

/** The items of a field that is a list. */
export function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return pen.encoding.coerce ? [value] : giveUp();
}

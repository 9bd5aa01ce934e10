// What specialised readers and writers have in common.
import type { Element } from "../model/element.js";
import type { Attribute, Shape } from "../model/shape.js";
import { leavesOf } from "../model/term.js";
import type { Datatype } from "../values/datatype.js";

/** Thrown to leave a whole frame to the general walk. It is no Error, which would record a stack. */
export const GIVEN_UP = Symbol("given up");

/** Leaves the frame to the general walk, which finds its issues if it has any. */
export function giveUp(): never {
  throw GIVEN_UP;
}

/** How many elements were passed to the general walk, for tests and the benchmark. */
export class Tally {
  passed = 0;
}

/** What is known ahead about the values of an element or an attribute. */
export class Rule {
  /** Every plain text with a length between these is valid. Small integers are quickest. */
  readonly sureFrom: number;
  readonly sureTo: number;
  /** The value is a number or a boolean in JSON. */
  readonly converted: boolean;
  readonly read: Datatype["read"];

  constructor(
    readonly datatype: Datatype,
    typed: boolean,
    readonly element: Element,
    readonly attribute?: Attribute,
  ) {
    const [from, to] = datatype.sureLengths ?? [1, 0];
    this.sureFrom = Math.min(Math.max(from, 1), 0xffff);
    this.sureTo = Math.min(to, 0xfffe);
    this.converted = typed && datatype.typed !== "string";
    this.read = datatype.read;
  }
}

/** Whether a value can be judged alone, without the document's prefixes and IDs. */
function standsAlone({ qualified, reference }: Datatype): boolean {
  return !qualified && reference === undefined;
}

/** The attributes that specialised functions take. Any other sends its element to the general walk. */
export function usualAttributes({ attributes }: Shape): Attribute[] {
  const usual = attributes.filter(
    ({ uri, fixed, datatype }) => uri === "" && fixed === undefined && standsAlone(datatype),
  );
  // Each has a bit in a small integer.
  return usual.slice(0, 30);
}

/** Whether an element can have a specialised function at all. */
export function isUsual(element: Element, shape: Shape): boolean {
  if (!element.ordinary || !shape.ordinary || shape.byKey.has("__proto__")) return false;
  if (shape.datatype && !standsAlone(shape.datatype)) return false;
  if (shape.carrier && (shape.mixed || shape.form !== "elements")) return false;
  const required = usualAttributes(shape).filter((attribute) => attribute.required);
  const declared = ({ declaration }: Element): string => JSON.stringify({ ...declaration, doc: 0 });
  // One name can stand at several places of a content model, and be declared otherwise at each.
  const uniform = (shape.content ? leavesOf(shape.content) : []).every(
    (leaf) => leaf.kind === "slot" || declared(leaf.element) === declared(leaf.field.element),
  );
  return uniform && required.length === shape.requiredAttributes;
}

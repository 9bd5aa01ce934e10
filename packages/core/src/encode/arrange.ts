// Puts the children of a JSON object, whose keys have no order, in the order of the document.
import type { JsonObject } from "../json/value.js";
import type { Edge, State } from "../model/automaton.js";
import type { Element } from "../model/element.js";
import type { Shape } from "../model/shape.js";
import type { Field, Slot } from "../model/term.js";
import { admits } from "../text/names.js";
import { quote } from "../text/phrases.js";
import { nearest } from "../text/suggest.js";
import type { Encoding } from "./encoding.js";

/** What ordering needs to know of a child. */
export interface Placeable {
  /** Children of one key keep their order; `#text` is a piece of text. */
  readonly key: string;
  readonly uri: string;
  field?: Field;
}

/** One child element, or one piece of text, to be written. */
export interface Child extends Placeable {
  uri: string;
  /** Its place in its key's list, or -1. */
  readonly index: number;
  readonly pointer: string;
  readonly value: unknown;
  readonly local: string;
  /** The declaration of a carried object or extension. */
  readonly element?: Element;
}

/** Adds a child for each item of a list, or for a single value. */
export function addItems(
  children: Child[],
  { key, pointer, uri, local, field }: Omit<Child, "index" | "value">,
  given: unknown,
): void {
  const listed = Array.isArray(given);
  for (let i = 0; i < (listed ? given.length : 1); i++) {
    const value = listed ? given[i] : given;
    children.push({
      key,
      index: listed ? i : -1,
      value,
      pointer,
      uri,
      local,
      field,
      element: undefined,
    });
  }
}

/** Adds the pieces of an object's `#text`. */
export function addTexts(children: Child[], text: unknown): void {
  if (text === undefined) return;
  addItems(
    children,
    { key: "#text", pointer: "/#text", uri: "", local: "", field: undefined },
    text,
  );
}

/** The field or the wildcard that a child counts as, wherever it stands. */
export function memberOf(shape: Shape, { field, uri, key }: Placeable): Field | Slot | undefined {
  if (key === "#text") return undefined;
  return field ?? shape.slots.find(({ wildcard }) => admits(wildcard, uri));
}

/** The edge that a child takes. */
export function edgeFor(state: State, { field, uri }: Placeable): Edge | undefined {
  return field ? state.edgeOf(field) : state.openEdge(uri);
}

function queuesOf<T extends Placeable>(children: T[]): Map<string, T[]> {
  const queues = new Map<string, T[]>();
  for (const child of children.toReversed()) {
    const queue = queues.get(child.key);
    if (queue) queue.push(child);
    else queues.set(child.key, [child]);
  }
  return queues;
}

/** The children as the object's `#order` lists them; undefined where it has no usable one. */
export function followOrder(
  encoding: Encoding,
  object: JsonObject,
  children: Child[],
): Child[] | undefined {
  const order = object["#order"];
  if (order === undefined) return undefined;
  // An object that was decoded has its keys in order, unless names take turns.
  const listed = Array.isArray(order) && order.length === children.length;
  if (listed && children.every(({ key }, place) => key === order[place])) return children;
  let fault = "must be a list of keys";
  if (Array.isArray(order) && Array.from(order).every((key) => typeof key === "string")) {
    const queues = queuesOf(children);
    const ordered = (order as string[]).map((key) => queues.get(key)?.pop());
    const surplus = order[ordered.indexOf(undefined)] as string | undefined;
    const left = [...queues.values()].find((queue) => queue.length > 0)?.[0].key;
    if (surplus === undefined && left === undefined) return ordered as Child[];
    const how = surplus === undefined ? "fewer" : "more";
    fault = `names ${quote(surplus ?? (left as string))} ${how} times than it occurs`;
    if (surplus !== undefined && left !== undefined && nearest(left, [surplus])) {
      fault += `; for ${quote(left)}, did you mean ${quote(surplus)}?`;
    }
  }
  encoding.refuse("wrong-shape", `"#order" ${fault}`, "/#order");
  return undefined;
}

/** Whether the content model takes some children in their order. */
export function fits(shape: Shape, children: Placeable[]): boolean {
  let state: State | undefined = shape.start;
  for (const child of children) state = state && edgeFor(state, child)?.target;
  return state?.final === true;
}

/** Searches depth first for an order that the content model takes, within a linear budget. */
function search<T extends Placeable>(shape: Shape, children: T[]): T[] | undefined {
  const queues = [...queuesOf(children).values()].reverse();
  const path: { state: State; queue: number; child: T }[] = [];
  let state = shape.start;
  let queue = 0;
  for (let budget = 100_000 + 100 * children.length; budget > 0; budget--) {
    if (path.length === children.length && state.final) return path.map(({ child }) => child);
    if (queue < queues.length) {
      const child = queues[queue].at(-1);
      const edge = child && edgeFor(state, child);
      if (edge) {
        path.push({ state, queue, child: queues[queue].pop() as T });
        state = edge.target;
      }
      queue = edge ? 0 : queue + 1;
    } else {
      const step = path.pop();
      if (step === undefined) break;
      queues[step.queue].push(step.child);
      state = step.state;
      queue = step.queue + 1;
    }
  }
  return undefined;
}

/** Text first, then the schema's order; where that is not valid, an order that is, if any is. */
export function arrange<T extends Placeable>(shape: Shape, children: T[]): T[] {
  // One list has its order already, even where its items are of several namespaces.
  if (children.every(({ key }) => key === children[0].key)) return children;
  const alike = shape.fields.length === 0 && shape.slots.length === 1;
  if (alike && children.every((child) => memberOf(shape, child))) return children;
  const rank = (child: T): number => memberOf(shape, child)?.index ?? Number.MAX_SAFE_INTEGER;
  const texts = children.filter(({ key }) => key === "#text");
  const sorted = children.filter(({ key }) => key !== "#text").sort((a, b) => rank(a) - rank(b));
  const settled = !(shape.shuffled || shape.slots.length > 1) || fits(shape, sorted);
  return texts.concat(settled ? sorted : (search(shape, sorted) ?? sorted));
}

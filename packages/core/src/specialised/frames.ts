// Writes the usual messages straight into their envelope, without nesting them first. The
// envelope's automata still judge each part, and any other message is left to the general walk.
import { readDocument } from "../decode/document.js";
import { Encoding, isPlainObject } from "../encode/encoding.js";
import { keysOf } from "../encode/extensions.js";
import { Parts } from "../encode/message-parts.js";
import { EppError } from "../issue.js";
import type { JsonObject } from "../json/value.js";
import type { State } from "../model/automaton.js";
import type { Element } from "../model/element.js";
import { remember } from "../model/model.js";
import type { Root } from "../model/settings.js";
import { type Holder, holderOf, type Member, type Route, routeOf } from "./routes.js";
import { GIVEN_UP, giveUp, Tally } from "./support.js";
import type { Writers } from "./writers.js";
import {
  buffer,
  close,
  itemsOf,
  open,
  pen,
  type Scope,
  type Writable,
  writeAttribute,
} from "./writing.js";

const KINDS: unknown[] = ["command", "response", "extension", "hello", "greeting"];

/** A getter in a message may encode another meanwhile, which must leave the buffer alone. */
let busy = false;

/** The specialised way from a message to its frame. */
export class Frames {
  readonly tally = new Tally();
  #encoding: Encoding | undefined;
  /** The point in the children of the command or the response in hand. */
  #point = 0;
  /** The same in its `<extension>`. */
  #state = undefined as unknown as State;
  readonly #routes: (Route | null | undefined)[] = KINDS.map(() => undefined);
  readonly #resources = new Map<Element, Writable>();
  /** By alias, and then by local name. */
  readonly #extensions = new Map<string, Map<string, Writable>>();

  constructor(readonly writers: Writers) {}

  /** The document of a valid message; undefined where the general walk has to write it. */
  write(message: unknown, root: Root, coerce: boolean): string | undefined {
    if (busy || !isPlainObject(message)) return undefined;
    const parts = new Parts(message);
    if (parts.strange || parts.surplus !== undefined) return undefined;
    if (parts.verb !== undefined || parts.more !== undefined) return undefined;
    const { settings } = this.writers;
    const encoding = this.#encoding ?? new Encoding(settings, buffer);
    const { writer, limits } = encoding;
    this.#encoding = undefined;
    busy = true;
    try {
      encoding.restart(coerce, true, false);
      pen.encoding = encoding;
      pen.tally = this.tally;
      pen.depth = pen.declarations = 0;
      pen.depthLimit = limits.depth - 1;
      const at = writer.size;
      writer.size = root === "envelope" ? this.#frame(at, parts) : this.#resource(at, parts);
      writer.declarations += pen.declarations;
      if (writer.totalSize > limits.frameBytes) return undefined;
      const xml = writer.take();
      if (encoding.unsure && readDocument(settings, xml, root).issues.length > 0) return undefined;
      this.#encoding = encoding;
      return xml;
    } catch (error) {
      if (error === GIVEN_UP || error instanceof EppError) return undefined;
      throw error;
    } finally {
      encoding.resource = undefined;
      busy = false;
    }
  }

  #resource(at: number, { type, resource }: Parts): number {
    const element =
      (typeof type === "string" && this.writers.settings.model.element(type)) || giveUp();
    const writable = remember(this.#resources, element, () =>
      this.writers.writable(element, element.resourceShape),
    );
    return writable.write(at, writable, isPlainObject(resource) ? resource : giveUp());
  }

  #frame(start: number, message: Parts): number {
    const { kind, type, resource, op, clTRID, result, msgQ, trID } = message;
    const place = kind === "command" ? 0 : kind === "response" ? 1 : KINDS.indexOf(kind);
    if (place < 0 || (resource !== undefined && !isPlainObject(resource))) giveUp();
    if (this.#routes[place] === undefined)
      this.#routes[place] = routeOf(this.writers, kind as string);
    const route = this.#routes[place] ?? giveUp();
    const { root, part } = route;
    const inRoot = open(start, root);
    if (place > 1 && [type, op, clTRID, result, msgQ, trID].some((one) => one !== undefined))
      giveUp();
    if (place > 2) return close(part.write(inRoot, part, resource ?? {}), inRoot, root);
    if (type === undefined) {
      if (place === 0 || op !== undefined) giveUp();
      for (const key in resource) if (key !== "extensions") giveUp();
    }
    pen.encoding.resource = resource;
    const extensions = resource?.extensions;
    if (place === 2) return close(this.#extension(inRoot, part, extensions), inRoot, root);

    this.#point = 1;
    const inPart = open(inRoot, part);
    let at = inPart;
    if (result !== undefined) {
      const member = route.result ?? giveUp();
      for (const item of itemsOf(result)) at = this.#member(at, route, member, item);
    }
    if (msgQ !== undefined) at = this.#member(at, route, route.msgQ ?? giveUp(), msgQ);
    if (type !== undefined)
      at = this.#object(at, route, this.#holder(route, type), resource ?? {}, op);
    if (extensions !== undefined) {
      const member = route.extension ?? giveUp();
      at = this.#extension(at, this.#step(route, member), extensions);
    }
    if (clTRID !== undefined) at = this.#member(at, route, route.clTRID ?? giveUp(), clTRID);
    if (trID !== undefined) at = this.#member(at, route, route.trID ?? giveUp(), trID);
    if (route.points.final[this.#point] === 0) giveUp();
    return close(close(at, inPart, part), inRoot, root);
  }

  #step({ points }: Route, { index, writable }: Member): Writable {
    const point = this.#point;
    this.#point = points.next[point * points.width + index] || points.advance(point, index);
    return writable;
  }

  #member(at: number, route: Route, member: Member, value: unknown): number {
    const writable = this.#step(route, member);
    return writable.write(at, writable, value);
  }

  #holder({ holders, part }: Route, type: unknown): Holder {
    const known = holders.get(type);
    if (known !== undefined || typeof type !== "string") return known ?? giveUp();
    const element = this.writers.settings.model.element(type);
    const holder = holderOf(this.writers, part, type, element);
    // Only the profile's own names are remembered, so the table stays small whatever is sent.
    if (element !== undefined || holder !== null) holders.set(type, holder);
    return holder ?? giveUp();
  }

  #object(
    start: number,
    route: Route,
    holder: Holder,
    resource: JsonObject,
    operation: unknown,
  ): number {
    const { object, op } = holder;
    if (operation === undefined ? op?.rule.attribute?.required : op === undefined) giveUp();
    if (object === undefined) return this.#member(start, route, holder, resource);
    let at = open(start, this.#step(route, holder));
    if (op !== undefined && operation !== undefined)
      at = writeAttribute(at, op.name, op.rule, operation);
    return close(object.write(at, object, resource), at, holder.writable);
  }

  #extension(start: number, carrier: Writable, extensions: unknown): number {
    if (!isPlainObject(extensions)) giveUp();
    const content = open(start, carrier);
    let at = content;
    this.#state = carrier.shape.start;
    for (const alias of keysOf(extensions)) {
      const group = extensions[alias];
      if (!isPlainObject(group)) giveUp();
      const elements = this.#extensions.get(alias) ?? this.#elementsOf(alias, carrier.inner);
      let more: unknown;
      for (const local of keysOf(group)) {
        if (local === "#more") more = group[local];
        else at = this.#carried(at, carrier, elements.get(local), group[local]);
      }
      if (more === undefined) continue;
      if (!isPlainObject(more)) giveUp();
      for (const local of keysOf(more)) {
        for (const item of itemsOf(more[local]))
          at = this.#carried(at, carrier, elements.get(local), item);
      }
    }
    return this.#state.final ? close(at, content, carrier) : giveUp();
  }

  #carried(at: number, carrier: Writable, child: Writable | undefined, value: unknown): number {
    if (child?.outer !== carrier.inner) giveUp();
    this.#state = (this.#state.openEdge(child.element.uri) ?? giveUp()).target;
    return child.write(at, child, value);
  }

  #elementsOf(alias: string, scope: Scope): Map<string, Writable> {
    const { model } = this.writers.settings;
    const elements = new Map<string, Writable>();
    for (const element of model.globals(model.uriOf(alias) ?? giveUp())) {
      elements.set(element.local, this.writers.writable(element, element.shape, scope));
    }
    this.#extensions.set(alias, elements);
    return elements;
  }
}

// Finds, once for each kind and type of message, the elements of the envelope that it needs.
import { edgeFor } from "../encode/arrange.js";
import type { Element } from "../model/element.js";
import type { Role } from "../model/envelope.js";
import { Points } from "./points.js";
import { isUsual, Rule, usualAttributes } from "./support.js";
import type { Writers } from "./writers.js";
import { type Piece, toPiece, type Writable } from "./writing.js";

/** A child of a part of the envelope, with the index of its field. */
export interface Member {
  readonly index: number;
  readonly writable: Writable;
}

/** What holds a message's resource: a verb or `<resData>`. */
export interface Holder extends Member {
  /** Absent for a verb such as `<login>`, which is the resource itself. */
  readonly object: Writable | undefined;
  readonly op: { readonly name: Piece; readonly rule: Rule } | undefined;
}

/** The envelope of one kind of message. */
export interface Route {
  readonly root: Writable;
  /** `<command>`, `<response>`, `<extension>`, `<hello>` or `<greeting>`. */
  readonly part: Writable;
  readonly points: Points;
  readonly result: Member | undefined;
  readonly msgQ: Member | undefined;
  readonly extension: Member | undefined;
  readonly clTRID: Member | undefined;
  readonly trID: Member | undefined;
  /** By type; null for one that is left to the general walk. */
  readonly holders: Map<unknown, Holder | null>;
}

/** Whether a part of the envelope needs no arranging, and no attribute but a verb's `op`. */
function isPlainPart({ element, shape }: Writable): boolean {
  const objects = shape.role === "objects";
  const needed = shape.attributes.some(
    ({ required, key }) => required && !(objects && key === "@op"),
  );
  const arranged = !objects && (shape.shuffled || (shape.carrier && !shape.plainCarrier));
  return isUsual(element, shape) && !needed && !arranged;
}

/** The child of a key, if it has one of some roles and occurs as often as a message expects. */
function find(
  writers: Writers,
  parent: Writable,
  key: unknown,
  ...roles: Role[]
): Member | undefined {
  const field = parent.shape.fields.find((one) => one.key === key);
  if (field?.list !== (key === "result") || !roles.includes(field.element.role)) return undefined;
  const { element, index } = field;
  const writable = writers.writable(element, element.shape, parent.inner);
  const whole = element.role === "child" || element.role === "resource";
  return whole || isPlainPart(writable) ? { index, writable } : undefined;
}

/** The route of a kind of message; null where the envelope is not as plain as RFC 5730's. */
export function routeOf(writers: Writers, kind: string): Route | null {
  const [envelope] = writers.settings.model.envelopes;
  if (envelope?.kind !== "epp") return null;
  const root = writers.writable(envelope.root, envelope.root.shape);
  const top = find(writers, root, kind, "command", "response", "extensions", "resource");
  const edge = root.shape.start.edges.find(({ field }) => field?.key === kind);
  if (top === undefined || !isPlainPart(root) || !edge?.target.final) return null;
  const part = top.writable;
  const child = (owner: string, key: string): Member | undefined =>
    kind === owner ? find(writers, part, key, "child") : undefined;
  return {
    root,
    part,
    points: new Points(part.shape),
    result: child("response", "result"),
    msgQ: child("response", "msgQ"),
    extension: find(writers, part, "extension", "extensions"),
    clTRID: child("command", "clTRID"),
    trID: child("response", "trID"),
    holders: new Map(),
  };
}

/** The holder of a command's or a response's type, whose global element is given if it has one. */
export function holderOf(
  writers: Writers,
  part: Writable,
  type: string,
  element: Element | undefined,
): Holder | null {
  const command = part.shape.role === "command";
  // A type that is a key of the command, and the one verb of an envelope like `repp`, have their rules.
  if (element === undefined || part.shape.byKey.has(type) || part.shape.byKey.has("body")) {
    const verb = command ? find(writers, part, type, "resource") : undefined;
    return verb
      ? { index: verb.index, writable: verb.writable, object: undefined, op: undefined }
      : null;
  }
  const holder = find(writers, part, command ? element.local : "resData", "objects");
  if (holder === undefined) return null;
  const { index, writable } = holder;
  const { shape } = writable;
  const field = shape.fields.find((one) => one.element.name === type);
  const edge = edgeFor(shape.start, { key: type, uri: element.uri, field });
  const attribute = usualAttributes(shape).find(({ key }) => key === "@op");
  if (!edge?.target.final || (attribute && !command)) return null;
  const declared = edge.element ?? element;
  const object = writers.writable(declared, declared.resourceShape, writable.inner);
  const rule =
    attribute && new Rule(attribute.datatype, writers.settings.typed, writable.element, attribute);
  return { index, writable, object, op: rule && { name: toPiece(attribute.start), rule } };
}

// Nests a message into its envelope, which the encoder then writes like any other element.
import { interned, isObject, type JsonObject, own, put } from "../json/value.js";
import type { Element } from "../model/element.js";
import type { Envelope } from "../model/envelope.js";
import type { Shape } from "../model/shape.js";
import type { Field } from "../model/term.js";
import { anyOf, quote } from "../text/phrases.js";
import { didYouMean } from "../text/suggest.js";
import type { Child } from "./arrange.js";
import {
  Carrier,
  checkKeys,
  elementOf,
  expectObject,
  moreChildren,
  objectChild,
} from "./carried.js";
import { isVacant } from "./empty-lists.js";
import { type Encoding, kindOf } from "./encoding.js";
import { extensionChildren } from "./extensions.js";
import { checkKind, type Parts } from "./message-parts.js";

/** A part of the envelope, joined with what `#envelope` holds for it. */
function joined(
  encoding: Encoding,
  part: JsonObject,
  surplus: unknown,
  pointer: string,
): JsonObject {
  if (surplus === undefined || !expectObject(encoding, surplus, "This", pointer)) return part;
  for (const key of Object.keys(surplus)) {
    const [given, extra] = [own(part, key), surplus[key]];
    const at = `${pointer}/${key}`;
    const flattened = key === "command" || key === "request" || key === "response";
    // The root's namespace has chosen the envelope.
    const chose = key === "@xmlns" && pointer === "/#envelope" && typeof extra === "string";
    if (extra === undefined || chose) continue;
    if (given instanceof Carrier) given.members = joined(encoding, given.members ?? {}, extra, at);
    else if (flattened && isObject(given)) joined(encoding, given, extra, at);
    else if (given === undefined) put(part, key, extra);
    else encoding.refuse("conflict", `${quote(key)} is given by the message already`, pointer);
  }
  return part;
}

function carrying(children: Child[]): JsonObject {
  return new Carrier(children) as never;
}

function nesting(content: JsonObject): JsonObject {
  return Object.assign(new Carrier([]), { nested: content }) as never;
}

function toExtension(
  encoding: Encoding,
  parent: Shape,
  resource: JsonObject | undefined,
): JsonObject | undefined {
  const extensions = resource?.extensions;
  if (extensions === undefined) return undefined;
  const carrier = parent.fieldOf("extension")?.element.shape;
  if (carrier === undefined) {
    encoding.refuse("unknown-key", "This envelope has no <extension> here", "/resource/extensions");
    return undefined;
  }
  let children = extensionChildren(encoding, carrier, extensions);
  // In a frame that is nothing but an extension, that is not optional.
  if (encoding.omitting && parent.role !== "root") {
    const { depth } = encoding.limits;
    children = children.filter(
      (one) => !(one.element && isVacant(one.element.shape, one.value, depth)),
    );
  }
  const omitted = children.length === 0 && encoding.validating && !carrier.start.final;
  return omitted ? undefined : carrying(children);
}

function verbsOf(shape: Shape, role: string): string[] {
  return shape.fields.filter(({ element }) => element.role === role).map(({ key }) => key);
}

/** The verb that carries a command's object. */
function verbOf(
  encoding: Encoding,
  shape: Shape,
  verb: unknown,
  local: string | undefined,
  body: Field | undefined,
): Field | undefined {
  const name = typeof verb === "string" ? interned(verb) : verb === undefined ? local : undefined;
  const field = body ?? shape.fieldOf(name ?? "");
  if (verb !== undefined && verb === local) {
    encoding.report(
      "unknown-key",
      '"verb" is only for an element that is not named after its verb',
      "/verb",
    );
  }
  if (field?.element.role === "objects") return field;
  const verbs = verbsOf(shape, "objects");
  const expected = `expected ${anyOf(verbs.map(quote))}`;
  if (verb === undefined) {
    const message = `${quote(local ?? "")} is not a command, so it needs "verb": ${expected}`;
    encoding.refuse("missing-element", message, "/verb");
  } else {
    const found = typeof verb === "string" ? quote(verb) : kindOf(verb);
    const hint = typeof verb === "string" ? didYouMean(verb, verbs) : "";
    encoding.refuse("out-of-range", `"verb" is ${found}: ${expected}${hint}`, "/verb");
  }
  return undefined;
}

/** Whether an envelope lets a command go without a verb, or its verb without an object. */
function mayLackObject(command: Shape, verb: unknown): boolean {
  if (verb === undefined) return command.start.final;
  return command.fields.some(({ key, element }) => key === verb && element.shape.start.final);
}

function addObjects(encoding: Encoding, shape: Shape, message: Parts, command: JsonObject): void {
  const { type, verb, op, more } = message;
  const bare = type === undefined && (!encoding.validating || mayLackObject(shape, verb));
  if (bare) checkOnlyExtensions(encoding, message.resource as JsonObject | undefined);
  if (bare && verb === undefined) {
    if (encoding.validating) checkKeys(encoding, { op, more }, ["type"], "This command", "");
    return;
  }
  const sole = shape.fieldOf("body");
  const verbless = sole !== undefined;
  if (verbless && (type === "login" || type === "logout" || type === "poll")) {
    encoding.refuse("unknown-object", `The repp envelope cannot carry ${type}`, "/type");
    return;
  }
  const open = typeof type === "string" && type[0] === "{";
  const element =
    bare || open
      ? undefined
      : ((typeof type === "string" ? encoding.model.element(type) : undefined) ??
        elementOf(encoding, type, "", verbsOf(shape, "resource")));
  if (!bare && !open && element === undefined) return;
  const local = open ? type.slice(type.lastIndexOf("}") + 1) : element?.local;
  const field = verbOf(encoding, shape, verb, local, sole);
  if (field === undefined) return;
  const carrier = field.element.shape;
  let children = bare ? [] : objectChild(encoding, carrier, type, message.resource, "", element);
  if (more !== undefined) children = children.concat(moreChildren(encoding, carrier, more));
  const body = new Carrier(children);
  // A repp frame leaves a transfer's operation to its URL.
  if (op !== undefined && !(verbless && (verb ?? local) === "transfer"))
    body.members = { "@op": op };
  command[field.key] = body as never;
}

/**
 * Where a verb holds its object through a substitution group, saved messages may have the verb as
 * their `type`, and the object nested in their resource: `{"domain:check": {…}}`.
 */
function isNested({ role, shape }: Element): boolean {
  return role === "objects" && shape.fields.length > 0;
}

function toCommand(
  encoding: Encoding,
  shape: Shape,
  message: Parts,
  resource: JsonObject | undefined,
): JsonObject {
  const { type, clTRID } = message;
  const command: JsonObject = {};
  const own = shape.byKey.get(type as string) as Field | undefined;
  if (own?.element && (own.element.role === "resource" || isNested(own.element))) {
    // The keys that no command has are refused already.
    const { op, verb, more } = message;
    checkKeys(
      encoding,
      { op, verb, more },
      ["kind", "type", "resource", "clTRID"],
      `A ${type} command`,
      "",
    );
    const body = resource ?? {};
    command[own.key] = own.element.role === "resource" ? body : nesting(body);
  } else {
    addObjects(encoding, shape, message, command);
  }
  const extension = toExtension(encoding, shape, resource);
  if (extension) command.extension = extension;
  if (clTRID !== undefined) command.clTRID = clTRID;
  return command;
}

function checkOnlyExtensions(encoding: Encoding, resource: JsonObject | undefined): void {
  if (resource)
    checkKeys(encoding, resource, ["extensions"], 'Without "type", the resource', "/resource");
}

function toResponse(
  encoding: Encoding,
  shape: Shape,
  message: Parts,
  resource: JsonObject | undefined,
): JsonObject {
  const { type, more, result, msgQ, trID } = message;
  const carrier = shape.fieldOf("resData")?.element.shape ?? shape;
  let resData: JsonObject | undefined;
  if (type !== undefined) {
    const first = objectChild(encoding, carrier, type, message.resource, "");
    resData = carrying(
      more === undefined ? first : first.concat(moreChildren(encoding, carrier, more)),
    );
  } else {
    checkOnlyExtensions(encoding, resource);
    if (more !== undefined && moreChildren(encoding, carrier, more).length > 0) {
      encoding.refuse("missing-element", 'A response with "more" needs "type" too', "/type");
    } else if (more !== undefined && (carrier.start.final || !encoding.validating)) {
      resData = carrying([]);
    }
  }
  return { result, msgQ, resData, extension: toExtension(encoding, shape, resource), trID };
}

function toPart(encoding: Encoding, root: Shape, field: Field, message: Parts): JsonObject {
  const given = message.resource;
  const resource =
    given !== undefined && expectObject(encoding, given, '"resource"', "/resource")
      ? given
      : undefined;
  const { role, shape } = field.element;
  if (given !== resource) return {};
  if (role === "resource") return resource ?? {};
  encoding.resource = resource;
  if (role === "command") return toCommand(encoding, shape, message, resource);
  if (role === "response") return toResponse(encoding, shape, message, resource);
  checkOnlyExtensions(encoding, resource);
  return toExtension(encoding, root, resource) ?? carrying([]);
}

/** The value of the envelope's root element. It is of no use where issues were recorded. */
export function fromMessage(encoding: Encoding, envelope: Envelope, message: Parts): JsonObject {
  const root: JsonObject = {};
  const { shape } = envelope.root;
  const unknown = message.kind === "unknown" && !encoding.validating;
  const kind = unknown ? undefined : checkKind(encoding, message);
  if (kind !== undefined) {
    const field = shape.fieldOf(kind === "command" && envelope.kind === "repp" ? "request" : kind);
    if (field) root[field.key] = toPart(encoding, shape, field, message);
    else encoding.refuse("out-of-range", `The ${envelope.kind} envelope has no ${kind}`, "/kind");
  }
  return joined(encoding, root, message.surplus, "/#envelope");
}

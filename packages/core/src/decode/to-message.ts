// Flattens the envelope, as the decoder reads it like any other element, into a message.
import { isObject, type Json, type JsonObject, put } from "../json/value.js";
import { CARRIED, type Envelope } from "../model/envelope.js";
import type { Shape } from "../model/shape.js";
import type { Field } from "../model/term.js";
import { localOf, splitExpanded } from "../text/names.js";

/** The first field of an envelope's part that is present and has a place of its own. */
function firstPart(shape: Shape, object: JsonObject, except?: string): Field | undefined {
  for (const key in object) {
    const field = shape.byKey.get(key);
    if (field === undefined || !("element" in field) || key === except) continue;
    if (field.element.role !== "child" && isObject(object[key])) return field;
  }
  return undefined;
}

/** The keys of an object that the message has not taken, if there are any. */
function surplusOf(
  object: JsonObject,
  taken: readonly (string | undefined)[],
): JsonObject | undefined {
  let surplus: JsonObject | undefined;
  for (const key in object) {
    if (taken.includes(key)) continue;
    surplus ??= {};
    put(surplus, key, object[key]);
  }
  return surplus;
}

function including(
  surplus: JsonObject | undefined,
  key: string,
  inner: JsonObject | undefined,
): JsonObject | undefined {
  return inner ? { ...surplus, [key]: inner } : surplus;
}

/** An order that the schema forbids is reported, but is not worth a key in the message. */
function partSurplus(
  shape: Shape,
  part: JsonObject,
  taken: (string | undefined)[],
): JsonObject | undefined {
  let surplus = surplusOf(part, taken);
  // In a group that repeats these are lists, for which the message has no key.
  const { extension, resData } = part;
  if (Array.isArray(extension)) surplus = { ...surplus, extension };
  if (Array.isArray(resData)) surplus = { ...surplus, resData };
  const onlyOrder = surplus?.["#order"] && Object.keys(surplus).length === 1;
  return onlyOrder && !shape.reorderable ? undefined : surplus;
}

const ONLY_CARRIED = [CARRIED];
const VERB_KEYS = [CARRIED, "@op"];
const RESPONSE_KEYS = ["result", "msgQ", "resData", "extension", "trID"];

interface Flattened {
  readonly message: JsonObject;
  readonly surplus: JsonObject | undefined;
}

function addExtensions(message: JsonObject, carrier: Json | undefined): JsonObject | undefined {
  if (!isObject(carrier)) return undefined;
  message.resource ??= {};
  (message.resource as JsonObject).extensions = carrier[CARRIED] ?? {};
  return surplusOf(carrier, ONLY_CARRIED);
}

function isEmpty(object: JsonObject): boolean {
  for (const _ in object) return false;
  return true;
}

function toCommand(shape: Shape, command: JsonObject, op: string | undefined): Flattened {
  const message: JsonObject = { kind: "command" };
  const verb = firstPart(shape, command, "extension");
  let surplus = partSurplus(shape, command, [verb?.key, "extension", "clTRID"]);
  const body = verb && (command[verb.key] as JsonObject);
  if (verb && body && verb.element.role === "resource") {
    message.type = verb.key;
    if (!isEmpty(body)) message.resource = body;
  } else if (verb && body) {
    const objects = (body[CARRIED] ?? []) as { type: string; resource: JsonObject }[];
    const [first] = objects;
    const name = first && (splitExpanded(first.type)?.[1] ?? localOf(first.type));
    // The `repp` envelope has one <body> for every verb, and leaves `op` to the URL.
    const verbless = verb.key === "body";
    if (first) message.type = first.type;
    if (name !== verb.key && !(verbless && first)) message.verb = verb.key;
    const operation = body["@op"] ?? (verbless && name === "transfer" ? op : undefined);
    if (operation !== undefined) message.op = operation;
    if (first) message.resource = first.resource;
    if (objects.length > 1) message.more = objects.slice(1);
    surplus = including(surplus, verb.key, surplusOf(body, VERB_KEYS));
  }
  surplus = including(surplus, "extension", addExtensions(message, command.extension));
  if (command.clTRID !== undefined) message.clTRID = command.clTRID;
  return { message, surplus };
}

function toResponse(shape: Shape, response: JsonObject): Flattened {
  const { result, msgQ, resData, extension, trID } = response;
  const message: JsonObject = { kind: "response" };
  let surplus = partSurplus(shape, response, RESPONSE_KEYS);
  const objects = isObject(resData) ? ((resData[CARRIED] ?? []) as JsonObject[]) : undefined;
  const first = objects?.[0];
  if (first) message.type = first.type;
  if (result !== undefined) message.result = result;
  if (msgQ !== undefined) message.msgQ = msgQ;
  if (first) message.resource = first.resource;
  surplus = including(surplus, "extension", addExtensions(message, extension));
  // An empty list stands for an empty <resData>.
  if (objects && objects.length !== 1) message.more = objects.slice(1);
  if (isObject(resData)) surplus = including(surplus, "resData", surplusOf(resData, ONLY_CARRIED));
  if (trID !== undefined) message.trID = trID;
  return { message, surplus };
}

function flatten(field: Field, part: JsonObject, op: string | undefined): Flattened {
  const { role, shape } = field.element;
  if (role === "command") return toCommand(shape, part, op);
  if (role === "response") return toResponse(shape, part);
  const message: JsonObject = { kind: field.key };
  if (role === "extensions") return { message, surplus: addExtensions(message, part) };
  if (field.key !== "hello" || !isEmpty(part)) message.resource = part;
  return { message, surplus: undefined };
}

/** The message of a root element. Its kind is `unknown` where the root holds none of the five. */
export function envelopeMessage(
  envelopes: readonly Envelope[],
  { kind, root: element }: Envelope,
  root: JsonObject,
  op: string | undefined,
): JsonObject {
  // Without its namespace, the frame would come back in the default envelope.
  if (kind === "epp" && element !== envelopes[0].root) root["@xmlns"] = element.uri;
  const { shape } = element;
  const field = firstPart(shape, root);
  if (field === undefined) return { kind: "unknown", "#envelope": root };
  const { message, surplus } = flatten(field, root[field.key] as JsonObject, op);
  const envelope = including(surplusOf(root, [field.key]), field.key, surplus);
  if (envelope) message["#envelope"] = envelope;
  return message;
}

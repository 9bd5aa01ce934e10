import {
  aliasOf,
  didYouMean,
  type Envelope,
  type Field,
  isObject,
  type Json,
  type JsonObject,
  localOf,
  type Model,
  usageOf,
  verbFor,
} from "@eppjson/core";
import { UsageError } from "../status.js";
import type { MessageFlags } from "./message-flags.js";

/** Makes the message that a JSON input and the flags stand for. */
export type MessageBuilder = (json: Json) => Json;

const SUCCESS = { "@code": "1000", msg: "Command completed successfully" };
/** A response needs a server's identifier, and a resource alone has none. */
const SERVER_ID = "eppjson";

function chooseEnvelope(model: Model, name: string | undefined): Envelope | undefined {
  const { envelopes } = model;
  if (name === undefined || name === "none") return name ? undefined : envelopes[0];
  const found =
    envelopes.find(({ root }) => root.alias === name) ??
    envelopes.find(({ kind }) => kind === name);
  if (found) return found;
  const names = [
    ...new Set([...envelopes.flatMap(({ kind, root }) => [kind, root.alias]), "none"]),
  ];
  const fix = name === "repp" ? "; add its XSD with --schemas" : didYouMean(name, names);
  throw new UsageError(`--envelope ${name}: the schemas allow ${names.join(", ")}${fix}`);
}

function verbsOf(envelope: Envelope | undefined): readonly Field[] {
  if (envelope?.kind !== "epp") return [];
  const command = envelope.root.shape.fields.find(({ element }) => element.role === "command");
  return command?.element.shape.fields ?? [];
}

/** Half a type, such as `check` or `domain`, may be any of several. */
function hintFor(given: string, types: string[]): string {
  const halves = types.filter((type) => type.split(":").includes(given));
  if (halves.length > 1) return `; they have ${halves.join(", ")}`;
  return didYouMean(given, types) || '; "eppjson example" lists the types';
}

function extensionHint(type: string): string {
  const nested = `{ "${aliasOf(type)}": { "${localOf(type)}": … } }`;
  return `it is an extension, which goes in a resource as "extensions": ${nested}`;
}

/** The error for an element that is neither a response nor a command with a known verb. */
function unplaced(model: Model, type: string): UsageError {
  const found =
    usageOf(model, type).roles.join() === "extension"
      ? extensionHint(type)
      : "the schemas do not say under which verb it travels, or whether it is a response";
  const entry = `"usage": { "${type}": { "role": "object", "verb": "update" } }`;
  const command = `For a command, name its verb with --verb, or in the config file: ${entry}`;
  const response = 'For a response, write { "direction": "response" } there.';
  return new UsageError(`--type ${type}: ${found}.\n${command}\n${response}`);
}

/** The message of `--type`, as yet without its resource. */
function skeleton(model: Model, type: string, flags: MessageFlags): JsonObject {
  const verbs = verbsOf(chooseEnvelope(model, flags.envelope));
  const plain = verbs.filter(({ element }) => element.role === "resource").map(({ key }) => key);
  if (type === "hello" || type === "greeting" || type === "extension") return { kind: type };
  if (plain.includes(type)) return { kind: "command", type };
  if (model.element(type) === undefined) {
    const types = [...plain, "hello", "greeting", ...Object.keys(model.profile.elements)];
    throw new UsageError(`--type ${type}: the schemas have no such type${hintFor(type, types)}`);
  }
  const name = flags.verb ?? verbFor(model, type);
  const verb = verbs.find(({ key, element }) => key === name && element.role === "objects");
  const op = verb?.element.shape.attributes.find(({ key, required }) => key === "@op" && required);
  if (op && flags.op === undefined) {
    const choices = op.datatype.definition.enumeration?.join(", ");
    throw new UsageError(`--type ${type} needs --op${choices ? `, one of ${choices}` : ""}`);
  }
  if (name === localOf(type)) return { kind: "command", type };
  if (name !== undefined) return { kind: "command", type, verb: name };
  const { directions } = usageOf(model, type);
  // The element's place makes a difference only in a frame that is printed or sent.
  const framed = flags.envelope !== "none" && !flags.verdictOnly;
  if (directions.join() !== "response" && framed) throw unplaced(model, type);
  return { kind: "response", type, result: [SUCCESS], trID: { svTRID: SERVER_ID } };
}

function withResource(empty: JsonObject, resource: Json): JsonObject {
  const nothing = isObject(resource) && Object.keys(resource).length === 0;
  const needless = empty.kind === "hello" || empty.type === "logout";
  return nothing && needless ? empty : { ...empty, resource };
}

function withFlags(given: JsonObject, { verb, op, cltrid }: MessageFlags): JsonObject {
  const message = { ...given };
  if (verb !== undefined) {
    // A message has a verb only where its type does not say it.
    if (verb === localOf(String(message.type))) delete message.verb;
    else message.verb = verb;
  }
  if (op !== undefined && message.type === "poll") {
    const { resource = {} } = message;
    if (isObject(resource)) message.resource = { ...resource, "@op": op };
  } else if (op !== undefined) {
    message.op = op;
  }
  if (cltrid !== undefined && message.kind === "response") {
    const { trID = {} } = message;
    if (isObject(trID)) message.trID = { ...trID, clTRID: cltrid };
  } else if (cltrid !== undefined) {
    message.clTRID = cltrid;
  }
  return message;
}

/** Checks the flags once, before any input is read. @throws UsageError */
export function messageBuilder(model: Model, flags: MessageFlags): MessageBuilder {
  chooseEnvelope(model, flags.envelope);
  const empty = flags.type === undefined ? undefined : skeleton(model, flags.type, flags);
  return (json) => {
    const message = empty ? withResource(empty, json) : json;
    if (!isObject(message)) return message;
    const implied = flags.impliedKind && "type" in message && !("result" in message);
    return withFlags(implied ? { kind: flags.impliedKind, ...message } : message, flags);
  };
}

/** A warning where `--type` makes an object of what its usage calls an extension. */
export function placeWarning(
  model: Model,
  { type, verb, envelope }: MessageFlags,
): string | undefined {
  if (type === undefined || verb !== undefined || envelope === "none") return undefined;
  if (usageOf(model, type).roles.join() !== "extension") return undefined;
  return `${type} is written as an object, but ${extensionHint(type)}`;
}

/** The flag that gave the value at a path of a message, if one did. */
export function flagAt(path: string, message: Json, flags: MessageFlags): string | undefined {
  const opPath = isObject(message) && message.type === "poll" ? "/resource/@op" : "/op";
  if (flags.verb !== undefined && path === "/verb") return "--verb";
  if (flags.op !== undefined && path === opPath) return "--op";
  return flags.cltrid !== undefined && /^(?:\/trID)?\/clTRID$/.test(path) ? "--cltrid" : undefined;
}

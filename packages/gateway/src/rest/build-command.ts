import { isDeepStrictEqual } from "node:util";
import {
  type Codec,
  type CommandMessage,
  didYouMean,
  EppError,
  isObject,
  type Json,
  type JsonObject,
  pointerTo,
  type Resource,
  textOf,
} from "@eppjson/core";
import type { CommandHeaders } from "../headers.js";
import type { Body } from "../media.js";
import { invalid } from "../problem.js";
import type { Match } from "./router.js";

/** A frame, or else the object's element alone. */
function decodeCommand(codec: Codec, xml: Uint8Array, op: string | undefined): CommandMessage {
  try {
    const message = codec.decode(xml, { op });
    if (message.kind === "command") return message;
    throw invalid(`The body is a ${message.kind}, not a command`);
  } catch (error) {
    if (!(error instanceof EppError) || error.issues[0].code !== "unknown-root") throw error;
    return { kind: "command", ...codec.decodeResource(xml), op };
  }
}

function fromBody(codec: Codec, { route, query }: Match, body: Body | undefined): CommandMessage {
  const type = route.type as string;
  const op = route.op ?? query.op;
  if (body === undefined && route.body === "required") {
    throw invalid(`This route needs a body: the resource of ${type}`);
  }
  if (body !== undefined && route.body === "none") throw invalid("This route takes no body");
  if (body === undefined || "json" in body) {
    const resource = body ? body.json : {};
    if (isObject(resource)) return { kind: "command", type, op, resource: resource as Resource };
    throw invalid("The body must be a JSON object", { code: "wrong-shape", path: "" });
  }
  const command = decodeCommand(codec, body.xml, op);
  if (command.type !== type || command.verb !== undefined) {
    throw invalid(`This route takes ${type}, and the body is ${command.verb ?? command.type}`);
  }
  if (op !== undefined && command.op !== op) {
    throw invalid(`This route's operation is ${op}, and the body's is ${command.op}`);
  }
  return command;
}

function conflict(key: string, source: string): never {
  const issue = { code: "conflict", path: pointerTo(key) } as const;
  throw invalid(`"${key}" differs between ${source} and the body`, issue);
}

/** A value as it reads in XML, so that the styles and what coercion takes compare as equal. */
function comparable(value: Json | undefined): unknown {
  if (!isObject(value)) return typeof value === "object" ? value : String(value).trim();
  const entries = Object.entries(value).map(([key, member]) => [key, comparable(member)]);
  const bare = entries.length === 1 && entries[0][0] === "#text";
  return bare ? entries[0][1] : Object.fromEntries(entries);
}

/** Fills in a member. The body may say the same, but nothing else. */
function fill(resource: JsonObject, key: string, value: Json, source: string): void {
  if (resource[key] === undefined) resource[key] = value;
  else if (!isDeepStrictEqual(comparable(resource[key]), comparable(value))) conflict(key, source);
}

function fillId(resource: JsonObject, { route, id, query }: Match): void {
  if (route.idField === undefined || id === undefined) return;
  const { key, list, element } = route.idField;
  const given = resource[key];
  if (given !== undefined) {
    const only = Array.isArray(given) && given.length === 1 ? given[0] : given;
    if (textOf(only)?.trim() !== id.trim()) conflict(key, "the URL");
    return;
  }
  const { filter, val } = query;
  if ((filter === undefined) !== (val === undefined)) throw invalid("filter and val go together");
  const names = element.shape.attributes.map((attribute) => attribute.key.slice(1));
  if (filter !== undefined && !names.includes(filter)) {
    const hint = didYouMean(filter, names) || `; there is ${names.join(", ")}`;
    throw invalid(`There is no filter "${filter}"${hint}`);
  }
  const value = filter === undefined ? id : { [`@${filter}`]: val, "#text": id };
  resource[key] = list ? [value] : value;
}

function fillPeriod(resource: JsonObject, { query }: Match): void {
  const { "current-date": date, unit, value } = query;
  if (date !== undefined) fill(resource, "curExpDate", date, "the query");
  if ((unit === undefined) !== (value === undefined)) throw invalid("unit and value go together");
  if (unit !== undefined) fill(resource, "period", { "@unit": unit, "#text": value }, "the query");
}

function fillAuthInfo(resource: JsonObject, { route }: Match, headers: CommandHeaders): void {
  const { authinfo, roid } = headers;
  if (authinfo === undefined) {
    if (roid === undefined) return;
    throw invalid("REPP-Roid says whose REPP-AuthInfo it is, and needs one");
  }
  if (!route.takesAuthInfo) throw invalid(`${route.type} has no place for REPP-AuthInfo`);
  const pw = roid === undefined ? authinfo : { "@roid": roid, "#text": authinfo };
  fill(resource, "authInfo", { pw }, "REPP-AuthInfo");
}

/** The command that a request stands for. The codec has yet to validate it. @throws Problem */
export function buildCommand(
  codec: Codec,
  match: Match,
  headers: CommandHeaders,
  body: Body | undefined,
): CommandMessage {
  const command = fromBody(codec, match, body);
  const resource = command.resource ?? {};
  const { action } = match.route;
  if (action === "poll") resource["@op"] = "req";
  if (action === "acknowledge") Object.assign(resource, { "@op": "ack", "@msgID": match.id });
  if (action === "stopTransfer" && !["cancel", "reject", undefined].includes(command.op)) {
    throw invalid("The operation of this route is cancel or reject");
  }
  fillId(resource, match);
  fillPeriod(resource, match);
  fillAuthInfo(resource, match, headers);
  const { clTRID = headers.cltrid } = command;
  if (clTRID !== (headers.cltrid ?? clTRID)) conflict("clTRID", "REPP-Cltrid");
  command.resource = resource;
  command.clTRID = clTRID;
  return command;
}

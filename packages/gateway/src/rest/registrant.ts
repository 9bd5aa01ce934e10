import { SessionError } from "@eppjson/client";
import {
  EppError,
  itemsOf,
  type Json,
  type JsonObject,
  memberOf,
  type Resource,
  redact,
  secretsOf,
  textOf,
} from "@eppjson/core";
import type { FastifyReply } from "fastify";
import { ONLY_OWN } from "../access/rights.js";
import type { Person } from "../call.js";
import { checkPrecondition, readCommandHeaders, setLanguage } from "../headers.js";
import { JSON_TYPE, prefersXml } from "../media.js";
import type { EidOptions } from "../options.js";
import { notPermitted, Problem } from "../problem.js";
import type { Registry } from "../registry.js";
import { buildCommand } from "./build-command.js";
import type { Match } from "./router.js";

const EE_IDENT = "/extensions/eis/extdata/ident";
/** From here on, a result speaks of the registry's own state and not of the object. */
const FIRST_FAILURE = 2400;

/** What a JSON Pointer leads to. A list of one item counts as that item, as in a body. */
function valueAt(resource: Json, pointer: string): Json | undefined {
  const sole = (value?: Json): Json | undefined =>
    itemsOf(value).length === 1 ? itemsOf(value)[0] : value;
  const step = (value: Json | undefined, key: string): Json | undefined => {
    if (Array.isArray(value) && /^\d+$/.test(key)) return value[Number(key)];
    return memberOf(sole(value), key.replaceAll("~1", "/").replaceAll("~0", "~"));
  };
  return sole(pointer.split("/").slice(1).reduce(step, resource));
}

/** Whether a contact is that person. Names are never compared, since they are not unique. */
function isPerson(contact: JsonObject, person: Person, eid: EidOptions): boolean {
  const { ident = EE_IDENT, country = `${ident}/@cc`, types = ["priv"] } = eid;
  const textAt = (pointer: string): string | undefined => textOf(valueAt(contact, pointer))?.trim();
  // The same element may hold a company's number, or a birthday that thousands share.
  const type = textAt(`${ident}/@type`);
  if (type !== undefined && !types.includes(type)) return false;
  return textAt(ident) === person.ident && textAt(country)?.toUpperCase() === person.country;
}

async function lookUp(
  registry: Registry,
  type: string,
  resource: Resource | undefined,
  reply: FastifyReply,
): Promise<JsonObject | undefined> {
  try {
    const { ok, code, data } = await registry.lookUp({ kind: "command", type, resource }, reply);
    if (code < FIRST_FAILURE) return ok ? (data as JsonObject | undefined) : undefined;
  } catch (error) {
    if (!(error instanceof SessionError)) throw error;
  }
  // The registrar's log has the cause, which is none of the registrant's business.
  const members = { reason: "unreachable", outcome: "unchanged" };
  throw new Problem("no-response", "The registry did not answer", members);
}

/** Answers a registrant's token. Nothing in a 404 tells a missing object from someone else's. */
export async function readForRegistrant(
  registry: Registry,
  match: Match | undefined,
  person: Person,
  eid: EidOptions,
  reply: FastifyReply,
): Promise<Json> {
  const { request } = reply;
  const type = match?.route.action === "info" ? match.route.type : undefined;
  if (!match || (type !== "domain:info" && type !== "contact:info")) throw notPermitted(ONLY_OWN);
  if (readCommandHeaders(request).authinfo !== undefined) {
    throw notPermitted("A registrant's token cannot be used with an object's password");
  }
  if (prefersXml(request.headers.accept))
    throw new Problem("not-acceptable", `Accept ${JSON_TYPE}`);

  const { resource } = buildCommand(registry.codec, match, {}, undefined);
  checkPrecondition(request);
  const object = await lookUp(registry, type, resource, reply);
  let contact = object;
  if (type === "domain:info") {
    const id = textOf(valueAt(object ?? {}, "/registrant"))?.trim();
    // An id that the schema refuses, such as a registry's mark for a hidden one, is nobody's.
    const ask = () => lookUp(registry, "contact:info", { id }, reply).catch(unlessInvalid);
    contact = id ? await ask() : undefined;
  }
  if (object === undefined || contact === undefined || !isPerson(contact, person, eid)) {
    throw new Problem("not-found", "The registrant has no such object");
  }
  setLanguage(reply);
  return redact({ ...object, authInfo: undefined }, secretsOf({ authInfo: object.authInfo }));
}

function unlessInvalid(error: unknown): undefined {
  if (error instanceof EppError) return undefined;
  throw error;
}

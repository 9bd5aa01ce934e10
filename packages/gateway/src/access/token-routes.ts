import { type Codec, isObject, type Json } from "@eppjson/core";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { callerOf, callOf, type Person } from "../call.js";
import { readBody } from "../media.js";
import type { EidOptions } from "../options.js";
import { invalid, notAllowed, notPermitted, Problem } from "../problem.js";
import type { Registry } from "../registry.js";
import type { Guard } from "./guard.js";

/** The body that the .ee registry takes for a registrant's token. */
export const EID_MEMBERS = ["ident", "first_name", "last_name", "country", "issuing authority"];

const NAMES_A_PERSON = /\b(?:ident|first_name|last_name|country|issuing.{1,3}authority)\b/i;
const LONGEST_MEMBER = 255;

/** In whatever form it comes: whoever sent it would hand a registrar's token to that person. */
function refusePerson({ body, url }: FastifyRequest): void {
  const text = `${url.split("?")[1]} ${body}`.replaceAll("\0", "");
  if (!NAMES_A_PERSON.test(text)) return;
  throw invalid("This route gives the user's own token; a registrant's comes from auth/eid/token");
}

function memberText(body: Record<string, Json | undefined>, key: string): string {
  const value = body[key] ?? body[key.replace(" ", "_")];
  const text = typeof value === "string" ? value.trim() : "";
  if (text !== "" && text.length <= LONGEST_MEMBER) return text;
  const code = value === undefined ? "missing-element" : "invalid-value";
  const detail = `"${key}" must be a string of 1 to ${LONGEST_MEMBER} characters`;
  throw invalid(detail, { code, path: `/${key}` });
}

function readPerson(request: FastifyRequest, codec: Codec): Omit<Person, "registry"> {
  const body = readBody(request, codec, "json");
  const json = body && "json" in body ? body.json : undefined;
  if (!isObject(json)) throw invalid(`The body must be an object with ${EID_MEMBERS.join(", ")}`);
  const [ident, , , country] = EID_MEMBERS.map((key) => memberText(json, key));
  if (/^[a-z]{2}$/i.test(country)) return { ident, country: country.toUpperCase() };
  const issue = { code: "invalid-value", path: "/country" } as const;
  throw invalid('"country" must be a code of two letters, such as EE', issue);
}

/** Adds the routes that give tokens, under `base`. */
export function addTokenRoutes(
  app: FastifyInstance,
  base: string,
  { codec, name }: Registry,
  guard: Guard,
  eid: EidOptions | undefined,
): void {
  app.all(`${base}/auth/token`, async (request, reply) => {
    if (request.method !== "POST") throw notAllowed(["POST"]);
    if (!guard.grant) {
      throw new Problem("not-found", "Tokens need an htpasswd file, and there is none");
    }
    refusePerson(request);
    const grant = await guard.grant(request);
    reply.log.info(callOf(reply), "token");
    return grant;
  });

  app.all(`${base}/auth/eid/token`, async (request, reply) => {
    if (!eid || !guard.grant) throw new Problem("not-found", "Tokens for registrants are off");
    if (request.method !== "POST") throw notAllowed(["POST"]);
    const { user = "" } = callerOf(request);
    if (!eid.partners.includes(user)) throw notPermitted(`${user} may not vouch for a registrant`);
    const grant = await guard.grant(request, { ...readPerson(request, codec), registry: name });
    reply.log.info(callOf(reply), "registrant's token");
    return reply.code(201).send(grant);
  });
}

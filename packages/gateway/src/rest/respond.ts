import { type Reply, resultText } from "@eppjson/client";
import {
  type CommandMessage,
  isObject,
  itemsOf,
  type Json,
  type JsonObject,
  type Message,
  memberOf,
  type ResponseMessage,
  redact,
  secretsOf,
  textOf,
} from "@eppjson/core";
import type { FastifyReply } from "fastify";
import { setEppHeader } from "../headers.js";
import { PROBLEM_TYPE, XML_TYPE } from "../media.js";
import { Problem } from "../problem.js";
import type { Action, Route } from "./routes.js";

/** Sends a frame. Its own declaration says how it is encoded. */
export function sendFrame(reply: FastifyReply, frame: Uint8Array): FastifyReply {
  return reply.type(XML_TYPE).send(Buffer.from(frame.buffer, frame.byteOffset, frame.length));
}

/** Answers for a 2xxx result. Registries echo what they refuse, passwords included. */
export function sendRefusal(
  reply: FastifyReply,
  command: CommandMessage,
  { code, clTRID, message, sessionLost }: Reply<Message>,
): FastifyReply {
  const { result, resource } = message;
  const safe = redact({ result, resource }, secretsOf(command.resource)) as JsonObject;
  const svTRID = textOf(memberOf(message.trID, "svTRID"));
  const detail = `${code} ${resultText(safe)}`.trim();
  const problem = new Problem("refused", detail, { code, ...safe, clTRID, svTRID, sessionLost });
  return reply.code(problem.status).type(PROBLEM_TYPE).send(problem.toJSON());
}

/** Puts the answer to a check of one object in headers, since HEAD has no body. */
export function setAvailability(reply: FastifyReply, { message }: Reply<Message>): void {
  const [entry] = itemsOf(memberOf(message.resource, "cd"));
  const holders = isObject(entry) ? [entry, ...Object.values(entry).flatMap(itemsOf)] : [];
  const avail = holders.map((holder) => textOf(memberOf(holder, "@avail"))?.trim()).find(Boolean);
  if (avail === undefined || !["1", "true", "0", "false"].includes(avail)) {
    const members = { reason: "protocol", outcome: "unchanged" };
    throw new Problem("no-response", "The response does not say whether it is available", members);
  }
  setEppHeader(reply, "check-avail", avail === "1" || avail === "true" ? "1" : "0");
  setEppHeader(reply, "check-reason", textOf(memberOf(entry, "reason")));
}

/** What follows an object's path in `Location`, for the routes that give one. */
export const LOCATED: Partial<Record<Action, string>> = {
  create: "",
  renew: "",
  requestTransfer: "/transfers/latest",
};

/** Says where the result is. The registry's word counts, since some choose the id themselves. */
export function setLocation(
  reply: FastifyReply,
  base: string,
  { action, collection }: Route,
  resources: (Json | undefined)[],
): void {
  const rest = LOCATED[action];
  if (collection === undefined || rest === undefined) return;
  const id = resources
    .map((each) => textOf(memberOf(each, collection.idKey))?.trim())
    .find(Boolean);
  if (id === undefined) return;
  const path = [collection.name, id].map(encodeURIComponent).join("/");
  reply.header("location", `${base}/${path}${rest}`);
}

/** Whether the results are one 1000 with nothing but its sentence. */
function isPlain(results: Json[]): boolean {
  const [result] = results;
  if (results.length !== 1 || !isObject(result) || Number(result["@code"]) !== 1000) return false;
  return Object.keys(result).every((key) => key === "@code" || key === "msg");
}

/** The body of a success: the resource, and under `#` keys whatever else the response says. */
export function resourceBody({ resource = {}, more, result, msgQ }: ResponseMessage): object {
  const plain = isPlain(itemsOf(result));
  if (plain && more === undefined && msgQ === undefined) return resource;
  return { ...resource, "#more": more, "#result": plain ? undefined : result, "#msgQ": msgQ };
}

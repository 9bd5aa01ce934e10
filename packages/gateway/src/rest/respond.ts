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
import { setTextHeader } from "../headers.js";
import { PROBLEM_TYPE, XML_TYPE } from "../media.js";
import { Problem } from "../problem.js";
import type { Route } from "./routes.js";

/** Sends a frame. Its own declaration says how it is encoded. */
export function sendFrame(reply: FastifyReply, frame: Uint8Array): FastifyReply {
  return reply.type(XML_TYPE).send(Buffer.from(frame.buffer, frame.byteOffset, frame.length));
}

/** Answers for a 2xxx result. Registries echo what they refuse, passwords included. */
export function sendRefusal(
  reply: FastifyReply,
  command: CommandMessage,
  { code, clTRID, message }: Reply<Message>,
): FastifyReply {
  const { result, resource } = message;
  const safe = redact({ result, resource }, secretsOf(command.resource)) as JsonObject;
  const svTRID = textOf(memberOf(message.trID, "svTRID"));
  const detail = `${code} ${resultText(safe)}`.trim();
  const problem = new Problem("refused", detail, { code, ...safe, clTRID, svTRID });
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
  reply.header("repp-check-avail", avail === "1" || avail === "true" ? "1" : "0");
  setTextHeader(reply, "repp-check-reason", textOf(memberOf(entry, "reason")));
}

/** Says where a new object is. The registry's word counts, since some choose the id themselves. */
export function setLocation(
  reply: FastifyReply,
  base: string,
  { collection }: Route,
  resources: (Json | undefined)[],
): void {
  if (collection === undefined) return;
  const id = resources
    .map((each) => textOf(memberOf(each, collection.idKey))?.trim())
    .find(Boolean);
  if (id === undefined) return;
  reply.header("location", `${base}/${[collection.name, id].map(encodeURIComponent).join("/")}`);
}

/** The body of a success: the resource, with any further children of `<resData>` under `#more`. */
export function resourceBody({ resource = {}, more }: ResponseMessage): object {
  return more ? { ...resource, "#more": more } : resource;
}

import type { Reply } from "@eppjson/client";
import type { CommandMessage, Message } from "@eppjson/core";
import { memberOf, textOf } from "@eppjson/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { readCommandHeaders } from "../headers.js";
import { prefersXml, readBody } from "../media.js";
import { Problem } from "../problem.js";
import type { Registry } from "../registry.js";
import { buildCommand } from "./build-command.js";
import { resourceBody, sendFrame, sendRefusal, setAvailability, setLocation } from "./respond.js";
import { Router } from "./router.js";
import type { Route } from "./routes.js";

/** Cancels a transfer that we asked for and rejects any other; a query tells which it is. */
async function stopTransfer(
  registry: Registry,
  command: CommandMessage,
  reply: FastifyReply,
): Promise<Reply<Message>> {
  // An invalid request must not reach the registry, even as this query.
  registry.codec.encode({ ...command, op: "cancel" }, { coerce: true });
  const resource = { ...command.resource, extensions: undefined };
  const query = { ...command, op: "query", resource, clTRID: undefined };
  const latest = await registry.send(query, reply);
  if (!latest.ok) return latest;
  const requester = textOf(memberOf(latest.message.resource, "reID"))?.trim();
  for (const name of ["eppcode", "cltrid", "svtrid", "queue-size"]) {
    reply.removeHeader(`repp-${name}`);
  }
  if (requester === undefined) {
    const detail = "The registry does not say who asked for the transfer: add ?op=cancel or reject";
    throw new Problem("no-response", detail, { reason: "protocol", outcome: "unchanged" });
  }
  const ours = requester.toLowerCase() === registry.clID.trim().toLowerCase();
  return registry.send({ ...command, op: ours ? "cancel" : "reject" }, reply);
}

/** The handler of every path under `base`, which includes the plugin's prefix. */
export function restHandler(registry: Registry, routes: Route[], base: string) {
  const { codec } = registry;
  const router = new Router(routes);
  const depth = base.split("/").length;

  return async (request: FastifyRequest, reply: FastifyReply): Promise<unknown> => {
    // A request may name its target in full (RFC 9112, section 3.2.2).
    const [path, ...query] = request.url.replace(/^https?:\/\/[^/]*/, "").split("?");
    const segments = path.replace(/\/$/, "").split("/").slice(depth);
    const match = router.match(request.method, segments, query.join("?"));
    const { route } = match;
    const asXml = prefersXml(request.headers.accept);
    if (route.action === "hello") {
      const { frame, message } = await registry.hello(reply);
      return asXml ? sendFrame(reply, frame) : (message.resource ?? {});
    }

    const body = readBody(request, codec);
    const command = buildCommand(codec, match, readCommandHeaders(request), body);
    const answer =
      route.action === "stopTransfer" && command.op === undefined
        ? await stopTransfer(registry, command, reply)
        : await registry.send(command, reply);
    if (!answer.ok) return sendRefusal(reply, command, answer);
    if (route.action === "check") {
      setAvailability(reply, answer);
      return reply.send();
    }
    if (route.action === "create") setLocation(reply, base, route, [answer.data, command.resource]);
    if (asXml) return sendFrame(reply, answer.frame);
    return route.type === "poll" ? answer.message : resourceBody(answer.message);
  };
}

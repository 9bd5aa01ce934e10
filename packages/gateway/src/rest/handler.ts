import type { CommandMessage } from "@eppjson/core";
import { memberOf, textOf } from "@eppjson/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { callerOf } from "../call.js";
import { readCommandHeaders, speakRpp } from "../headers.js";
import { prefersXml, readBody } from "../media.js";
import type { EidOptions } from "../options.js";
import { Problem } from "../problem.js";
import type { ChooseOp, Registry } from "../registry.js";
import { buildCommand } from "./build-command.js";
import { readForRegistrant } from "./registrant.js";
import { resourceBody, sendFrame, sendRefusal, setAvailability, setLocation } from "./respond.js";
import type { Match, Router } from "./router.js";
import { RPP_BASE } from "./routes.js";

/** Cancels a transfer that we asked for and rejects any other; a query tells which it is. */
function stopTransfer(registry: Registry, command: CommandMessage, reply: FastifyReply): ChooseOp {
  return async () => {
    const resource = { ...command.resource, extensions: undefined };
    const query = { ...command, op: "query", resource, clTRID: undefined };
    const latest = await registry.lookUp(query, reply);
    if (!latest.ok) return latest;
    const requester = textOf(memberOf(latest.message.resource, "reID"))?.trim();
    if (requester !== undefined) {
      return requester.toLowerCase() === registry.clID.trim().toLowerCase() ? "cancel" : "reject";
    }
    const detail = "The registry does not say who asked for the transfer: add ?op=cancel or reject";
    throw new Problem("no-response", detail, { reason: "protocol", outcome: "unchanged" });
  };
}

/** The handler of every path under `base`, which includes the plugin's prefix. */
export function restHandler(registry: Registry, router: Router, base: string, eid?: EidOptions) {
  const { codec } = registry;
  // A request may name its target in full (RFC 9112, section 3.2.2).
  const upToBase = `^(?:https?://[^/]*)?(?:/[^/?]*){${base.split("/").length - 1}}`;
  const target = new RegExp(`${upToBase}/?([^?]*)(?:\\?(.*))?`, "s");
  const isRpp = base.endsWith(RPP_BASE);

  function matchOf({ method, url }: FastifyRequest): Match {
    const [, path = "", query = ""] = target.exec(url) ?? [];
    return router.match(method, path, query);
  }

  function matchIfAny(request: FastifyRequest): Match | undefined {
    try {
      return matchOf(request);
    } catch {
      return undefined;
    }
  }

  return async (request: FastifyRequest, reply: FastifyReply): Promise<unknown> => {
    if (isRpp) speakRpp(reply);
    const { registrant } = callerOf(request);
    if (registrant && eid) {
      return readForRegistrant(registry, matchIfAny(request), registrant, eid, reply);
    }
    const match = matchOf(request);
    const { route } = match;
    const asXml = prefersXml(request.headers.accept);
    if (route.action === "hello") {
      const { frame, message } = await registry.hello(reply);
      return asXml ? sendFrame(reply, frame) : (message.resource ?? {});
    }

    const body = readBody(request, codec);
    const command = buildCommand(codec, match, readCommandHeaders(request), body);
    const undecided = route.action === "stopTransfer" && command.op === undefined;
    const chooseOp = undecided ? stopTransfer(registry, command, reply) : undefined;
    const answer = await registry.send(command, reply, chooseOp);
    if (!answer.ok) return sendRefusal(reply, command, answer);
    if (route.action === "check") {
      setAvailability(reply, answer);
      return reply.send();
    }
    setLocation(reply, base, route, [answer.data, command.resource]);
    if (asXml) return sendFrame(reply, answer.frame);
    return route.type === "poll" ? answer.message : resourceBody(answer.message);
  };
}

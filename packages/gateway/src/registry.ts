import type { Command, Greeting, Pool, Reply } from "@eppjson/client";
import type { Codec, CommandMessage, Message } from "@eppjson/core";
import { memberOf, textOf } from "@eppjson/core";
import type { FastifyReply } from "fastify";
import { setTextHeader } from "./headers.js";

/** Fires when the caller hangs up, so that a command that still waits is not sent. */
function hangUpOf(reply: FastifyReply): AbortSignal {
  if (reply.request.raw.socket.destroyed) return AbortSignal.abort();
  const controller = new AbortController();
  reply.raw.once("close", () => {
    if (!reply.raw.writableEnded) controller.abort();
  });
  return controller.signal;
}

/** The registry, as the routes see it: it takes commands on behalf of a caller, and logs them. */
export class Registry {
  constructor(
    readonly codec: Codec,
    readonly pool: Pool<Message>,
    /** The registrar that the gateway is logged in as. */
    readonly clID: string,
  ) {}

  async hello(reply: FastifyReply): Promise<Greeting<Message>> {
    const greeting = await this.pool.hello({ signal: hangUpOf(reply) });
    reply.log.info(callOf(reply), "hello");
    return greeting;
  }

  /** Sends a command, and sets the headers that describe its response. */
  async send(command: CommandMessage, reply: FastifyReply): Promise<Reply<Message>> {
    const options = { signal: hangUpOf(reply), coerce: true };
    const answer = await this.pool.send(command as Command<Message>, options);
    const { code, clTRID, message, issues } = answer;
    const svTRID = textOf(memberOf(message.trID, "svTRID"));
    // Only a poll's response must mention the queue (RFC 5730, section 2.6).
    const empty = command.type === "poll" && answer.ok ? "0" : undefined;
    reply.header("repp-eppcode", code);
    setTextHeader(reply, "repp-cltrid", clTRID);
    setTextHeader(reply, "repp-svtrid", svTRID);
    setTextHeader(reply, "repp-queue-size", textOf(memberOf(message.msgQ, "@count")) ?? empty);

    // Written here, since it matters most when the caller has gone and gets no response.
    const { type, op } = command;
    const line = { ...callOf(reply), type, op, code, clTRID, svTRID };
    const faults = issues.map(({ code, path }) => ({ code, path }));
    if (faults.length === 0) reply.log.info(line, "command");
    else reply.log.warn({ ...line, issues: faults }, "command");
    return answer;
  }
}

/** The user of each authenticated request. */
export const USERS = new WeakMap<object, string>();

/** What the log says of a request. The query is left out, since people put passwords there. */
export function callOf({ request, elapsedTime }: FastifyReply): object {
  const { method, url, ip } = request;
  const ms = Math.round(elapsedTime);
  return { method, path: url.split("?")[0], ip, user: USERS.get(request), ms };
}

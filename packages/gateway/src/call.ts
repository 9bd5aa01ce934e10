import { setMaxListeners } from "node:events";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";

/** Someone for whom a partner has vouched, at one registry. */
export interface Person {
  ident: string;
  country: string;
  registry: string;
}

/** Who sent a request. */
export interface Caller {
  /** Absent where there is no authentication. With a registrant's token, it is the partner. */
  user?: string;
  registrant?: Person;
}

const CALLER = Symbol("caller");

type Admitted = FastifyRequest & { [CALLER]?: Caller };

/** Lets the requests of a scope carry their callers. */
export function trackCallers(app: FastifyInstance): void {
  app.decorateRequest(CALLER, undefined);
}

/** Notes who sent a request. */
export function setCaller(request: Admitted, caller: Caller): void {
  request[CALLER] = caller;
}

/** Who sent a request; nobody, until it has been admitted. */
export function callerOf(request: Admitted): Caller {
  return request[CALLER] ?? {};
}

const HANG_UPS = new WeakMap<object, AbortSignal>();

/** Fires when the caller hangs up. A signal is slow to make, so a connection's requests share one. */
export function hangUpOf({ raw: { socket } }: FastifyRequest): AbortSignal {
  if (socket.destroyed) return AbortSignal.abort();
  const known = HANG_UPS.get(socket);
  if (known) return known;
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  socket.once("close", () => controller.abort());
  HANG_UPS.set(socket, controller.signal);
  return controller.signal;
}

/** The members of a line of the log. */
export type LogLine = Record<string, unknown>;

/** What the log says of a request. The query is left out, since people put passwords there. */
export function callOf({ request, elapsedTime }: FastifyReply): LogLine {
  const { method, url, ip } = request;
  const { user, registrant } = callerOf(request);
  const ms = Math.round(elapsedTime);
  const path = url.includes("?") ? url.slice(0, url.indexOf("?")) : url;
  return { method, path, ip, user, registrant: registrant && true, ms };
}

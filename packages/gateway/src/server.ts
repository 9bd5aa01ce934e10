import type { ServerOptions } from "node:https";
import Fastify, { type FastifyInstance, LogController } from "fastify";
import { sendProblem } from "./failure.js";
import { Problem } from "./problem.js";
import { BASE } from "./rest/routes.js";

/** What `eppjson serve` sets on its HTTP server. */
export interface ServerSettings {
  https?: ServerOptions;
  bodyLimit?: number;
  trustProxy?: string;
  /** Takes the log, a JSON object a line. */
  log?: { write(line: string): unknown };
}

/** A server for the gateway alone, on which every error is a problem. */
export function createServer({ log, ...settings }: ServerSettings): FastifyInstance {
  const app = Fastify({
    ...settings,
    logger: log && { stream: log },
    // The gateway writes one line a request, in place of Fastify's two.
    logController: new LogController({ disableRequestLogging: true }),
    frameworkErrors: sendProblem,
    // For receiving a request; the pool times the answer.
    requestTimeout: 60_000,
    // The pool closes last, so a request that comes in meanwhile can still be served.
    return503OnClosing: false,
  }) as FastifyInstance;
  // A connection that is busy when the server closes would otherwise hold it until it times out.
  app.addHook("onSend", (_request, reply, _payload, done) => {
    if (!app.server.listening) reply.header("connection", "close");
    done();
  });
  app.setErrorHandler(sendProblem);
  app.get("/", (_, reply) => reply.redirect("docs"));
  app.setNotFoundHandler(async () => {
    throw new Problem("not-found", `The API is under ${BASE}, and /docs describes it`);
  });
  return app;
}

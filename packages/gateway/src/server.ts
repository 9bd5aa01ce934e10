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

/**
 * Drops every connection once a closing server has answered its requests. Node would wait for one
 * that was busy when it closed, or that has yet to send a request.
 */
function drainOnClose(app: FastifyInstance): void {
  let [underWay, closing] = [0, false];
  const dropIfDone = (): void => {
    if (closing && underWay === 0) app.server.closeAllConnections();
  };
  app.server.on("request", (_, response) => {
    underWay++;
    response.once("close", () => {
      underWay--;
      dropIfDone();
    });
  });
  app.addHook("preClose", async () => {
    closing = true;
    dropIfDone();
  });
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
  drainOnClose(app);
  app.setErrorHandler(sendProblem);
  app.get("/", (_, reply) => reply.redirect("docs"));
  app.setNotFoundHandler(async () => {
    throw new Problem("not-found", `The API is under ${BASE}, and /docs describes it`);
  });
  return app;
}

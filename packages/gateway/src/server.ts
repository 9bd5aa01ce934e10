import type { ServerOptions } from "node:https";
import Fastify, { type FastifyInstance, LogController } from "fastify";
import { Connections } from "./connections.js";
import { sendProblem } from "./failure.js";
import { Problem } from "./problem.js";
import { BASE } from "./rest/routes.js";

/** What `eppjson serve` sets on its HTTP server. */
export interface ServerSettings {
  https?: ServerOptions;
  bodyLimit?: number;
  trustProxy?: string;
  /** Where the registries are, such as `/com`. Default: one, at the root. */
  paths?: string[];
  /** Takes the log, a JSON object a line. */
  log?: { write(line: string): unknown };
}

/** A server for the gateway alone, on which every error is a problem. */
export function createServer({ log, paths = [""], ...settings }: ServerSettings): FastifyInstance {
  const connections = new Connections();
  const app = Fastify({
    ...settings,
    logger: log && { stream: log },
    // The gateway writes one line a request, in place of Fastify's two.
    logController: new LogController({ disableRequestLogging: true }),
    // The routes' serializers are for those two lines, and cost time for each request.
    childLoggerFactory: (logger, bindings) => logger.child(bindings),
    frameworkErrors: sendProblem,
    clientErrorHandler: (error, socket) => connections.refuse(error, socket),
    // A start that is slow, on a busy machine, is no failure.
    pluginTimeout: 0,
    // For receiving a request; the pool times the answer.
    requestTimeout: 60_000,
    // The pool closes last, so a request that comes in meanwhile can still be served.
    return503OnClosing: false,
  }) as FastifyInstance;
  connections.watch(app);
  app.setErrorHandler(sendProblem);
  app.get("/", (_, reply) => reply.redirect("docs"));
  for (const page of paths.includes("") ? [] : ["/docs", "/explore", "/openapi.json"]) {
    app.get(page, (_, reply) => reply.redirect(`.${paths[0]}${page}`));
  }
  const bases = paths.map((path) => path + BASE).join(" and ");
  app.setNotFoundHandler(async () => {
    throw new Problem("not-found", `The API is under ${bases}, and /docs describes it`);
  });
  return app;
}

import { createPool, type SessionError } from "@eppjson/client";
import { createCodec, modelOf } from "@eppjson/core";
import type { FastifyInstance, FastifyPluginAsync, FastifyRequest } from "fastify";
import { createGuard, type Guard } from "./access/guard.js";
import { refuseOtherOrigins } from "./access/origin.js";
import { sendProblem } from "./failure.js";
import { addHealthRoutes } from "./health.js";
import type { Api } from "./openapi/document.js";
import { addOpenApiRoutes } from "./openapi/routes.js";
import type { GatewayOptions } from "./options.js";
import { addPrefixedRoute } from "./prefixed-route.js";
import { notAllowed, Problem } from "./problem.js";
import { callOf, Registry, USERS } from "./registry.js";
import { restHandler } from "./rest/handler.js";
import { BASE, findRoutes } from "./rest/routes.js";

/** Fastify's own line for a request would hold the query, where people put passwords. */
function withoutQuery({ method, url, ip }: FastifyRequest): object {
  return { method, url: url.split("?")[0], remoteAddress: ip };
}

function openRegistry(app: FastifyInstance, options: GatewayOptions): Registry {
  if (options.codec?.profile === undefined) throw new TypeError("The gateway needs a codec");
  const { profile, style, limits } = options.codec;
  const codec = createCodec(profile, { style, limits });
  const onError = (error: SessionError): void => {
    app.log.warn({ reason: error.code, detail: error.message }, "session lost or not opened");
    options.registry.onError?.(error);
  };
  const pool = createPool(codec, { ...options.registry, onError });
  app.addHook("onClose", () => pool.close());
  return new Registry(codec, pool, options.registry.login.clID);
}

function addGuardedRoutes(app: FastifyInstance, guard: Guard, registry: Registry, api: Api): void {
  // Before the body is read, so that strangers cannot make the gateway hold one.
  app.addHook("onRequest", async (request) => {
    refuseOtherOrigins(request);
    const user = await guard.admit(request);
    if (user !== undefined) USERS.set(request, user);
  });
  app.all(`${BASE}/auth/token`, async (request, reply) => {
    if (request.method !== "POST") throw notAllowed(["POST"]);
    const grant = await guard.grant?.(request, USERS.get(request) as string);
    if (!grant) throw new Problem("not-found", "Tokens need an htpasswd file, and there is none");
    reply.log.info(callOf(reply), "token");
    return grant;
  });

  addPrefixedRoute(app, registry);
  const handler = restHandler(registry, api.routes, api.prefix + BASE);
  app.all(BASE, handler);
  app.all(`${BASE}/*`, handler);
}

/** A Fastify plugin that gives an EPP registry a JSON API. Closing the server logs out. */
export const gateway: FastifyPluginAsync<GatewayOptions> = async (app, options) => {
  const guard = await createGuard(options.auth);
  const registry = openRegistry(app, options);

  // Bodies stay bytes: the codec decides their encoding, and refuses a key given twice.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_, body, done) => done(null, body));
  app.setErrorHandler(sendProblem);
  app.addHook("onRequest", (_, reply, done) => {
    reply.header("cache-control", "no-store").header("x-content-type-options", "nosniff");
    done();
  });

  const api: Api = {
    codec: registry.codec,
    routes: findRoutes(modelOf(registry.codec.profile)),
    prefix: app.prefix.replace(/\/$/, ""),
    hasPasswords: guard.grant !== undefined,
  };
  addHealthRoutes(app, registry.pool);
  addOpenApiRoutes(app, api);
  const logSerializers = { req: withoutQuery as never };
  await app.register(async (scope) => addGuardedRoutes(scope, guard, registry, api), {
    logSerializers,
  });
};

import { modelOf } from "@eppjson/core";
import { sandboxAt, type Tour } from "@eppjson/sandbox";
import type { FastifyInstance, FastifyPluginAsync, FastifyRequest } from "fastify";
import { refuseOtherOrigins } from "./access/origin.js";
import { ONLY_OWN } from "./access/rights.js";
import { addTokenRoutes } from "./access/token-routes.js";
import { type Caller, setCaller, trackCallers } from "./call.js";
import { sendProblem } from "./failure.js";
import { addHealthRoutes } from "./health.js";
import { takeBodiesAsBytes } from "./media.js";
import { addOpenApiRoutes } from "./openapi/routes.js";
import type { GatewayOptions, RegistryOptions, SiteOptions } from "./options.js";
import { addPrefixedRoute } from "./prefixed-route.js";
import { notPermitted } from "./problem.js";
import type { Registry } from "./registry.js";
import { Reloader } from "./reloader.js";
import { restHandler } from "./rest/handler.js";
import { Router } from "./rest/router.js";
import { BASE, findRoutes, RPP_BASE } from "./rest/routes.js";
import { Site } from "./site.js";

/** The name of a registry that has no other. */
export const DEFAULT_NAME = "default";

/** A parameter, so that it yields to a route of that name which the program has itself. */
const METRICS = "/:page(^metrics$)";

/** A registry, and the path under which it is served. */
export interface Mount extends RegistryOptions {
  name: string;
  /** Empty, or with a first slash and no last. */
  path: string;
}

/** Options of {@link gateways}. */
interface GatewaysOptions extends SiteOptions {
  mounts: Mount[];
  reloader: Reloader;
}

/** Fastify's own line for a request would hold the query, where people put passwords. */
function withoutQuery({ method, url, ip }: FastifyRequest): object {
  return { method, url: url.split("?")[0], remoteAddress: ip };
}

/** Lets a registrant's token no further than the handler that knows what to do with it. */
function checkRegistrant(
  site: Site,
  request: FastifyRequest,
  { user = "", registrant }: Caller,
): void {
  const mayRead = request.method === "GET" && request.routeOptions.url?.endsWith("/v1/*");
  const stillPartner = site.eidAt(registrant?.registry ?? "")?.partners.includes(user);
  if (!mayRead || !stillPartner) throw notPermitted(ONLY_OWN);
}

/** Adds routes that only the users of a registry, or else of any, may call. */
async function addGuarded(
  app: FastifyInstance,
  site: Site,
  registry: string | undefined,
  addRoutes: (scope: FastifyInstance) => void,
): Promise<void> {
  const guarded: FastifyPluginAsync = async (scope) => {
    // Before the body is read, so that strangers cannot make the gateway hold one.
    scope.addHook("onRequest", async (request) => {
      refuseOtherOrigins(request);
      const caller = await site.guard.admit(request);
      setCaller(request, caller);
      site.rights.checkEntry(caller, registry);
      if (caller.registrant === undefined) return;
      if (caller.registrant.registry !== registry) throw notPermitted(ONLY_OWN);
      checkRegistrant(site, request, caller);
    });
    addRoutes(scope);
  };
  await app.register(guarded, { logSerializers: { req: withoutQuery as never } });
}

/** `named` has `/ready` say which of the registries are. */
async function addStatusRoutes(
  app: FastifyInstance,
  site: Site,
  registries: Registry[],
  named: boolean,
): Promise<void> {
  addHealthRoutes(app, registries, named);
  const { register } = site.metrics;
  await addGuarded(app, site, undefined, (scope) => {
    scope.get(METRICS, (_, reply) => {
      reply.type(register.contentType);
      return register.metrics();
    });
  });
}

async function addRegistry(
  app: FastifyInstance,
  site: Site,
  registry: Registry,
  sandbox?: () => Tour,
): Promise<void> {
  const { codec, name } = registry;
  const routes = findRoutes(modelOf(codec.profile));
  const prefix = app.prefix.replace(/\/$/, "");
  const eid = site.eidAt(name);
  const hasPasswords = site.guard.grant !== undefined;
  addOpenApiRoutes(app, {
    codec,
    routes,
    prefix,
    sandbox,
    hasPasswords,
    hasEid: eid !== undefined,
  });
  await addGuarded(app, site, name, (scope) => {
    addPrefixedRoute(scope, registry);
    const router = new Router(routes);
    for (const base of [BASE, RPP_BASE]) {
      addTokenRoutes(scope, base, registry, site.guard, eid);
      const handler = restHandler(registry, router, prefix + base, eid);
      scope.all(base, handler).all(`${base}/*`, handler);
    }
  });
}

/** A Fastify plugin for several registries, which share their users, their state and `/metrics`. */
export const gateways: FastifyPluginAsync<GatewaysOptions> = async (app, options) => {
  const { mounts, reloader } = options;
  const site = await Site.open(options, reloader, app.log);
  app.addHook("onClose", () => site.close());
  takeBodiesAsBytes(app);
  trackCallers(app);
  app.setErrorHandler(sendProblem);
  app.addHook("onRequest", (_, reply, done) => {
    reply.header("cache-control", "no-store").header("x-content-type-options", "nosniff");
    done();
  });

  const registries = mounts.map((mount) => site.addRegistry(mount.name, mount));
  site.warnOfSettings();
  for (const [index, { path, registry }] of mounts.entries()) {
    const mounted: FastifyPluginAsync = async (scope) => {
      if (path !== "") await addStatusRoutes(scope, site, [registries[index]], false);
      await addRegistry(scope, site, registries[index], sandboxAt(registry));
    };
    await app.register(mounted, { prefix: path });
  }
  const named = mounts.some(({ path }) => path !== "");
  await addStatusRoutes(app, site, registries, named);
};

/** A Fastify plugin that gives an EPP registry a JSON API. Closing the server logs out. */
export const gateway: FastifyPluginAsync<GatewayOptions> = async (app, options) => {
  const name = options.name ?? (app.prefix.replace(/^\/|\/$/g, "") || DEFAULT_NAME);
  const reloader = new Reloader(app.log);
  app.addHook("onClose", async () => reloader.close());
  await gateways(app, { ...options, reloader, mounts: [{ ...options, name, path: "" }] });
};

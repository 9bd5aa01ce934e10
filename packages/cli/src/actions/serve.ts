import type { Server as HttpsServer, ServerOptions } from "node:https";
import type { AddressInfo } from "node:net";
import { resolve } from "node:path";
import { isLoopback } from "@eppjson/client";
import { createServer, gateways, type Mount, Reloader } from "@eppjson/gateway";
import { type Sandbox, startSandbox } from "@eppjson/sandbox";
import type { Io } from "../io.js";
import { wholeNumber } from "../registry/environment.js";
import { loadRegistries, type RegistrySettings } from "../registry/registries.js";
import { sandboxBanner } from "../serve/banner.js";
import { gatheredLog } from "../serve/gathered-log.js";
import { documentedCodec, registryMounts, sandboxMounts } from "../serve/mounts.js";
import type { ServeFlags } from "../serve/serve-flags.js";
import { authFrom, checkRequired, httpsFrom } from "../serve/serve-settings.js";
import { catchSignals } from "../serve/signals.js";
import { loadConfig, settingsOf } from "../settings.js";
import { Status, UsageError } from "../status.js";

type Server = ReturnType<typeof createServer>;

/** Whatever fails before the gateway listens comes from its settings. */
function asUsageError(error: unknown): UsageError {
  if (error instanceof UsageError) return error;
  return new UsageError(`Cannot start: ${(error as Error).message}`, { cause: error });
}

function urlOf(app: Server, host: string, secure: boolean): string {
  const { port } = app.server.address() as AddressInfo;
  return `${secure ? "https" : "http"}://${host.includes(":") ? `[${host}]` : host}:${port}`;
}

function watchHttps(reloader: Reloader, app: Server, flags: ServeFlags, io: Io): void {
  const { tlsCert, tlsKey, tlsClientCa } = flags;
  const paths = [tlsCert, tlsKey, tlsClientCa].flatMap((path) =>
    path ? resolve(io.cwd, path) : [],
  );
  reloader.watch("the HTTPS certificate", paths, () => {
    (app.server as HttpsServer).setSecureContext(httpsFrom(flags, io) as ServerOptions);
  });
}

function watchClientCertificate(reloader: Reloader, registry: RegistrySettings): void {
  const { name = "the registry", certificateFiles } = registry;
  if (certificateFiles.length === 0) return;
  const read = (): void => registry.reloadCertificate();
  reloader.watch(`the client certificate for ${name}`, certificateFiles, read);
}

/** `eppjson serve`: runs until a signal, then finishes what is under way and logs out. */
export async function serve(flags: ServeFlags, io: Io): Promise<Status> {
  const config = await loadConfig(flags.config, io);
  if (!flags.sandbox) checkRequired(flags, config, io);
  const registries = flags.sandbox ? [] : await loadRegistries(flags, io);
  const auth = authFrom(flags, io);
  const https = httpsFrom(flags, io);
  const { host, trustProxy } = flags;
  const port = wholeNumber("--port", flags.port, 0, 65_535);
  const sandboxPort = wholeNumber("--sandbox-port", flags.sandboxPort, 0, 65_535);
  const bodyLimit = wholeNumber("--body-limit", flags.bodyLimit, 1, 2 ** 30);
  // An empty host means every address to Node, and may be a variable that a script left unset.
  if (host === "") throw new UsageError("--host was given an empty address");
  if (!flags.sandbox && sandboxPort !== undefined) {
    throw new UsageError("--sandbox-port needs --sandbox");
  }
  const { gateway: settings = {} } = config;
  // A sandbox without authentication has no users to give rights to.
  const access = auth === "none" ? { users: undefined, eid: undefined } : {};
  const site = { ...settings, ...access, auth, redis: io.env.EPPJSON_REDIS_URL || undefined };

  let app: Server | undefined;
  let sandbox: Sandbox | undefined;
  let reloader: Reloader | undefined;
  const signals = catchSignals(() => reloader?.reloadAll());
  try {
    try {
      let mounts: Mount[];
      if (flags.sandbox) {
        const codec = await documentedCodec(settingsOf(config, flags, io));
        sandbox = await startSandbox(codec.profile, { port: sandboxPort });
        mounts = sandboxMounts(sandbox, codec, io);
      } else {
        mounts = await registryMounts(registries, settings);
      }
      const paths = mounts.map(({ path }) => path);
      app = createServer({ https, bodyLimit, trustProxy, paths, log: gatheredLog(io.stderr) });
      reloader = new Reloader(app.log);
      if (https) watchHttps(reloader, app, flags, io);
      for (const registry of registries) watchClientCertificate(reloader, registry);
      await app.register(gateways, { ...site, mounts, reloader });
      // For this name Fastify would add a second server, and close without waiting for that one.
      await app.listen({ host: host === "localhost" ? "127.0.0.1" : host, port });
    } catch (error) {
      throw asUsageError(error);
    }
    const url = urlOf(app, host, https !== undefined);
    if (!https && !isLoopback(host)) app.log.warn("Without --tls-cert, passwords travel in clear");
    if (settings.users && !site.users) app.log.warn("Without --htpasswd, no rights are checked");
    io.stdout.write(`${sandbox ? sandboxBanner(url, sandbox) : ""}Listening on ${url}\n`);
    await signals.stopped;
    return Status.ok;
  } finally {
    reloader?.close();
    await app?.close();
    await sandbox?.close();
    signals.release();
  }
}

import type { AddressInfo } from "node:net";
import type { PoolOptions } from "@eppjson/client";
import { EppError } from "@eppjson/core";
import { createServer, gateway, isLoopback } from "@eppjson/gateway";
import { type Sandbox, startSandbox } from "@eppjson/sandbox";
import type { Io } from "../io.js";
import { codecFor, compileProfile } from "../load-codec.js";
import { poolTuning, wholeNumber } from "../registry/environment.js";
import { loadRegistries } from "../registry/registries.js";
import { sandboxBanner } from "../serve/banner.js";
import type { ServeFlags } from "../serve/serve-flags.js";
import { authFrom, checkRequired, httpsFrom } from "../serve/serve-settings.js";
import { loadSettings } from "../settings.js";
import { Status, UsageError } from "../status.js";

type Server = ReturnType<typeof createServer>;

/** A registrar's login at a registry, and the path under which it is served. */
interface Account {
  registry: PoolOptions;
  prefix?: string;
}

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Resolves at the first signal. A second one then ends the process at once, as is usual. */
function interrupted(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}

/** Whatever fails before the gateway listens comes from its settings. */
function asUsageError(error: unknown): UsageError {
  if (error instanceof UsageError) return error;
  const { message } = error as Error;
  const login =
    error instanceof EppError && error.issues.some(({ path }) => /\/(clID|pw)$/.test(path));
  const context = login ? "EPP_USERNAME or EPP_PASSWORD is not valid" : "Cannot start";
  return new UsageError(`${context}: ${message}`, { cause: error });
}

/** The second registrar has an API too, so that curl can play both sides of a transfer. */
function sandboxAccounts({ host, port, logins }: Sandbox, io: Io): Account[] {
  return logins.map((login, index) => ({
    registry: { ...poolTuning(io), host, port, tls: false, login },
    prefix: index === 0 ? "" : `/${login.clID}`,
  }));
}

function urlOf(app: Server, host: string, secure: boolean): string {
  const { port } = app.server.address() as AddressInfo;
  return `${secure ? "https" : "http"}://${host.includes(":") ? `[${host}]` : host}:${port}`;
}

/** `eppjson serve`: runs until a signal, then finishes what is under way and logs out. */
export async function serve(flags: ServeFlags, io: Io): Promise<Status> {
  if (!flags.sandbox) checkRequired(flags, io);
  const registry = flags.sandbox ? undefined : (await loadRegistries(flags, io))[0].options;
  const auth = authFrom(flags, io);
  const https = httpsFrom(flags, io);
  const { host, trustProxy } = flags;
  const port = wholeNumber("--port", flags.port, 0, 65_535);
  const sandboxPort = wholeNumber("--sandbox-port", flags.sandboxPort, 0, 65_535);
  const bodyLimit = wholeNumber("--body-limit", flags.bodyLimit, 1, 2 ** 30);
  // An empty host means every address to Node, and may be a variable that a script left unset.
  if (host === "") throw new UsageError("--host was given an empty address");
  if (registry && sandboxPort !== undefined) throw new UsageError("--sandbox-port needs --sandbox");
  // Compiled afresh, since the bundled profile lacks the documentation that /docs shows.
  const codec = await codecFor(await loadSettings(flags, io), compileProfile);

  let app: Server | undefined;
  let sandbox: Sandbox | undefined;
  try {
    try {
      app = createServer({ https, bodyLimit, trustProxy, log: io.stderr });
      if (!registry) sandbox = await startSandbox(codec.profile, { port: sandboxPort });
      const accounts = registry ? [{ registry }] : sandboxAccounts(sandbox as Sandbox, io);
      for (const account of accounts) await app.register(gateway, { codec, auth, ...account });
      // For this name Fastify would add a second server, and close without waiting for that one.
      await app.listen({ host: host === "localhost" ? "127.0.0.1" : host, port });
    } catch (error) {
      throw asUsageError(error);
    }
    const stopped = interrupted();
    const url = urlOf(app, host, https !== undefined);
    if (!https && !isLoopback(host)) app.log.warn("Without --tls-cert, passwords travel in clear");
    io.stdout.write(`${sandbox ? sandboxBanner(url, sandbox) : ""}Listening on ${url}\n`);
    await stopped;
    return Status.ok;
  } finally {
    await app?.close();
    await sandbox?.close();
  }
}

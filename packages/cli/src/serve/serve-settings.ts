import type { ServerOptions } from "node:https";
import { resolve } from "node:path";
import { isLoopback } from "@eppjson/client";
import type { GatewayOptions } from "@eppjson/gateway";
import type { Config } from "../config/read-config.js";
import type { Io } from "../io.js";
import { missingVariables } from "../registry/environment.js";
import { readAuthority, readIdentity, readNamed } from "../registry/key-files.js";
import { UsageError } from "../status.js";
import type { ServeFlags } from "./serve-flags.js";

/** Names every setting that a real registry needs and lacks. @throws UsageError */
export function checkRequired({ htpasswd }: ServeFlags, config: Config, io: Io): void {
  if (!io.env.EPP_SERVER && Object.keys(config.registries ?? {}).length > 0) return;
  const missing = missingVariables(io);
  if (missing.length === 0) return;
  const also = htpasswd ? "" : ", and --htpasswd FILE is missing";
  const other = 'or add "registries" to eppjson.config.json, or try --sandbox';
  throw new UsageError(`The environment lacks ${missing.join(", ")}${also}; ${other}`);
}

/** Who may call. @throws UsageError */
export function authFrom({ htpasswd, sandbox, host }: ServeFlags, io: Io): GatewayOptions["auth"] {
  if (htpasswd) {
    readNamed("--htpasswd", htpasswd, io);
    return { htpasswd: resolve(io.cwd, htpasswd), tokenSecret: io.env.EPPJSON_TOKEN_SECRET };
  }
  if (sandbox && isLoopback(host)) return "none";
  const reason = sandbox
    ? `A sandbox on ${host} can be reached from other machines`
    : "Whoever reaches the gateway spends the registrar's money";
  throw new UsageError(`${reason}, so it needs authentication: add --htpasswd FILE`);
}

/** The HTTPS settings, if there are any. @throws UsageError */
export function httpsFrom(flags: ServeFlags, io: Io): ServerOptions | undefined {
  const { tlsCert, tlsKey, tlsClientCa } = flags;
  // An unset variable in a script must not switch a protection off.
  if ([tlsCert, tlsKey, tlsClientCa].includes("")) {
    throw new UsageError("A --tls option was given an empty path");
  }
  const identity = readIdentity(["--tls-cert", "--tls-key"], [tlsCert, tlsKey], io);
  const ca = readAuthority("--tls-client-ca", tlsClientCa, io);
  if (ca && !identity.cert) throw new UsageError("--tls-client-ca needs --tls-cert");
  if (identity.cert === undefined) return undefined;
  return { ...identity, ca, requestCert: ca !== undefined, rejectUnauthorized: true };
}

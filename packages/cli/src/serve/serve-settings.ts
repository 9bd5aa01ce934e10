import { readFileSync } from "node:fs";
import type { ServerOptions } from "node:https";
import { resolve } from "node:path";
import { createSecureContext } from "node:tls";
import type { PoolOptions } from "@eppjson/client";
import { type GatewayOptions, isLoopback } from "@eppjson/gateway";
import type { Io } from "../io.js";
import { reasonOf, UsageError } from "../status.js";
import type { ServeFlags } from "./serve-flags.js";

const REQUIRED = ["EPP_SERVER", "EPP_USERNAME", "EPP_PASSWORD"];
const SERVER = /^(?:(tcp|tls):\/\/)?(?:\[([\da-f:.]+)\]|([\w.-]+))(?::(\d+))?$/i;

/** A flag's or a variable's whole number, if it is given. @throws UsageError */
export function wholeNumber(
  name: string,
  text: string | undefined,
  min: number,
  max: number,
): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new UsageError(`${name} must be a whole number from ${min} to ${max}, not "${text}"`);
}

/** A variable that counts units of time, in milliseconds. */
function duration(name: string, unit: number, { env }: Io): number | undefined {
  const text = env[name];
  if (!text) return undefined;
  const milliseconds = Math.ceil(Number(text) * unit);
  if (/^\d*\.?\d+$/.test(text) && milliseconds < 2 ** 31) return milliseconds;
  throw new UsageError(
    `${name} must be a number of ${unit === 1000 ? "seconds" : "minutes"}, not "${text}"`,
  );
}

function readNamed(name: string, path: string | undefined, io: Io): Buffer | undefined {
  if (!path) return undefined;
  try {
    return readFileSync(resolve(io.cwd, path));
  } catch (error) {
    throw new UsageError(`${name}: cannot read ${path}: ${reasonOf(error)}`);
  }
}

/** Node takes any file for a list of authorities, and then trusts nobody. */
function readAuthority(name: string, path: string | undefined, io: Io): Buffer | undefined {
  const pem = readNamed(name, path, io);
  if (pem === undefined || pem.includes("CERTIFICATE-----")) return pem;
  throw new UsageError(`${name}: ${path} holds no certificate in PEM form`);
}

/** A certificate with its key, which may lie in the same file. */
function readIdentity(
  names: [string, string],
  paths: (string | undefined)[],
  io: Io,
  passphrase?: string,
): Pick<ServerOptions, "cert" | "key" | "passphrase"> {
  const [cert, key] = names.map((name, index) => readNamed(name, paths[index], io));
  if (key && !cert) throw new UsageError(`${names[1]} needs ${names[0]}`);
  if (cert && !key && !cert.includes("PRIVATE KEY")) {
    throw new UsageError(`The file of ${names[0]} holds no key, so it needs ${names[1]}`);
  }
  const identity = { cert, key: key ?? cert, passphrase };
  try {
    if (cert) createSecureContext(identity);
  } catch (error) {
    const { reason = reasonOf(error) } = error as { reason?: string };
    throw new UsageError(`${names.join(" and ")} are not a certificate and its key: ${reason}`);
  }
  return identity;
}

/** The part of a pool's options that a sandbox has too. @throws UsageError */
export function poolTuning(io: Io): Partial<PoolOptions> {
  const timeout = duration("EPP_TIMEOUT", 1000, io);
  if (timeout === 0) throw new UsageError("EPP_TIMEOUT must be more than 0 seconds");
  return {
    sessions: wholeNumber("EPP_SESSIONS", io.env.EPP_SESSIONS || undefined, 1, 10_000),
    queue: wholeNumber("EPP_QUEUE", io.env.EPP_QUEUE || undefined, 0, 1_000_000),
    keepAlive: duration("EPP_KEEPALIVE", 60_000, io),
    timeout,
    clTRIDPrefix: io.env.EPP_CLTRID_PREFIX,
  };
}

/** Names every setting that a real registry needs and lacks. @throws UsageError */
export function checkRequired({ htpasswd }: ServeFlags, { env }: Io): void {
  const missing = REQUIRED.filter((name) => !env[name]);
  if (missing.length === 0) return;
  const also = htpasswd ? "" : ", and --htpasswd FILE is missing";
  throw new UsageError(`The environment lacks ${missing.join(", ")}${also}; or try --sandbox`);
}

/** The registry that the environment names. @throws UsageError */
export function registryFrom(io: Io): PoolOptions {
  const { env } = io;
  const [, scheme, address, name, port] = SERVER.exec(env.EPP_SERVER as string) ?? [];
  const host = address ?? name;
  if (host === undefined) throw new UsageError("EPP_SERVER must be host or host:port");
  const plain = scheme?.toLowerCase() === "tcp";
  if (plain && !isLoopback(host)) {
    throw new UsageError(
      "EPP_SERVER: tcp:// sends the password in clear, so it is for loopback only",
    );
  }
  const identity = readIdentity(
    ["EPP_CERT", "EPP_KEY"],
    [env.EPP_CERT, env.EPP_KEY],
    io,
    env.EPP_KEY_PASSPHRASE,
  );
  const ca = readAuthority("EPP_CA", env.EPP_CA, io);
  const named = env.EPP_SERVERNAME ? { servername: env.EPP_SERVERNAME } : {};
  return {
    ...poolTuning(io),
    host,
    port: wholeNumber("The port of EPP_SERVER", port, 1, 65_535),
    tls: plain ? false : { ...identity, ...named, ca },
    login: { clID: env.EPP_USERNAME as string, pw: env.EPP_PASSWORD as string },
  };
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

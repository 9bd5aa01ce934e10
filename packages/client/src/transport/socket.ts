import { connect as connectTcp, isIP, isIPv4, type Socket } from "node:net";
import { type ConnectionOptions, connect as connectTls } from "node:tls";
import type { Stage } from "../session-error.js";
import type { SessionOptions } from "../types.js";
import type { Fault } from "./transport.js";

/** What to try after a failure of TLS, by OpenSSL's words for it. */
const TLS_HINTS: [RegExp, string][] = [
  [/alert.*(?:certificate|unknown ca|access denied)/, "check the client certificate"],
  [/alert.*handshake failure/, "it may want a client certificate, or other ciphers"],
  [/wrong version number|packet length too long/, "this port does not speak TLS"],
];

/** Whether a host's name or address stays on this machine. */
export function isLoopback(host: string): boolean {
  const name = host.toLowerCase().replace(/^::ffff:/, "");
  return ["localhost", "::1", "[::1]"].includes(name) || (isIPv4(name) && name.startsWith("127."));
}

/** The port of the protocol that the options choose. */
export function usualPort({ http, tls }: SessionOptions): number {
  if (!http) return 700;
  return tls === false ? 80 : 443;
}

/** A registry's host and port, for messages. */
export function addressOf(options: SessionOptions): string {
  const { host, port = usualPort(options) } = options;
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}

/** The TLS options of the next connection. A key may lie in its certificate's PEM text. */
export function tlsOf({ tls, certificate }: SessionOptions): ConnectionOptions {
  const options = { ...(tls || {}), ...certificate?.() };
  const holdsKey = !options.key && String(options.cert).includes("PRIVATE KEY-----");
  return holdsKey ? { ...options, key: options.cert } : options;
}

/** Connects, and tells of each stage that it reaches. */
export function dial(options: SessionOptions, reach: (stage: Stage) => void): Socket {
  const { host, port = usualPort(options), localAddress } = options;
  // A source address can only reach addresses of its own family.
  const family = options.family ?? (localAddress ? isIP(localAddress) : undefined);
  const route = { host, port, ...(localAddress && { localAddress }), ...(family && { family }) };
  reach("TCP");
  if (options.tls === false) {
    return connectTcp(route, () => reach("greeting")).setNoDelay(true);
  }
  const tls = tlsOf(options);
  const servername = isIP(host) ? undefined : host;
  // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED in the environment does not switch the check off.
  const rejectUnauthorized = tls.rejectUnauthorized ?? true;
  return connectTls({ servername, ...tls, rejectUnauthorized, ...route }, () => reach("greeting"))
    .once("connect", () => reach("TLS"))
    .setNoDelay(true);
}

function describe({ message = "", reason }: Error & { reason?: string }): string {
  // OpenSSL's message is mostly a path in its own source.
  const words = /:SSL routines:[^:]*:([^:]+)/.exec(message)?.[1];
  if (words === undefined) return message.trim();
  const hint = TLS_HINTS.find(([pattern]) => pattern.test(words))?.[1];
  return `TLS failed: ${reason ?? words}${hint ? ` (${hint})` : ""}`;
}

/** The fault that a socket's error stands for. */
export function faultOf(cause: Error): Fault {
  // A host with several addresses fails with an AggregateError, which has no message.
  const errors: Error[] = cause instanceof AggregateError ? cause.errors : [cause];
  const reason = errors.map(describe).join(", ");
  // In TLS 1.3 a server refuses the client's certificate after the handshake seems complete.
  const stage = reason.startsWith("TLS failed") ? "TLS" : undefined;
  return { code: "disconnected", reason, stage, cause };
}

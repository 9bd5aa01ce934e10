import { isLoopback } from "@eppjson/client";
import { UsageError } from "../status.js";
import { wholeNumber } from "./environment.js";

const SERVER =
  /^(?:(tcp|tls|https?):\/\/)?(?:\[([\da-f:.]+)\]|([\w.-]+))(?::(\d+))?([/?][!-~]*)?$/i;

/** Where a registry is. */
export interface ServerAddress {
  host: string;
  port: number | undefined;
  /** Without TLS. */
  plain: boolean;
  /** The path and the query, for EPP over HTTPS alone. */
  path: string | undefined;
}

/** Reads a registry's address, which the setting `name` gives. @throws UsageError */
export function parseServer(name: string, server: string): ServerAddress {
  const [, given = "tls", address, hostName, port, rest] = SERVER.exec(server.trim()) ?? [];
  const [scheme, host] = [given.toLowerCase(), address ?? hostName];
  const web = scheme.startsWith("http");
  if (host === undefined || (rest !== undefined && !web)) {
    throw new UsageError(`${name} must be host or host:port, or an https:// URL`);
  }
  const plain = scheme === "tcp" || scheme === "http";
  if (plain && !isLoopback(host)) {
    const danger = `${scheme}:// sends the password in clear`;
    throw new UsageError(`${name}: ${danger}, so it is for loopback only`);
  }
  const path = web ? (rest ?? "").replace(/^\/?/, "/").split("#")[0] : undefined;
  return { host, port: wholeNumber(`The port of ${name}`, port, 1, 65_535), plain, path };
}

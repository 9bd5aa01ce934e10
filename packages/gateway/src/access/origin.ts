import { isLoopback } from "@eppjson/client";
import type { FastifyRequest } from "fastify";
import { Problem } from "../problem.js";

/**
 * Refuses what a page of another origin makes a browser send. A browser adds the Basic credentials
 * that it remembers, and a renewal needs neither a body nor a header.
 */
export function refuseOtherOrigins({ headers }: FastifyRequest): void {
  const { origin, host, "sec-fetch-site": site } = headers;
  const ours = site
    ? site === "same-origin" || site === "none"
    : origin === undefined || origin.replace(/^https?:\/\//, "") === host;
  if (!ours) throw new Problem("forbidden", "Web pages of other origins may not call the gateway");
}

/** Refuses all but this machine, called by such a name: a page can point its own name at 127.0.0.1. */
export function refuseOtherHosts({ headers, socket }: FastifyRequest): void {
  const name = (headers.host ?? "").replace(/:\d*$/, "");
  if (isLoopback(socket.remoteAddress ?? "") && isLoopback(name)) return;
  const detail = "Without authentication, the gateway answers only to localhost and 127.0.0.1";
  throw new Problem("forbidden", detail);
}

import { randomUUID } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { Peer, SandboxRegistry } from "./sandbox-registry.js";

/** Nothing tells of a client that left without a logout, so the oldest sessions make room. */
const MOST_SESSIONS = 10_000;

async function bodyOf(request: IncomingMessage, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size > limit) throw new RangeError("The body is too large");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Serves EPP over HTTP at any path: a GET gives the greeting, and a POST carries a frame. */
export function overHttp(registry: SandboxRegistry): RequestListener {
  const peers = new Map<string, Peer>();

  function sessionOf(request: IncomingMessage, response: ServerResponse): string {
    const given = /(?:^|;\s*)session=([\w-]+)/.exec(request.headers.cookie ?? "")?.[1];
    if (given !== undefined && peers.has(given)) return given;
    const [oldest] = peers.keys();
    if (peers.size >= MOST_SESSIONS) peers.delete(oldest);
    const id = randomUUID();
    peers.set(id, {});
    response.setHeader("set-cookie", `session=${id}; Path=/; HttpOnly`);
    return id;
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method !== "GET" && request.method !== "POST") {
      response.writeHead(405, { allow: "GET, POST" }).end();
      return;
    }
    const frame = await bodyOf(request, registry.codec.limits.frameBytes);
    const id = sessionOf(request, response);
    const peer = peers.get(id) as Peer;
    const xml = request.method === "GET" ? registry.greeting() : registry.answer(peer, frame);
    if (peer.done) peers.delete(id);
    response.setHeader("content-type", "application/epp+xml; charset=UTF-8");
    response.setHeader("cache-control", "no-store").end(xml);
  }

  // A body that is too large, or a frame for which the profile allows no answer.
  return (request, response) => void answer(request, response).catch(() => response.destroy());
}

import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import {
  type AddressInfo,
  createServer as createTcpServer,
  type Server,
  type Socket,
} from "node:net";
import { createServer as createTlsServer, type TlsOptions } from "node:tls";
import { FrameSplitter, toDataUnit } from "@eppjson/client";
import type { Profile } from "@eppjson/core";
import { overHttp } from "./over-http.js";
import { type Peer, SandboxRegistry } from "./sandbox-registry.js";
import { announce } from "./tour.js";

const HOST = "127.0.0.1";

/** Options of `startSandbox`. */
export interface SandboxOptions {
  /** Default: any free port. */
  port?: number;
  /** The port for EPP over HTTP. Default: any free port. */
  httpPort?: number;
  /** Options of `tls.createServer`, for both ports. Default: plain TCP and HTTP. */
  tls?: TlsOptions;
}

/** A registry in memory, on loopback. */
export interface Sandbox {
  readonly host: string;
  readonly port: number;
  /** Where it takes EPP over HTTP, or over HTTPS if it has `tls`, at any path. */
  readonly httpPort: number;
  /** The logins of `registrar-a` and `registrar-b`, with passwords that are new at each start. */
  readonly logins: readonly { clID: string; pw: string }[];
  /** Drops every connection and stops listening. */
  close(): Promise<void>;
}

function serve(registry: SandboxRegistry, socket: Socket): void {
  const peer: Peer = {};
  const splitter = new FrameSplitter(registry.codec.limits.frameBytes);
  socket.setNoDelay(true).on("error", () => socket.destroy());
  socket.write(toDataUnit(registry.greeting()));
  socket.on("data", (chunk: Buffer) => {
    if (peer.done) return;
    splitter.push(chunk);
    try {
      for (let frame = splitter.next(); frame && !peer.done; frame = splitter.next()) {
        socket.write(toDataUnit(registry.answer(peer, frame)));
      }
      if (peer.done) socket.end();
    } catch {
      // An absurd length, or a frame for which the profile allows no answer.
      socket.destroy();
    }
  });
}

/** Starts a small registry with domains, contacts, hosts, transfers and poll. Nothing is kept. */
export async function startSandbox(
  profile: Profile,
  options: SandboxOptions = {},
): Promise<Sandbox> {
  const registry = new SandboxRegistry(profile);
  // Fails now, rather than at the first connection, if the profile's envelope wants more.
  registry.greeting();
  const accept = (socket: Socket): void => serve(registry, socket);
  const { tls } = options;
  const framed = tls ? createTlsServer(tls, accept) : createTcpServer(accept);
  const answer = overHttp(registry);
  const web = tls ? createHttpsServer(tls, answer) : createHttpServer(answer);
  announce(framed, (clID) => registry.tour(clID));
  const sockets = new Set<Socket>();
  const listen = async (server: Server, port = 0): Promise<number> => {
    server.on("connection", (socket: Socket) => {
      sockets.add(socket.once("close", () => sockets.delete(socket)));
    });
    await once(server.listen(port, HOST), "listening");
    return (server.address() as AddressInfo).port;
  };
  const close = async (): Promise<void> => {
    for (const socket of sockets) socket.destroy();
    await Promise.all([framed, web].map((server) => new Promise((done) => server.close(done))));
  };
  try {
    const port = await listen(framed, options.port);
    const httpPort = await listen(web, options.httpPort);
    const logins = [...registry.passwords].map(([clID, pw]) => ({ clID, pw }));
    return { host: HOST, port, httpPort, logins, close };
  } catch (error) {
    await close();
    throw error;
  }
}

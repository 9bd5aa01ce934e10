import { once } from "node:events";
import { type AddressInfo, createServer as createTcpServer, type Socket } from "node:net";
import { createServer as createTlsServer, type TlsOptions } from "node:tls";
import { FrameSplitter, toDataUnit } from "@eppjson/client";
import type { Profile } from "@eppjson/core";
import { type Peer, SandboxRegistry } from "./sandbox-registry.js";

const HOST = "127.0.0.1";

/** Options of `startSandbox`. */
export interface SandboxOptions {
  /** Default: any free port. */
  port?: number;
  /** Options of `tls.createServer`. Default: plain TCP. */
  tls?: TlsOptions;
}

/** A registry in memory, on loopback. */
export interface Sandbox {
  readonly host: string;
  readonly port: number;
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
  const server = options.tls ? createTlsServer(options.tls, accept) : createTcpServer(accept);
  const sockets = new Set<Socket>();
  server.on("connection", (socket: Socket) => {
    sockets.add(socket.once("close", () => sockets.delete(socket)));
  });
  await once(server.listen(options.port ?? 0, HOST), "listening");
  return {
    host: HOST,
    port: (server.address() as AddressInfo).port,
    logins: [...registry.passwords].map(([clID, pw]) => ({ clID, pw })),
    close() {
      for (const socket of sockets) socket.destroy();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}

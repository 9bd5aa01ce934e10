import type { PoolOptions } from "@eppjson/client";
import type { Codec } from "@eppjson/core";
import type { FastifyRequest } from "fastify";

/** Basic authentication, and tokens in exchange for it. */
export interface PasswordAuth {
  /** The path of a file with bcrypt or apr1 hashes. It is read once, at the start. */
  htpasswd: string;
  /** 32 bytes or more. Gateways that share it accept each other's tokens. Default: a random one. */
  tokenSecret?: string | Uint8Array;
}

/** Names the user of a request, or gives undefined to refuse it. */
export type Authenticate = (
  request: FastifyRequest,
) => string | undefined | Promise<string | undefined>;

/** Options of the `gateway` plugin. */
export interface GatewayOptions {
  /** Any codec. Its profile decides the routes, and its style the bodies. */
  codec: Pick<Codec, "profile" | "style" | "limits">;
  /** The registry and the login, as for `createPool`. */
  registry: PoolOptions;
  /** Who may call. `none` is for a sandbox, and serves this machine alone. */
  auth: PasswordAuth | Authenticate | "none";
}

import type { PoolOptions } from "@eppjson/client";
import type { Codec } from "@eppjson/core";
import type { FastifyRequest } from "fastify";

/** Basic authentication, and tokens in exchange for it. */
export interface PasswordAuth {
  /** The path of a file with bcrypt or apr1 hashes. It is read again when it changes. */
  htpasswd: string;
  /** 32 bytes or more. Gateways that share it accept each other's tokens. Default: a random one. */
  tokenSecret?: string | Uint8Array;
}

/** Names the user of a request, or gives undefined to refuse it. */
export type Authenticate = (
  request: FastifyRequest,
) => string | undefined | Promise<string | undefined>;

/** What one user may do. */
export interface UserRights {
  /** Types of command, in which `*` stands for any text: `domain:info`, `contact:*`, `poll:req`. */
  allow: string[];
  /** The names of the registries at which it may. Default: all. */
  registries?: string[];
}

/** Tokens with which a registrant reads its own domains and contacts. */
export interface EidOptions {
  /** The users that may ask for one. They vouch for the person. */
  partners: string[];
  /** The names of the registries that give them. Default: all. */
  registries?: string[];
  /** A JSON Pointer to a contact's identity code. Default: `/extensions/eis/extdata/ident`. */
  ident?: string;
  /** A JSON Pointer to the code's country. Default: `ident`, and then `/@cc`. */
  country?: string;
  /** Where the code has a `@type`, those that are a person's. Default: `["priv"]`. */
  types?: string[];
}

/** The options that the registries of one server have in common. */
export interface SiteOptions {
  /** Who may call. `none` is for a sandbox, and serves this machine alone. */
  auth: PasswordAuth | Authenticate | "none";
  /** The rights of each user. Without it all may do everything; with it, no other may do anything. */
  users?: Record<string, UserRights>;
  /** Turns on tokens for registrants. It needs an htpasswd file. */
  eid?: EidOptions;
  /** The URL of a Redis in which gateways share their state. It needs the package `ioredis`. */
  redis?: string;
  /** The most idempotency keys that are kept at once. Default: 100,000. */
  idempotencyKeys?: number;
}

/** The options of one registry. */
export interface RegistryOptions {
  /** Any codec. Its profile decides the routes, and its style the bodies. */
  codec: Pick<Codec, "profile" | "style" | "limits">;
  /** The registry and the login, as for `createPool`. */
  registry: PoolOptions;
  /** Its name in rights, keys, the log and the metrics. Default: the prefix, or `default`. */
  name?: string;
}

/** Options of the `gateway` plugin. */
export interface GatewayOptions extends RegistryOptions, SiteOptions {}

import type { ConnectionOptions, SecureContextOptions } from "node:tls";
import type { Issue, JsonObject } from "@eppjson/core";

/** Where a registry is, and how to talk to it. */
export interface SessionOptions {
  host: string;
  /** Default: 700, or with `http` the web's usual port. */
  port?: number;
  /**
   * Options of `tls.connect`, such as `cert`, `key` and `ca`. The registry's certificate is checked.
   * `false` is plain TCP, for the sandbox or a local tunnel.
   */
  tls?: ConnectionOptions | false;
  /** Milliseconds to wait for the greeting, and for each response. Default: 30,000. */
  timeout?: number;
  /** What each generated clTRID starts with: up to 40 characters. Default: `eppjson-`. */
  clTRIDPrefix?: string;
  /** Speaks EPP over HTTPS, in place of RFC 5734's framing. */
  http?: HttpOptions;
  /** Gives the client certificate for each new connection, so that it can be renewed meanwhile. */
  certificate?: () => Pick<SecureContextOptions, "cert" | "key" | "pfx" | "passphrase">;
  /** The address to connect from, for a registry that admits only some. */
  localAddress?: string;
  /** Connects by IPv4 or by IPv6 alone. */
  family?: 4 | 6;
  /** The most commands in any one second. */
  rate?: number;
  /**
   * A rate that several processes share. It is asked before each command, and gives 0 to let that
   * go, or else the milliseconds after which to ask again. While it fails, only `rate` holds.
   */
  limiter?: () => number | Promise<number>;
  /** Extensions by type pattern, such as `domain:*`, for each command that lacks them. */
  extensions?: Record<string, Record<string, JsonObject>>;
  /** Writes `xsi:schemaLocation` on the root and the object. An object gives files by namespace. */
  schemaLocation?: boolean | Record<string, string>;
  /** `false` also sends commands that break the schemas. Default: `true`. */
  validate?: boolean;
  /** Takes a response with another clTRID, with an issue, and keeps the session. */
  tolerateClTRID?: boolean;
  /** Given each frame in either direction, with secrets masked. */
  trace?: (entry: TraceEntry) => void;
  /** Told of each security event in the response to a login (RFC 8807). */
  onWarning?: (warning: LoginWarning) => void;
}

/** How a registry takes EPP over HTTPS. */
export interface HttpOptions {
  /** The URL's path and query. Default: `/`. */
  path?: string;
  /** What asks for the first greeting: a POST of `<hello/>`, which is the default, or a GET. */
  open?: "hello" | "get";
  /** Default: `application/epp+xml; charset=UTF-8`. */
  contentType?: string;
}

/** One frame of a trace. */
export interface TraceEntry {
  direction: "sent" | "received";
  /** A number that tells the sessions of a process apart. */
  session: number;
  /** The frame, with secrets masked. */
  xml: string;
}

/** A security event of RFC 8807, such as a password that expires soon. */
export interface LoginWarning {
  /** `password`, `certificate`, `cipher`, `tlsProtocol`, `newPW`, `stat` or `custom`. */
  type: string;
  /** `warning` or `error`. */
  level: string;
  /** The registry's description, which may be empty. */
  text: string;
  name?: string;
  exDate?: string;
  value?: string;
  duration?: string;
}

/** What a login says, under the names of RFC 5730, section 2.9.1.1. */
export interface Login {
  clID: string;
  /** One that is too long for the schema goes by loginSec (RFC 8807), as does `newPW`. */
  pw: string;
  /** Changes the password. */
  newPW?: string;
  /** Default: `en` if the greeting offers it, else the first language that it does. */
  lang?: string;
  /** Default: the objects that the greeting and the profile share. */
  objURI?: string[];
  /** Default: the extensions that the greeting and the profile share, and RFC 9038's. */
  extURI?: string[];
  /** The login's own extensions, by alias and element. */
  extensions?: Record<string, JsonObject>;
}

/** Options of `send`. */
export interface SendOptions {
  /** Withdraws a command that is still waiting. One that has been written runs to its end. */
  signal?: AbortSignal;
  /** As in `encode`: also take numbers, booleans, one item for a list and untrimmed text. */
  coerce?: boolean;
  /** `false` sends the command even if it breaks the schemas. */
  validate?: boolean;
}

type WithOptionalKind<C> = C extends unknown ? Omit<C, "kind"> & { kind?: "command" } : never;

/** The commands among the messages `M`. Their `kind` may be left out. */
export type Command<M> = WithOptionalKind<Extract<M, { kind: "command" }>>;

/** The protocol extension among the messages `M`. It lacks a command's members. */
export type ProtocolExtension<M> = Extract<M, { kind: "extension" }> & {
  type?: never;
  clTRID?: never;
};

/** The `type` of each command among the messages `M`. */
export type CommandType<M> = M extends { kind: "command"; type: infer T extends string }
  ? T
  : never;

/** The element that answers each verb by its name, which is all that `M` can tell. */
interface DataElements {
  check: "chkData";
  info: "infData";
  create: "creData";
  renew: "renData";
  transfer: "trnData";
}

type DataType<T> = T extends `${infer Alias}:${infer Verb extends keyof DataElements}`
  ? `${Alias}:${DataElements[Verb]}`
  : never;

type ResourceIn<Response, Type> = Response extends { type?: infer Own; resource?: infer Resource }
  ? string extends Own
    ? Resource
    : [Own] extends [undefined]
      ? never
      : Own extends Type
        ? Resource
        : never
  : never;

/** The registry's answer to a command of type `T`, whatever its result code. */
export interface Reply<M, T = string> {
  /** The result code is below 2000. */
  ok: boolean;
  /** The first result's code. */
  code: number;
  /** The resource, if it is the one that answers the command: `domain:infData` for `domain:info`. */
  data: ResourceIn<Extract<M, { kind: "response" }>, DataType<T>> | undefined;
  /** The whole response. With issues, it may not fit its type. */
  message: Extract<M, { kind: "response" }>;
  /** Where the response breaks the schemas. */
  issues: Issue[];
  /** The response as it arrived. */
  frame: Uint8Array;
  /** The identifier that the command was sent with. */
  clTRID: string;
  /** The registry refused the command because it had forgotten the login. It may be sent again. */
  sessionLost?: true;
}

/** A greeting, read as a {@link Reply} is. */
export interface Greeting<M> {
  message: Extract<M, { kind: "greeting" }>;
  issues: Issue[];
  frame: Uint8Array;
}

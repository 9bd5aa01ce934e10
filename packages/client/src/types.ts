import type { ConnectionOptions } from "node:tls";
import type { Issue, JsonObject } from "@eppjson/core";

/** Where a registry is, and how to talk to it. */
export interface SessionOptions {
  host: string;
  /** Default: 700. */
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
}

/** What a login says, under the names of RFC 5730, section 2.9.1.1. */
export interface Login {
  clID: string;
  pw: string;
  /** Changes the password. */
  newPW?: string;
  /** Default: `en` if the greeting offers it, else the first language that it does. */
  lang?: string;
  /** Default: the objects that the greeting and the profile share. */
  objURI?: string[];
  /** Default: the extensions that the greeting and the profile share. */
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
}

type WithOptionalKind<C> = C extends unknown ? Omit<C, "kind"> & { kind?: "command" } : never;

/** The commands among the messages `M`. Their `kind` may be left out. */
export type Command<M> = WithOptionalKind<Extract<M, { kind: "command" }>>;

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
}

/** A greeting, read as a {@link Reply} is. */
export interface Greeting<M> {
  message: Extract<M, { kind: "greeting" }>;
  issues: Issue[];
  frame: Uint8Array;
}

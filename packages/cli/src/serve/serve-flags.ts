import type { SharedFlags } from "../shared-options.js";

/** The options of `serve`. */
export interface ServeFlags extends SharedFlags {
  sandbox?: boolean;
  sandboxPort?: string;
  host: string;
  port: string;
  htpasswd?: string;
  tlsCert?: string;
  tlsKey?: string;
  tlsClientCa?: string;
  trustProxy?: string;
  bodyLimit?: string;
}

import type { WriteFlags } from "../message/message-flags.js";
import type { SharedFlags } from "../shared-options.js";

/** The options of `send`. */
export interface SendFlags extends SharedFlags, WriteFlags {
  registry?: string;
  keepGoing?: boolean;
  xml?: boolean;
  redact?: boolean;
  trace?: boolean;
}

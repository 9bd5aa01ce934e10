import { randomBytes } from "node:crypto";
import {
  type Codec,
  type CommandMessage,
  isObject,
  localOf,
  modelOf,
  usageOf,
} from "@eppjson/core";

/** A valid frame that waits to be written. */
export interface Request {
  xml: string;
  /** Absent for hello. */
  clTRID?: string;
  /** It may change something, so it is written at most once. */
  changes: boolean;
  /** The `type` of the response that carries its data. */
  dataType?: string;
}

// RFC 5730 allows 64 characters, of which the generated part takes at most 24.
const PREFIX = /^[^\s\p{C}]{0,40}$/u;

const QUERIES = ["check", "info"];
const TRANSFORMS = ["create", "update", "delete", "renew"];

/** Only what is known to be a query counts as one (RFC 5730, section 2.9.2). */
function isQuery({ type, verb = localOf(type), op, resource }: CommandMessage): boolean {
  if (type === "poll") return resource?.["@op"] === "req";
  // A registry may go by the element, where it contradicts the verb.
  if (TRANSFORMS.includes(localOf(type))) return false;
  return QUERIES.includes(verb) || (verb === "transfer" && op === "query");
}

/** Turns commands into requests, each with a clTRID that no other process uses. */
export class Requests {
  readonly #stem: string;
  #count = 0;

  constructor(
    readonly codec: Codec,
    prefix = "eppjson-",
  ) {
    if (!PREFIX.test(prefix)) {
      throw new TypeError("clTRIDPrefix must be at most 40 characters, without white space");
    }
    this.#stem = `${prefix}${randomBytes(7).toString("hex")}-`;
  }

  hello(): Request {
    return { xml: this.codec.encode({ kind: "hello" }), changes: false };
  }

  logout(): Request {
    return { ...this.command({ type: "logout" }), changes: false };
  }

  /** @throws EppError */
  command(command: unknown, coerce?: boolean): Request {
    if (!isObject(command) || (command.kind ?? "command") !== "command") {
      throw new TypeError('Expected a command, such as { type: "domain:info", resource: { … } }');
    }
    const clTRID = command.clTRID ?? this.#stem + (++this.#count).toString(36);
    const message = { ...command, kind: "command", clTRID } as CommandMessage;
    const xml = this.codec.encode(message, { coerce });
    return {
      xml,
      clTRID: collapse(String(clTRID)),
      changes: !isQuery(message),
      dataType: usageOf(modelOf(this.codec.profile), message.type).response,
    };
  }
}

/** A token as XML Schema reads it. */
export function collapse(text: string): string {
  return text.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "");
}

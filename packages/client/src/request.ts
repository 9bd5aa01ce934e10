import { randomBytes } from "node:crypto";
import {
  type Codec,
  type CommandMessage,
  EppError,
  escapeText,
  isObject,
  type Json,
  localOf,
  type Message,
  modelOf,
  textOf,
  usageOf,
} from "@eppjson/core";
import { defaultExtensions } from "./default-extensions.js";
import { withSchemaLocations } from "./schema-location.js";
import type { SendOptions, SessionOptions } from "./types.js";

/** A frame that waits to be written. */
export interface Request {
  xml: string;
  /** The command's type, or `hello`, or `extension`. */
  type: string;
  /** What the frame says. */
  message: Message;
  /** Absent for hello, and for a protocol extension that has none. */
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

const DECLARED_ENCODING = /^(<\?xml\s[^>]*?encoding\s*=\s*["'])[^"']*/;
const COMMAND_END = /<\/([^\s<>:]+:|)command\s*>\s*<\/[^<>]+>\s*$/;

/** Only what is known to be a query counts as one (RFC 5730, section 2.9.2). */
export function isQuery(command: CommandMessage): boolean {
  const { type = "", verb = localOf(type), op, resource } = command;
  if (type === "poll") return resource?.["@op"] === "req";
  // A registry may go by the element, where it contradicts the verb.
  if (TRANSFORMS.includes(localOf(type))) return false;
  return QUERIES.includes(verb) || (verb === "transfer" && op === "query");
}

/** A protocol extension has no clTRID of the envelope's, but most define one of their own. */
function clTRIDWithin(value: Json | undefined): string | undefined {
  if (!isObject(value)) return undefined;
  return textOf(value.clTRID) ?? Object.values(value).map(clTRIDWithin).find(Boolean);
}

/** Turns commands into requests, each with a clTRID that no other process uses. */
export class Requests {
  /** Whether commands are validated, where their sender does not say. */
  readonly validates: boolean;
  readonly #withDefaults: (command: CommandMessage) => CommandMessage;
  readonly #schemaLocation: SessionOptions["schemaLocation"];
  readonly #stem: string;
  #count = 0;

  constructor(
    readonly codec: Codec,
    options: SessionOptions,
  ) {
    const { clTRIDPrefix = "eppjson-", validate = true } = options;
    if (!PREFIX.test(clTRIDPrefix)) {
      throw new TypeError("clTRIDPrefix must be at most 40 characters, without white space");
    }
    this.#stem = `${clTRIDPrefix}${randomBytes(7).toString("hex")}-`;
    this.validates = validate;
    this.#withDefaults = defaultExtensions(codec, options);
    this.#schemaLocation = options.schemaLocation;
  }

  hello(): Request {
    return this.#request({ kind: "hello" }, this.codec.encode({ kind: "hello" }));
  }

  logout(): Request {
    return { ...this.command({ type: "logout" }), changes: false };
  }

  /** The request for a command or a protocol extension. @throws EppError */
  command(command: unknown, { coerce, validate = this.validates }: SendOptions = {}): Request {
    const kind = isObject(command) && (command.kind ?? "command");
    if (!isObject(command) || (kind !== "command" && kind !== "extension")) {
      throw new TypeError('Expected a command, such as { type: "domain:info", resource: { … } }');
    }
    let message = command as unknown as Message;
    if (kind === "command") {
      const clTRID = command.clTRID ?? this.#nextClTRID();
      message = this.#withDefaults({ ...command, kind, clTRID } as CommandMessage);
    }
    return this.#request(message, this.codec.encode(message, { coerce, validate }));
  }

  /**
   * The request for a frame that its author wrote. It goes as it is, with a clTRID if it has none,
   * and is only written afresh to take default extensions. @throws EppError
   */
  frame(text: string): Request {
    const validate = this.validates;
    // Whatever the file's encoding was, the frame travels as UTF-8.
    let xml = text.trim().replace(DECLARED_ENCODING, "$1UTF-8");
    let { message, issues } = this.codec.inspect(xml);
    if (message === undefined || (validate && issues.length > 0)) throw new EppError(issues);
    if (message.kind === "command") {
      const lacksClTRID = message.clTRID === undefined;
      const end = COMMAND_END.exec(xml);
      if (this.#withDefaults(message) !== message || (lacksClTRID && !end)) {
        return this.command(message, { validate });
      }
      if (lacksClTRID && end) {
        const [clTRID, tag] = [this.#nextClTRID(), `${end[1]}clTRID`];
        xml = `${xml.slice(0, end.index)}<${tag}>${escapeText(clTRID)}</${tag}>${end[0]}`;
        // An envelope of a registry's own may want it elsewhere.
        if (validate && this.codec.validate(xml).length > 0) return this.command(message);
        message = { ...message, clTRID };
      }
    }
    const request = this.#request(message, xml);
    // There is no telling what a registry makes of an invalid frame.
    return issues.length > 0 ? { ...request, changes: true } : request;
  }

  #nextClTRID(): string {
    return this.#stem + (++this.#count).toString(36);
  }

  #request(message: Message, written: string): Request {
    const locations = this.#schemaLocation === true ? {} : this.#schemaLocation;
    const xml = locations ? withSchemaLocations(written, locations, this.codec.limits) : written;
    if (message.kind !== "command") {
      const changes = message.kind !== "hello";
      const clTRID = changes ? clTRIDWithin(message.resource) : undefined;
      return { xml, type: message.kind, message, clTRID: clTRID && collapse(clTRID), changes };
    }
    const { type = "command" } = message;
    return {
      xml,
      type,
      message,
      clTRID: collapse(String(message.clTRID)),
      changes: !isQuery(message),
      dataType: usageOf(modelOf(this.codec.profile), type).response,
    };
  }
}

/** A token as XML Schema reads it. */
export function collapse(text: string): string {
  if (!/\s/.test(text)) return text;
  return text.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "");
}

import type { Prepared, Reply } from "@eppjson/client";
import {
  aliasOf,
  type CommandMessage,
  isObject,
  itemsOf,
  type Json,
  type Message,
  memberOf,
  type ResponseMessage,
  textOf,
} from "@eppjson/core";
import type { FastifyReply } from "fastify";
import { callOf, hangUpOf, type LogLine } from "./call.js";

/** Extensions for prices differ by registry and version, but agree on these names. */
const AMOUNT = /^(?:fee|credit|price|amount)$/;
const DECIMAL = /^[+-]?\d{1,18}(?:\.\d{0,8})?$/;
/** Where an object outside the collections has its id. A `name` with a space may be a person's. */
const ID_KEYS = ["@msgID", "id", "roid", "domainName", "name"];
const LONGEST_ID = 255;
const ACTION_PENDING = 1001;

/** The amounts in a resource's extensions, with their currency: `10.00 + 2.50 USD`. */
function feeIn(resource: Json | undefined): string | undefined {
  const amounts: string[] = [];
  let currency = "";
  const visit = (value: Json | undefined, key: string): void => {
    for (const item of itemsOf(value)) {
      const text = textOf(item)?.trim() ?? "";
      if (AMOUNT.test(key) && DECIMAL.test(text)) amounts.push(text);
      if (/^@?currency$/.test(key) && /^[A-Z]{3}$/.test(text)) currency = text;
      if (isObject(item)) for (const name of Object.keys(item)) visit(item[name], name);
    }
  };
  visit(memberOf(resource, "extensions"), "");
  return amounts.length === 0 ? undefined : `${amounts.join(" + ")} ${currency}`.trim();
}

function periodIn(resource: Json | undefined): string | undefined {
  const period = memberOf(resource, "period");
  const length = textOf(period)?.trim();
  return length && length + (textOf(memberOf(period, "@unit"))?.trim() ?? "");
}

/** A change whose line "before" has been written. */
interface Audited {
  /** What the line of its response says beyond that of a query. */
  answered(answer: Reply<Message>): LogLine;
  /** Writes the line of a change that got no response. */
  failed(outcome: string, reason: unknown): void;
}

/** Logs each change before and after. Only what is picked here of a command reaches the log. */
export class Audit {
  /** `idKeys` has the key of each collection's id, by alias. */
  constructor(readonly idKeys: Map<string, string>) {}

  /** Writes the line "before". */
  begin(
    registry: string,
    { command, clTRID }: Prepared<CommandMessage, unknown>,
    reply: FastifyReply,
  ): Audited {
    const asked: LogLine = { registry, ...this.#ofCommand(command), clTRID };
    const after = (outcome: string): LogLine => {
      return { ...asked, audit: "after", outcome, callerGone: hangUpOf(reply.request).aborted };
    };
    reply.log.info({ ...callOf(reply), ...asked, audit: "before" }, "sending");
    return {
      answered: ({ ok, code, message }) => {
        const outcome = !ok ? "refused" : code === ACTION_PENDING ? "pending" : "done";
        return { ...after(outcome), ...this.#ofResponse(asked, message) };
      },
      failed(outcome, reason) {
        reply.log.warn({ ...callOf(reply), ...after(outcome), reason }, "command");
      },
    };
  }

  /** What is being bought or changed. */
  #ofCommand(command: CommandMessage): LogLine {
    const { type, verb, op, resource } = command;
    const more = itemsOf((command as { more?: Json }).more).map((each) => {
      const type = textOf(memberOf(each, "type"));
      return { type, object: this.#idIn(type, memberOf(each, "resource")) };
    });
    return {
      type,
      verb,
      op: op ?? textOf(resource?.["@op"]),
      object: this.#idIn(type, resource),
      more: more.length > 0 ? more : undefined,
      period: periodIn(resource),
      fee: feeIn(resource),
    };
  }

  /** What the registry has the last word on: the id that it chose, and what it charged. */
  #ofResponse(asked: LogLine, { type, resource }: ResponseMessage): LogLine {
    const chosen = type?.endsWith(":creData") ? this.#idIn(type, resource) : undefined;
    return { object: chosen ?? asked.object, fee: feeIn(resource) ?? asked.fee };
  }

  #idIn(type: string | undefined, resource: Json | undefined): string | undefined {
    const textAt = (key: string): string | undefined =>
      textOf(itemsOf(memberOf(resource, key))[0])?.trim();
    const key = type && this.idKeys.get(aliasOf(type));
    const id = key ? textAt(key) : ID_KEYS.map(textAt).find((text) => text && !/\s/.test(text));
    return id?.slice(0, LONGEST_ID);
  }
}

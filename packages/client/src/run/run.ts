import {
  type Codec,
  type CommandMessage,
  isObject,
  isSecretName,
  itemsOf,
  localOf,
  type Message,
  type Model,
  mayTravel,
  modelOf,
  redactText,
  secretsOf,
  textOf,
  usageOf,
  verbFor,
} from "@eppjson/core";
import { maskReply } from "../masking.js";
import { describeRefusal, tidy } from "../reasons.js";
import { isQuery } from "../request.js";
import type { Reply, SendOptions } from "../types.js";
import { RefusedError, UnusableReplyError } from "./errors.js";
import type { RunOptions } from "./types.js";
import { isHollow, unreadableIn } from "./unreadable.js";

/** The `send` of a session or a pool. */
export type Send = (command: CommandMessage, options: SendOptions) => Promise<unknown>;

/** `run`, without the types of a module. */
export type Run = (
  type: string,
  resource: object,
  options?: RunOptions & { verb?: string; op?: string },
) => Promise<Reply<Message>>;

const OPTIONS = ["op", "verb", "clTRID", "signal"];
/** An error names this many objects, or values, and counts the rest. */
const MOST_NAMED = 3;

function some(items: string[], separator: string): string {
  const more = items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : "";
  return items.slice(0, MOST_NAMED).join(separator) + more;
}

/** The message's `verb`: none for an element that is named after its own. @throws TypeError */
function verbOf(model: Model, type: string, given: string | undefined): string | undefined {
  // The codec has the better words for a type that does not exist.
  if (model.element(type) === undefined) return given;
  const verb = given ?? verbFor(model, type);
  const usage = usageOf(model, type);
  if (given === undefined && !mayTravel(usage, "command", "object")) {
    const found = mayTravel(usage, "command", "extension")
      ? 'an extension, which goes under "extensions" in the resource of a command'
      : "not a command";
    throw new TypeError(`${type} is ${found}. If that is wrong, say so in the setting "usage"`);
  }
  if (verb === undefined && model.envelopes[0]?.kind === "epp") {
    const fix = 'pass one, as in { verb: "update" }, or state it in the setting "usage"';
    throw new TypeError(`The schemas do not say which verb carries ${type}: ${fix}`);
  }
  return verb === localOf(type) ? undefined : verb;
}

/** A command in a few words: `domain:transfer (approve) for example.com`. */
function describe({ type, op, resource = {} }: CommandMessage): string {
  const keys = Object.keys(resource).filter((key) => !isSecretName(key.replace("@", "")));
  const named = (pattern: RegExp): string | undefined => keys.find((key) => pattern.test(key));
  const key = named(/^(?:name|id|roid|@msgID)$/) ?? named(/(?:Name|I[dD]|number)$/);
  const ids = itemsOf(resource[key ?? ""]).flatMap((id) => tidy(textOf(id) ?? "") || []);
  const operation = op ?? textOf(resource["@op"]);
  const command = operation === undefined ? type : `${type} (${operation})`;
  return ids.length > 0 ? `${command} for ${some(ids, ", ")}` : command;
}

function refusal(command: CommandMessage, reply: Reply<Message>): RefusedError {
  const secrets = secretsOf(command.resource);
  const said = describeRefusal(reply.message, secrets).replace(/^\S+ ?/, "");
  const start = `The registry answered ${reply.code} to ${redactText(describe(command), secrets)}`;
  return new RefusedError(said ? `${start}: ${said}` : start, maskReply(reply, secrets));
}

/** The reply to a check or an info, if its data can be trusted. @throws UnusableReplyError */
function withData(codec: Codec, command: CommandMessage, reply: Reply<Message>): Reply<Message> {
  const model = modelOf(codec.profile);
  const { type, resource } = reply.message;
  // Where no element is known as the answer, any object is.
  const expected = usageOf(model, command.type).response ?? type;
  const refuse = (reason: string): never => {
    const subject = redactText(describe(command), secretsOf(command.resource));
    throw new UnusableReplyError(`The response to ${subject} ${reason}`, reply);
  };
  if (type === undefined || type !== expected || resource === undefined) {
    return refuse(`has ${type ? `${tidy(type)} in place of` : "no"} ${expected ?? "data"}`);
  }
  if (isHollow(model, type, resource)) refuse(`has an empty ${type}`);
  const typed = codec.style === "typed";
  const faults = reply.issues.length > 0 ? unreadableIn(model, typed, type, resource) : [];
  if (faults.length > 0) refuse(`cannot be trusted: ${some(faults, "; ")}`);
  return { ...reply, data: resource };
}

/** Makes the `run` of a session or a pool. */
export function runWith(codec: Codec, send: Send): Run {
  return async (type, resource, options = {}) => {
    if (typeof type !== "string" || !isObject(resource) || !isObject(options as unknown)) {
      throw new TypeError('Expected a type and its resource, as in run("domain:info", { name })');
    }
    const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
    if (unknown !== undefined) {
      const hint =
        unknown === "extensions" ? "those go in the resource" : `it takes ${OPTIONS.join(", ")}`;
      throw new TypeError(`run has no option "${unknown}": ${hint}`);
    }
    const { op, clTRID, signal } = options;
    const verb = verbOf(modelOf(codec.profile), type, options.verb);
    const command = { kind: "command", type, verb, op, resource, clTRID } as CommandMessage;
    const reply = (await send(command, { coerce: true, signal })) as Reply<Message>;
    if (!reply.ok) throw refusal(command, reply);
    const needsData = ["check", "info"].includes(verb ?? localOf(type)) && isQuery(command);
    return needsData ? withData(codec, command, reply) : reply;
  };
}

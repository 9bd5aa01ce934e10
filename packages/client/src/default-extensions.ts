import {
  type Codec,
  type CommandMessage,
  EppError,
  isObject,
  type JsonObject,
  memberOf,
} from "@eppjson/core";
import { matchesType } from "./type-pattern.js";
import type { SessionOptions } from "./types.js";

type Extensions = Record<string, JsonObject>;

/** Extensions in the codec's own style, so that they also suit a command that is not coerced. */
function normalised(codec: Codec, pattern: string, given: unknown, validate: boolean): Extensions {
  const carrier = { kind: "command", type: "logout", resource: { extensions: given } };
  try {
    const xml = codec.encode(carrier as CommandMessage, { coerce: true, validate });
    return codec.inspect(xml).message?.resource?.extensions ?? {};
  } catch (cause) {
    if (!(cause instanceof EppError)) throw cause;
    const faults = cause.message.replaceAll("(/resource/extensions", "(");
    throw new TypeError(`The extensions for "${pattern}" are not valid: ${faults}`, { cause });
  }
}

/** The extensions with those of the defaults that they lack; the same object if they lack none. */
function completed(own: Extensions, defaults: Extensions): Extensions {
  let result = own;
  for (const [alias, elements] of Object.entries(defaults)) {
    const group = result[alias] ?? {};
    if (!isObject(group)) continue;
    const lacking = Object.entries(elements).filter(([name]) => {
      return group[name] === undefined && memberOf(group["#more"], name) === undefined;
    });
    if (lacking.length === 0) continue;
    result = { ...result, [alias]: { ...group, ...Object.fromEntries(lacking) } };
  }
  return result;
}

/**
 * Prepares to add the option `extensions` to commands. A command that needs nothing is given back
 * as it is. @throws TypeError for extensions that the schemas refuse
 */
export function defaultExtensions(
  codec: Codec,
  { extensions = {}, validate = true }: Pick<SessionOptions, "extensions" | "validate">,
): (command: CommandMessage) => CommandMessage {
  const exactness = (pattern: string): number => pattern.replaceAll("*", "").length;
  const rules = Object.entries(extensions)
    .map(([pattern, given]) => ({ pattern, added: normalised(codec, pattern, given, validate) }))
    .sort((a, b) => exactness(b.pattern) - exactness(a.pattern));
  return (command) => {
    const { type, resource = {} } = command;
    const own = isObject(resource) ? (resource.extensions ?? {}) : undefined;
    // The encoder has the words for a command of the wrong shape.
    if (!isObject(own)) return command;
    const all = rules
      .filter(({ pattern }) => matchesType(pattern, String(type)))
      .reduce((sum, { added }) => completed(sum, added), own as Extensions);
    return all === own ? command : { ...command, resource: { ...resource, extensions: all } };
  };
}

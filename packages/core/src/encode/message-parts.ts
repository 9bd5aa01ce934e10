import type { Json, JsonObject } from "../json/value.js";
import { anyOf, quote } from "../text/phrases.js";
import { didYouMean } from "../text/suggest.js";
import { checkKeys } from "./carried.js";
import { type Encoding, kindOf } from "./encoding.js";

/** The keys of each kind of message. */
const MESSAGE_KEYS = new Map([
  ["command", ["kind", "type", "resource", "clTRID", "op", "verb", "more", "#envelope"]],
  ["response", ["kind", "type", "result", "resource", "trID", "msgQ", "more", "#envelope"]],
  ["hello", ["kind", "resource", "#envelope"]],
  ["greeting", ["kind", "resource", "#envelope"]],
  ["extension", ["kind", "resource", "#envelope"]],
]);

/**
 * The members of a message, in one layout. Messages come in so many layouts that an engine has to
 * search for each member that is read from them.
 */
export class Parts {
  kind: Json | undefined = undefined;
  type: Json | undefined = undefined;
  resource: Json | undefined = undefined;
  clTRID: Json | undefined = undefined;
  op: Json | undefined = undefined;
  verb: Json | undefined = undefined;
  more: Json | undefined = undefined;
  result: Json | undefined = undefined;
  msgQ: Json | undefined = undefined;
  trID: Json | undefined = undefined;
  /** `#envelope`. */
  surplus: Json | undefined = undefined;
  /** It has a key that no message has. */
  strange = false;

  constructor(readonly message: JsonObject) {
    for (const key in message) {
      const value = message[key];
      // biome-ignore lint/suspicious/noPrototypeBuiltins: in this form, within for-in, it costs nothing.
      if (!Object.prototype.hasOwnProperty.call(message, key)) continue;
      if (key === "kind") this.kind = value;
      else if (key === "type") this.type = value;
      else if (key === "resource") this.resource = value;
      else if (key === "clTRID") this.clTRID = value;
      else if (key === "result") this.result = value;
      else if (key === "trID") this.trID = value;
      else if (key === "msgQ") this.msgQ = value;
      else if (key === "op") this.op = value;
      else if (key === "verb") this.verb = value;
      else if (key === "more") this.more = value;
      else if (key === "#envelope") this.surplus = value;
      else this.strange = true;
    }
  }
}

/** A message's kind, once its keys are checked; undefined for an unknown kind. */
export function checkKind(encoding: Encoding, { kind, message }: Parts): string | undefined {
  const keys = MESSAGE_KEYS.get(kind as string);
  if (keys) {
    checkKeys(encoding, message, keys, "This kind of message", "");
    return kind as string;
  }
  const kinds = [...MESSAGE_KEYS.keys()];
  const found = typeof kind === "string" ? quote(kind) : kindOf(kind);
  const meant = kind === undefined && Object.keys(message).find((key) => didYouMean(key, ["kind"]));
  const hint = meant
    ? `; for ${quote(meant)}, did you mean "kind"?`
    : typeof kind === "string"
      ? didYouMean(kind, kinds)
      : "";
  const code = kind === undefined ? "missing-element" : "out-of-range";
  encoding.refuse(code, `"kind" is ${found}: expected ${anyOf(kinds.map(quote))}${hint}`, "/kind");
  return undefined;
}

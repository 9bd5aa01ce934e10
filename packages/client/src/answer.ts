import type { Codec, Json, Message, ResponseMessage } from "@eppjson/core";
import { itemsOf, memberOf, secretsOf, textOf } from "@eppjson/core";
import { describeRefusal } from "./reasons.js";
import { collapse, type Request } from "./request.js";
import type { Greeting, Reply } from "./types.js";

/** What a request is answered with: a greeting for hello, else a reply. */
export type Answer = Greeting<Message> | Reply<Message>;

/** A frame that cannot be a request's answer. */
export interface Mismatch {
  /** What it is, to follow "the registry sent". */
  found: string;
  resultCode?: number;
  /** Why it is no frame of EPP at all, if it is none. */
  flaw?: string;
}

/** The answer in a frame. `request` is undefined where nothing was asked. */
export function readAnswer(
  codec: Codec,
  request: Request | undefined,
  frame: Uint8Array,
  tolerateClTRID = false,
): Answer | Mismatch {
  const { message, issues } = codec.inspect(frame);
  if (message === undefined || (message.kind as string) === "unknown") {
    return { found: "a frame that cannot be read", flaw: issues[0]?.message ?? "it is not EPP" };
  }
  const code = message.kind === "response" ? codeOf(message) : undefined;
  if (request === undefined || request.type === "hello") {
    if (request && message.kind === "greeting") return { message, issues, frame };
    const what =
      message.kind === "response" && code !== undefined
        ? `the result "${describeRefusal(message, secretsOf(request?.message))}"`
        : `a ${message.kind}`;
    const place = request ? "in place of a greeting" : "that no command asked for";
    return { found: `${what} ${place}`, resultCode: code };
  }
  if (message.kind !== "response") return { found: `a ${message.kind} in place of a response` };
  if (code === undefined) return { found: "a response without a result code" };

  const ok = code < 2000;
  const echoed = collapse(textOf(memberOf(message.trID, "clTRID")) ?? "");
  const { clTRID = echoed, dataType } = request;
  const path = "/trID/clTRID";
  if (echoed !== "" && echoed !== clTRID) {
    if (!tolerateClTRID) {
      return { found: "a response with another command's clTRID", resultCode: code };
    }
    const text = `The response has another clTRID than the command's, which is ${clTRID}`;
    issues.push({ code: "invalid-value", message: text, path });
  } else if (echoed !== clTRID && ok) {
    // A registry that could not parse a command cannot echo its clTRID; any other must.
    const text = "The response does not repeat the command's clTRID";
    issues.push({ code: "missing-element", message: text, path });
  }
  const data = dataType !== undefined && message.type === dataType ? message.resource : undefined;
  return { ok, code, data, message, issues, frame, clTRID };
}

function codeOf(response: ResponseMessage): number | undefined {
  const code = textOf(memberOf(itemsOf(response.result)[0], "@code"))?.trim();
  return code !== undefined && /^\+?0*[12]\d{3}$/.test(code) ? Number(code) : undefined;
}

/** What a response's first result says in words. */
export function resultText(response: { result?: Json }): string {
  return textOf(memberOf(itemsOf(response.result)[0], "msg")) ?? "";
}

import type { Codec, Json, Message, ResponseMessage } from "@eppjson/core";
import { itemsOf, memberOf, textOf } from "@eppjson/core";
import { collapse, type Request } from "./request.js";
import type { Greeting, Reply } from "./types.js";

/** What a request is answered with: a greeting for hello, else a reply. */
export type Answer = Greeting<Message> | Reply<Message>;

/** The answer in a frame, or else the reason that it cannot be this request's. */
export function readAnswer(codec: Codec, request: Request, frame: Uint8Array): Answer | string {
  const { message, issues } = codec.inspect(frame);
  if (message === undefined) return `a frame that cannot be read: ${issues[0]?.message}`;
  const { clTRID, dataType } = request;
  if (clTRID === undefined) {
    if (message.kind === "greeting") return { message, issues, frame };
    const code = message.kind === "response" ? ` with result ${codeOf(message)}` : "";
    return `a ${message.kind}${code} in place of a greeting`;
  }
  if (message.kind !== "response") return `a ${message.kind} in place of a response`;
  const code = codeOf(message);
  if (code === undefined) return "a response without a result code";

  const echoed = collapse(textOf(memberOf(message.trID, "clTRID")) ?? "");
  if (echoed !== "" && echoed !== clTRID) return "a response with another command's clTRID";
  const ok = code < 2000;
  // A registry that could not parse a command cannot echo its clTRID; any other must.
  if (echoed === "" && ok) {
    const text = "The response does not repeat the command's clTRID";
    issues.push({ code: "missing-element", message: text, path: "/trID/clTRID" });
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

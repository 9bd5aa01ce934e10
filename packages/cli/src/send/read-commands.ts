import { type Codec, EppError, type Message } from "@eppjson/core";
import { forEachSource, type Visit } from "../input/frames.js";
import { inputFor } from "../input/optional-input.js";
import type { Source } from "../input/source.js";
import type { Io } from "../io.js";
import { frameWriter } from "../message/frame-writer.js";
import { printIssues } from "../report/print-issues.js";
import { type Status, UsageError } from "../status.js";
import type { SendFlags } from "./send-flags.js";

/** A frame to send, and where it came from. */
export interface Outgoing {
  source: Source;
  xml: string;
  kind: Message["kind"];
}

const FOR_JSON = ["type", "verb", "op", "cltrid", "envelope"] as const;

/** Why a message has no place in a session that is open, if it has none. */
function objectionTo(message: Message): string | undefined {
  if (message.kind === "hello" || message.kind === "extension") return undefined;
  if (message.kind === "response" || message.kind === "greeting") {
    return `This is a ${message.kind}, which only a registry sends`;
  }
  if (message.kind !== "command") return "This is not a command";
  if (message.type !== "login" && message.type !== "logout") return undefined;
  return `"eppjson send" logs in and out by itself, so leave the ${message.type} out`;
}

/** Reads and validates all that is to be sent, and reports each fault. @throws UsageError */
export async function readCommands(
  paths: string[],
  flags: SendFlags,
  codec: Codec,
  io: Io,
): Promise<{ status: Status; outgoing: Outgoing[] }> {
  if (flags.envelope === "none") throw new UsageError("A registry takes no --envelope none");
  const write = await frameWriter(codec, { ...flags, pretty: false, impliedKind: "command" });
  const read = (xml: string): ReturnType<typeof write> => {
    const flag = FOR_JSON.find((name) => flags[name] !== undefined);
    if (flag) throw new UsageError(`--${flag} is for JSON: an XML frame is sent as it is`);
    const issues = codec.validate(xml);
    if (issues.length > 0 && !flags.lenient) throw new EppError(issues);
    return { xml, issues };
  };

  const outgoing: Outgoing[] = [];
  const take: Visit = async (source, _alone, out) => {
    const { xml, issues } = source.syntax === "json" ? write(source.text) : read(source.text);
    const { message } = codec.inspect(xml);
    if (message === undefined) throw new EppError(issues);
    const objection = objectionTo(message);
    if (objection) throw new EppError([{ code: "wrong-shape", message: objection, path: "" }]);
    await printIssues(source, issues, { codec, io: out });
    outgoing.push({ source, xml, kind: message.kind });
  };
  const skip = paths.length === 0 && (io.stdin.isTTY || flags.type === "hello");
  const context = { codec, ...inputFor(flags.type, io, skip) };
  const { status } = await forEachSource(paths, "either", context, take);
  return { status, outgoing };
}

import { type Answer, frameText, handles, menuOf } from "@eppjson/client";
import { type Codec, printable, redactXml } from "@eppjson/core";
import type { Io } from "../io.js";
import { safeJson } from "../report/safe-json.js";
import { safeXml } from "../report/safe-xml.js";
import type { SendFlags } from "./send-flags.js";

/** Prints a response or a greeting. `secrets` are those of its command. */
export type AnswerPrinter = (answer: Answer, secrets: string[]) => void;

function notesOn({ message, issues }: Answer, { profile }: Codec): string[] {
  const notes = issues.map(({ message: text, path }) => {
    return `warning: in the ${message.kind}: ${text}${path && ` (${path})`}`;
  });
  if (message.kind !== "greeting") return notes;
  const { objURI, extURI } = menuOf(message.resource);
  const lacking = [...objURI, ...extURI].filter((uri) => !handles(profile, uri));
  if (lacking.length === 0) return [...notes, "Every service of the registry has a schema loaded."];
  const heading = "These services of the registry have no schema loaded; add them with --schemas:";
  return [...notes, heading, ...lacking.map((uri) => `  ${uri}`)];
}

/** Prepares to print answers as the flags say, with their issues on standard error. */
export async function answerPrinter(
  codec: Codec,
  flags: SendFlags,
  io: Io,
): Promise<AnswerPrinter> {
  const prefixed = flags.dialect === "prefixed" ? await import("eppjson/prefixed") : undefined;
  return (answer, secrets) => {
    const text = frameText(answer.frame);
    const xml = flags.redact ? redactXml(text, secrets) : text;
    if (flags.xml) {
      io.stdout.write(`${safeXml(xml, io.stdout)}\n`);
    } else {
      const frame = flags.redact ? xml : answer.frame;
      const { message } = prefixed?.inspectPrefixed(codec, frame) ?? {};
      const flat = flags.redact ? codec.inspect(xml).message : answer.message;
      io.stdout.write(`${safeJson(message ?? flat, flags.pretty ? 2 : 0)}\n`);
    }
    for (const note of notesOn(answer, codec)) io.stderr.write(`${printable(note)}\n`);
  };
}

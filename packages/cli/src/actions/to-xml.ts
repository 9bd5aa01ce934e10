import type { ToXmlFlags } from "../commands/to-xml.js";
import { forEachSource } from "../input/frames.js";
import type { Io } from "../io.js";
import { codecFor } from "../load-codec.js";
import { frameWriter } from "../message/frame-writer.js";
import { printIssues } from "../report/attempt.js";
import { loadSettings } from "../settings.js";
import type { Status } from "../status.js";

/** XML carries these controls as they are, and a terminal would act on them. */
function forTerminal(xml: string): string {
  return xml.replace(/[\x7f-\x9f]/g, (control) => `&#${control.charCodeAt(0)};`);
}

/** Prints the frame of each message. */
export async function toXml(paths: string[], flags: ToXmlFlags, io: Io): Promise<Status> {
  const codec = await codecFor(await loadSettings(flags, io));
  const write = frameWriter(codec, flags);
  const { status } = await forEachSource(paths, "json", { codec, io }, async (source) => {
    const { xml, issues } = write(source.text);
    await printIssues(source, issues, { codec, io });
    io.stdout.write(`${(io.stdout.isTTY ? forTerminal(xml) : xml).trimEnd()}\n`);
  });
  return status;
}

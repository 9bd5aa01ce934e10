import { appendFileSync } from "node:fs";
import type { TraceEntry } from "@eppjson/client";
import { printable } from "@eppjson/core";
import type { Io } from "../io.js";
import { reasonOf, UsageError } from "../status.js";

/** Writes a trace to a file, or for `true` to standard error. @throws UsageError */
export function traceTo(target: string | true, io: Io): (entry: TraceEntry) => void {
  const write = (text: string): unknown => {
    // Secrets are masked, but the contacts' details are not.
    return target === true ? io.stderr.write(text) : appendFileSync(target, text, { mode: 0o600 });
  };
  try {
    write("");
  } catch (error) {
    throw new UsageError(`Cannot write the trace to ${target}: ${reasonOf(error)}`);
  }
  return ({ direction, session, xml }) => {
    const frame = xml.trim().replace(/[^\t\r\n]+/g, printable);
    write(`${new Date().toISOString()} session ${session} ${direction}\n${frame}\n`);
  };
}

import { EppError, type Issue, printable } from "@eppjson/core";
import type { InputFile } from "../input/files.js";
import type { Context } from "../input/frames.js";
import type { Source } from "../input/source.js";
import { Status, UsageError } from "../status.js";

/** Prints issues on standard error, each with its place and its source line. */
export async function printIssues(
  origin: Source | InputFile,
  issues: readonly Issue[],
  { codec, io }: Context,
): Promise<void> {
  if (issues.length === 0) return;
  const { formatIssues } = await import("./format-issues.js");
  const colour = io.stderr.isTTY === true && !io.env.NO_COLOR && io.env.TERM !== "dumb";
  io.stderr.write(formatIssues(origin, issues, codec, colour));
}

/** Does the work for one file or frame. If it is refused, says why, so that the next can follow. */
export async function attempt(
  origin: Source | InputFile,
  context: Context,
  work: () => void | Promise<void>,
): Promise<Status> {
  try {
    await work();
    return Status.ok;
  } catch (error) {
    if (error instanceof EppError) {
      await printIssues(origin, error.issues, context);
      return Status.invalid;
    }
    // Of wrong calls, only a file that cannot be read leaves the other files worth trying.
    if (!(error instanceof UsageError) || "text" in origin) throw error;
    context.io.stderr.write(`error: ${printable(error.message)}\n`);
    return Status.usage;
  }
}

import type { Issue } from "@eppjson/core";
import type { InputFile } from "../input/files.js";
import type { Context } from "../input/frames.js";
import type { Source } from "../input/source.js";

let formatter: typeof import("./format-issues.js") | undefined;

/** Prints issues on standard error, each with its place and its source line. */
export async function printIssues(
  origin: Source | InputFile,
  issues: readonly Issue[],
  { codec, io }: Context,
): Promise<void> {
  if (issues.length === 0) return;
  formatter ??= await import("./format-issues.js");
  const colour = io.stderr.isTTY === true && !io.env.NO_COLOR && io.env.TERM !== "dumb";
  io.stderr.write(formatter.formatIssues(origin, issues, codec, colour));
}

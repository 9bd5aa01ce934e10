import { printableLines } from "@eppjson/core";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { examples, type Perform } from "./command.js";
import { COMMANDS } from "./commands/index.js";
import type { Io } from "./io.js";
import { OutputClosed, Status, UsageError } from "./status.js";

const EXIT_STATUSES = `
Exit status:
  0  fine
  1  invalid input, or a breaking change
  2  a wrong call, or unusable schemas`;

function createProgram(io: Io, perform: Perform): Command {
  const program = new Command("eppjson")
    .description("Convert EPP frames to flat JSON and back, validating both sides.")
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError("(add --help for the options and examples)")
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(printableLines(text)),
    })
    .addHelpText(
      "after",
      examples(
        ["A frame as JSON, and back", "eppjson to-json frame.xml | eppjson to-xml --pretty"],
        ["Check frames against a registry's XSDs", "eppjson validate --schemas ./xsd ./frames"],
      ),
    )
    .addHelpText("after", EXIT_STATUSES);
  for (const define of COMMANDS) define(program, perform);
  // Only now, since the commands inherit this line.
  return program.showHelpAfterError("(a command comes first, then its options; --help lists them)");
}

/** Runs one command line, given without `node` and the script, and gives its exit status. */
export async function run(argv: readonly string[], io: Io): Promise<Status> {
  let status: Status = Status.ok;
  const program = createProgram(io, async (action) => {
    status = await action(io);
  });
  try {
    await program.parseAsync(argv, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? Status.ok : Status.usage;
    if (error instanceof OutputClosed) return status;
    if (!(error instanceof UsageError)) throw error;
    io.stderr.write(`error: ${printableLines(error.message)}\n`);
    return Status.usage;
  }
}

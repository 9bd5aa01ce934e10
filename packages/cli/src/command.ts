import type { Command } from "commander";
import type { Io } from "./io.js";
import type { Status } from "./status.js";

/** Runs a command's action, whose result becomes the exit status. */
export type Perform = (action: (io: Io) => Promise<Status>) => Promise<void>;

/**
 * Adds one command to the program. Every definition loads on every start, so it holds the flags
 * and the help alone, and imports its action from actions/ inside `perform`. An action declares the
 * flags that it takes, and imports nothing from commands/.
 */
export type CommandDefinition = (program: Command, perform: Perform) => void;

/** The end of a command's help: pairs of what an example does and its command line. */
export function examples(...pairs: [purpose: string, line: string][]): string {
  const blocks = pairs.map(([purpose, line]) => `  # ${purpose}\n  ${line}`);
  return `\nExamples:\n${blocks.join("\n\n")}`;
}

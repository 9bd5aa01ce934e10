import type { CommandDefinition } from "../command.js";
import { defineValidate } from "./validate.js";

/** Every command, in the order of the help. */
export const COMMANDS: CommandDefinition[] = [defineValidate];

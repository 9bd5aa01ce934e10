import { Option } from "commander";
import type { ExampleFlags } from "../actions/example.js";
import { type CommandDefinition, examples } from "../command.js";
import { addSharedOptions } from "../shared-options.js";

/** `eppjson example`. */
export const defineExample: CommandDefinition = (program, perform) => {
  const command = program
    .command("example")
    .summary("print a valid example of a type")
    .description("Print a valid resource to start from, or list the types of the schemas.")
    .argument("[type]", "such as domain:create; default: list the types")
    .option("--full", "include the optional elements and attributes")
    .option("--xml", "print a whole frame")
    .addOption(new Option("--message", "print that frame's message").conflicts("xml"))
    .addHelpText(
      "after",
      examples(
        ["All that a command can hold", "eppjson example domain:create --full"],
        ["Where an extension goes in a message", "eppjson example secDNS:create --message"],
        ["A registry's own types", "eppjson example --schemas ./xsd"],
      ),
    )
    .action((type: string | undefined, flags: ExampleFlags) =>
      perform(async (io) => (await import("../actions/example.js")).example(type, flags, io)),
    );
  addSharedOptions(command, ["limit"]);
};

import type { ToXmlFlags } from "../actions/to-xml.js";
import { type CommandDefinition, examples } from "../command.js";
import { addSharedOptions } from "../shared-options.js";
import {
  dialectOption,
  envelopeOption,
  redactOption,
  typeOption,
  verbOption,
} from "./message-options.js";

/** `eppjson to-xml`. */
export const defineToXml: CommandDefinition = (program, perform) => {
  const command = program
    .command("to-xml")
    .summary("convert JSON to frames")
    .description("Validate JSON and print its frame; for JSON Lines, a frame for each message.")
    .argument("[paths...]", "JSON files, or folders of them; default: standard input")
    .addOption(typeOption())
    .addOption(verbOption())
    .option("--op <op>", "the operation of a transfer or a poll")
    .option("--cltrid <id>", "the client's transaction identifier")
    .addOption(envelopeOption())
    .addOption(dialectOption())
    .option("--pretty", "indent, with one element a line")
    .option("--lenient", "write an invalid message too, and still list its issues")
    .addOption(redactOption())
    .addHelpText(
      "after",
      examples(
        ["A whole message", "eppjson to-xml --pretty domain-create.json"],
        [
          "A resource alone",
          `echo '{"name": "example.com"}' | eppjson to-xml --type domain:check --cltrid ABC-1`,
        ],
        ["A command that needs no resource", "eppjson to-xml --type poll --op req"],
        ["A transfer", "eppjson to-xml --type domain:transfer --op request transfer.json"],
      ),
    )
    .action((paths: string[], flags: ToXmlFlags) =>
      perform(async (io) => (await import("../actions/to-xml.js")).toXml(paths, flags, io)),
    );
  addSharedOptions(command);
};

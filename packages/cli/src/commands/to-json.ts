import type { ToJsonFlags } from "../actions/to-json.js";
import { type CommandDefinition, examples } from "../command.js";
import { addSharedOptions } from "../shared-options.js";
import { dialectOption, logOption, redactOption } from "./message-options.js";

/** `eppjson to-json`. */
export const defineToJson: CommandDefinition = (program, perform) => {
  const command = program
    .command("to-json")
    .summary("convert frames to JSON")
    .description(
      "Validate frames and print their JSON: indented for one, a line each for several or a folder.",
    )
    .argument("[paths...]", "XML files, or folders of them; default: standard input")
    .addOption(logOption())
    .addOption(redactOption())
    .option("--resource", "print the resource alone, without what the envelope says")
    .option(
      "--lenient",
      "print all that can be read of an invalid frame, and still list its issues",
    )
    .addOption(dialectOption())
    .option("--pretty", "indent, for several frames too")
    .option("--no-pretty", "one line, for one frame too")
    .option("--op <op>", "the operation of a transfer in the repp envelope, which lacks it")
    .addHelpText(
      "after",
      examples(
        ["One frame", "eppjson to-json domain-create.xml"],
        ["A folder, by a registry's XSDs", "eppjson to-json --schemas ./xsd ./frames > all.jsonl"],
        ["A log, without its passwords", "eppjson to-json --log --redact epp.log epp.log.1.gz"],
        ["A response that breaks its schema", "eppjson to-json --lenient --resource info.xml"],
      ),
    )
    .action((paths: string[], flags: ToJsonFlags) =>
      perform(async (io) => (await import("../actions/to-json.js")).toJson(paths, flags, io)),
    );
  addSharedOptions(command);
};

import { Option } from "commander";
import type { ValidateFlags } from "../actions/validate.js";
import { type CommandDefinition, examples } from "../command.js";
import { addSharedOptions } from "../shared-options.js";
import {
  dialectOption,
  envelopeOption,
  logOption,
  typeOption,
  verbOption,
} from "./message-options.js";

/** `eppjson validate`. */
export const defineValidate: CommandDefinition = (program, perform) => {
  const command = program
    .command("validate")
    .summary("check frames and messages against the schemas")
    .description("List the issues of XML frames, and those that to-xml would find in JSON.")
    .argument("[paths...]", "XML or JSON files, or folders of them; default: standard input")
    .addOption(logOption())
    .option("--summary", "group and count the issues, and count frames by type and result code")
    .addOption(
      new Option("--format <format>", "the form of the summary; default: text")
        .choices(["text", "json"])
        .implies({ summary: true }),
    )
    .addOption(typeOption())
    .addOption(verbOption())
    .option("--op <op>", "the operation of a transfer or a poll, for JSON")
    .addOption(envelopeOption())
    .addOption(dialectOption())
    .addHelpText(
      "after",
      examples(
        ["One frame and one message", "eppjson validate create.xml create.json"],
        ["A folder, against a registry's XSDs", "eppjson validate --schemas ./xsd ./frames"],
        ["Where a registry breaks its schema", "eppjson validate --log --summary /var/log/epp"],
      ),
    )
    .action((paths: string[], flags: ValidateFlags) =>
      perform(async (io) => (await import("../actions/validate.js")).validate(paths, flags, io)),
    );
  addSharedOptions(command);
};

import { type CommandDefinition, examples } from "../command.js";
import { addSharedOptions, type SharedFlags } from "../shared-options.js";

/** The options of `validate`. */
export interface ValidateFlags extends SharedFlags {
  op?: string;
}

/** `eppjson validate`. */
export const defineValidate: CommandDefinition = (program, perform) => {
  const command = program
    .command("validate")
    .description("check frames and messages against the schemas")
    .argument("[paths...]", "XML or JSON files, or folders of them; default: standard input")
    .option("--op <op>", "the operation of a transfer in the repp envelope, which lacks it")
    .addHelpText(
      "after",
      examples(
        ["One frame and one message", "eppjson validate create.xml create.json"],
        ["A folder, against a registry's XSDs", "eppjson validate --schemas ./xsd ./frames"],
      ),
    )
    .action((paths: string[], flags: ValidateFlags) =>
      perform(async (io) => (await import("../actions/validate.js")).validate(paths, flags, io)),
    );
  addSharedOptions(command);
};

import type { GenerateFlags } from "../actions/generate.js";
import { type CommandDefinition, examples } from "../command.js";
import { addSharedOptions } from "../shared-options.js";

/** `eppjson generate`. */
export const defineGenerate: CommandDefinition = (program, perform) => {
  const command = program
    .command("generate")
    .summary("write TypeScript types, a typed codec, validators and JSON Schemas")
    .description("Write TypeScript types, a typed codec, validators and JSON Schemas to a folder.")
    .option("--out <folder>", 'where to write; default: "out" of the config file')
    .option("--check", "write nothing, and exit with 1 if the folder is not up to date")
    .addHelpText(
      "after",
      examples(
        ["From a registry's XSDs", "eppjson generate --schemas ./xsd --out src/epp"],
        ["In CI", "eppjson generate --schemas ./xsd --out src/epp --check"],
      ),
    )
    .action((flags: GenerateFlags) =>
      perform(async (io) => (await import("../actions/generate.js")).generate(flags, io)),
    );
  addSharedOptions(command, ["limit"]);
};

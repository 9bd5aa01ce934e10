import type { ExploreFlags } from "../actions/explore.js";
import { type CommandDefinition, examples } from "../command.js";
import { addSharedOptions } from "../shared-options.js";

/** `eppjson explore`. */
export const defineExplore: CommandDefinition = (program, perform) => {
  const command = program
    .command("explore")
    .summary("write one HTML page to browse the types and convert frames")
    .description("Write one HTML page with the types and a converter. It works with no network.")
    .requiredOption("--out <file>", "where to write; - is standard output")
    .option("--title <text>", "what the page calls the schemas, such as the registry's name")
    .addHelpText(
      "after",
      examples(
        ["The IETF's schemas", "eppjson explore --out epp.html"],
        ["A registry's own", "eppjson explore --schemas ./xsd --out registry.html"],
      ),
    )
    .action((flags: ExploreFlags) =>
      perform(async (io) => (await import("../actions/explore.js")).explore(flags, io)),
    );
  addSharedOptions(command);
};

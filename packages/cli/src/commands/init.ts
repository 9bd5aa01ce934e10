import type { InitFlags } from "../actions/init.js";
import { type CommandDefinition, examples } from "../command.js";
import { addSharedOptions, collect } from "../shared-options.js";
import { logOption } from "./message-options.js";

/** `eppjson init`. */
export const defineInit: CommandDefinition = (program, perform) => {
  const command = program
    .command("init")
    .summary("set up a registry's XSD folder, as it is published")
    .description(
      "Find which XSDs of a folder can be used, and write eppjson.config.json in the working " +
        "folder. No XSD is changed.",
    )
    .argument("<folders...>", "the registry's XSDs: a folder, or several folders and files")
    .option("--frames <path>", "real frames, to learn where elements travel (repeatable)", collect)
    .addOption(logOption())
    .option("--force", "update an existing config file; its other settings stay")
    .addHelpText(
      "after",
      examples(
        ["A registry's folder", "eppjson init xsd"],
        ["Again, with real traffic", "eppjson init xsd --frames ./traffic --force"],
      ),
    )
    .action((folders: string[], flags: InitFlags) =>
      perform(async (io) => (await import("../actions/init.js")).init(folders, flags, io)),
    );
  addSharedOptions(command, ["schemas", "style", "config"]);
};

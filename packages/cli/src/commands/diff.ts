import { Option } from "commander";
import type { DiffFlags } from "../actions/diff.js";
import { type CommandDefinition, examples } from "../command.js";
import { addSharedOptions, collect } from "../shared-options.js";
import { logOption } from "./message-options.js";

/** `eppjson diff`. */
export const defineDiff: CommandDefinition = (program, perform) => {
  const command = program
    .command("diff")
    .summary("show what a new version of some schemas breaks")
    .description(
      "Compare two versions of some schemas by meaning, with a document that proves each change.",
    )
    .argument("<old>", "an XSD file, a folder of them, or a saved profile")
    .argument("<new>", "the same, of the new version")
    .addOption(
      new Option("--format <format>", "the form of the report")
        .choices(["text", "markdown", "html", "json"])
        .default("text"),
    )
    .addOption(
      new Option("--fail-on <level>", "the lowest level that gives exit status 1")
        .choices(["breaking", "warning", "info", "never"])
        .default("breaking"),
    )
    .option("--frames <path>", "your own frames, to replay under NEW (repeatable)", collect)
    .addOption(logOption())
    .option("--pair <old=new>", "pair two namespaces by hand (repeatable)", collect)
    .option("--schemas <path>", "further XSDs that both versions need (repeatable)", collect)
    .option("--verbose", "in text, print every witness and every place")
    .addHelpText(
      "after",
      examples(
        ["Two versions of an extension", "eppjson diff fee-0.12.xsd fee-1.0.xsd"],
        ["Which of your frames would fail", "eppjson diff ./xsd ./xsd-next --frames ./traffic"],
        ["A page to pass on", "eppjson diff ./xsd ./xsd-next --format html > changes.html"],
      ),
    )
    .action((old: string, next: string, flags: DiffFlags) =>
      perform(async (io) => (await import("../actions/diff.js")).diff(old, next, flags, io)),
    );
  addSharedOptions(command, ["schemas"]);
};

import { type CommandDefinition, examples } from "../command.js";
import type { SendFlags } from "../send/send-flags.js";
import { addSharedOptions } from "../shared-options.js";
import { dialectOption, envelopeOption, typeOption, verbOption } from "./message-options.js";

const REGISTRY = `
The registry is an entry of "registries" in eppjson.config.json. Or else it comes
from EPP_SERVER, EPP_USERNAME, EPP_PASSWORD and the other variables that
"eppjson serve --help" lists. A password is never a flag.

Exit status:
  0  every command succeeded
  1  invalid input, so nothing was sent; or a command was refused
  2  a wrong call, or unusable settings
  3  a command was not sent, or a query got no response
  4  a change got no response, so its outcome is unknown`;

/** `eppjson send`. */
export const defineSend: CommandDefinition = (program, perform) => {
  const command = program
    .command("send")
    .summary("send commands to a registry")
    .description(
      "Validate commands, send them in order over one session, and print each response as a JSON line.",
    )
    .argument("[paths...]", "JSON or XML files, or folders of them; default: standard input")
    .option(
      "--registry <name>",
      "a registry of the config file; default: EPP_SERVER, or the only one",
    )
    .addOption(typeOption())
    .addOption(verbOption())
    .option("--op <op>", "the operation of a transfer or a poll")
    .option("--cltrid <id>", "the client's transaction identifier; default: a new one each time")
    .addOption(envelopeOption())
    .addOption(dialectOption())
    .option("--lenient", "send an invalid command too, and still list its issues")
    .option("--keep-going", "go on after a refusal or an unknown outcome")
    .option("--xml", "print each response as the XML that came")
    .option("--pretty", "indent the JSON")
    .option("--redact", "mask authorisation data in what is printed")
    .option("--trace", "write each frame to standard error, with secrets masked")
    .addHelpText("after", REGISTRY)
    .addHelpText(
      "after",
      examples(
        ["The greeting, and the services that have no schema loaded", "eppjson send --type hello"],
        ["A resource alone", `echo '{"name": "example.com"}' | eppjson send --type domain:info`],
        ["A file of commands, one a line", "eppjson send --registry com renewals.jsonl"],
        ["A frame, for a support desk", "eppjson send --trace frame.xml 2> trace.txt"],
      ),
    )
    .action((paths: string[], flags: SendFlags) =>
      perform(async (io) => (await import("../actions/send.js")).send(paths, flags, io)),
    );
  addSharedOptions(command);
};

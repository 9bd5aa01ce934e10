import type { Style } from "@eppjson/core";
import { type Command, Option } from "commander";

/** What the shared options parse to. `loadSettings` checks them and merges them with the config. */
export interface SharedFlags {
  schemas?: string[];
  exclude?: string[];
  alias?: string[];
  ietf?: boolean;
  style?: Style;
  config?: string | false;
  limit?: string[];
}

/** A shared option. `config` stands for `--no-config` too, and `ietf` for `--no-ietf`. */
export type SharedOption = keyof SharedFlags;

/** The parser of a repeatable option. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function sharedOptions(): Option[] {
  const repeatable = (flags: string, description: string): Option =>
    new Option(flags, `${description} (repeatable)`).argParser(collect);
  return [
    repeatable("--schemas <path>", "an XSD file or a folder of them; default: the bundled RFCs"),
    repeatable("--exclude <path>", "an XSD file or a folder that must not load"),
    repeatable("--alias <alias=uri>", "pin the alias of a namespace"),
    new Option("--ietf", "add the bundled schemas even to XSDs that have their own envelope"),
    new Option("--no-ietf", "use the given XSDs alone"),
    new Option(
      "--style <style>",
      "typed has numbers and booleans; default: flat, all strings",
    ).choices(["flat", "typed"]),
    repeatable(
      "--limit <name=n>",
      "set frameBytes, depth, attributes, namespaces, nameLength or issues",
    ),
    new Option("--config <file>", "default: the nearest eppjson.config.json"),
    new Option("--no-config", "read no config file"),
  ];
}

/** Adds the options that choose the schemas and the codec, less those that a command cannot use. */
export function addSharedOptions(command: Command, without: SharedOption[] = []): Command {
  for (const option of sharedOptions()) {
    if (without.includes(option.attributeName() as SharedOption)) continue;
    command.addOption(option.helpGroup("Schemas and settings:"));
  }
  return command;
}

import {
  ExampleError,
  exampleMessage,
  exampleResource,
  exampleTypes,
  exampleXml,
} from "@eppjson/codegen/example";
import { modelOf, unknownsOf, usageOf } from "@eppjson/core";
import type { Io } from "../io.js";
import { profileFor } from "../load-codec.js";
import { loadSettings } from "../settings.js";
import type { SharedFlags } from "../shared-options.js";
import { Status, UsageError } from "../status.js";

/** The options of `example`. */
export interface ExampleFlags extends SharedFlags {
  full?: boolean;
  xml?: boolean;
  message?: boolean;
}

/** Prints an example of a type or, without one, the types. */
export async function example(
  type: string | undefined,
  flags: ExampleFlags,
  io: Io,
): Promise<Status> {
  const settings = await loadSettings(flags, io);
  const profile = await profileFor(settings);
  const options = { full: flags.full, style: settings.style };
  const print = (): string => {
    if (type === undefined) return exampleTypes(profile).join("\n");
    if (flags.xml) return exampleXml(profile, type, options).trimEnd();
    const make = flags.message ? exampleMessage : exampleResource;
    return JSON.stringify(make(profile, type, options), null, 2);
  };
  try {
    io.stdout.write(`${print()}\n`);
  } catch (error) {
    throw error instanceof ExampleError ? new UsageError(error.message, { cause: error }) : error;
  }
  const model = modelOf(profile);
  const framed = type !== undefined && (flags.xml || flags.message) && model.element(type);
  const unknowns = framed ? unknownsOf(usageOf(model, type)) : [];
  if (unknowns.length > 0) {
    const fix = 'Set "usage" in the config file, or learn it with "eppjson init --frames"';
    io.stderr.write(`The place of ${type} is a guess (unknown: ${unknowns.join(", ")}). ${fix}.\n`);
  }
  return Status.ok;
}

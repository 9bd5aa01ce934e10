import { resolve } from "node:path";
import { loadBeside, SchemaError } from "@eppjson/compiler";
import type { Profile } from "@eppjson/core";
import type { Format, Level } from "@eppjson/diff";
import { Differ, FORMATS, LEVELS, PairingError } from "@eppjson/diff";
import type { Io } from "../io.js";
import { exclusionsFor, loadPinned, shortened } from "../load-codec.js";
import { replayFrames } from "../report/replay-frames.js";
import { excludedBeside, loadSettings, type Settings } from "../settings.js";
import type { SharedFlags } from "../shared-options.js";
import { OutputClosed, Status, UsageError, worst } from "../status.js";

/** The options of `diff`. */
export interface DiffFlags extends SharedFlags {
  format: Format;
  failOn: Level | "never";
  frames?: string[];
  log?: boolean;
  pair?: string[];
  verbose?: boolean;
}

function parsePairs(flags: string[]): Record<string, string> {
  const pairs = flags.map((flag) => {
    const [, old, next] = /^([^=]+)=(.+)$/.exec(flag) ?? [];
    if (next !== undefined) return [old, next];
    throw new UsageError(`--pair ${flag}: expected two namespaces, as in fee-0.12=fee-1.0`);
  });
  return Object.fromEntries(pairs);
}

function adviceOn({ message, file }: SchemaError, version: string): string {
  if (message.includes("No schema was given for")) {
    return "\n--schemas adds the XSDs that both versions import.";
  }
  if (file === undefined || resolve(file) === version) return "";
  return `\n--exclude ${file} leaves that file out of the comparison.`;
}

async function loadVersion(path: string, settings: Settings, io: Io): Promise<Profile> {
  if (path === "") throw new UsageError("A version was given an empty path");
  const { schemas, ietf } = settings;
  const version = resolve(io.cwd, path);
  const exclude = excludedBeside(await exclusionsFor([version], settings), [version]);
  const load = (aliases: Record<string, string>): Promise<Profile> =>
    loadBeside(shortened(version), schemas.map(shortened), { ietf, exclude, aliases });
  try {
    // A pin may be for a namespace that only the other version has.
    return await loadPinned(load, settings.aliases, Object.keys(settings.aliases));
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    throw new UsageError(error.message + adviceOn(error, version), { cause: error });
  }
}

function wantsColour({ stdout, env }: Io): boolean {
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== "0";
  return stdout.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb";
}

/** Prints the changes from one version to the next. */
export async function diff(old: string, next: string, flags: DiffFlags, io: Io): Promise<Status> {
  if (flags.log && !flags.frames)
    throw new UsageError("--log says how --frames is read: give both");
  const pairs = parsePairs(flags.pair ?? []);
  const given = await loadSettings(flags, io);
  // The config file's schemas are mostly one of the versions, and would fill the other's gaps.
  const settings = flags.schemas ? given : { ...given, schemas: [] };
  const { style, limits, usage } = settings;
  const profiles = [await loadVersion(old, settings, io), await loadVersion(next, settings, io)];

  let status: Status = Status.ok;
  try {
    const differ = new Differ(
      { old: profiles[0], new: profiles[1] },
      { pairs, style, limits, usage },
    );
    const context = { codec: { profile: profiles[0], limits }, io, log: flags.log };
    const replayed =
      flags.frames && (await replayFrames(differ, flags.frames, context, flags.format === "json"));
    const report = replayed?.report ?? differ.changesAlone();
    status = replayed?.status ?? status;
    const failing = LEVELS.slice(
      0,
      flags.failOn === "never" ? 0 : LEVELS.indexOf(flags.failOn) + 1,
    );
    if (report.changes.some(({ level }) => failing.includes(level))) {
      status = worst(status, Status.invalid);
    }
    const presentation = { old, new: next, colour: wantsColour(io), verbose: flags.verbose };
    if (replayed?.writeWhole) replayed.writeWhole(io.stdout);
    else io.stdout.write(FORMATS[flags.format](report, presentation));
  } catch (error) {
    if (error instanceof PairingError) throw new UsageError(`--pair: ${error.message}`);
    if (!(error instanceof OutputClosed)) throw error;
  }
  return status;
}

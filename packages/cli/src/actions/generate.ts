import { join, relative, resolve } from "node:path";
import { generateFiles } from "@eppjson/codegen";
import { printableLines } from "@eppjson/core";
import { compareFolder, type Difference, updateFolder } from "../generate/output-folder.js";
import type { Io } from "../io.js";
import { compileProfile } from "../load-codec.js";
import { loadSettings, type Settings } from "../settings.js";
import type { SharedFlags } from "../shared-options.js";
import { reasonOf, Status, UsageError } from "../status.js";

/** The options of `generate`. */
export interface GenerateFlags extends SharedFlags {
  out?: string;
  check?: boolean;
}

/** Generates the files. On a terminal, one line says what is being worked on. */
async function generateWithProgress(settings: Settings, io: Io): Promise<Map<string, string>> {
  const show = (text: string): void => {
    if (io.stderr.isTTY && io.env.TERM !== "dumb") io.stderr.write(`\r\x1b[K${text}`);
  };
  try {
    show("Compiling the schemas");
    const profile = await compileProfile(settings);
    const onProgress = (path: string): void => show(`Generating ${path}`);
    return await generateFiles(profile, { style: settings.style, onProgress });
  } finally {
    show("");
  }
}

function inFolder<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new UsageError(`Cannot use the output folder ${name}: ${reasonOf(error)}`);
  }
}

function summaryOf(differences: Difference[]): string {
  const removed = differences.filter(({ state }) => state === "obsolete").length;
  const written = differences.length - removed;
  const files = `${written} ${written === 1 ? "file" : "files"} written`;
  return removed > 0 ? `${files}, ${removed} removed` : files;
}

/** Brings the output folder up to date, or with `--check` says whether it is. */
export async function generate(flags: GenerateFlags, io: Io): Promise<Status> {
  const settings = await loadSettings(flags, io);
  const out = flags.out ?? settings.out;
  if (!out) {
    throw new UsageError('Name the output folder with --out, or with "out" in eppjson.config.json');
  }
  const folder = resolve(io.cwd, out);
  const name = relative(io.cwd, folder) || ".";
  const files = await generateWithProgress(settings, io);
  const differences = inFolder(name, () => compareFolder(folder, files));

  const foreign = differences.filter(({ state }) => state === "foreign");
  if (foreign.length > 0) {
    const paths = foreign.map(({ path }) => join(name, path)).join(", ");
    const fix = "move what is in the way, or choose another folder";
    throw new UsageError(`Will not replace ${paths}, which eppjson did not generate: ${fix}`);
  }
  if (flags.check && differences.length > 0) {
    const lines = differences.map(({ path, state }) => `${join(name, path)}: ${state}\n`);
    const advice = `${name} is not up to date: run the same command without --check\n`;
    io.stderr.write(printableLines(lines.join("") + advice));
    return Status.invalid;
  }
  inFolder(name, () => updateFolder(folder, files, differences));
  const outcome = differences.length > 0 ? summaryOf(differences) : "up to date";
  io.stdout.write(printableLines(`${name}: ${outcome}\n`));
  return Status.ok;
}

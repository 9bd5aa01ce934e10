import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { SchemaError, type Survey, surveySchemas } from "@eppjson/compiler";
import { printableLines, withUsage } from "@eppjson/core";
import { findConfig } from "../config/find-config.js";
import { carryAliases, carryUsage } from "../init/carry-over.js";
import { writeConfig } from "../init/config-file.js";
import { envelopeWarnings } from "../init/envelope.js";
import { judgesWith } from "../init/judges.js";
import { describe } from "../init/report.js";
import { Traffic } from "../init/traffic.js";
import type { Io } from "../io.js";
import { shortened } from "../load-codec.js";
import { isWithin, loadSettings } from "../settings.js";
import type { SharedFlags } from "../shared-options.js";
import { Status, UsageError } from "../status.js";

/** The options of `init`. */
export interface InitFlags extends Omit<SharedFlags, "schemas" | "style" | "config"> {
  frames?: string[];
  log?: boolean;
  force?: boolean;
}

const NAME = "eppjson.config.json";

/** What the user might not expect of the new config file. */
function surprises({ kept }: Survey, excluded: string[], path: string): string[] {
  const back = kept.filter((file) => excluded.some((old) => isWithin(resolve(file), old)));
  const above = existsSync(path) ? undefined : findConfig(dirname(path));
  return [
    ...back.map((file) => `${file} is no longer excluded. To keep it out, add --exclude ${file}`),
    ...(kept.length === 0 ? ["No file could be kept, so the bundled schemas serve alone."] : []),
    ...(above ? [`In this folder, the new config file now hides ${above}.`] : []),
  ];
}

/** Surveys a registry's XSDs, writes the config file that loads them, and says what it found. */
export async function init(folders: string[], flags: InitFlags, io: Io): Promise<Status> {
  if (folders.includes("")) throw new UsageError("A folder was given an empty path");
  const path = join(io.cwd, NAME);
  const update = existsSync(path);
  if (update && !flags.force) {
    throw new UsageError(
      `${NAME} exists already. --force updates it, and keeps its other settings`,
    );
  }
  const settings = await loadSettings({ ...flags, config: update && path }, io);
  const { limits, ietf } = settings;
  const schemas = folders.map((folder) => resolve(io.cwd, folder));
  // What an earlier run excluded is judged again, since the registry may have mended it.
  const asked = (flags.exclude ?? []).map((one) => resolve(io.cwd, one));
  const exclude = settings.exclude.filter(
    (one) => asked.includes(one) || !schemas.some((folder) => isWithin(one, folder)),
  );

  const traffic = flags.frames && new Traffic(flags.frames, { limits, log: flags.log, io });
  const judges = judgesWith(traffic);
  const options = { exclude, aliases: settings.aliases, ietf };
  const survey = await surveySchemas(schemas.map(shortened), judges, options).catch((error) => {
    throw error instanceof SchemaError ? new UsageError(error.message, { cause: error }) : error;
  });
  const aliases = carryAliases(settings.aliases, survey);
  const stated = carryUsage(settings.usage ?? {}, survey);
  const lesson = await traffic?.learn(withUsage(survey.profile, stated.value));
  const usage = lesson?.usage ?? stated.value;
  const warnings = [
    ...[survey, aliases, stated].flatMap((part) => part.warnings),
    ...envelopeWarnings(survey.profile),
    ...surprises(survey, settings.exclude, path),
  ];

  exclude.push(...survey.leftOut.map(({ file }) => file));
  writeConfig(path, { schemas, exclude, ietf: survey.ietf, aliases: aliases.value, usage }, update);
  const profile = withUsage(survey.profile, usage);
  io.stdout.write(printableLines(describe({ survey, profile, folders, lesson, warnings })));
  return Status.ok;
}

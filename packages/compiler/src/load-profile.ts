import type { Profile } from "@eppjson/core";
import { checkPins } from "./aliases.js";
import { applyUsage } from "./apply-usage.js";
import { type Compilation, compile, type LoadOptions } from "./compile.js";
import { readSavedProfile } from "./saved-profile.js";
import { fail, reasonOf, SchemaError } from "./schema-error.js";
import { disk, findSchemaFiles, isFolder } from "./select/disk.js";
import { excluding } from "./select/exclusions.js";
import { Library, type LibraryOptions } from "./select/library.js";

/** A folder is mostly a registry's, whose faults the user cannot mend. */
function pointingToInit(error: unknown, paths: string[]): unknown {
  if (!(error instanceof SchemaError) || error.file === undefined || !paths.some(isFolder)) {
    return error;
  }
  const named = paths.length > 4 ? paths.filter(isFolder) : paths;
  const words = named.map((path) => (/\s/.test(path) ? `"${path}"` : path));
  const hint = `Run \`eppjson init ${words.join(" ")}\` to find the files to exclude.`;
  return new SchemaError(`${reasonOf(error)}\n${hint}`, { file: error.file, line: error.line });
}

/**
 * Like {@link loadProfile}, and says which namespaces the files define: all of a saved profile.
 * `neighbours` are further files, by namespace, that load only where they are needed.
 */
export async function loadCompilation(
  paths: string | readonly string[],
  options: LoadOptions = {},
  neighbours?: LibraryOptions["neighbours"],
): Promise<Compilation> {
  const list = [paths].flat();
  if (list.some((path) => typeof path !== "string")) {
    throw new TypeError("Expected a path, or a list of paths, to XSD files or folders");
  }
  const excludes = excluding(options.exclude);
  const files = list.flatMap(findSchemaFiles);
  const saved = files.find((file) => /\.json$/i.test(file));
  if (saved === undefined) {
    try {
      return compile(new Library(disk, files, { excludes, neighbours }), options);
    } catch (error) {
      throw pointingToInit(error, list);
    }
  }

  if (files.some((file) => disk.identify(file) !== disk.identify(saved))) {
    fail({ file: saved }, "A saved profile is complete, and cannot be loaded with other schemas");
  }
  const profile = applyUsage(readSavedProfile(disk.read(saved)), options.usage);
  checkPins(saved, profile, options.aliases);
  const given = Object.values(profile.namespaces).map(({ uri }) => uri);
  return { profile, given: given.sort() };
}

/**
 * Compiles XSD files, and folders of them, into a profile; or reads one saved profile (`.json`).
 * Without paths, gives the bundled profile. Nothing is fetched from a network.
 * @throws SchemaError
 */
export async function loadProfile(
  paths: string | readonly string[],
  options?: LoadOptions,
): Promise<Profile> {
  return (await loadCompilation(paths, options)).profile;
}

import { dirname } from "node:path";
import type { Profile } from "@eppjson/core";
import type { LoadOptions } from "./compile.js";
import { loadCompilation } from "./load-profile.js";
import { skim } from "./read/skim.js";
import { SchemaError } from "./schema-error.js";
import { bundledSchemas } from "./select/bundle.js";
import { findSchemaFiles, schemaFilesIn } from "./select/disk.js";
import { excluding } from "./select/exclusions.js";

/** The files in a folder, by the namespace that each seems to define. */
function neighboursIn(folder: string): Map<string, string[]> {
  const files = new Map<string, string[]>();
  for (const file of schemaFilesIn(folder)) {
    const { namespace } = skim(file);
    if (namespace) files.set(namespace, [...(files.get(namespace) ?? []), file]);
  }
  return files;
}

/** A single file's imports may lie beside it. If those do not load, the bundled ones still serve. */
async function loadAmid(file: string, paths: string[], options: LoadOptions): Promise<Profile> {
  const neighbours = neighboursIn(dirname(file));
  try {
    return (await loadCompilation(paths, options, neighbours)).profile;
  } catch (error) {
    const standard = [...bundledSchemas().keys()].filter((uri) => neighbours.delete(uri));
    if (!(error instanceof SchemaError) || standard.length === 0) throw error;
    return (await loadCompilation(paths, options, neighbours)).profile;
  }
}

/**
 * Loads a file, a folder or a saved profile among other schemas, which give way to it as the
 * bundled ones do.
 * @throws SchemaError
 */
export async function loadBeside(
  path: string,
  others: readonly string[],
  options: LoadOptions = {},
): Promise<Profile> {
  const files = findSchemaFiles(path);
  if (/\.json$/i.test(files[0])) return (await loadCompilation(path, options)).profile;
  const excludes = excluding(options.exclude);
  const own = new Set(files.filter((file) => !excludes(file)).map((file) => skim(file).namespace));
  own.delete("");
  const rest = others.flatMap(findSchemaFiles).filter((file) => !own.has(skim(file).namespace));
  const paths = [path, ...rest];
  const profile =
    files[0] === path
      ? await loadAmid(path, paths, options)
      : (await loadCompilation(paths, options)).profile;
  for (const namespace of others.length > 0 ? Object.values(profile.namespaces) : []) {
    if (!own.has(namespace.uri)) namespace.origin ??= "located";
  }
  return profile;
}

import type { Profile } from "@eppjson/core";
import type { LoadOptions } from "./compile.js";
import { loadProfile } from "./load-profile.js";
import { parseSchema } from "./read/parse.js";
import { disk, findSchemaFiles } from "./select/disk.js";

const namespaceOf = (file: string): string => parseSchema(disk.read(file)).namespace;

/**
 * Loads a file, a folder or a saved profile among other schemas, which give way to it as the
 * bundled ones do.
 * @throws SchemaError
 */
export async function loadBeside(
  path: string,
  others: readonly string[],
  options?: LoadOptions,
): Promise<Profile> {
  const files = findSchemaFiles(path);
  if (others.length === 0 || files.some((file) => /\.json$/i.test(file))) {
    return loadProfile(path, options);
  }
  const own = new Set(files.map(namespaceOf).filter(Boolean));
  const rest = others.flatMap(findSchemaFiles).filter((file) => !own.has(namespaceOf(file)));
  const profile = await loadProfile([...files, ...rest], options);
  for (const namespace of Object.values(profile.namespaces)) {
    if (!own.has(namespace.uri)) namespace.origin ??= "located";
  }
  return profile;
}

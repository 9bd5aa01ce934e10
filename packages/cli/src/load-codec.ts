import { isAbsolute, relative } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { type Profile, withUsage } from "@eppjson/core";
import { type Codec, createCodec } from "eppjson";
import { profile as bundledProfile } from "eppjson/ietf";
import type { Settings } from "./settings.js";
import { UsageError } from "./status.js";

/** The compiler's errors name files as they were given, and a short name reads better. */
export function shortened(path: string): string {
  const near = isAbsolute(path) ? relative(process.cwd(), path) || "." : path;
  return near.length < path.length ? near : path;
}

type SchemaSettings = Pick<
  Settings,
  | "schemas"
  | "exclude"
  | "configured"
  | "aliases"
  | "spareAliases"
  | "ietf"
  | "usage"
  | "usageIsPartial"
>;

/** The exclusions that hold for some schemas, which may be only a part of the config file's. */
export async function exclusionsFor(
  schemas: string[],
  { exclude, configured }: SchemaSettings,
): Promise<string[]> {
  if (configured === undefined || isDeepStrictEqual(schemas, configured.schemas)) return exclude;
  const { displacedIn } = await import("@eppjson/compiler");
  const needed = displacedIn(schemas, configured);
  return exclude.filter((path) => !needed.includes(path));
}

/** Loads a profile with its aliases. The spare ones are pinned only if it has their namespaces. */
export async function loadPinned(
  load: (aliases: Record<string, string>) => Promise<Profile>,
  aliases: Record<string, string>,
  spare: string[] = [],
): Promise<Profile> {
  if (spare.length === 0) return load(aliases);
  const unpinned = await load({});
  const uris = Object.values(unpinned.namespaces).map(({ uri }) => uri);
  const pins = Object.entries(aliases).filter(
    ([alias, uri]) => uris.includes(uri) || !spare.includes(alias),
  );
  return pins.length > 0 ? load(Object.fromEntries(pins)) : unpinned;
}

/** The bundled profile, or that of the XSDs. Only the latter loads the compiler. @throws UsageError */
export async function profileFor(settings: SchemaSettings): Promise<Profile> {
  const { schemas, aliases, ietf } = settings;
  const bundled = schemas.length === 0 && Object.keys(aliases).length === 0 && ietf !== false;
  return bundled && !settings.usage ? bundledProfile : compileProfile(settings);
}

/** Like {@link profileFor}, but the bundled profile too has its documentation. @throws UsageError */
export async function compileProfile(settings: SchemaSettings): Promise<Profile> {
  const { schemas, ietf, usage, usageIsPartial } = settings;
  if (schemas.length === 0 && ietf === false) {
    throw new UsageError("Without the bundled schemas there are none: name some with --schemas");
  }
  const { loadProfile, SchemaError } = await import("eppjson/compiler");
  try {
    const exclude = await exclusionsFor(schemas, settings);
    const options = { exclude, ietf, usage: usageIsPartial ? undefined : usage };
    const profile = await loadPinned(
      (aliases) => loadProfile(schemas.map(shortened), { ...options, aliases }),
      settings.aliases,
      settings.spareAliases,
    );
    return usageIsPartial ? withUsage(profile, usage, true) : profile;
  } catch (error) {
    throw error instanceof SchemaError ? new UsageError(error.message, { cause: error }) : error;
  }
}

/** The codec that the settings describe. @throws UsageError */
export async function codecFor(settings: Settings, load = profileFor): Promise<Codec> {
  const { style, limits } = settings;
  const profile = await load(settings);
  try {
    return createCodec(profile, { style, limits });
  } catch (error) {
    // A limit beyond what the codec can hold to.
    if (!(error instanceof TypeError)) throw error;
    throw new UsageError(error.message.replace(/^limits\./, "The limit "), { cause: error });
  }
}

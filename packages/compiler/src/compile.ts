import { resolve } from "node:path";
import type { Profile, UsageTable } from "@eppjson/core";
import { chooseAliases } from "./aliases.js";
import { applyUsage } from "./apply-usage.js";
import { Definitions } from "./build/definitions.js";
import { addElementValues } from "./build/element-values.js";
import { buildGlobals } from "./build/globals.js";
import { listSubstitutes } from "./build/substitution-groups.js";
import { checkContentModels } from "./check/content-models.js";
import { checkIdAttributes, checkIdentityConstraints } from "./check/identities.js";
import { checkNotations } from "./check/notations.js";
import { checkRestrictions } from "./check/restrictions.js";
import type { SchemaSource } from "./read/node.js";
import { excluding } from "./select/exclusions.js";
import { Library } from "./select/library.js";
import { blameReplacements, unfitExtensions } from "./select/replacements.js";
import { selectSchemas } from "./select/select.js";
import { Symbols } from "./symbols.js";
import { toProfile } from "./to-profile.js";

/** How XSD files become a profile. */
export interface LoadOptions {
  /** Aliases to pin, by namespace URI. An entry may also be written from alias to URI. */
  aliases?: Record<string, string>;
  /**
   * Whether the bundled schemas load too. By default they do, unless the given files define an
   * envelope of their own.
   */
  ietf?: boolean;
  /** Where global elements travel, for those whose names and envelope do not tell. */
  usage?: UsageTable;
  /** Files and folders that never load, even where a `schemaLocation` names them. */
  exclude?: string | readonly string[];
}

/** A profile, and which of its namespaces were asked for. */
export interface Compilation {
  profile: Profile;
  /** The sorted URIs of the given files, `""` for none: not those that only imports brought in. */
  given: string[];
}

/** What happens once the files are chosen and their definitions have names, in order. */
const STEPS: ((definitions: Definitions) => void)[] = [
  buildGlobals,
  addElementValues,
  listSubstitutes,
  checkContentModels,
  checkRestrictions,
  checkIdentityConstraints,
  checkIdAttributes,
  checkNotations,
];

/** Compiles the files of a library. @throws SchemaError */
export function compile(
  library: Library,
  options: LoadOptions = {},
  leftOut: readonly string[] = [],
): Compilation {
  const selection = selectSchemas(library, options.ietf, leftOut);
  const families = [...selection.values()];
  const aliases = chooseAliases(families, options.aliases);
  const documents = families.flatMap((family) => family.documents);
  const definitions = new Definitions(new Symbols(documents, aliases));
  try {
    for (const step of STEPS) step(definitions);
  } catch (error) {
    const unfit = unfitExtensions(error, selection).filter((uri) => !leftOut.includes(uri));
    if (unfit.length > 0) return compile(library, options, [...leftOut, ...unfit]);
    throw blameReplacements(error, selection);
  }
  const given = families.filter(({ origin }) => origin === "given");
  return {
    profile: applyUsage(toProfile(definitions, selection), options.usage),
    given: given.map((family) => family.namespace).sort(),
  };
}

/** Like {@link compileSchemas}, and says which namespaces the sources define. */
export function compileSources(sources: SchemaSource[], options?: LoadOptions): Compilation {
  const byPath = new Map(sources.map((source) => [resolve(source.file), source]));
  const store = {
    identify: (path: string) => (byPath.has(resolve(path)) ? resolve(path) : undefined),
    read: (path: string) => byPath.get(resolve(path)) as SchemaSource,
  };
  const files = sources.map((source) => source.file);
  return compile(new Library(store, files, excluding(options?.exclude)), options);
}

/** Compiles XSD texts by the rules of `loadProfile`, as if no other file existed. */
export function compileSchemas(sources: SchemaSource[], options?: LoadOptions): Profile {
  return compileSources(sources, options).profile;
}

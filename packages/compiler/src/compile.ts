import { resolve } from "node:path";
import type { Profile, UsageTable } from "@eppjson/core";
import { chooseAliases } from "./aliases.js";
import { applyUsage } from "./apply-usage.js";
import type { SchemaSource } from "./read/node.js";
import { checkCopies } from "./rivals/copies.js";
import { excluding } from "./select/exclusions.js";
import { Library } from "./select/library.js";
import { blameReplacements, unfitExtensions } from "./select/replacements.js";
import { type Choices, type Selection, selectSchemas } from "./select/select.js";
import { define } from "./steps.js";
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

/** A profile, and the files that it was made from. */
export interface Compiled {
  profile: Profile;
  selection: Selection;
}

/** Compiles the files that some choices select, whatever their rivals say. @throws SchemaError */
export function compileChoices(
  library: Library,
  choices: Choices,
  pins?: Record<string, string>,
): Compiled {
  const selection = selectSchemas(library, choices);
  const aliases = chooseAliases([...selection.values()], pins);
  try {
    return { profile: toProfile(define(selection, aliases), selection), selection };
  } catch (error) {
    const { unfit = [] } = choices;
    const more = unfitExtensions(error, selection).filter((uri) => !unfit.includes(uri));
    if (more.length === 0) throw blameReplacements(error, selection, aliases);
    return compileChoices(library, { ...choices, unfit: [...unfit, ...more] }, pins);
  }
}

/** Compiles the files of a library. @throws SchemaError */
export function compile(library: Library, options: LoadOptions = {}): Compilation {
  const choices = { ietf: options.ietf };
  const { profile, selection } = compileChoices(library, choices, options.aliases);
  checkCopies(library, selection, choices);
  const given = [...selection.values()].filter(({ origin }) => origin === "given");
  return {
    profile: applyUsage(profile, options.usage),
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
  return compile(new Library(store, files, { excludes: excluding(options?.exclude) }), options);
}

/** Compiles XSD texts by the rules of `loadProfile`, as if no other file existed. */
export function compileSchemas(sources: SchemaSource[], options?: LoadOptions): Profile {
  return compileSources(sources, options).profile;
}

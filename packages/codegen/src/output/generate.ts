import type { Profile, Style } from "@eppjson/core";
import { inputOutlineOf, outlineOf } from "../forms/outline.js";
import { fileNamesOf } from "./file-names.js";
import { indexModule } from "./index-module.js";
import { schemaFiles } from "./schema-files.js";

/** Options of {@link generateFiles}. */
export interface GenerateOptions {
  style?: Style;
  /** The name under which `index.ts` exports its codec. Default: `codec`. */
  codecName?: string;
  /** Is told of each file before work on it begins. */
  onProgress?: (path: string) => void;
}

/** The folders, within the output folder, that hold generated files. */
export const GENERATED_FOLDERS = ["", "input/", "schemas/", "types/"];

/** The text of every generated file, by its path within the output folder. */
export async function generateFiles(
  profile: Profile,
  options: GenerateOptions = {},
): Promise<Map<string, string>> {
  const { style = "flat", codecName = "codec", onProgress = () => {} } = options;
  const outline = outlineOf(profile, style);
  const names = fileNamesOf(outline);
  onProgress("schemas/");
  const schemas = schemaFiles(outline, names);
  // json-schema-to-typescript and ajv are slow to load, and nothing else needs them.
  const { exactFiles, inputFiles, printFiles } = await import("./type-files.js");
  const input = inputOutlineOf(profile);
  const files = [...exactFiles(outline, input, "../input/"), ...inputFiles(outline, input)];
  const types = await printFiles(files, onProgress);
  onProgress("validators.ts");
  const { validatorsModule } = await import("./validators-module.js");
  return new Map([
    ["index.ts", indexModule(outline, [...types.keys()], codecName)],
    ["validators.ts", validatorsModule(outline)],
    ...types,
    ...schemas,
  ]);
}

/**
 * A module in another style, for a subfolder of one that {@link generateFiles} wrote. It has only
 * its exact types, and takes the profile and the input types from the folder above.
 */
export async function generateVariant(
  profile: Profile,
  { style = "flat", codecName = "codec", onProgress = () => {} }: GenerateOptions,
): Promise<Map<string, string>> {
  const [outline, input] = [outlineOf(profile, style), inputOutlineOf(profile)];
  const { exactFiles, inputFiles, printFiles } = await import("./type-files.js");
  const types = await printFiles(exactFiles(outline, input, "../../input/"), onProgress);
  const shared = inputFiles(outline, input).filter(({ declarations }) => declarations.length > 0);
  const paths = [...types.keys(), ...shared.map(({ path }) => `../${path}`)];
  return new Map([["index.ts", indexModule(outline, paths, codecName, "../index.js")], ...types]);
}

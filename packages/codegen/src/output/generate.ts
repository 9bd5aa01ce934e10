import type { Profile, Style } from "@eppjson/core";
import { outlineOf } from "../forms/outline.js";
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
export const GENERATED_FOLDERS = ["", "schemas/", "types/"];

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
  const { typeFiles } = await import("./type-files.js");
  const types = await typeFiles(outline, names, onProgress);
  onProgress("validators.ts");
  const { validatorsModule } = await import("./validators-module.js");
  return new Map([
    ["index.ts", indexModule(outline, [...types.keys()], codecName)],
    ["validators.ts", validatorsModule(outline)],
    ...types,
    ...schemas,
  ]);
}

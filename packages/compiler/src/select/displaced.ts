import { dirname } from "node:path";
import { parseSchema } from "../read/parse.js";
import { skim } from "../read/skim.js";
import { SchemaError } from "../schema-error.js";
import { disk, findSchemaFiles, isFolder, schemaFilesIn } from "./disk.js";
import { excluding } from "./exclusions.js";

/** Whoever loads a path reports its faults. Here it only counts as empty. */
function unlessFaulty<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof SchemaError) return [];
    throw error;
  }
}

/**
 * The excluded files of some schemas that only gave way to another file for their namespace, which
 * a part of those schemas lacks. Without them the part would silently lose that namespace, as
 * `xsd/v1` does once `xsd/v2` has won. A single file is taken together with those beside it.
 */
export function displacedIn(
  part: readonly string[],
  whole: { schemas: readonly string[]; exclude: readonly string[] },
): string[] {
  const excludes = excluding(whole.exclude);
  const files = whole.schemas.flatMap((path) => unlessFaulty(() => findSchemaFiles(path)));
  const isAmongThem = excluding(whole.schemas);
  const suspects = whole.exclude.filter(isAmongThem);
  if (suspects.length === 0) return [];

  const servedBy = (some: string[]): Set<string | undefined> =>
    new Set(some.filter((file) => !excludes(file)).map((file) => skim(file).namespace));
  const near = part.flatMap((path) =>
    unlessFaulty(() => (isFolder(path) ? findSchemaFiles(path) : schemaFilesIn(dirname(path)))),
  );
  const [inWhole, inPart] = [servedBy(files), servedBy(near)];
  return suspects.filter((file) =>
    unlessFaulty(() => [parseSchema(disk.read(file))]).some(
      ({ namespace }) => inWhole.has(namespace) && !inPart.has(namespace),
    ),
  );
}

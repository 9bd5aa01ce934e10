import { realpathSync } from "node:fs";
import { resolve, sep } from "node:path";

/** A path as it is written, and where its links lead. */
function spellingsOf(path: string): string[] {
  try {
    return [resolve(path), realpathSync.native(path)];
  } catch {
    return [resolve(path)];
  }
}

/** Tells whether a file is one that the `exclude` option names, or lies in a folder that it names. */
export function excluding(option: string | readonly string[] = []): (file: string) => boolean {
  const paths = [option].flat();
  if (paths.some((path) => typeof path !== "string" || path === "")) {
    throw new TypeError("exclude: expected a list of paths to XSD files or folders");
  }
  if (paths.length === 0) return () => false;
  const excluded = paths.flatMap(spellingsOf);
  return (file) =>
    spellingsOf(file).some((path) =>
      excluded.some((other) => path === other || path.startsWith(other + sep)),
    );
}

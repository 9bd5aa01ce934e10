import type { Profile } from "@eppjson/core";
import { fail } from "./schema-error.js";
import { disk } from "./select/disk.js";

/** Reads a profile that was saved with `JSON.stringify`. */
export function readSavedProfile(file: string): Profile {
  const profile = JSON.parse(disk.read(file).text);
  if (profile?.formatVersion !== 1) fail({ file, line: 1 }, "Not a profile of format version 1");
  return profile;
}

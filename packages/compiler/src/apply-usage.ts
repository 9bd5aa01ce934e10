import { type Profile, type UsageTable, withUsage } from "@eppjson/core";
import { fail } from "./schema-error.js";

/** A profile with the option `usage` in it. @throws SchemaError */
export function applyUsage(profile: Profile, usage: UsageTable | undefined): Profile {
  try {
    return withUsage(profile, usage);
  } catch (error) {
    if (error instanceof TypeError) fail(undefined, error.message);
    throw error;
  }
}

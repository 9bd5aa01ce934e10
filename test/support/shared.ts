import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("../../../shared", import.meta.url));

/** Whether the real registries' material lies beside the checkout. Use with `describe.skipIf`. */
export const hasShared = existsSync(folder);

export const corpusNames = ["iana", "nomulus", "ee", "dk"];

export const sharedPath = (...parts: string[]) => join(folder, ...parts);

/** The frames of one corpus profile, in name order; none without ../shared. */
export function corpusFrames(profile: string, verdict: "valid" | "invalid") {
  const frames = sharedPath("corpus", profile, verdict);
  if (!hasShared || (verdict === "invalid" && !existsSync(frames))) return [];
  return readdirSync(frames)
    .sort()
    .map((name) => {
      const path = join(frames, name);
      return { name, path, xml: readFileSync(path, "utf8") };
    });
}

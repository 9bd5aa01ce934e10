import type { Profile } from "eppjson";
import { type Root, toSettings } from "../../packages/core/src/model/settings.js";
import { Specialised } from "../../packages/core/src/specialised/specialise.js";

/** How far specialised functions took a frame. `in part` means that they passed elements on. */
export type Path = "whole" | "in part" | "given up";

/** Tells which way the frames and the messages of a profile take, with specialising forced on. */
export function pathsOf(profile: Profile) {
  const specialised = new Specialised(toSettings(profile, {}), true);
  const pathOf = (side: "readers" | "frames", attempt: () => unknown): Path => {
    const before = specialised[side]?.tally.passed ?? 0;
    if (attempt() === undefined) return "given up";
    return specialised[side]?.tally.passed === before ? "whole" : "in part";
  };
  return {
    read: (xml: string, root: Root = "envelope") =>
      pathOf("readers", () => specialised.read(xml, root, undefined)),
    write: (message: unknown) =>
      pathOf("frames", () => specialised.write(message, "envelope", false)),
  };
}

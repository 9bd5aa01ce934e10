import { type Json, type Message, memberOf, textOf } from "@eppjson/core";
import type { BrokenFrames, Outcomes, ReplayedFrame } from "./report.js";

/** How many frames are shown for a change, and for each outcome that no change explains. */
const EXAMPLES = 3;

/** Counts replayed frames by outcome and by change, and keeps the first few of each. */
export class Impact {
  readonly outcomes: Outcomes = { fails: 0, passes: 0, invalid: 0 };
  readonly examples: ReplayedFrame[] = [];
  readonly #byChange = new Map<number, BrokenFrames>();
  readonly #unexplained = { fails: 0, invalid: 0 };

  add(frame: ReplayedFrame, message: Message | undefined): void {
    const { name, outcome, causes } = frame;
    this.outcomes[outcome]++;
    if (outcome === "passes") return;
    let isExample = causes.length === 0 && this.#unexplained[outcome]++ < EXAMPLES;
    for (const { change, path } of causes) {
      const broken = this.of(change);
      this.#byChange.set(change, broken);
      if (broken.count++ >= EXAMPLES) continue;
      const json = message as Json | undefined;
      const clTRID = textOf(memberOf(memberOf(json, "trID") ?? json, "clTRID"))?.slice(0, 64);
      broken.examples.push(clTRID ? { name, path, clTRID } : { name, path });
      isExample = true;
    }
    if (isExample) this.examples.push(frame);
  }

  /** The frames that a change breaks. */
  of(change: number): BrokenFrames {
    return this.#byChange.get(change) ?? { count: 0, examples: [] };
  }
}

import {
  type Limits,
  type Profile,
  type Style,
  UsageLearner,
  type UsageTable,
  withUsage,
} from "@eppjson/core";
import { type Analysis, analyse } from "./analysis.js";
import { Impact } from "./impact.js";
import { replayFrame } from "./replay.js";
import type { DiffReport, Frame, ReplayedFrame } from "./report.js";
import { type Both, both, SIDES } from "./sides.js";

/** Options of {@link diffProfiles}. */
export interface DiffOptions {
  /** Namespaces to pair by hand, from old to new: each a URI, the end of one, or an alias. */
  pairs?: Record<string, string>;
  /** Documents of the old version, to replay under the new one. They also show usage. */
  frames?: Iterable<Frame>;
  /** Where global elements travel, in whichever version has them. */
  usage?: UsageTable;
  /** The JSON style whose form is compared. Default: `flat`. */
  style?: Style;
  /** The codec's limits, for those documents. */
  limits?: Partial<Limits>;
}

/** A diff that takes frames one at a time, and keeps none but a few examples. */
export class Differ {
  readonly #profiles: Both<Profile>;
  readonly #options: DiffOptions;
  readonly #analysis: Analysis;
  readonly #learners: Both<UsageLearner>;
  readonly #impact = new Impact();

  constructor(profiles: Both<Profile>, options: Omit<DiffOptions, "frames">) {
    this.#options = options;
    this.#profiles = both((side) => withUsage(profiles[side], options.usage, true));
    this.#analysis = analyse(this.#profiles, options);
    this.#learners = both((side) => new UsageLearner(this.#profiles[side]));
  }

  /** Replays a frame. Its causes are numbered for good only by the `settle` of {@link finish}. */
  replay(frame: Frame): ReplayedFrame {
    const messages = both((side) => this.#analysis.codecs[side].inspect(frame.xml).message);
    for (const side of SIDES) this.#learners[side].see(messages[side]);
    const replayed = replayFrame(this.#analysis, frame);
    this.#impact.add(replayed, messages.old);
    return replayed;
  }

  /** The report, where no frames were given. */
  changesAlone(): DiffReport {
    return { changes: this.#analysis.changes };
  }

  /** The report, whose `frames` are the examples. */
  finish(): { report: Required<DiffReport>; settle(frame: ReplayedFrame): ReplayedFrame } {
    const first = this.#analysis;
    const learnt = both((side) => this.#learners[side].usage());
    const isNews = SIDES.some((side) => {
      return JSON.stringify(learnt[side]) !== JSON.stringify(this.#profiles[side].usage ?? {});
    });
    // Which way an element travels decides the levels, and so the order, but not what breaks a frame.
    const informed = both((side) => withUsage(this.#profiles[side], learnt[side], true));
    const last = isNews ? analyse(informed, this.#options) : first;
    const indexes = first.identities.map((identity) => last.identities.indexOf(identity));
    const settle = (frame: ReplayedFrame): ReplayedFrame => {
      const causes = frame.causes.map(({ change, path }) => ({ change: indexes[change], path }));
      const kept = causes.filter(({ change }) => change >= 0);
      return { ...frame, causes: kept.sort((a, b) => a.change - b.change) };
    };
    const { outcomes, examples } = this.#impact;
    const changes = last.changes.map((change, index) => {
      return { ...change, frames: this.#impact.of(indexes.indexOf(index)) };
    });
    return { report: { changes, outcomes, frames: examples.map(settle) }, settle };
  }
}

/**
 * What changes in meaning from one version of some schemas to the next, judged by direction, each
 * with a document that proves it.
 * @throws TypeError where an argument is no profile, or a pair names no namespace
 */
export function diffProfiles(
  oldProfile: Profile,
  newProfile: Profile,
  options: DiffOptions = {},
): DiffReport {
  const differ = new Differ({ old: oldProfile, new: newProfile }, options);
  if (!options.frames) return differ.changesAlone();
  const frames = Array.from(options.frames, (frame) => differ.replay(frame));
  const { report, settle } = differ.finish();
  return { ...report, frames: frames.map(settle) };
}

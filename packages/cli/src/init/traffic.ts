import { statSync } from "node:fs";
import { resolve } from "node:path";
import {
  createCodec,
  type JsonObject,
  type Limits,
  memberOf,
  type Profile,
  textOf,
  UsageLearner,
  type UsageTable,
} from "@eppjson/core";
import { profile as bundledProfile } from "eppjson/ietf";
import { forEachFrame } from "../input/frames.js";
import type { Io } from "../io.js";
import { Spool } from "../report/spool.js";
import { Status, UsageError } from "../status.js";

/** What some frames showed. */
export interface Lesson {
  /** The profile's `usage`, with what the frames add to it. */
  usage: UsageTable;
  valid: number;
  invalid: number;
}

/** The frames of `--frames`, which are gone through once more for each choice between rivals. */
export class Traffic {
  #passes = 0;
  #kept: Spool<string> | undefined;

  constructor(
    readonly paths: string[],
    readonly options: { limits: Limits; log?: boolean; io: Io },
  ) {}

  /** Files can be read again, but what came through a pipe must be kept. */
  #isPiped(): boolean {
    return this.paths.some((path) => {
      const stats = statSync(resolve(this.options.io.cwd, path), {
        throwIfNoEntry: false,
        bigint: true,
      });
      return path === "-" || !(stats?.isFile() || stats?.isDirectory());
    });
  }

  async #read(visit: (xml: string) => void, last: boolean): Promise<void> {
    if (this.#kept) {
      for (const frames of this.#kept.batches()) frames.forEach(visit);
      if (last) this.#kept.close();
      return;
    }
    const { limits, log } = this.options;
    const kept = !last && this.#isPiped() ? new Spool<string>() : undefined;
    // What is wrong with the input is said once.
    const quiet = this.#passes++ > 0 ? { stderr: { write() {} } } : {};
    const io: Io = Object.assign(Object.create(this.options.io), quiet);
    const context = { codec: { profile: bundledProfile, limits }, io, log };
    const status = await forEachFrame(this.paths, context, ({ text }) => {
      kept?.add(text);
      visit(text);
    });
    if (status === Status.usage)
      throw new UsageError("--frames: not all could be read, so nothing was written");
    this.#kept = kept;
  }

  /** For each profile, how many frames it refuses. Its issues count too, but only to break a tie. */
  async misfits(profiles: Profile[]): Promise<number[]> {
    const { limits } = this.options;
    const tallies = profiles.map((profile) => {
      return { codec: createCodec(profile, { limits }), refused: 0, issues: 0 };
    });
    await this.#read((xml) => {
      for (const tally of tallies) {
        const { length } = tally.codec.validate(xml);
        tally.refused += Math.sign(length);
        tally.issues += length;
      }
    }, false);
    return tallies.map(({ refused, issues }) => refused + issues / (issues + 1));
  }

  /** How many frames are in each envelope of a profile, by its namespace. */
  async countByEnvelope(profile: Profile, usual: string): Promise<Map<string, number>> {
    const codec = createCodec(profile, { limits: this.options.limits });
    const counts = new Map<string, number>();
    await this.#read((xml) => {
      const message = codec.inspect(xml).message as JsonObject | undefined;
      const uri = textOf(memberOf(message?.["#envelope"], "@xmlns")) ?? usual;
      if (message) counts.set(uri, (counts.get(uri) ?? 0) + 1);
    }, false);
    return counts;
  }

  /** Learns where the elements of a profile travel. */
  async learn(profile: Profile): Promise<Lesson> {
    const codec = createCodec(profile, { limits: this.options.limits });
    const learner = new UsageLearner(profile);
    const counts = { valid: 0, invalid: 0 };
    await this.#read((xml) => {
      const { message, issues } = codec.inspect(xml);
      learner.see(message);
      counts[issues.length > 0 ? "invalid" : "valid"]++;
    }, true);
    return { usage: learner.usage(), ...counts };
  }
}

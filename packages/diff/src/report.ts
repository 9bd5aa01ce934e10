/** How much a change matters to the users of the old version. */
export type Level = "breaking" | "warning" | "info";

/** Which way an element travels. Where that is `unknown`, a change is judged both ways. */
export type Direction = "command" | "response" | "unknown";

/** A small document that one version accepts and the other, in its own namespaces, refuses. */
export interface Witness {
  /** Written in the namespaces of the version that accepts it. */
  xml: string;
  validIn: "old" | "new";
}

/** One place that a change reaches. */
export interface Place {
  /** A global element, and the JSON keys below it: `fee:check/command/@name`. */
  path: string;
  direction: Direction;
  level: Level;
}

/** One difference in meaning between two versions. */
export interface Change {
  /** The name of its rule. Later releases may add more. */
  rule: string;
  /** The highest level of its places. */
  level: Level;
  /** The first of its places, which is that of its witness. */
  path: string;
  message: string;
  places: Place[];
  /** Whether it changes which documents are valid. If so, and no witness is here, none was found. */
  affectsValidity: boolean;
  witness?: Witness;
  /** Present where frames were given. */
  frames?: BrokenFrames;
}

/** How many of the given frames a change would break, and the first few of them. */
export interface BrokenFrames {
  count: number;
  /** `path` is where the frame meets the change. */
  examples: { name: string; path: string; clTRID?: string }[];
}

/** A frame of the user's own, or a document with a global element as its root. */
export interface Frame {
  name: string;
  xml: string | Uint8Array;
}

/** What would become of a frame once its namespaces are the new version's. */
export interface ReplayedFrame {
  name: string;
  /** `invalid`: both versions refuse it, and no change is the cause. */
  outcome: "passes" | "fails" | "invalid";
  /** What makes it fail: a change, by its index in `changes`, and where the frame meets it. */
  causes: { change: number; path: string }[];
  /** Why it is refused. */
  issues: { message: string; line?: number }[];
}

/** How many frames have each outcome. */
export type Outcomes = Record<ReplayedFrame["outcome"], number>;

/** The result of a diff. It is plain JSON. */
export interface DiffReport {
  /** The highest level first. */
  changes: Change[];
  /** Present where frames were given. */
  outcomes?: Outcomes;
  /** Present where frames were given. */
  frames?: ReplayedFrame[];
}

/** From the highest level down. */
export const LEVELS: readonly Level[] = ["breaking", "warning", "info"];

/** Sorts the highest level first. */
export function byLevel(a: { level: Level }, b: { level: Level }): number {
  return LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level);
}

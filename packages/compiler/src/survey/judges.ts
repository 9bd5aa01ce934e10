import type { Profile } from "@eppjson/core";

/** How a second schema for a namespace differs from a first. */
export interface Comparison {
  /** A place where it refuses what the first accepts, or may; undefined where there is none. */
  refusal: string | undefined;
  /** A place where one frame has another meaning, as by a default. */
  shift: string | undefined;
}

/** What a survey asks of the packages above the compiler. */
export interface Judges {
  /** The local names of a bundled namespace's responses. */
  responsesOf(uri: string): string[];
  /** The namespaces that have an object under a verb. */
  objectsIn(profile: Profile, verb: string): string[];
  compare(first: Profile, second: Profile): Comparison;
  /** The namespace of the envelope to write frames in, where there are several. */
  envelope(profile: Profile): Promise<string | undefined>;
  /** How badly the user's frames fit each profile: 0 at best. Absent where there are no frames. */
  misfits?(profiles: Profile[]): Promise<number[]>;
}

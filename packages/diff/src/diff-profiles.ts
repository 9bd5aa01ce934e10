import {
  type Codec,
  createCodec,
  type Limits,
  modelOf,
  type Profile,
  type Style,
  UsageLearner,
  type UsageTable,
  withUsage,
} from "@eppjson/core";
import { compareGlobals } from "./compare/globals.js";
import { Graph } from "./compare/graph.js";
import { hintAtMoves } from "./moves.js";
import { pairNamespaces } from "./pairing.js";
import { replayFrame } from "./replay.js";
import { byLevel, type Change, type DiffReport, type Frame } from "./report.js";
import { RULES, type Rule } from "./rules.js";
import { type Both, both } from "./sides.js";
import { findSightings, type Sighting } from "./sightings.js";
import { Versions } from "./versions.js";
import { findWitness } from "./witness.js";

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

/** A profile with the usage that some frames show. */
function informed(profile: Profile, frames: Frame[] = [], limits?: Partial<Limits>): Profile {
  if (frames.length === 0) return profile;
  const codec = createCodec(profile, { limits });
  const learner = new UsageLearner(profile);
  for (const { xml } of frames) learner.see(codec.inspect(xml).message);
  return withUsage(profile, learner.usage(), true);
}

/** One change from all sightings of one difference, unless it needs a witness and has none. */
function toChange(versions: Versions, codecs: Both<Codec>, found: Sighting[]): Change | undefined {
  const sightings = found.toSorted(byLevel);
  const { witness, sighting = sightings[0] } = findWitness(versions, codecs, sightings) ?? {};
  const { rule, message, tentative } = sighting.finding;
  if (tentative && !witness) return undefined;
  const byPath = new Map([sighting, ...sightings].map((one) => [one.path, one]));
  const places = [...byPath.values()].map(({ path, direction, level }) => ({
    path,
    direction,
    level,
  }));
  const affectsValidity = witness !== undefined || !(RULES[rule] as Rule).keepsValidity;
  const change = {
    rule,
    level: sightings[0].level,
    path: sighting.path,
    message,
    places,
    affectsValidity,
  };
  return witness ? { ...change, witness } : change;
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
  const { pairs = {}, style = "flat", limits } = options;
  const frames = options.frames && [...options.frames];
  const given = { old: oldProfile, new: newProfile };
  const profiles = both((side) =>
    informed(withUsage(given[side], options.usage, true), frames, limits),
  );
  const codecs = both((side) => createCodec(profiles[side], { style, limits }));
  const models = both((side) => modelOf(profiles[side]));
  const versions = new Versions(models, pairNamespaces(models, pairs), style);
  const graph = new Graph(versions);
  const { roots, findings: globals } = compareGlobals(graph);

  const groups = new Map<string, Sighting[]>();
  for (const sighting of findSightings(graph, roots, globals)) {
    const group = groups.get(sighting.identity) ?? [];
    group.push(sighting);
    groups.set(sighting.identity, group);
  }
  const entries = [...groups.values()]
    .flatMap((sightings) => {
      const change = toChange(versions, codecs, sightings);
      return change ? [{ change, sightings }] : [];
    })
    .sort(
      ({ change: a }, { change: b }) =>
        byLevel(a, b) || Number(a.path > b.path) - Number(a.path < b.path),
    );
  const changes = hintAtMoves(entries.map(({ change }) => change));
  if (!frames) return { changes };

  const changeOf = new Map(
    entries.flatMap(({ sightings }, index) =>
      sightings.map(({ finding }) => [finding, index] as const),
    ),
  );
  const replay = { versions, codecs, roots, globals, changeOf };
  return { changes, frames: frames.map((frame) => replayFrame(replay, frame)) };
}

import {
  type Codec,
  createCodec,
  type Limits,
  modelOf,
  type Profile,
  type Style,
} from "@eppjson/core";
import type { Finding } from "./compare/finding.js";
import { compareGlobals, type GlobalFinding, type Root } from "./compare/globals.js";
import { Graph } from "./compare/graph.js";
import { hintAtMoves } from "./moves.js";
import { pairNamespaces } from "./pairing.js";
import { byLevel, type Change } from "./report.js";
import { RULES, type Rule } from "./rules.js";
import { type Both, both } from "./sides.js";
import { findSightings, type Sighting } from "./sightings.js";
import { Versions } from "./versions.js";
import { findWitness } from "./witness.js";

/** A finished comparison of two versions. */
export interface Analysis {
  versions: Versions;
  codecs: Both<Codec>;
  roots: Root[];
  globals: GlobalFinding[];
  changes: Change[];
  /** For each change, what tells it from the others whatever its level and its index. */
  identities: string[];
  /** The index of each finding's change. */
  changeOf: Map<Finding, number>;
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

/** Compares two versions. */
export function analyse(
  profiles: Both<Profile>,
  {
    pairs = {},
    style = "flat",
    limits,
  }: { pairs?: Record<string, string>; style?: Style; limits?: Partial<Limits> },
): Analysis {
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
  const identities = entries.map(({ sightings }) => sightings[0].identity);
  const changeOf = new Map(
    entries.flatMap(({ sightings }, index) =>
      sightings.map(({ finding }) => [finding, index] as const),
    ),
  );
  return { versions, codecs, roots, globals, changes, identities, changeOf };
}

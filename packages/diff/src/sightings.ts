import { isWrapper, namingOf } from "@eppjson/core";
import type { Finding } from "./compare/finding.js";
import type { GlobalFinding, Root } from "./compare/globals.js";
import type { Comparison, Graph, Link } from "./compare/graph.js";
import type { Direction, Place } from "./report.js";
import { levelOf } from "./rules.js";
import { SIDES } from "./sides.js";

/** A link that was followed, and from where. */
export interface Step {
  from: Comparison;
  link: Link;
}

/** A finding at one of the places that it reaches. */
export interface Sighting extends Place {
  finding: Finding;
  /** The old URI of the global element's namespace. */
  uri: string;
  /** The way from the global element to the finding's. */
  way: Step[];
  /** Sightings with equal ones are of one change. */
  identity: string;
}

/** The ways to a shared type can multiply at each level; this many are listed for each root. */
const WAYS_PER_ROOT = 12;

/** Which way the children of the envelope's root travel. */
const ENVELOPE: Record<string, Direction | undefined> = {
  hello: "command",
  command: "command",
  request: "command",
  greeting: "response",
  response: "response",
};

/** Which way a child travels: as its parent does, unless that holds commands and responses. */
function directionBelow({ subject }: Comparison, key: string, parent: Direction): Direction {
  if (subject.new.shape.role === "root") {
    return (Object.hasOwn(ENVELOPE, key) && ENVELOPE[key]) || parent;
  }
  const wraps = parent === "unknown" && SIDES.some((side) => isWrapper(subject[side].element));
  return (wraps && namingOf(key).direction) || parent;
}

/** The comparisons that have findings, or lead to any. */
function leadingToFindings({ comparisons }: Graph): Set<Comparison> {
  const parents = new Map(comparisons.map((one) => [one, [] as Comparison[]]));
  for (const one of comparisons) for (const { target } of one.links) parents.get(target)?.push(one);
  const leading = new Set(comparisons.filter(({ findings }) => findings.length > 0));
  for (const one of leading) for (const parent of parents.get(one) ?? []) leading.add(parent);
  return leading;
}

function sightingsBelow(
  root: Root,
  leading: Set<Comparison>,
  reached: Set<Comparison>,
): Sighting[] {
  const sightings: Sighting[] = [];
  const visits = new Map<Comparison, Record<string, number>>();
  const queue = [{ ...root, way: [] as Step[] }];
  for (const { comparison, path, direction, way, uri } of queue) {
    reached.add(comparison);
    const { element } = comparison.subject.new;
    const toward = (key = ""): Direction => directionBelow(comparison, key, direction);
    for (const finding of comparison.findings) {
      const { rule, message, key, origin } = finding;
      sightings.push({
        path: key === undefined ? path : `${path}/${key}`,
        direction: toward(key),
        level: levelOf(rule, toward(key)),
        finding,
        uri,
        way,
        identity: [rule, message, origin ?? key ?? (way.length > 0 ? element.local : "")].join(
          "\n",
        ),
      });
    }
    for (const link of comparison.links) {
      const { target } = link;
      if (!leading.has(target) || target === comparison || way.some(({ from }) => from === target))
        continue;
      const next = toward(link.member?.key);
      const counts = visits.get(target) ?? {};
      counts[next] = (counts[next] ?? 0) + 1;
      visits.set(target, counts);
      if (counts[next] > WAYS_PER_ROOT) continue;
      const further = [...way, { from: comparison, link }];
      queue.push({
        uri,
        comparison: target,
        path: path + link.step,
        direction: next,
        way: further,
      });
    }
  }
  return sightings;
}

/** Every finding at every place, the shorter ways first within each global element. */
export function findSightings(graph: Graph, roots: Root[], globals: GlobalFinding[]): Sighting[] {
  const sightings = globals.map((one): Sighting => {
    const { rule, message, key } = one.finding;
    const identity = [rule, message, key].join("\n");
    return { ...one, level: levelOf(rule, one.direction), way: [], identity };
  });
  const leading = leadingToFindings(graph);
  const referred = new Set(
    graph.comparisons.flatMap(({ links }) => links.map(({ target }) => target)),
  );
  // A global element whose name tells nothing travels as the elements do that refer to it.
  const isPart = (root: Root): boolean =>
    root.direction === "unknown" && referred.has(root.comparison);
  const reached = new Set<Comparison>();
  for (const root of [...roots.filter((one) => !isPart(one)), ...roots.filter(isPart)]) {
    if (isPart(root) && reached.has(root.comparison)) continue;
    for (const sighting of sightingsBelow(root, leading, reached)) sightings.push(sighting);
  }
  return sightings;
}

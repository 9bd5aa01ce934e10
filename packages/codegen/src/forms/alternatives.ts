import { leavesOf, type Term } from "@eppjson/core";

/** How often a child occurs, at least and at most. */
export type Count = readonly [min: number, max: number];

/** One way to fill a part of a content model: a count for each key. Others are absent. */
export type Alternative = ReadonlyMap<string, Count>;

/** Stands for all children that match a wildcard. No element has this name. */
export const OPEN_KEY = "*";

/** Beyond this, the alternatives give way to one that covers them all. */
const MOST_ALTERNATIVES = 64;
/** A group that repeats more often is taken as unbounded; each list keeps its own bounds. */
const MOST_UNROLLED = 6;

const NOTHING: Alternative = new Map();

/** The count of a key in an alternative. */
export function countOf(alternative: Alternative, key: string): Count {
  return alternative.get(key) ?? [0, 0];
}

/** Every key that one of the alternatives mentions. */
export function keysOf(alternatives: readonly Alternative[]): string[] {
  return [...new Set(alternatives.flatMap((alternative) => [...alternative.keys()]))];
}

/** The narrowest single alternative that covers all the given ones. */
export function hullOf(alternatives: readonly Alternative[]): Alternative {
  const hull = new Map<string, Count>();
  for (const key of keysOf(alternatives)) {
    const counts = alternatives.map((alternative) => countOf(alternative, key));
    const mins = counts.map(([min]) => min);
    hull.set(key, [Math.min(...mins), Math.max(...counts.map(([, max]) => max))]);
  }
  return hull;
}

/** Whether the hull of two alternatives admits nothing that neither of them does. */
function canMerge(a: Alternative, b: Alternative): boolean {
  const pairs = keysOf([a, b]).map((key) => [countOf(a, key), countOf(b, key)]);
  const within = (inner: Count, outer: Count): boolean =>
    inner[0] >= outer[0] && inner[1] <= outer[1];
  if (pairs.every(([x, y]) => within(x, y)) || pairs.every(([x, y]) => within(y, x))) return true;
  const different = pairs.filter(([x, y]) => x[0] !== y[0] || x[1] !== y[1]);
  const [x, y] = different[0];
  return different.length === 1 && x[0] <= y[1] + 1 && y[0] <= x[1] + 1;
}

/** The same counts in as few alternatives as merging pairs gives. */
export function simplify(alternatives: readonly Alternative[]): Alternative[] {
  const kept: Alternative[] = [];
  for (let next of alternatives) {
    let place = kept.length;
    for (let at = 0; at < kept.length; at++) {
      if (!canMerge(kept[at], next)) continue;
      next = hullOf([kept.splice(at, 1)[0], next]);
      place = Math.min(place, at);
      at = -1;
    }
    kept.splice(place, 0, next);
    if (kept.length > MOST_ALTERNATIVES) return [hullOf(alternatives)];
  }
  return kept;
}

function sum(a: Alternative, b: Alternative): Alternative {
  const total = new Map(a);
  for (const [key, [min, max]] of b) {
    const [least, most] = countOf(a, key);
    total.set(key, [least + min, most + max]);
  }
  return total;
}

function followedBy(first: Alternative[], second: Alternative[]): Alternative[] {
  return simplify(first.flatMap((a) => second.map((b) => sum(a, b))));
}

/** Any number of rounds. That two keys occur equally often is lost: JSON Schema cannot say it. */
function anyNumberOf(round: Alternative[]): Alternative[] {
  const unbounded = (alternative: Alternative): Alternative =>
    new Map([...alternative].map(([key, [min]]) => [key, [min, Infinity]]));
  const eachAlone = round.map((alternative) => simplify([NOTHING, unbounded(alternative)]));
  return eachAlone.reduce(followedBy, [NOTHING]);
}

function repeat(round: Alternative[], min: number, max: number): Alternative[] {
  const required = Array<Alternative[]>(Math.min(min, MOST_UNROLLED)).fill(round);
  const optional =
    max > MOST_UNROLLED
      ? [anyNumberOf(round)]
      : Array<Alternative[]>(max - min).fill([...round, NOTHING]);
  return [...required, ...optional].reduce(followedBy, [NOTHING]);
}

function alternativesOf(term: Term): Alternative[] {
  if (term.kind === "field") return [new Map([[term.field.key, [term.min, term.max]]])];
  if (term.kind === "slot") return [new Map([[OPEN_KEY, [Math.min(term.min, 1), Infinity]]])];
  const parts = term.terms.map(alternativesOf);
  const round =
    term.kind === "choice" ? simplify(parts.flat()) : parts.reduce(followedBy, [NOTHING]);
  return repeat(round, term.min, term.max);
}

function stepsOf(term: Term): Term[] {
  const once = term.min === 1 && term.max === 1;
  if (!("terms" in term) || !once) return [term];
  return term.kind !== "choice" || term.terms.length === 1 ? term.terms.flatMap(stepsOf) : [term];
}

/**
 * A content model as counts of keys, without order. It comes in parts that share no key, so that
 * independent choices do not multiply. A part without alternatives admits no instance.
 */
export function partsOf(content: Term): Alternative[][] {
  let groups: { keys: string[]; terms: Term[] }[] = [];
  for (const step of stepsOf(content)) {
    const keys = leavesOf(step).map((leaf) => (leaf.kind === "field" ? leaf.field.key : OPEN_KEY));
    const related = groups.filter((group) => group.keys.some((key) => keys.includes(key)));
    groups = groups.filter((group) => !related.includes(group));
    groups.push({
      keys: [...related.flatMap((group) => group.keys), ...keys],
      terms: [...related.flatMap((group) => group.terms), step],
    });
  }
  return groups.map(({ terms }) => alternativesOf({ kind: "sequence", min: 1, max: 1, terms }));
}

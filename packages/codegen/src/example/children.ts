import { type Leaf, leavesOf, type Term } from "@eppjson/core";
import { type Costs, cheapest } from "./costs.js";
import type { Random } from "./random.js";

/** Picks out the places of one child in a content model. */
export type Wanted = (leaf: Leaf) => boolean;

function repeat(times: number, make: (index: number) => Leaf[]): Leaf[] {
  return Array.from({ length: times }, (_, index) => make(index)).flat();
}

/** How often the wanted child occurs in a term, at least or at most. */
function occurrences(term: Term, wanted: Wanted, bound: "min" | "max"): number {
  if (!("terms" in term)) return wanted(term) ? term[bound] : 0;
  const counts = term.terms.map((child) => occurrences(child, wanted, bound));
  const once = term.kind === "choice" ? Math[bound](...counts) : counts.reduce((a, b) => a + b, 0);
  return once > 0 && term[bound] > 0 ? once * term[bound] : 0;
}

/** The smallest children that a term allows, with as few as can be of those to avoid. */
export function fewestChildren(costs: Costs, term: Term, avoid?: Wanted): Leaf[] {
  return repeat(term.min, () => {
    if (!("terms" in term)) return [term];
    const cost = (branch: Term): number =>
      costs.term(branch) + (avoid ? occurrences(branch, avoid, "min") * 1e9 : 0);
    const branch = term.kind === "choice" ? cheapest(term.terms, cost) : undefined;
    const parts = term.kind === "choice" ? (branch ? [branch] : []) : term.terms;
    return parts.flatMap((part) => fewestChildren(costs, part, avoid));
  });
}

/** The smallest children with `count` of the wanted one, or as many as the term allows. */
export function childrenWith(costs: Costs, term: Term, wanted: Wanted, count: number): Leaf[] {
  const room = (part: Term): number => occurrences(part, wanted, "max");
  if (count <= 0 || room(term) === 0) return fewestChildren(costs, term);
  if (!("terms" in term)) return Array(Math.min(Math.max(count, term.min), term.max)).fill(term);

  const children: Leaf[] = [];
  let missing = count;
  const add = (part: Term): void => {
    const added = childrenWith(costs, part, wanted, missing);
    missing -= added.filter(wanted).length;
    for (const leaf of added) children.push(leaf);
  };
  for (let round = 0; round < term.min || (missing > 0 && round < term.max); round++) {
    const before = missing;
    if (term.kind === "choice") {
      const shortfall = (branch: Term): number => Math.max(0, missing - room(branch));
      const branch = cheapest(term.terms, (one) => shortfall(one) * 1e9 + costs.term(one));
      if (branch) add(branch);
    } else {
      for (const part of term.terms) add(part);
    }
    if (missing === before && round >= term.min) break;
  }
  return children;
}

/** Whether an optional term is worth showing: it can be built, and is more than a wildcard. */
function shows(costs: Costs, term: Term): boolean {
  return costs.once(term) < Infinity && leavesOf(term).some((leaf) => leaf.kind === "field");
}

/** Every optional child once, and of a choice as many branches as it allows. */
export function allChildren(costs: Costs, term: Term): Leaf[] {
  if (!shows(costs, term)) return fewestChildren(costs, term);
  if (!("terms" in term)) return Array(Math.max(term.min, 1)).fill(term);
  if (term.kind !== "choice") {
    return repeat(Math.max(term.min, 1), () =>
      term.terms.flatMap((one) => allChildren(costs, one)),
    );
  }
  const branches = term.terms.filter((branch) => shows(costs, branch));
  if (branches.length === 0) return fewestChildren(costs, term);
  const times = Math.max(term.min, Math.min(term.max, branches.length));
  return repeat(times, (index) => allChildren(costs, branches[index % branches.length]));
}

/** Any children that a term allows. With `full`, no optional one is left out. */
export function randomChildren(costs: Costs, term: Term, random: Random, full: boolean): Leaf[] {
  if (costs.once(term) === Infinity) return [];
  const least = full ? Math.max(term.min, 1) : term.min;
  const spread = Math.min(term.max - least, random.oneIn(8) && term.max < 20 ? 20 : 2);
  return repeat(least + random.below(spread + 1), () => {
    if (!("terms" in term)) return [term];
    let parts = term.kind === "all" ? random.shuffle(term.terms) : term.terms;
    if (term.kind === "choice")
      parts = [random.pick(parts.filter((one) => costs.term(one) < Infinity))];
    return parts.flatMap((part) => randomChildren(costs, part, random, full));
  });
}

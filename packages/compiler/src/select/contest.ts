import { hasPlainPrefix } from "../aliases.js";
import { descendantsOf, type SchemaDocument } from "../read/node.js";
import { type Family, gatherFamily } from "./family.js";
import type { Library } from "./library.js";
import { globalsOf } from "./references.js";

/** Two or more families that each define one namespace. The first is the one that loads. */
export type Contest = Family[];

/** The files that serve a namespace, and the contests that they came through. */
export type United = Family & { contests: Contest[] };

/** Where all else is equal the text decides, since the names of files must not. */
function byText({ head: a }: Family, { head: b }: Family): number {
  return a.text === b.text ? 0 : a.text < b.text ? -1 : 1;
}

/** The families that are no part of another. Of files that include one another, one stays. */
function outermost(families: Family[]): Family[] {
  const outer: Family[] = [];
  for (const family of families.toSorted(
    (a, b) => b.members.size - a.members.size || byText(a, b),
  )) {
    if (!outer.some(({ members }) => members.has(family.head))) outer.push(family);
  }
  return outer;
}

/** Of copies, the best has the prefix that its URI suggests, and the most documentation. */
function rank(rivals: Family[], preferred: readonly SchemaDocument[]): Contest {
  if (rivals.length === 1) return rivals;
  const merits = (family: Family): number[] => {
    const nodes = family.documents.flatMap(({ root }) => [root, ...descendantsOf(root)]);
    const place = preferred.indexOf(family.head);
    return [
      place < 0 ? 0 : preferred.length - place,
      Number(hasPlainPrefix(family)),
      nodes.reduce((length, { doc }) => length + (doc?.length ?? 0), 0),
    ];
  };
  return bestFirst(rivals.toSorted(byText), merits);
}

/** Sorts by lists of merits, of which an earlier one outweighs all later ones. */
export function bestFirst<T>(items: T[], meritsOf: (item: T) => number[]): T[] {
  const rated = items.map((item) => ({ item, merits: meritsOf(item) }));
  rated.sort((a, b) => a.merits.map((merit, i) => b.merits[i] - merit).find(Boolean) ?? 0);
  return rated.map(({ item }) => item);
}

/** Families by a key, in the order of first appearance. */
function groupBy(families: Family[], keyOf: (family: Family) => unknown): Family[][] {
  const groups = new Map<unknown, Family[]>();
  for (const family of families) {
    const key = keyOf(family);
    groups.set(key, [...(groups.get(key) ?? []), family]);
  }
  return [...groups.values()];
}

/** Files without a namespace all load, and compete only where they define the same names. */
function namesOf({ head }: Family): unknown {
  const names = globalsOf([head]).map(({ kind, attributes }) => `${kind} ${attributes.name}`);
  return names.length > 0 ? names.sort().join() : head;
}

/** One family for each namespace. Of rivals, that with the earliest `preferred` head is taken. */
export function unite(
  library: Library,
  families: Family[],
  preferred: readonly SchemaDocument[] = [],
): United[] {
  return groupBy(families, ({ namespace }) => namespace).map((group) => {
    const outer = outermost(group);
    const fields = group[0].namespace === "" ? groupBy(outer, namesOf) : [outer];
    const ranked = fields.map((rivals) => rank(rivals, preferred));
    const chosen = ranked.map(([first]) => first);
    const family =
      chosen.length > 1 ? gatherFamily(library, ...chosen.map(({ head }) => head)) : chosen[0];
    return { ...family, contests: ranked.filter((rivals) => rivals.length > 1) };
  });
}

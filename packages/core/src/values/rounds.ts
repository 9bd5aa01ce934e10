// Counted repeats are never unrolled. A way through a pattern carries what its repeats still need.

/** For each repeat around a place, outermost first: the fewest and the most rounds still to come. */
export type Rounds = number[];

/** How many neighbours {@link union} tries to join each way with. */
const REACH = 8;

function byCounts(a: Rounds, b: Rounds): number {
  const at = a.findIndex((count, index) => count !== b[index]);
  return at < 0 ? 0 : a[at] - b[at];
}

/** One way that allows just what two do: if one holds the other, or they meet in one repeat. */
function join(a: Rounds, b: Rounds): Rounds | undefined {
  let aHoldsB = true;
  let bHoldsA = true;
  let differences = 0;
  for (let min = 0, max = 1; min < a.length; min += 2, max += 2) {
    if (a[min] > b[max] + 1 || b[min] > a[max] + 1) return undefined;
    if (a[min] !== b[min] || a[max] !== b[max]) differences++;
    aHoldsB &&= a[min] <= b[min] && a[max] >= b[max];
    bHoldsA &&= b[min] <= a[min] && b[max] >= a[max];
  }
  if (!aHoldsB && !bHoldsA && differences > 1) return undefined;
  return a.map((count, at) => (at % 2 ? Math.max : Math.min)(count, b[at]));
}

/**
 * The ways of two lists, joined where possible. That keeps them few, however large the counts, for
 * patterns that can count one text in many ways: `(a|aa){9000}`, `(\w{1,500} ?){1,500}`.
 */
export function union(a: Rounds[], b: Rounds[]): Rounds[] {
  if (a.length === 0) return b;
  if (b.length === 0) return a;
  const kept: Rounds[] = [];
  for (let way of a.concat(b).sort(byCounts)) {
    for (let at = kept.length - 1; at >= 0 && at >= kept.length - REACH; at--) {
      const joined = join(kept[at], way);
      if (joined) kept.splice(at, 1);
      way = joined ?? way;
    }
    kept.push(way);
  }
  return kept;
}

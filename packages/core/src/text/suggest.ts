const MAX_LENGTH = 200;

/** Each edit counts as one, and a little more the less likely it is as a slip of the finger. */
const [SWAP, OMIT, ADD, REPLACE] = [1, 1.01, 1.02, 1.03];

/** Edits from what was typed to what was meant. */
function distance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j * OMIT);
  for (let i = 1; i <= a.length; i++) {
    const row = [i * ADD];
    for (let j = 1; j <= b.length; j++) {
      const replace = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : REPLACE);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = swapped ? twoBack[j - 2] + SWAP : replace;
      row[j] = Math.min(previous[j] + ADD, row[j - 1] + OMIT, replace, swap);
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}

/** The candidate that a text was probably meant to be. */
export function nearest(text: string, candidates: Iterable<string>): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const bare = (name: string): string => name.toLowerCase().replace(/^[@#]|[_ ]/g, "");
  const typed = bare(text);
  let best: string | undefined;
  let least = Math.min(3, Math.max(1, Math.floor(typed.length / 3))) + 1;
  for (const candidate of candidates) {
    const meant = bare(candidate);
    const unprefixed = typed.endsWith(`:${meant}`) || meant.endsWith(`:${typed}`);
    if (candidate === text || (!unprefixed && Math.abs(meant.length - typed.length) > least))
      continue;
    const edits = unprefixed ? 1.5 : distance(typed, meant);
    if (edits < least && edits < Math.max(typed.length, meant.length))
      [best, least] = [candidate, edits];
  }
  return best;
}

/** `; did you mean "x"?` for a near miss, and otherwise nothing. */
export function didYouMean(text: string, candidates: Iterable<string>): string {
  const meant = nearest(text, candidates);
  return meant === undefined ? "" : `; did you mean "${meant}"?`;
}

/** Code points, both ends included. */
export type Range = [first: number, last: number];

/** The union of ranges and of categories (`\p{L}`, `\P{Nd}`), or all that lies outside it. */
export interface CharacterClass {
  ranges: Range[];
  categories: string[];
  negated?: boolean;
}

/** A class, or a subtraction that no single class can express. */
export type CharacterSet = CharacterClass | { from: CharacterClass; without: CharacterSet };

const LAST = 0x10ffff;
const MAJOR_CATEGORIES = [..."LMNSPZC"].map((letter) => `\\p{${letter}}`);
const CONTROLS: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** Sorts ranges, and joins those that touch. */
function merge(ranges: Range[]): Range[] {
  const merged: Range[] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

function invert(ranges: Range[]): Range[] {
  const gaps: Range[] = [];
  let next = 0;
  for (const [first, last] of merge(ranges)) {
    if (first > next) gaps.push([next, first - 1]);
    next = last + 1;
  }
  return next > LAST ? gaps : [...gaps, [next, LAST]];
}

/** The same set with `negated` as asked, where there is such a class. */
function withSign(set: CharacterClass, negated: boolean): CharacterClass | undefined {
  const { ranges, categories } = set;
  if (Boolean(set.negated) === negated) return set;
  if (categories.length === 0) return { ranges: invert(ranges), categories, negated };
  if (ranges.length > 0) return undefined;
  if (categories.length === 1) {
    const opposite = `\\${categories[0][1] === "p" ? "P" : "p"}${categories[0].slice(2)}`;
    return { ranges, categories: [opposite], negated };
  }
  if (!categories.every((category) => MAJOR_CATEGORIES.includes(category))) return undefined;
  const others = MAJOR_CATEGORIES.filter((category) => !categories.includes(category));
  return { ranges, categories: others, negated };
}

function join(sets: CharacterClass[], negated: boolean): CharacterClass {
  const categories = [...new Set(sets.flatMap((set) => set.categories))];
  return { ranges: merge(sets.flatMap((set) => set.ranges)), categories, negated };
}

/** The class of the members between `[` and `]`, each a range or an escape. */
export function unionOf(members: CharacterClass[], negated: boolean): CharacterClass {
  // The complement of every escape can be written without negation.
  const positive = members.map((member) => withSign(member, false) as CharacterClass);
  return join(positive, negated);
}

/** Alternatives of one character each as one class, where there is such a class. */
export function eitherOf(sets: CharacterSet[]): CharacterSet | undefined {
  if (sets.length === 1) return sets[0];
  const positive = sets.map((set) => ("from" in set ? undefined : withSign(set, false)));
  return positive.every((set) => set !== undefined) ? join(positive, false) : undefined;
}

/** Class subtraction: as one class where possible, since some engines have no lookahead. */
export function subtract(from: CharacterClass, without: CharacterSet): CharacterSet {
  const outside = withSign(from, true);
  const removed = "from" in without ? undefined : withSign(without, false);
  return outside && removed ? join([outside, removed], true) : { from, without };
}

function writeCharacter(code: number, inClass: boolean): string {
  const character = String.fromCodePoint(code);
  // Braces are escaped in classes too, so that `\p{` always starts a category.
  if ((inClass ? /[\\[\]^{}-]/ : /[\\[\]^{}$.*+?()|]/).test(character)) return `\\${character}`;
  if (code >= 0x20 && code < 0x7f) return character;
  const hex = code.toString(16).toUpperCase();
  // Two surrogates written as \uXXXX would be read as one character.
  const braced = code > 0xffff || (code >= 0xd800 && code <= 0xdfff);
  return CONTROLS[character] ?? (braced ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
}

function writeClass({ ranges, categories, negated }: CharacterClass): string {
  if (!negated && ranges.length + categories.length === 1) {
    if (categories.length === 1) return categories[0];
    if (ranges[0][0] === ranges[0][1]) return writeCharacter(ranges[0][0], false);
  }
  const members = merge(ranges).map(([first, last]) => {
    const ends = [...new Set([first, last])].map((code) => writeCharacter(code, true));
    return ends.join(last - first > 1 ? "-" : "");
  });
  return `[${negated ? "^" : ""}${categories.join("")}${members.join("")}]`;
}

/** A set as one atom of an ECMAScript expression, in the better of its two signs. */
export function writeSet(set: CharacterSet): string {
  if ("from" in set) return `(?:(?!${writeSet(set.without)})${writeSet(set.from)})`;
  // The matcher can do without Unicode's tables only for categories that are not negated.
  const positive = withSign(set, false);
  if (positive?.categories.length) return writeClass(positive);
  const forms = [set, withSign(set, !set.negated) ?? set].map(writeClass);
  // Other dialects do not read `[]` and `[^]` as ECMAScript does.
  const portable = forms.filter((form) => form !== "[]" && form !== "[^]");
  return portable.sort((a, b) => a.length - b.length)[0] ?? forms[0];
}

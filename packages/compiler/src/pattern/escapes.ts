// The escapes of XSD 1.0 part 2, appendix F.1.1.
import { unicodeBlocks } from "./blocks.js";
import type { CharacterClass, Range } from "./character-set.js";

const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;
const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

// XML 1.0 (fifth edition), productions 4 and 4a, as for the names of elements and for xs:Name.
const NAME_START: Range[] = [
  [0x3a, 0x3a],
  [0x41, 0x5a],
  [0x5f, 0x5f],
  [0x61, 0x7a],
  [0xc0, 0xd6],
  [0xd8, 0xf6],
  [0xf8, 0x2ff],
  [0x370, 0x37d],
  [0x37f, 0x1fff],
  [0x200c, 0x200d],
  [0x2070, 0x218f],
  [0x2c00, 0x2fef],
  [0x3001, 0xd7ff],
  [0xf900, 0xfdcf],
  [0xfdf0, 0xfffd],
  [0x10000, 0xeffff],
];
const NAME_REST: Range[] = [
  [0x2d, 0x2e],
  [0x30, 0x39],
  [0xb7, 0xb7],
  [0x300, 0x36f],
  [0x203f, 0x2040],
];

/** The class of some ranges. */
export function ofRanges(ranges: Range[]): CharacterClass {
  return { ranges, categories: [] };
}

/** The class of each character of a text. */
export function ofCharacters(characters: string): CharacterClass {
  const codes = [...characters].map((character) => character.codePointAt(0) as number);
  return ofRanges(codes.map((code) => [code, code]));
}

function ofCategories(...names: string[]): CharacterClass {
  return { ranges: [], categories: names.map((name) => `\\p{${name}}`) };
}

const CLASSES: Record<string, (() => CharacterClass) | undefined> = {
  s: () => ofCharacters(" \t\n\r"),
  i: () => ofRanges(NAME_START),
  c: () => ofRanges([...NAME_START, ...NAME_REST]),
  d: () => ofCategories("Nd"),
  // All but punctuation (the underscore is one), separators and "other" characters.
  w: () => ofCategories("L", "M", "N", "S"),
};

/**
 * The character that a backslash and a letter or sign stand for. XSD has no escape for the signs
 * from `!` on, but schemas written for libxml2 or .NET use them, and they have only one meaning.
 */
export function characterEscape(letter: string): string | undefined {
  return '\\|.?*+(){}-[]^!"#$%,/:;=>@`~'.includes(letter) ? letter : CONTROLS[letter];
}

/** The class of `\s`, `\i`, `\c`, `\d` or `\w`; a capital letter gives the complement. */
export function classEscape(letter: string): CharacterClass | undefined {
  const lower = letter.toLowerCase();
  const set = CLASSES[lower]?.();
  return set && { ...set, negated: letter !== lower };
}

/** The class of `\p{name}`: a general category, or `Is` and a block. */
export function propertyEscape(name: string): CharacterClass | undefined {
  if (CATEGORY.test(name)) return ofCategories(name);
  const ranges = name.startsWith("Is") ? unicodeBlocks().get(name.slice(2)) : undefined;
  return ranges && ofRanges(ranges);
}

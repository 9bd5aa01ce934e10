import { categoryRanges, type Range } from "./categories.js";

/** A set of code points, as ranges that are sorted and do not touch. */
export type CharacterSet = Range[];

const LAST = 0x10ffff;
const SURROGATES: CharacterSet = [[0xd800, 0xdfff]];
const CONTROLS: Record<string, number> = { t: 9, n: 10, r: 13 };
const MEMBER = /\\[pPu]\{\w+\}|\\u\w{4}|\\x\w\w|\\?./gsu;

function unionOf(ranges: Range[]): CharacterSet {
  const merged: Range[] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

function complementOf(set: CharacterSet): CharacterSet {
  const starts = [0, ...set.map(([, last]) => last + 1)];
  const gaps = starts.map((start, at): Range => [start, (set[at]?.[0] ?? LAST + 1) - 1]);
  return gaps.filter(([first, last]) => first <= last);
}

/** The set of each character of a text. */
export function setOf(characters: string): CharacterSet {
  const codes = [...characters].map((character) => character.codePointAt(0) as number);
  return unionOf(codes.map((code) => [code, code]));
}

/** What one set has and another lacks. */
export function subtract(from: CharacterSet, without: CharacterSet): CharacterSet {
  return complementOf(unionOf([...complementOf(from), ...without]));
}

/** Whether a set has a code point. */
export function includes(set: CharacterSet, code: number): boolean {
  return set.some(([first, last]) => first <= code && code <= last);
}

/** ECMAScript's `\s`. */
function whiteSpace(): CharacterSet {
  return unionOf([...setOf("\t\n\v\f\r\uFEFF"), ...categoryRanges("Z")]);
}

function readMember(token: string): CharacterSet {
  if (token[0] !== "\\") return setOf(token);
  const [letter, argument] = [token[1], token.slice(2).replace(/[{}]/g, "")];
  if ("pPsS".includes(letter)) {
    const set = argument ? categoryRanges(argument) : whiteSpace();
    return "ps".includes(letter) ? set : complementOf(set);
  }
  const code = argument ? Number.parseInt(argument, 16) : CONTROLS[letter];
  return code === undefined ? setOf(letter) : [[code, code]];
}

/** The set that a `char` of `parseRegex` matches. */
export function readSet(source: string): CharacterSet {
  if (source === ".") return complementOf(setOf("\n\r\u2028\u2029"));
  const subtraction = /^\(\?!(.*)\)(\[(?:\\.|[^\]\\])*\]|\\[pPu]\{\w+\}|\\u\w{4}|\\?.)$/su;
  const [, without, from] = subtraction.exec(source.replace(/^\(\?:(.*)\)$/s, "$1")) ?? [];
  if (from !== undefined) return subtract(readSet(from), readSet(without));
  if (source[0] !== "[") return readMember(source);

  const negated = source[1] === "^";
  const tokens = source.slice(negated ? 2 : 1, -1).match(MEMBER) ?? [];
  const members: CharacterSet[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const member = readMember(tokens[at]);
    if (tokens[at + 1] === "-" && at + 2 < tokens.length) {
      at += 2;
      members.push([[member[0][0], readMember(tokens[at])[0][0]]]);
    } else members.push(member);
  }
  const set = unionOf(members.flat());
  return negated ? complementOf(set) : set;
}

/** Beyond `\xFF` the engines share no escape, so a character stands for itself. */
function writeCharacter(code: number, special: RegExp): string {
  const character = String.fromCodePoint(code);
  if (special.test(character)) return `\\${character}`;
  if ((code >= 0x20 && code < 0x7f) || code > 0xff) return character;
  const control = Object.keys(CONTROLS).find((letter) => CONTROLS[letter] === code);
  return `\\${control ?? `x${code.toString(16).toUpperCase().padStart(2, "0")}`}`;
}

/** A set as one atom that ECMAScript, Python and RE2 read alike. */
export function writeSet(set: CharacterSet): string {
  // UTF-8 has no surrogates, so the class takes the sign with which it need not name them.
  const negated = subtract(SURROGATES, set).length === 0;
  const listed = negated ? complementOf(set) : subtract(set, SURROGATES);
  if (listed.length === 0) return negated ? "[\\s\\S]" : "[^\\s\\S]";
  if (!negated && listed.length === 1 && listed[0][0] === listed[0][1]) {
    return writeCharacter(listed[0][0], /[\\[\]^{}$.*+?()|]/);
  }
  const members = listed.map(([first, last]) => {
    const ends = [...new Set([first, last])].map((code) => writeCharacter(code, /[\\[\]^-]/));
    return ends.join(last - first > 1 ? "-" : "");
  });
  return `[${negated ? "^" : ""}${members.join("")}]`;
}

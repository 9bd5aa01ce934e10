import { parseRegex } from "@eppjson/core";
import { describe, expect, it } from "vitest";
import { translatePattern } from "../../packages/compiler/src/pattern/translate.js";
import { createAutomaton } from "../../packages/core/src/values/automaton.js";
import { createMatcher } from "../../packages/core/src/values/matcher.js";
import { Random } from "../support/random.js";
import { libxml2Judge, restriction } from "./judges.js";

const matcherOf = (xsd) => createMatcher(translatePattern(xsd));
const randomText = (random, characters, length) =>
  Array.from({ length }, () => random.pick(characters)).join("");

/** The three ways in which a translated pattern is run. */
function engines(xsd) {
  const source = translatePattern(xsd);
  const regExp = new RegExp(source, "u");
  return {
    regExp: (text) => regExp.test(text),
    matcher: createMatcher(source),
    automaton: createAutomaton(parseRegex(source)),
  };
}

describe("an XSD pattern", () => {
  it.each([
    ["a|b", ["a", "b"], ["", "ab", "a\n"]],
    ["", [""], ["a"]],
    ["a||()", ["", "a"], ["aa"]],
    ["^a$", ["^a$"], ["a"]],
    [".", ["a", "😀", "\u2028"], ["\n", "\r", "ab"]],
    ["(.|\\n)+", ["a\nb"], ["\r"]],
    ["\\w+", ["aZ9", "é日٣", "$+<😀"], ["_", "-", " ", "a.b"]],
    ["\\W", ["_", " ", "\t"], ["a", "é"]],
    ["\\d\\D", ["1a", "٣-"], ["11", "²a"]],
    ["\\s\\S", [" a", "\t\u00A0"], ["\u00A0a", "  "]],
    ["\\i\\c*", ["_a-1", ":é."], ["1a", "a b"]],
    ["[\\i-[:]][\\c-[:]]*", ["a1"], [":a", "a:b"]],
    ["\\p{Lu}\\P{L}", ["É1"], ["é1", "AB"]],
    ["\\p{IsBasicLatin}*", ["a~\t"], ["é"]],
    ["[\\P{IsGreek}]", ["a"], ["α"]],
    ["[a-z-[aeiou]]", ["b"], ["a", "B"]],
    ["[a-z-[b-y-[m]]]", ["a", "m", "z"], ["b"]],
    ["[^a-c-[x]]", ["d"], ["a", "x"]],
    ["[\\w-[\\p{Lu}1]]", ["a", "é", "2"], ["A", "É", "1"]],
    ["[^\\p{L}1]", ["2"], ["a", "é", "1"]],
    ["[-a][a-][a-c-_]", ["---", "aa_"], ["aad"]],
    ["[\\^\\]\\\\.]\\{\\}", ["^{}", "]{}", "\\{}"], ["a{}"]],
    ["\\/\\$\\@", ["/$@"], ["\\/$@"]],
    ["[😀-😂]{2}", ["😀😁"], ["😀"]],
    ["a{0}b{2}c{1,}d{1,2}", ["bbcd", "bbcccdd"], ["abbcd", "bbcddd"]],
    ["(a?){2,3}", ["", "aaa"], ["aaaa"]],
    ["(a{2}){1,2}", ["aa", "aaaa"], ["aaa"]],
    [
      "(\\w|_){1,80}-\\w{1,8}",
      ["A_1-REP", `${"é".repeat(80)}-a`],
      ["A-R_P", `${"a".repeat(81)}-a`],
    ],
  ])("%s has XSD's meaning", (xsd, valid, invalid) => {
    for (const [name, test] of Object.entries(engines(xsd))) {
      expect([...valid, ...invalid].filter(test), name).toEqual(valid);
    }
  });

  it.each([
    ["(a", 'lacks its ")"'],
    ["a)", "closes no group"],
    ["[a", 'lacks its "]"'],
    ["a]", "closes no class"],
    ["[]", "is empty"],
    ["[[a]]", "inside a class"],
    ["[b-a]", "out of order"],
    ["[a-\\d]", "must end with one character"],
    ["[a-[b]c]", "a subtraction"],
    ["a{2,1}", "out of order"],
    ["a{,2}", "starts no count"],
    ["a*?", "nothing to repeat"],
    ["(?:a)", 'start with "(?"'],
    ["\\b", "no escape \\b"],
    ["(a)\\1", "no escape \\1"],
    ["a\\", "ends with a backslash"],
    ["\\pL", "lacks a name"],
    ["\\p{IsKlingon}", "no category or block"],
    ["(".repeat(201), "nests deeper"],
  ])("%#: is refused with the cause", (xsd, cause) => {
    expect(() => translatePattern(xsd)).toThrow(cause);
  });

  it("leaves other engines no alternatives of single characters to backtrack over", () => {
    expect(translatePattern("(a|[a-c]|\\d)*")).toBe("^[\\p{Nd}a-c]*$");
  });
});

const CLASSES = String.raw`a é - \^ 😀 . \w \W \d \D \s \S \i \C \p{L} \p{Lu} \P{Ll} \p{N} \p{S}
  \p{IsBasicLatin} [a-z] [^a] [\w_] [^\w] [^\d_] [\p{Lu}\d\-] [\D1] [a-z-[b]] [\w-[\d]]
  [\p{L}-[a-c]] [\p{Lu}1-[A]]`.split(/\s+/);
const CHARACTERS = [..."abA1_-^$ \néÉ٣²日"];

function randomPattern(random, atoms, counts, depth) {
  const piece = () => {
    const nested = depth > 0 && random.oneIn(2);
    const atom = nested
      ? `(${randomPattern(random, atoms, counts, depth - 1)})`
      : random.pick(atoms);
    return atom + (random.oneIn(3) ? "" : random.pick(counts));
  };
  const branch = () => Array.from({ length: 1 + random.below(2) }, piece).join("");
  return Array.from({ length: 1 + random.below(2) }, branch).join("|");
}

/** Where the pattern, read directly from its tree, can end in a text after any of some offsets. */
function endsOf(node, text, starts) {
  if (node.kind === "char")
    return starts.filter((at) => node.source.includes(text[at])).map((at) => at + 1);
  if (node.kind === "sequence")
    return node.items.reduce((at, item) => endsOf(item, text, at), starts);
  if (node.kind === "choice")
    return [...new Set(node.items.flatMap((item) => endsOf(item, text, starts)))];
  const ends = new Set();
  let offsets = starts;
  for (let round = 0; round <= node.max && offsets.length > 0; round++) {
    if (round >= node.min) {
      offsets = offsets.filter((at) => !ends.has(at));
      for (const at of offsets) ends.add(at);
    }
    offsets = endsOf(node.item, text, offsets);
  }
  return [...ends];
}

describe("the matcher", () => {
  it("gives each class the members that libxml2 does", () => {
    for (const xsd of CLASSES) {
      const theirs = libxml2Judge(restriction("string", { pattern: xsd }));
      const ascii = Array.from({ length: 95 }, (_, code) => String.fromCharCode(32 + code));
      const characters = [...ascii, ..."\t\n\réÉß×αЖ"];
      expect(characters.filter(matcherOf(xsd)), xsd).toEqual(characters.filter(theirs));
    }
  });

  it("agrees with RegExp on random patterns", () => {
    const random = new Random("patterns");
    let matches = 0;
    for (let round = 0; round < 400; round++) {
      const xsd = randomPattern(random, CLASSES, ["?", "*", "+", "{2}", "{0,2}"], round % 2);
      const { regExp, matcher, automaton } = engines(xsd);
      const texts = Array.from({ length: 40 }, () =>
        randomText(random, CHARACTERS, random.below(5)),
      );
      const expected = texts.filter(regExp);
      expect([texts.filter(matcher), texts.filter(automaton)], xsd).toEqual([expected, expected]);
      matches += expected.length;
    }
    expect(matches).toBeGreaterThan(1000);
  });

  // RegExp itself would take exponential time on these.
  it("counts exactly in nested and ambiguous repeats", () => {
    const random = new Random("counts");
    const counts = ["?", "*", "+", "{0}", "{2}", "{3}", "{5}", "{0,2}", "{2,3}", "{3,7}", "{4,}"];
    let matches = 0;
    for (let round = 0; round < 600; round++) {
      const xsd = randomPattern(random, "aaab", counts, 1 + (round % 2));
      const tree = parseRegex(translatePattern(xsd));
      const texts = Array.from({ length: 24 }, (_, n) =>
        randomText(random, n % 3 ? "a" : "aaab", n),
      );
      const expected = texts.filter((text) => endsOf(tree, text, [0]).includes(text.length));
      expect(texts.filter(matcherOf(xsd)), xsd).toEqual(expected);
      matches += expected.length;
    }
    expect(matches).toBeGreaterThan(1000);
  });

  it.each([
    ["(a+)+", 1_000_000],
    ["(a|a?)*", 1_000_000],
    ["(\\w+\\d*|\\w)*", 1_000_000],
    ["a*a*a*a*a*a*a*a*a*a*a*a*", 1_000_000],
    ["(a{1,1000000000}){0,1000000000}", 20_000],
  ])("does not backtrack in %s", (xsd, length) => {
    const test = matcherOf(xsd);
    const texts = [60, length].flatMap((count) => ["a".repeat(count), `${"a".repeat(count)}!`]);
    expect(texts.map(test)).toEqual([true, false, true, false]);
  });

  it.each([
    [".{1,100000}", 1, 100_000],
    ["a{50000}", 50_000, 50_000],
    ["(a|aa){20000}", 20_000, 40_000],
    ["(a?){20000}a{20000}", 20_000, 40_000],
    ["(a{2,200}){100,200}", 200, 40_000],
    ["((a{1,30}){1,30}){1,30}", 1, 27_000],
  ])("takes %s from %i to %i characters", (xsd, min, max) => {
    const verdicts = [min - 1, min, max, max + 1]
      .map((count) => "a".repeat(count))
      .map(matcherOf(xsd));
    expect(verdicts).toEqual([false, true, true, false]);
  });

  it("stays right where there are more states than it keeps", () => {
    const random = new Random("states");
    const test = matcherOf("[ab]*a[ab]{24}");
    const texts = Array.from({ length: 400 }, () =>
      randomText(random, "ab", 25 + random.below(600)),
    );
    expect(texts.map(test)).toEqual(texts.map((text) => text.at(-25) === "a"));
  });
});

import { compareValues } from "@eppjson/core";
import { SchemaError } from "eppjson/compiler";
import { describe, expect, it } from "vitest";
import { departureOf } from "../support/departures.js";
import { Random } from "../support/random.js";
import { libxml2Judge, list, ourJudge, reader, restriction, union } from "./judges.js";
import { bases, randomType } from "./random-types.js";

const HALFWAY = "1.000000059604644775390625";

describe("facets", () => {
  it.each([
    ["string", { length: 2 }, ["ab", "😀😀", "é "], ["a", "😀", "abc"]],
    ["token", { minLength: 2, maxLength: 3 }, [" a  b ", "😀😀😀", "ab"], ["😀", " a ", "abcd"]],
    ["hexBinary", { length: 2 }, ["0aFF"], ["0a", "0a0b0c"]],
    ["base64Binary", { maxLength: 2 }, ["", "AQ==", "A Q I ="], ["AQID"]],
    ["QName", { length: 1 }, ["t:long"], ["x:a"]],
    ["QName", { enumeration: "t:a" }, ["t:a", "u:a"], ["a", "t:b"]],
    ["string", { whiteSpace: "collapse", enumeration: "a b" }, [" a\n b"], ["ab"]],
    ["string", { enumeration: "a" }, ["a"], [" a", "A"]],
    ["token", { enumeration: ["a", "bb"], maxLength: 1 }, ["a"], ["bb"]],
    ["decimal", { enumeration: "1.50" }, ["1.5", "+01.500"], ["1.51", "-1.5"]],
    ["unsignedShort", { enumeration: [1000] }, ["1000", "01000", " 1000"], ["1001"]],
    ["hexBinary", { enumeration: "0a" }, ["0A"], ["0b"]],
    ["duration", { enumeration: "P1Y" }, ["P12M"], ["P365D"]],
    ["double", { enumeration: ["NaN", 0] }, ["NaN", "-0", "0e5"], ["INF"]],
    ["int", { pattern: "\\d{2}" }, ["07", " 10 "], ["7", "+10"]],
    ["boolean", { pattern: "[01]" }, ["0", "1"], ["true"]],
    ["token", { pattern: ["a+", "b+"] }, ["aa", "b"], ["ab"]],
    [restriction("token", { pattern: "a.*" }), { pattern: ".*b" }, ["ab"], ["a", "b"]],
    ["unsignedShort", { minInclusive: 1, maxInclusive: 99 }, ["1", "099", "+5"], ["0", "100", ""]],
    ["int", { minExclusive: 1, maxExclusive: 4 }, ["2", "3"], ["1", "4", "-2"]],
    ["int", { maxInclusive: -5 }, ["-5"], ["0", "5", "-4"]],
    ["integer", { maxExclusive: "9007199254740993" }, ["9007199254740992"], ["9007199254740993"]],
    ["decimal", { minExclusive: 0 }, [`0.${"0".repeat(400)}1`], ["0", "-0.0", "-.1"]],
    ["decimal", { maxInclusive: "0.1" }, ["0.10"], ["0.10000000000000000001"]],
    ["decimal", { totalDigits: 3 }, ["123", "-001.2300", "0.001"], ["1234", "1000", "0.0001"]],
    ["integer", { totalDigits: 2 }, ["99", "0099"], ["100"]],
    ["decimal", { fractionDigits: 2 }, ["1.25", "1.2500", "100"], ["1.255"]],
    ["decimal", { fractionDigits: 0 }, ["1", "1.0"], ["1.5"]],
    ["float", { maxInclusive: 1 }, ["1.00000001", HALFWAY], ["1.0000002", `${HALFWAY}00001`]],
    ["float", { minInclusive: -1 }, [`-${HALFWAY}e0`], [`-${HALFWAY}00001e0`, "-INF"]],
    ["double", { maxInclusive: 1 }, ["1", "-INF"], ["1.00000001", "INF", "NaN"]],
    ["duration", { maxInclusive: "P1M" }, ["P1M", "P27D", "-P1Y"], ["P28D", "P30D", "P32D"]],
    ["date", { minExclusive: "2027-01-05Z" }, ["2027-01-05-01:00", "2027-01-06"], ["2027-01-05"]],
    ["time", { maxExclusive: "12:00:00.5" }, ["12:00:00.49", "24:00:00"], ["12:00:00.50"]],
    ["gYear", { maxExclusive: "0001" }, ["-0001"], ["0001", "10000"]],
    [list("int"), { length: 2 }, ["1 2", " 1\n2 "], ["", "1", "1 2 3", "1 a"]],
    [list("int"), { enumeration: "1 2" }, ["01  +2"], ["2 1", "1"]],
    [list("token"), { pattern: "a b" }, [" a  b "], ["a"]],
    [list(union("int", "boolean")), {}, ["", "5 true"], ["5 yes"]],
    ["NMTOKENS", { maxLength: 2 }, ["a", "a b"], ["", "a b c"]],
    [union("int", "token"), { enumeration: [1, "a"] }, ["01", " a "], ["2", "b"]],
    [union("boolean", "int"), { enumeration: 1 }, ["1", "true"], ["01"]],
    [union("int", "string"), { pattern: "\\d|a" }, [" 1 ", "a"], [" a "]],
  ])("%#: %s with %j", (base, facets, valid, invalid) => {
    expect([...valid, ...invalid].filter(ourJudge(restriction(base, facets)))).toEqual(valid);
  });

  it.each([
    ["date", "5.1.2027", "invalid-value", "a date such as 2027-01-05"],
    ["unsignedByte", "256", "out-of-range", "255 or less"],
    [restriction("token", { maxLength: 1 }), "ab", "out-of-range", "at most 1 character"],
    [restriction("hexBinary", { length: 2 }), "00", "out-of-range", "exactly 2 bytes"],
    [restriction("token", { enumeration: ["y", "m"] }), "d", "out-of-range", 'one of "y", "m"'],
    [restriction("token", { pattern: "\\w+" }), "_", "invalid-value", "the pattern \\w+"],
    [restriction("decimal", { fractionDigits: 2 }), "1.001", "out-of-range", "2 decimal places"],
    [restriction("gYear", { minExclusive: 2000 }), "1999", "out-of-range", "later than 2000"],
    [list("int"), "1 a", "invalid-value", "each item being a whole number"],
    [union("int", "boolean"), "a", "invalid-value", "a whole number, or true, false, 1 or 0"],
  ])("%#: say what was expected", (type, text, code, expected) => {
    expect(reader(type)(text).issue).toMatchObject({
      code,
      message: expect.stringContaining(expected),
    });
  });

  it.each(bases)("of %s, and lists and unions of it, give libxml2's verdict", (builtin) => {
    const random = new Random("facets", builtin);
    const differing = [];
    const verdicts = new Set();
    for (let round = 0; round < 25; round++) {
      const { type, facets, text, isList } = randomType(random, builtin);
      const ours = unlessContradictory(() => ourJudge(type));
      if (!ours) continue;
      const theirs = libxml2Judge(type);
      for (const value of Array.from({ length: 40 }, text)) {
        const verdict = ours(value);
        verdicts.add(verdict);
        if (verdict === theirs(value)) continue;
        const items = isList ? value.split(/\s+/) : [value];
        if (items.some((item) => departureOf(builtin, item, verdict, facets))) continue;
        differing.push({ type, value, verdict });
      }
    }
    expect(differing).toEqual([]);
    expect(verdicts.size).toBe(2);
  });
});

/** Some random bounds leave no value, as `maxExclusive="0"` does for an unsigned type. */
function unlessContradictory(compile) {
  try {
    return compile();
  } catch (error) {
    if (error instanceof SchemaError && error.message.includes("contradicts")) return undefined;
    throw error;
  }
}

describe("the order of values", () => {
  const pad = (number) => String(number).padStart(2, "0");

  it("is Date's for moments in any zone", () => {
    const random = new Random("moments");
    const moment = (year) => {
      const date = `${year + random.below(2)}-${random.pick(["01-01", "02-28", "03-01", "12-31"])}`;
      const time = `${pad(random.below(24))}:00:00${random.pick(["", ".5", ".50", ".05"])}`;
      return `${date}T${time}${random.pick("+-")}${pad(random.below(14))}:${random.pick(["00", "30"])}`;
    };
    for (let round = 0; round < 3000; round++) {
      const year = random.pick([1599, 1899, 1969, 1999, 2027]);
      const [a, b] = [moment(year), moment(year)];
      const order = Math.sign(Date.parse(a) - Date.parse(b));
      expect(compareValues("dateTime", a, b), `${a} ${b}`).toBe(order);
    }
  });

  // The table of XSD 1.0 part 2, section 3.2.6.2.
  it.each([
    ["P1Y", 364, 367],
    ["P1M", 27, 32],
    ["P5M", 149, 154],
  ])("puts %s above %i days and below %i, and leaves the rest open", (duration, below, above) => {
    const orders = [below, below + 1, above - 1, above].map((days) =>
      compareValues("duration", duration, `P${days}D`),
    );
    expect(orders).toEqual([1, undefined, undefined, -1]);
  });
});

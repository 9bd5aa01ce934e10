import { describe, expect, it } from "vitest";
import { departureOf } from "../support/departures.js";
import { Random } from "../support/random.js";
import { libxml2Judge, ourJudge, reader } from "./judges.js";
import { nearSample, samples } from "./samples.js";

describe.each(Object.entries(samples))("xs:%s", (builtin, { valid, invalid }) => {
  const ours = ourJudge(builtin);

  it("takes its valid samples and no others", () => {
    expect([...valid, ...invalid].filter(ours)).toEqual(valid);
  });

  it("gives libxml2's verdict on texts near them", () => {
    const theirs = libxml2Judge(builtin);
    const random = new Random("builtins", builtin);
    const texts = new Set(Array.from({ length: 1000 }, () => nearSample(random, builtin)));
    const differing = [...texts].filter((text) => {
      const verdict = ours(text);
      return verdict !== theirs(text) && !departureOf(builtin, text, verdict);
    });
    expect(differing).toEqual([]);
  });
});

describe("white space", () => {
  it.each([
    ["string", " a\t\r\n b ", " a\t\r\n b "],
    ["normalizedString", " a\t\r\n b ", " a    b "],
    ["token", " a\t\r\n b ", "a b"],
    ["token", " \n ", ""],
    ["token", "\u00A0a\u2003 ", "\u00A0a\u2003"],
    ["NMTOKENS", " a \n b ", "a b"],
    ["int", "\n+007 ", "+007"],
    ["base64Binary", "AQID\r\nAQID\r\n", "AQID AQID"],
  ])("of the %s %j becomes %j", (builtin, text, value) => {
    expect(reader(builtin)(text)).toEqual({ value });
  });
});

describe("xs:date", () => {
  it("has the days of the Gregorian calendar", () => {
    const ours = ourJudge("date");
    const pad = (number, digits) => String(number).padStart(digits, "0");
    const exists = (text) => new Date(text).toJSON()?.startsWith(text) ?? false;
    const leapDays = Array.from({ length: 2500 }, (_, year) => `${pad(year + 1, 4)}-02-29`);
    const days = Array.from(
      { length: 14 * 33 },
      (_, n) => `2027-${pad(n % 14, 2)}-${pad(Math.floor(n / 14), 2)}`,
    );
    expect([...leapDays, ...days].filter((text) => ours(text) !== exists(text))).toEqual([]);
  });

  it("has years of up to 1,000 digits", () => {
    const verdicts = [1000, 1001].map((digits) => ourJudge("date")(`${"4".repeat(digits)}-02-29`));
    expect(verdicts).toEqual([true, false]);
  });
});

import { describe, expect, it } from "vitest";
import { departureOf, departures } from "../support/departures.js";
import { libxml2Judge, ourJudge, restriction } from "./judges.js";

describe("where libxml2 gives another verdict", () => {
  it.each(departures)("$name", (departure) => {
    expect(departure.examples).not.toEqual([]);
    for (const [builtin, text, valid, facets] of departure.examples) {
      const type = facets ? restriction(builtin, facets) : builtin;
      const verdicts = { ours: ourJudge(type)(text), libxml2: libxml2Judge(type)(text) };
      expect(verdicts, text).toEqual({ ours: valid, libxml2: !valid });
      expect(departureOf(builtin, text, valid, facets)).toBe(departure);
    }
  });

  it.each([
    ["dateTime", "2027-02-30T00:00:00Z"],
    ["token", " a "],
    ["anyURI", "https://example.com/"],
    ["base64Binary", "AQI"],
  ])("no departure excuses a verdict on the %s %j", (builtin, text) => {
    expect(departureOf(builtin, text, true) ?? departureOf(builtin, text, false)).toBeUndefined();
  });
});

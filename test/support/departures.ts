// Where libxml2's verdict on a value is not that of XSD 1.0, second edition. Sections are those of
// part 2. test/values/departures.test.ts shows each example to both judges.

type Facets = Record<string, unknown>;

export interface Departure {
  /** What the specification says, and what libxml2 does. */
  name: string;
  /** Whether a text of a built-in type, restricted by the facets, is of this kind. */
  covers(builtin: string, text: string, facets: Facets): boolean;
  /** The specification's verdict, where libxml2 only ever errs in one direction. */
  valid?: boolean;
  examples: [builtin: string, text: string, valid: boolean, facets?: Facets][];
}

const CALENDAR = /^(?:date|time|g[A-Z])/;
const REAL = /^(?:float|double)$/;
const collapsed = (text: string) => text.replace(/[ \t\n\r]+/g, " ").replace(/^ | $/g, "");

/** The values that a text is compared with: bounds and enumerations. */
const comparands = (facets: Facets) =>
  Object.entries(facets).flatMap(([facet, value]) =>
    /clusive|enumeration/.test(facet) && value !== undefined ? [value].flat().map(String) : [],
  );

export const departures: Departure[] = [
  {
    name: "white space around a date, time, duration, INF or NaN is collapsed (4.3.6)",
    covers: (builtin, text) =>
      text !== collapsed(text) &&
      (CALENDAR.test(builtin) || builtin === "duration" || (REAL.test(builtin) && /N/.test(text))),
    valid: true,
    examples: [
      ["dateTime", " 2027-01-05T09:30:00Z", true],
      ["date", "2027-01-05\n", true],
      ["duration", "P1Y ", true],
      ["double", "INF ", true],
    ],
  },
  {
    name: "an exponent has digits (3.2.4.1)",
    covers: (builtin, text) => REAL.test(builtin) && /e[+-]?$/i.test(collapsed(text)),
    valid: false,
    examples: [["float", "1e", false]],
  },
  {
    name: "NaN is neither above nor below a number (3.2.4); libxml2 puts it above all",
    covers: (builtin, text, facets) =>
      REAL.test(builtin) &&
      comparands(facets).length > 0 &&
      [text, ...comparands(facets)].some((value) => value.includes("NaN")),
    valid: false,
    examples: [["double", "NaN", false, { minInclusive: 0 }]],
  },
  {
    name: "a duration's seconds have digits on both sides of a point (3.2.6.1)",
    covers: (builtin, text) => builtin === "duration" && /\.S|\D\./.test(text),
    valid: false,
    examples: [
      ["duration", "PT1.S", false],
      ["duration", "PT.5S", false],
    ],
  },
  {
    name: "years and durations may have more digits than a machine word (3.2.6, 3.2.7)",
    covers: (builtin, text, facets) =>
      (CALENDAR.test(builtin) || builtin === "duration") &&
      (comparands(facets).length > 0 ? /(?<![.\d])\d{7}/ : /(?<![.\d])\d{9}/).test(text),
    examples: [
      ["gYear", "99999999999999999999", true],
      ["duration", "P99999999999999999999Y", true],
    ],
  },
  {
    name: "24:00:00 is the first moment of the next day (3.2.7)",
    covers: (builtin, text, facets) =>
      CALENDAR.test(builtin) &&
      comparands(facets).length > 0 &&
      [text, ...comparands(facets)].some((value) => value.includes("24:00:00")),
    examples: [["dateTime", "2027-01-05T24:00:00", true, { enumeration: "2027-01-06T00:00:00" }]],
  },
  {
    name: "a value without a zone is not ordered within 14 hours of one with a zone (3.2.7.4)",
    covers: (builtin, text, facets) =>
      CALENDAR.test(builtin) &&
      comparands(facets).some((value) => isZoned(value) !== isZoned(collapsed(text))),
    examples: [
      ["dateTime", "2027-01-05T10:00:00Z", false, { minInclusive: "2027-01-05T09:00:00" }],
    ],
  },
  {
    name: "times and parts of dates compare in UTC (3.2.8, 3.2.10 to 3.2.14)",
    covers: (builtin, text, facets) =>
      /^(?:time|g[A-Z])/.test(builtin) &&
      comparands(facets).length > 0 &&
      [text, ...comparands(facets)].some((value) => /[+-]\d\d:\d\d/.test(value)),
    examples: [
      ["time", "10:30:00+01:00", true, { enumeration: "09:30:00Z" }],
      ["gYear", "2027-05:00", true, { minExclusive: "2027Z" }],
    ],
  },
  {
    name: "base64 has only its own alphabet (3.2.16); libxml2 skips other characters",
    covers: (builtin, text) => builtin === "base64Binary" && /[^A-Za-z\d+/= \t\n\r]/.test(text),
    valid: false,
    examples: [["base64Binary", "AQ-ID", false]],
  },
  {
    name: "a URI is RFC 2396's (3.2.17), which wants something after a scheme",
    covers: (builtin, text) => builtin === "anyURI" && /^[^:/?#]+:(?:#|$)/.test(collapsed(text)),
    valid: false,
    examples: [["anyURI", "mailto:", false]],
  },
  {
    name: "a URI has an IPv6 address between a host's brackets (RFC 2732)",
    covers: (builtin, text) => builtin === "anyURI" && /\/\/(?:[^/]*@)?\[/.test(text),
    valid: false,
    examples: [["anyURI", "http://[example]/", false]],
  },
  {
    name: "a URI may have brackets in a query or after urn:, and : or @ anywhere in an authority",
    covers: (builtin, text) =>
      builtin === "anyURI" && /(?:\?|^[^:/]+:(?!\/)).*[[\]]|\/\/[^/?#]*[:@]/.test(collapsed(text)),
    valid: true,
    examples: [
      ["anyURI", "https://example.com/?a[0]=1", true],
      ["anyURI", "urn:a[0]", true],
      ["anyURI", "https://example.com:port/", true],
    ],
  },
  {
    name: "a built-in list has at least one item (3.3.5, 3.3.10, 3.3.12)",
    covers: (builtin, text) => /^(?:NMTOKENS|IDREFS|ENTITIES)$/.test(builtin) && !collapsed(text),
    valid: false,
    examples: [["NMTOKENS", "", false]],
  },
];

function isZoned(value: string) {
  return /Z$|[+-]\d\d:\d\d$/.test(value);
}

/**
 * The departure that explains why libxml2's verdict on a text is not `valid`, if there is one.
 * `builtin` and `facets` are as in a profile's simple type, such as `dateTime` and `{}`.
 */
export function departureOf(builtin: string, text: string, valid: boolean, facets: Facets = {}) {
  return departures.find(
    (departure) => (departure.valid ?? valid) === valid && departure.covers(builtin, text, facets),
  );
}

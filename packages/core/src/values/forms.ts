// The lexical forms of the built-in types (XSD 1.0 part 2, section 3). No expression here repeats
// a group without a bound, so each takes linear time and no stack on a text of any size.
import { isNameToken, isNcName } from "../xml/characters.js";

/** What completes "expected …", and the test of a normalised text. */
export type Form = [expected: string, tester: { test(text: string): boolean }];

const DECIMAL = "[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)";

// Section 5.4 lets a processor limit the digits of years and of durations' fields. Arithmetic on
// longer ones would not take linear time.
const YEAR = "-?(?!0000)(?:\\d{4}|[1-9]\\d{4,999})";
const FIELD = "\\d{1,1000}";

const MONTH = "(?:0[1-9]|1[0-2])";
const MONTH_DAY = `(?:${MONTH}-(?:0[1-9]|[12]\\d)|(?!02)${MONTH}-30|(?:0[13578]|1[02])-31)`;
const FOURTH = "(?:[02468][048]|[13579][26])";
const LEAP_YEAR = `(?<=(?!00)${FOURTH}|${FOURTH}00)`;
const DATE = `${YEAR}(?:(?!-02-29)|${LEAP_YEAR})-${MONTH_DAY}`;
const TIME = "(?:(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)";
const ZONE = "(?:Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?";

const fields = (units: string): string => units.replace(/./g, `(?:${FIELD}$&)?`);
const whole = (source: string): RegExp => new RegExp(`^(?:${source})$`);
const calendar = (expected: string, source: string): Form => [expected, whole(source + ZONE)];

const BASE64 = /^[A-Za-z\d+/ ]*(?:[AEIMQUYcgkosw048] ?=|[AQgw] ?= ?=)?$/;

/** How often a character occurs in a text. */
export function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

// RFC 2396 as RFC 2732 amends it. XLink's escaping lets nearly any character in, which leaves a
// broken escape, a second fragment, a bad scheme, nothing after one, and brackets in a path.
const BROKEN_URI = /%(?![\da-f]{2})|#[^#]*#/i;
const SCHEME = "[A-Za-z][A-Za-z\\d+.-]*:";
const HEX = "(?:[\\dA-Fa-f]{1,4}(?::[\\dA-Fa-f]{1,4}){0,7})?";
const IPV6_HOST = `//(?:[^/?#@[\\]]*@)?\\[(?!])${HEX}(?:::${HEX})?(?:(?:\\.\\d{1,3}){3})?](?::\\d*)?`;
const PATH = `(?:${IPV6_HOST}(?![^/?#]))?[^?#[\\]]*(?:[?#]|$)`;

function uriTester(): Form[1] {
  const usual = whole(`${SCHEME}[^%#[\\]]+`);
  const any = new RegExp(`^(?:${SCHEME}[^/#[\\]]|(?:${SCHEME}(?=/)|(?![^/?#]*:))${PATH})`);
  return { test: (text) => usual.test(text) || (any.test(text) && !BROKEN_URI.test(text)) };
}

const real = (): Form => [
  "a number such as 1.5 or 2E3",
  whole(`${DECIMAL}(?:[Ee][+-]?\\d+)?|-?INF|NaN`),
];

/** A QName in its JSON form: `name`, `alias:name` or `{uri}name`. */
const qualifiedName = (): Form => [
  "a qualified name with a declared prefix",
  { test: (text) => isNcName(text.replace(/^(?:\{.*\}|[^\s:{]+:)/, "")) },
];

/** By built-in type, made on demand. A type that is not listed has the form of its base. */
export const FORMS: Record<string, (() => Form) | undefined> = {
  boolean: () => ["true, false, 1 or 0", /^(?:[01]|true|false)$/],
  decimal: () => ["a decimal number such as 12.50", whole(DECIMAL)],
  integer: () => ["a whole number", /^[+-]?\d+$/],
  float: real,
  double: real,
  duration: () => [
    "a duration such as P1Y or PT12H",
    whole(`-?P(?!$)${fields("YMD")}(?:T(?!$)${fields("HM")}(?:${FIELD}(?:\\.\\d+)?S)?)?`),
  ],
  dateTime: () => calendar("a date and time such as 2027-01-05T09:30:00Z", `${DATE}T${TIME}`),
  date: () => calendar("a date such as 2027-01-05", DATE),
  time: () => calendar("a time such as 09:30:00", TIME),
  gYearMonth: () => calendar("a year and month such as 2027-01", `${YEAR}-${MONTH}`),
  gYear: () => calendar("a year such as 2027", YEAR),
  gMonthDay: () => calendar("a month and day such as --01-05", `--${MONTH_DAY}`),
  gMonth: () => calendar("a month such as --01", `--${MONTH}`),
  gDay: () => calendar("a day such as ---05", "---(?:0[1-9]|[12]\\d|3[01])"),
  hexBinary: () => [
    "pairs of hexadecimal digits",
    { test: (text) => text.length % 2 === 0 && !/[^\dA-Fa-f]/.test(text) },
  ],
  base64Binary: () => [
    "base64 data",
    { test: (text) => BASE64.test(text) && (text.length - countOf(" ", text)) % 4 === 0 },
  ],
  anyURI: () => ["a URI", uriTester()],
  QName: qualifiedName,
  NOTATION: qualifiedName,
  language: () => [
    "a language tag such as en or pt-BR",
    /^[a-z]{1,8}(?:$|(?=-)(?!.*(?:\w{9}|-(?!\w)))[a-z\d-]*$)/i,
  ],
  NMTOKEN: () => ["an XML name token", { test: isNameToken }],
  Name: () => [
    "an XML name",
    { test: (text) => isNameToken(text) && isNcName(text.replace(/:.*/, "_")) },
  ],
  NCName: () => ["an XML name without a colon", { test: isNcName }],
  ENTITY: () => ["the name of an entity, which only a DTD can declare", { test: () => false }],
};

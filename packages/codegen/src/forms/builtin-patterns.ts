// The lexical forms of XSD 1.0's built-in types (part 2, section 3), as unanchored expressions for
// text whose white space is already normalised. The formats of JSON Schema do not serve: `date-time`
// demands a time zone, and `uri` refuses much that anyURI takes.
import { own } from "@eppjson/core";

const NOT_XML = "\\uD800-\\uDFFF\\uFFFE\\uFFFF";
const WORD = `[^\\x00-\\x20${NOT_XML}]+`;

/** The text that XML can carry, and that each `whiteSpace` facet leaves as it is. */
export const WHITE_SPACE_PATTERNS = {
  preserve: `[^\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F${NOT_XML}]*`,
  replace: `[^\\x00-\\x1F${NOT_XML}]*`,
  collapse: `(?:${WORD}(?: ${WORD})*)?`,
};

// The last range is written as characters, since engines differ in how they escape it.
const NAME_START =
  "A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D" +
  "\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\u{10000}-\u{EFFFF}";
const NAME_REST = `${NAME_START}\\-.0-9\\xB7\\u0300-\\u036F\\u203F\\u2040`;

/** An XML name without a colon. */
export const NC_NAME = `[${NAME_START}][${NAME_REST}]*`;
const QNAME = `(?:\\{.*\\}|[^\\s:{}]+:)?${NC_NAME}`;

const YEAR = "-?(?:[1-9][0-9]{3,}|0[1-9][0-9]{2}|00[1-9][0-9]|000[1-9])";
const FOURTH = "(?:0[48]|[2468][048]|[13579][26])";
const CENTURY = "(?:[1-9][0-9]*)";
const LEAP_YEAR = `-?(?:${CENTURY}?[0-9]{2}${FOURTH}|${CENTURY}?${FOURTH}00|${CENTURY}0000)`;
const MONTH = "(?:0[1-9]|1[0-2])";
const MONTH_DAY = `(?:${MONTH}-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`;
const DATE = `(?:${YEAR}-${MONTH_DAY}|${LEAP_YEAR}-02-29)`;
const TIME = "(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:\\.[0-9]+)?|24:00:00(?:\\.0+)?)";
const ZONE = "(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?";

const DECIMAL = "[+-]?(?:[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+)";
const FLOAT = `${DECIMAL}(?:[Ee][+-]?[0-9]+)?|-?INF|NaN`;
const SECONDS = "(?:[0-9]+(?:\\.[0-9]+)?S)";
const DURATION_TIME = `T(?:[0-9]+H(?:[0-9]+M)?${SECONDS}?|[0-9]+M${SECONDS}?|${SECONDS})`;
const DURATION_DATE = "(?:[0-9]+Y(?:[0-9]+M)?(?:[0-9]+D)?|[0-9]+M(?:[0-9]+D)?|[0-9]+D)";
const DURATION = `-?P(?:${DURATION_DATE}(?:${DURATION_TIME})?|${DURATION_TIME})`;

// What both RFC 2396 and RFC 3986 refuse: a broken escape, a second fragment, a bad scheme, and
// brackets in a path.
const ANY = "[\\s\\S]*";
const ESCAPES = "[^%]*(?:%[0-9A-Fa-f]{2}[^%]*)*";
const ONE_FRAGMENT = "[^#]*(?:#[^#]*)?";
const SCHEME = "[A-Za-z][A-Za-z0-9+.-]*:";
const IP_LITERAL = "//(?:[^/?#@\\[\\]]*@)?\\[[^\\]]*\\](?::[0-9]*)?";
const PATH = "[^?#\\[\\]]*";
const PATHS = [
  `(?:${SCHEME})?${IP_LITERAL}(?:/${PATH})?`,
  SCHEME + PATH,
  `[^:/?#\\[\\]]*(?:/${PATH})?`,
];
const URI = `(?:${PATHS.join("|")})(?:[?#]${ANY})?|${SCHEME}[^/\\[\\]]${ANY}`;

/** One digit of base 64, which a space may follow. */
export const BASE64_DIGIT = "(?:[A-Za-z0-9+/] ?)";
const BASE64_END = `${BASE64_DIGIT}{3}[A-Za-z0-9+/]|${BASE64_DIGIT}{2}[AEIMQUYcgkosw048] ?=|${BASE64_DIGIT}[AQgw] ?= ?=`;

const PATTERNS: Readonly<Record<string, string | string[]>> = {
  anySimpleType: WHITE_SPACE_PATTERNS.preserve,
  string: WHITE_SPACE_PATTERNS.preserve,
  normalizedString: WHITE_SPACE_PATTERNS.replace,
  token: WHITE_SPACE_PATTERNS.collapse,
  anyURI: [WHITE_SPACE_PATTERNS.collapse, ESCAPES, ONE_FRAGMENT, URI],
  language: "[A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8})*",
  NMTOKEN: `[:${NAME_REST}]+`,
  Name: `[:${NAME_START}][:${NAME_REST}]*`,
  NCName: NC_NAME,
  ID: NC_NAME,
  IDREF: NC_NAME,
  ENTITY: "[^\\s\\S]",
  QName: QNAME,
  NOTATION: QNAME,
  decimal: DECIMAL,
  float: FLOAT,
  double: FLOAT,
  duration: DURATION,
  dateTime: `${DATE}T${TIME}${ZONE}`,
  date: DATE + ZONE,
  time: TIME + ZONE,
  gYearMonth: `${YEAR}-${MONTH}${ZONE}`,
  gYear: YEAR + ZONE,
  gMonthDay: `--(?:${MONTH_DAY}|02-29)${ZONE}`,
  gMonth: `--${MONTH}${ZONE}`,
  gDay: `---(?:0[1-9]|[12][0-9]|3[01])${ZONE}`,
  hexBinary: "(?:[0-9A-Fa-f]{2})*",
  base64Binary: `(?:(?:${BASE64_DIGIT}{4})*(?:${BASE64_END}))?`,
};

/** What a built-in type's text matches. The integer types have none: their ranges say it all. */
export function builtinPatterns(builtin = ""): string[] {
  return [own(PATTERNS, builtin) ?? []].flat();
}

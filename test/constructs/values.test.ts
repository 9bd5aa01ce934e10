import { type Construct, testConstructs } from "../support/constructs.js";
import { restriction } from "../support/small-schemas.js";

/** A text that is valid as it is, or a text and what it becomes. */
type Valid = string | [written: string, normalised: string];

const document = (text: string) =>
  `<r>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</r>`;

/** An element of a built-in type, or of the type `T` that the definitions hold. */
function values(type: string, valid: Valid[], invalid: string[], errs: string[] = []): Construct {
  const defined = type.startsWith("<");
  const entries = valid.map((one) => {
    const [written, text] = typeof one === "string" ? [one, one] : one;
    return [document(written), text === "" ? {} : { "#text": text }];
  });
  return {
    xsd: `<element name="r" type="${defined ? "t:T" : type}"/>${defined ? type : ""}`,
    valid: Object.fromEntries(entries),
    invalid: [...invalid.map(document), "<r><r/></r>"],
    libxml2Errs: errs.map(document),
  };
}

const facets = (entries: Record<string, string | number | string[]>) =>
  Object.entries(entries)
    .flatMap(([name, value]) => [value].flat().map((one) => `<${name} value="${one}"/>`))
    .join("");
const narrowed = (base: string, entries: Parameters<typeof facets>[0]) =>
  restriction("T", base, facets(entries));
const pattern = (xsd: string, valid: string[], invalid: string[]) =>
  values(narrowed("string", { pattern: xsd }), valid, invalid);
const range = (type: string, min: bigint, max: bigint) =>
  values(type, [`${min}`, `${max}`, "007"], [`${min - 1n}`, `${max + 1n}`, "1.0", ""]);
const signed = (type: string, bits: bigint) =>
  range(type, -(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);
const unsigned = (type: string, bits: bigint) => range(type, 0n, 2n ** bits - 1n);
const LIST = '<simpleType name="L"><list itemType="int"/></simpleType>';
const UNION = `<simpleType name="U"><union memberTypes="int date">
  <simpleType><restriction base="token"><enumeration value="never"/></restriction></simpleType>
</union></simpleType>`;

testConstructs({
  anySimpleType: values("anySimpleType", [" any\ttext ", ""], []),
  string: values("string", [" a\n\tb ", "", "<&"], []),
  normalizedString: values("normalizedString", [[" a\n\tb ", " a  b "]], []),
  token: values("token", [[" a\n\tb ", "a b"], "a\u00a0\u00a0b"], []),
  language: values("language", ["en", "de-CH-1996"], ["", "en_GB", "toolongtag"]),
  Name: values("Name", ["a:b", "_é.1"], ["1a", "a b", ""]),
  NCName: values("NCName", ["a-b"], ["a:b", "-a"]),
  NMTOKEN: values("NMTOKEN", ["1:a"], ["a b", "", "a,"]),
  NMTOKENS: values("NMTOKENS", [[" 1  a ", "1 a"]], ["a ,"]),
  ID: values("ID", ["a1"], ["1a"]),
  // Only a DOCTYPE can declare an entity, and a frame has none.
  ENTITY: values("ENTITY", [], ["a"]),
  ENTITIES: values("ENTITIES", [], ["a b"]),
  QName: values("QName", ["t:a", "xs:int", ["a", "t:a"]], ["nowhere:a", "t:", "t:a:b"]),
  NOTATION: values(
    `<notation name="png" public="image/png"/><notation name="gif" public="image/gif"/>
    ${narrowed("NOTATION", { enumeration: "t:png" })}`,
    ["t:png"],
    ["t:gif", "t:jpeg"],
  ),
  anyURI: values("anyURI", ["https://example.com/a?b#c", "", "../é"], ["http://example.com/%zz"]),
  boolean: values("boolean", ["true", "false", "1", [" 0 ", "0"]], ["TRUE", "yes", ""]),
  decimal: values(
    "decimal",
    ["-1.50", "+.5", "5.", "12345678901234567890.12"],
    ["1e3", ".", "1,5"],
  ),
  integer: values("integer", ["-0", "+12345678901234567890"], ["1.0", "0x1"]),
  nonPositiveInteger: values("nonPositiveInteger", ["0", "-5"], ["1"]),
  negativeInteger: values("negativeInteger", ["-1"], ["0", "-0"]),
  nonNegativeInteger: values("nonNegativeInteger", ["0", "+5"], ["-1"]),
  positiveInteger: values("positiveInteger", ["1"], ["0"]),
  long: signed("long", 64n),
  int: signed("int", 32n),
  short: signed("short", 16n),
  byte: signed("byte", 8n),
  unsignedLong: unsigned("unsignedLong", 64n),
  unsignedInt: unsigned("unsignedInt", 32n),
  unsignedShort: unsigned("unsignedShort", 16n),
  unsignedByte: unsigned("unsignedByte", 8n),
  float: values("float", ["1.5E-3", "INF", "-INF", "NaN"], ["inf", "1.5f", ""]),
  double: values("double", ["-1e300", ".5"], ["e3", "Infinity"]),
  duration: values("duration", ["P1Y2M3DT4H5M6.7S", "-PT0S"], ["P", "P1YT", "P1S", "P1M1Y"]),
  dateTime: values(
    "dateTime",
    ["2024-02-29T23:59:59.999Z", "2000-02-29T24:00:00+14:00"],
    ["2023-02-29T00:00:00Z", "2024-01-01", "2024-01-01T24:00:01", "2024-01-01T00:00:00+14:01"],
  ),
  date: values(
    "date",
    ["2000-02-29", "-0044-03-15Z", "12024-01-01"],
    ["1900-02-29", "2024-04-31", "0000-01-01", "24-01-01"],
  ),
  time: values("time", ["23:59:59.5-05:00"], ["23:60:00", "12:00"]),
  gYearMonth: values("gYearMonth", ["2024-12"], ["2024-13", "2024"]),
  gYear: values("gYear", ["2024", "2024Z"], ["24", "02024"]),
  gMonthDay: values("gMonthDay", ["--02-29"], ["--02-30", "02-01"]),
  gDay: values("gDay", ["---31"], ["---32", "--01"]),
  gMonth: values("gMonth", ["--12"], ["--13", "12"]),
  hexBinary: values("hexBinary", ["0aFF", ""], ["abc", "0g"]),
  base64Binary: values(
    "base64Binary",
    ["YWJj", "YQ==", ["YWJj\nYQ==", "YWJj YQ=="]],
    ["YWJ", "YR==", "Y=Q="],
  ),

  "a list": values(
    `${LIST}${narrowed("t:L", { minLength: 1, maxLength: 2 })}`,
    [[" 1\n2 ", "1 2"]],
    ["", "1 2 3", "1 x"],
  ),
  "a list with an enumeration": values(
    LIST + narrowed("t:L", { enumeration: "1 2" }),
    ["1 2", "01 +2"],
    ["2 1"],
  ),
  "a list with a pattern": values(
    LIST + narrowed("t:L", { pattern: "\\d \\d" }),
    [["1  2", "1 2"]],
    ["12 3"],
  ),
  "a union": values(
    UNION + narrowed("t:U", {}),
    ["1", "2024-01-01", [" never ", "never"]],
    ["always", ""],
  ),
  "a union with an enumeration": values(
    UNION + narrowed("t:U", { enumeration: ["1", "never"] }),
    ["01", "never"],
    ["2"],
  ),
  "a list of a union": values(
    `${UNION}<simpleType name="T"><list itemType="t:U"/></simpleType>`,
    ["1 never", ""],
    ["1 x"],
  ),

  "length, in code points": values(
    narrowed("string", { length: 2 }),
    ["ab", "😀😀"],
    ["😀", "abc"],
  ),
  "lengths, after white space": values(
    narrowed("token", { minLength: 2, maxLength: 3 }),
    [[" a  b ", "a b"]],
    [" a ", "abcd"],
  ),
  "length of hexBinary, in octets": values(narrowed("hexBinary", { length: 2 }), ["0aff"], ["0a"]),
  "length of base64Binary, in octets": values(
    narrowed("base64Binary", { maxLength: 2 }),
    ["YWI="],
    ["YWJj"],
  ),
  whiteSpace: values(
    narrowed("string", { whiteSpace: "collapse", maxLength: 3 }),
    [[" a\n b", "a b"]],
    ["abcd"],
  ),
  "an enumeration of strings": values(
    narrowed("string", { enumeration: ["a", " b", ""] }),
    ["a", " b", ""],
    ["b", "A"],
  ),
  "an enumeration of numbers": values(
    narrowed("decimal", { enumeration: "1.5" }),
    ["+01.50"],
    ["1.51"],
  ),
  "an enumeration of QNames": values(
    narrowed("QName", { enumeration: "t:a" }),
    [["a", "t:a"]],
    ["o:a"],
  ),
  "inclusive bounds, exact past a double": values(
    narrowed("integer", { minInclusive: "9007199254740993", maxInclusive: "9007199254740995" }),
    ["9007199254740993", "9007199254740995"],
    ["9007199254740992", "9007199254740996"],
  ),
  "exclusive bounds, exact past a double": values(
    narrowed("decimal", { minExclusive: "0.1", maxExclusive: "1" }),
    ["0.10000000000000000001", "0.99999999999999999999"],
    ["0.10", "1.0"],
  ),
  "bounds of instants": values(
    narrowed("dateTime", { maxInclusive: "2024-01-01T00:00:00Z" }),
    ["2024-01-01T01:00:00+01:00"],
    ["2023-12-31T23:30:00-01:00"],
  ),
  "bounds of durations": values(
    narrowed("duration", { maxInclusive: "P1M" }),
    ["P27D"],
    ["P30D", "P32D"],
  ),
  "bounds of doubles": values(
    narrowed("double", { maxExclusive: "1e3" }),
    ["999.9", "-INF"],
    ["1000", "INF"],
  ),
  digits: values(
    narrowed("decimal", { totalDigits: 4, fractionDigits: 2 }),
    ["12.34", "0012.3400", "1234"],
    ["123.45", "1.234"],
  ),
  "facets of several steps": values(
    restriction("B", "token", facets({ pattern: "[a-z]*", minLength: 2 })) +
      narrowed("t:B", { pattern: ["a.*", ".*z"] }),
    ["ab", "yz"],
    ["a", "a1", "bb"],
  ),

  "a pattern is anchored": pattern("a|b+", ["a", "bb"], ["ab", "xa", "a\n"]),
  "^ and $ in a pattern are characters": pattern("^a$", ["^a$"], ["a"]),
  "\\w in a pattern": pattern("\\w+", ["aЖ字9", "+"], ["a_b", "a-b", "a b"]),
  "\\d in a pattern": pattern("\\d+", ["1٢"], ["a"]),
  "\\s and . in a pattern": pattern("\\s.", ["\t😀"], ["\u00a0a", " \n"]),
  "\\i and \\c in a pattern": pattern("\\i\\c*", ["_a-1", ":é"], ["1a", "a b"]),
  "blocks and categories in a pattern": pattern(
    "\\p{IsBasicLatin}\\P{IsBasicLatin}\\p{Lu}",
    ["aéÉ"],
    ["ééÉ", "aaÉ", "aéé"],
  ),
  "class subtraction in a pattern": pattern("[a-z-[aeiou]]{2,3}", ["xyz"], ["xa", "x", "wxyz"]),
});

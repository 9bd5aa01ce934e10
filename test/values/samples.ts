// Texts at the edges of each built-in type (XSD 1.0 part 2, section 3).
import type { Random } from "../support/random.js";

const words = (text: string) => text.trim().split(/\s+/);
const sample = (valid: string, invalid: string) => ({
  valid: words(valid),
  invalid: ["", ...words(invalid)],
});

function integers(min?: bigint, max?: bigint) {
  const [low, high] = [min ?? -(10n ** 20n), max ?? 10n ** 20n];
  const padded = String(high).replace(/\d/, "000$&");
  const outside = [min === undefined ? "" : min - 1n, max === undefined ? "" : max + 1n];
  return sample(
    `${low} ${low + 1n} ${high - 1n} ${high} ${padded}`,
    `${outside.join(" ")} 1.0 1. 1e1 0x1 + - --1 +-1 ١ 1_0 1,0`,
  );
}

const signed = (bits: bigint) => integers(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);
const unsigned = (bits: bigint) => integers(0n, 2n ** bits - 1n);

const anyText = { valid: ["", "a", "a b", " a\t\tb\n", "<&>", "é😀", "\u00A0a"], invalid: [] };
const real = sample(
  "0 -0 1 +1.5 -.5 5. 1e3 1E-3 1.5e+10 INF -INF NaN 16777217 0.1",
  "+INF -NaN inf nan Infinity e3 . 1e1.5 1d 0x10 1,5",
);
const ncName = sample("a _a a-b.c é a·1 日本", "1a -a .a a:b :a a/b a,b ×");

export const samples: Record<string, { valid: string[]; invalid: string[] }> = {
  anySimpleType: anyText,
  string: anyText,
  normalizedString: anyText,
  token: anyText,
  language: sample(
    "en EN pt-BR i-klingon x-1 zh-Hant-TW abcdefgh-12345678",
    "e1 1 en- -en en--US en_US abcdefghi en-123456789 é en-a_b",
  ),
  Name: sample("a :a a:b:c _ é", "1a -a .a a/b"),
  NCName: ncName,
  ID: ncName,
  NMTOKEN: sample("a 1 -a . a:b é", "a/b a,b ×"),
  NMTOKENS: { valid: ["a", "1 2", " a  b\tc "], invalid: ["a b/c"] },
  ENTITY: { valid: [], invalid: ["", "a", "1"] },
  ENTITIES: { valid: [], invalid: ["a", "a b"] },
  QName: sample("a t:a u:a xml:lang t:é", "x:a t: :a t:a:b t:1 {urn:example:t}a"),
  boolean: sample("true false 1 0", "True FALSE yes 2 01 +1 truefalse"),
  decimal: sample(
    "0 -0 +1 12.50 .5 5. -.5 007 0.001 1234567890.123456789",
    "+ . 1e3 1,5 1.2.3 INF",
  ),
  integer: integers(),
  nonPositiveInteger: integers(undefined, 0n),
  negativeInteger: integers(undefined, -1n),
  nonNegativeInteger: integers(0n),
  positiveInteger: integers(1n),
  long: signed(64n),
  int: signed(32n),
  short: signed(16n),
  byte: signed(8n),
  unsignedLong: unsigned(64n),
  unsignedInt: unsigned(32n),
  unsignedShort: unsigned(16n),
  unsignedByte: unsigned(8n),
  float: real,
  double: real,
  duration: sample(
    "P1Y P12M -P1D P30D P31D P1M P365D PT24H PT0S PT1.5S P1Y2M3DT4H5M6.7S PT90M P0Y",
    "P PT P1YT 1Y +P1Y P-1Y P1.5Y P1S PT1D P1M1Y P1W p1y PT1,5S",
  ),
  dateTime: sample(
    `2027-01-05T09:30:00Z 2027-01-05T09:30:00 2027-01-05T10:30:00.000+01:00 2027-01-05T24:00:00Z
     2024-02-29T00:00:00-14:00 2000-02-29T23:59:59.999999Z 12027-12-31T00:00:00Z
     -0001-01-01T00:00:00Z 2027-01-06T00:00:00Z`,
    `2027-01-05 2027-01-05T09:30Z 2027-02-29T00:00:00Z 1900-02-29T00:00:00Z 2027-04-31T00:00:00Z
     0000-01-01T00:00:00Z 02027-01-01T00:00:00Z +2027-01-01T00:00:00Z 2027-01-05T24:00:01Z
     2027-01-05T09:60:00Z 2027-01-05T23:59:60Z 2027-01-05T09:30:00.Z 2027-01-05t09:30:00z
     2027-01-05T09:30:00+14:01 2027-01-05T09:30:00+0100 27-01-05T09:30:00Z`,
  ),
  date: sample(
    "2027-01-05 2027-01-05Z 2027-01-06+14:00 2024-02-29 2400-02-29 -0044-03-15 10000-01-31-05:00",
    "2027-1-5 2027-00-01 2027-13-01 2027-01-00 2027-01-32 2100-02-29 2024-02-30 20270105",
  ),
  time: sample(
    "00:00:00 09:30:00Z 10:30:00+01:00 23:59:59.999 24:00:00 12:00:00-03:30",
    "9:30:00 09:30 24:00:00.1 25:00:00 09:30:61 09:30:00+15:00",
  ),
  gYearMonth: sample("2027-01 2027-12Z -0001-06 2027-01+02:00", "2027 2027-13 2027-1 0000-01"),
  gYear: sample("2027 0001 -0001 12345 2027Z 2027-05:00", "27 0000 -0000 01234 +2027 2027-01"),
  gMonthDay: sample("--01-05 --02-29 --12-31Z --01-05+01:00", "--02-30 --04-31 -01-05 --13-01"),
  gMonth: sample("--01 --12Z --06-05:00", "--00 --13 --01-- 01"),
  gDay: sample("---01 ---31Z ---15+09:00", "---00 ---32 --01 ---1"),
  hexBinary: { valid: ["", "00", "0aFf", "0AFF", "49FD46E6"], invalid: ["0", "0g", "0a ff", "0x"] },
  base64Binary: {
    valid: ["", "AQID", "AQI=", "AQ==", "A Q I D", "AQ= =", "AQID\n+/8=", "AQIDBA=="],
    invalid: ["A", "AQ", "AQ=", "AQJ=", "AR==", "A===", "====", "AQ==AQID", "AQ=D"],
  },
  anyURI: {
    valid: ["", "a b"].concat(
      words(`urn:ietf:params:xml:ns:epp-1.0 https://u@example.com:700/a;b?c=d#e ../a #a ?a a/b:c
        http://[2001:db8::1]:700/ mailto:a@example.com file:///a %C3%A9 é http://bücher.example`),
    ),
    invalid: words("% %4 %zz a#b#c :a 1a:b a_b:c /a[0] http://[::1 http://[::1]a"),
  },
};

const PIECES = [..."0011223456789--++::..  TZPYMDHSEe=/#%?@[]_aAQfé😀\t\n", "00", "24", "60", "29"];

/** A sample of a type, with up to three small edits. */
export function nearSample(random: Random, builtin: string) {
  const { valid, invalid } = samples[builtin];
  const characters = [...random.pick([...valid, ...valid, ...valid, ...invalid])];
  for (let edits = random.below(4); edits > 0; edits--) {
    const at = random.below(characters.length + 1);
    if (/\d/.test(characters[at]) && random.oneIn(2)) characters[at] = String(random.below(10));
    else characters.splice(at, random.below(2), ...(random.oneIn(4) ? [] : [random.pick(PIECES)]));
  }
  return characters.join("");
}

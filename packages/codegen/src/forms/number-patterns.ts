// The flat style carries numbers as strings, so their facets become regular expressions.
// Each is unanchored, and takes for granted that the text has a decimal's form.

/** One of several expressions; without any, one that matches nothing. */
export function either(patterns: string[]): string {
  if (patterns.length === 0) return "[^\\s\\S]";
  return patterns.length === 1 ? patterns[0] : `(?:${patterns.join("|")})`;
}

function digit(from: number, to: number): string {
  return from === to ? `${from}` : `[${from}-${to}]`;
}

function anyDigits(count: number): string {
  return count === 0 ? "" : count === 1 ? "[0-9]" : `[0-9]{${count}}`;
}

/** The digit strings from `low` to `high`, which are equally long. */
function between(low: string, high: string): string[] {
  if (low === high) return [low];
  const [first, last] = [Number(low[0]), Number(high[0])];
  const [lowRest, highRest] = [low.slice(1), high.slice(1)];
  if (first === last) return [`${first}${either(between(lowRest, highRest))}`];
  const [zeros, nines] = ["0", "9"].map((filler) => filler.repeat(lowRest.length));
  const from = lowRest === zeros ? first : first + 1;
  const to = highRest === nines ? last : last - 1;
  return [
    ...(from > first ? between(low, first + nines) : []),
    ...(from <= to ? [digit(from, to) + anyDigits(zeros.length)] : []),
    ...(to < last ? between(last + zeros, high) : []),
  ];
}

/** The natural numbers from `low` to `high`, or without end, with no leading zeros. */
function naturals(low: bigint, high: bigint | undefined): string[] {
  if (high !== undefined && high < low) return [];
  const [from, to] = [`${low}`, high?.toString()];
  if (from.length === to?.length) return between(from, to);
  const shortest = between(from, "9".repeat(from.length));
  if (to === undefined) return [...shortest, `[1-9][0-9]{${from.length},}`];
  const middle = to.length - from.length > 1 ? [`[1-9][0-9]{${from.length},${to.length - 2}}`] : [];
  return [...shortest, ...middle, ...between("1".padEnd(to.length, "0"), to)];
}

/** Every way to write the integers from `min` to `max`, signs and leading zeros included. */
export function integerRange(min: bigint | undefined, max: bigint | undefined): string {
  const positive = naturals(min === undefined || min < 0n ? 0n : min, max);
  const least = max === undefined || max > 0n ? 0n : -max;
  const negative = naturals(least, min === undefined ? undefined : -min);
  return either([
    ...(positive.length > 0 ? [`\\+?0*${either(positive)}`] : []),
    ...(negative.length > 0 ? [`-0*${either(negative)}`] : []),
  ]);
}

interface Decimal {
  negative: boolean;
  whole: bigint;
  /** Without trailing zeros. */
  fraction: string;
}

function parseDecimal(text: string): Decimal {
  const [whole, digits = ""] = text.trim().replace(/^[+-]/, "").split(".");
  const fraction = digits.replace(/0+$/, "");
  return { negative: /^\s*-.*[1-9]/.test(text), whole: BigInt(whole), fraction };
}

function wholePart(whole: bigint): string {
  return whole === 0n ? "0*" : `0*${whole}`;
}

function sameMagnitude({ whole, fraction }: Decimal): string {
  return wholePart(whole) + (fraction ? `\\.${fraction}0*` : "(?:\\.0*)?");
}

const ANY_FRACTION = "(?:\\.[0-9]*)?";

function greaterMagnitude({ whole, fraction }: Decimal): string[] {
  const fractions = [`${fraction}0*[1-9]`];
  [...fraction].map(Number).forEach((value, at) => {
    if (value < 9) fractions.push(fraction.slice(0, at) + digit(value + 1, 9));
  });
  return [
    `0*${either(naturals(whole + 1n, undefined))}${ANY_FRACTION}`,
    `${wholePart(whole)}\\.${either(fractions)}[0-9]*`,
  ];
}

function smallerMagnitude({ whole, fraction }: Decimal): string[] {
  const smaller = whole > 0n ? [`0*(?:${naturals(0n, whole - 1n).join("|")})?${ANY_FRACTION}`] : [];
  if (fraction === "") return smaller;
  const fractions = [...fraction].map(Number).map((value, at) => {
    const lower = value > 0 ? `(?:${digit(0, value - 1)}[0-9]*)?` : "";
    return fraction.slice(0, at) + lower;
  });
  return [...smaller, `${wholePart(whole)}(?:\\.${either(fractions)})?`];
}

/** Every way to write the decimals on one side of a bound. */
export function decimalBound(text: string, side: "min" | "max", inclusive: boolean): string {
  const bound = parseDecimal(text);
  const [inward, outward] = side === "min" ? ["\\+?", "-"] : ["-", "\\+?"];
  const same = inclusive ? [sameMagnitude(bound)] : [];
  if (bound.whole === 0n && bound.fraction === "") {
    const zero = same.map((pattern) => `[+-]?${pattern}`);
    return either([inward + either(greaterMagnitude(bound)), ...zero]);
  }
  const includesZero = bound.negative === (side === "min");
  if (!includesZero) return inward + either([...greaterMagnitude(bound), ...same]);
  return either([`${inward}[0-9.]+`, outward + either([...smallerMagnitude(bound), ...same])]);
}

/** Every way to write one of some decimals. */
export function decimalsEqualTo(texts: string[], integers: boolean): string {
  const bySign = new Map<string, string[]>();
  for (const value of texts.map(parseDecimal)) {
    const zero = value.whole === 0n && value.fraction === "";
    const sign = zero ? "[+-]?" : value.negative ? "-" : "\\+?";
    const magnitude = integers ? `${value.whole}` : sameMagnitude(value);
    bySign.set(sign, [...(bySign.get(sign) ?? []), magnitude]);
  }
  const zeros = integers ? "0*" : "";
  return either([...bySign].map(([sign, magnitudes]) => sign + zeros + either(magnitudes)));
}

/** At most so many digits after the point, trailing zeros aside. */
export function fractionDigits(most: number): string {
  return `[+-]?[0-9]*(?:\\.[0-9]{0,${most}}0*)?`;
}

/** At most so many digits, leading and trailing zeros aside (XSD 1.0 part 2, section 4.3.11). */
export function totalDigits(most: number): string {
  const split = (_: unknown, whole: number): string =>
    `[0-9]{0,${whole}}(?:\\.[0-9]{0,${most - whole}}0*)?`;
  return `[+-]?0*${either(Array.from({ length: most + 1 }, split))}`;
}

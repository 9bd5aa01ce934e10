/** A decimal without leading or trailing zeros, so that equal values have equal parts. */
export type Decimal = [sign: number, whole: string, fraction: string];

/** The order of two numbers, or of two strings by their code units. */
export function compare<T extends string | number | bigint>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The digits of a fraction without their trailing zeros; `/0+$/` would take quadratic time. */
export function trimZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

/** Splits a valid decimal. */
export function parseDecimal(text: string): Decimal {
  const [whole, digits = ""] = text.replace(/^[+-]?0*/, "").split(".");
  const fraction = trimZeros(digits);
  const sign = text.startsWith("-") ? -1 : 1;
  return [whole || fraction ? sign : 0, whole, fraction];
}

/** The exact order of two valid decimals. */
export function compareDecimals(a: string, b: string): number {
  // Rounding keeps order, so only values that round alike need their digits compared.
  const rounded = compare(+a, +b);
  if (rounded || a === b) return rounded;
  const [signA, wholeA, fractionA] = parseDecimal(a);
  const [signB, wholeB, fractionB] = parseDecimal(b);
  const size =
    compare(wholeA.length, wholeB.length) || compare(wholeA + fractionA, wholeB + fractionB);
  return compare(signA, signB) || (size && size * signA);
}

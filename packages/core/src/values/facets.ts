// Each constraining facet (XSD 1.0 part 2, section 4.3), with its message.
import type { Facets } from "../profile.js";
import { counted } from "../text/phrases.js";
import { isInteger } from "./builtins.js";
import { isCalendar } from "./calendar.js";
import { Fault } from "./datatype.js";
import { parseDecimal } from "./decimal.js";
import { countOf } from "./forms.js";
import { createMatcher } from "./matcher.js";
import { comparePrimitives } from "./order.js";

/** Tests a normalised text. */
export type Check = (value: string) => Fault | undefined;

const OPTIONS_SHOWN = 20;

function outOfRange(facet: string, expected: string, options?: string[]): Fault {
  return new Fault("out-of-range", facet, expected, options);
}

/** One check that gives the first fault of several; undefined for none. */
export function allOf(checks: (Check | undefined)[]): Check | undefined {
  return checks.reduce<Check | undefined>((first, second) => {
    if (!first || !second) return first ?? second;
    return (value) => first(value) ?? second(value);
  }, undefined);
}

function countCodePoints(text: string): number {
  let count = text.length;
  for (let at = 0; at < text.length; at++) if ((text.codePointAt(at) as number) > 0xffff) count--;
  return count;
}

type Measure = [unit: string, measure: (value: string) => number];

const MEASURES: Record<string, Measure | undefined> = {
  list: ["item", (value) => (value ? countOf(" ", value) + 1 : 0)],
  hexBinary: ["byte", (value) => value.length / 2],
  base64Binary: [
    "byte",
    (value) => Math.floor((value.length - countOf(" ", value) - countOf("=", value)) * 0.75),
  ],
};

/** A character takes one or two code units, so a string of most lengths needs no counting. */
export function sureLengths({
  length,
  minLength = 0,
  maxLength = Infinity,
}: Facets): [number, number] {
  return [length === undefined ? 2 * minLength - 1 : Infinity, maxLength];
}

/** `length`, `minLength` and `maxLength`, for a primitive type or `list`. */
export function lengthCheck(facets: Facets, primitive: string): Check | undefined {
  const { length, minLength = 0, maxLength = Infinity } = facets;
  if (length === undefined && minLength === 0 && maxLength === Infinity) return undefined;
  const [unit, measure] = MEASURES[primitive] ?? ["character", countCodePoints];
  const fault = (facet: string, words: string, bound: number, size: number): Fault =>
    new Fault("out-of-range", facet, `${words} ${counted(bound, unit)}`, undefined, [size, unit]);
  const safeFrom = measure === countCodePoints ? sureLengths(facets)[0] : Infinity;
  return (value) => {
    if (value.length >= safeFrom && value.length <= maxLength) return undefined;
    const size = measure(value);
    if (length !== undefined && size !== length) return fault("length", "exactly", length, size);
    if (size < minLength) return fault("minLength", "at least", minLength, size);
    return size > maxLength ? fault("maxLength", "at most", maxLength, size) : undefined;
  };
}

/** `pattern`, once for each derivation step. */
export function patternCheck({ patterns = [] }: Facets): Check | undefined {
  return allOf(
    patterns.map(({ xsd, regex }) => {
      const matches = createMatcher(regex);
      const fault = new Fault("invalid-value", "pattern", `a value matching the pattern ${xsd}`);
      return (value) => (matches(value) ? undefined : fault);
    }),
  );
}

/** `enumeration`, which compares by value. */
export function enumerationCheck(
  { enumeration }: Facets,
  identity: (value: string) => string,
): Check | undefined {
  if (!enumeration) return undefined;
  const count = enumeration.length;
  const shown = enumeration.slice(0, OPTIONS_SHOWN).map((option) => JSON.stringify(option));
  const rest = count > OPTIONS_SHOWN ? ` and ${count - OPTIONS_SHOWN} more` : "";
  const expected = `${count > 1 ? "one of " : ""}${shown.join(", ")}${rest}`;
  const fault = outOfRange("enumeration", expected, enumeration);
  const values = new Set(enumeration.map(identity));
  return (value) => (values.has(identity(value)) ? undefined : fault);
}

/** Exclusive bounds come first: beside an implied inclusive one, they are the tighter. */
const BOUNDS = ["minExclusive", "maxExclusive", "minInclusive", "maxInclusive"] as const;

/** The four bounds. A value that does not compare with a bound is outside it. */
export function boundsCheck(facets: Facets, primitive: string): Check | undefined {
  const words = isCalendar(primitive) ? ["later", "earlier"] : ["more", "less"];
  return allOf(
    BOUNDS.map((facet, index) => {
      const bound = facets[facet];
      if (bound === undefined) return undefined;
      const inclusive = index > 1;
      const side = index % 2 ? -1 : 1;
      const word = words[index % 2];
      const fault = outOfRange(facet, inclusive ? `${bound} or ${word}` : `${word} than ${bound}`);
      return (value) => {
        const order = comparePrimitives(primitive, value, bound);
        return order === side || (inclusive && order === 0) ? undefined : fault;
      };
    }),
  );
}

/** `totalDigits` and `fractionDigits`, which count the digits of the value, not of the text. */
export function digitsCheck(facets: Facets, builtin: string): Check | undefined {
  const { totalDigits = Infinity, fractionDigits = Infinity } = facets;
  if (totalDigits === Infinity && (fractionDigits === Infinity || isInteger(builtin))) {
    return undefined;
  }
  const long = outOfRange("totalDigits", `at most ${counted(totalDigits, "digit")}`);
  const fine = outOfRange("fractionDigits", `at most ${counted(fractionDigits, "decimal place")}`);
  return (value) => {
    const point = value.indexOf(".");
    const places = point < 0 ? 0 : value.length - point - 1;
    if (value.length <= totalDigits && places <= fractionDigits) return undefined;
    const [, whole, fraction] = parseDecimal(value);
    if (fraction.length > fractionDigits) return fine;
    return whole.length + fraction.length > totalDigits ? long : undefined;
  };
}

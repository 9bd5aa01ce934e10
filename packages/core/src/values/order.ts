import { primitiveOf } from "./builtins.js";
import {
  compareDurations,
  compareMoments,
  isCalendar,
  parseDuration,
  parseMoment,
} from "./calendar.js";
import { compare, compareDecimals, parseDecimal, trimZeros } from "./decimal.js";
import { mapWords } from "./white-space.js";

function parseReal(primitive: string, text: string): number {
  const value = Number(text.replace("INF", "Infinity"));
  if (primitive !== "float") return value;
  const near = Math.fround(value);
  const far = 2 * value - near;
  if (!(Math.abs(far - near) < Infinity) || Math.fround(far) !== far) return near;
  // The double lies halfway between two floats, and only the text can tell which is nearer.
  const digits = (real: string): string => trimZeros(real.replace(/^[^1-9]*|\.|e.*/gi, ""));
  const side = compare(digits(text), digits(value.toExponential(100)));
  return side * (far - near) * value > 0 ? far : near;
}

function canonical(primitive: string, text: string): unknown {
  switch (primitive) {
    case "boolean":
      return text === "true" || text === "1";
    case "decimal":
      return parseDecimal(text);
    case "float":
    case "double":
      return parseReal(primitive, text);
    case "duration":
      return parseDuration(text);
    case "hexBinary":
      return text.toUpperCase();
    case "base64Binary":
      return mapWords(text, String, "");
    default:
      return isCalendar(primitive) ? parseMoment(primitive, text) : text;
  }
}

/** A key for a valid value. Values of different primitive types are never equal. */
export function identityOf(primitive: string, text: string): string {
  return `${primitive} ${canonical(primitive, text)}`;
}

/** Like {@link compareValues}, for a primitive type. */
export function comparePrimitives(primitive: string, a: string, b: string): number | undefined {
  if (primitive === "decimal") return compareDecimals(a, b);
  if (primitive === "duration") return compareDurations(parseDuration(a), parseDuration(b));
  if (isCalendar(primitive)) {
    return compareMoments(parseMoment(primitive, a), parseMoment(primitive, b));
  }
  const real = primitive === "float" || primitive === "double";
  const order = real && compare(parseReal(primitive, a), parseReal(primitive, b));
  // NaN, like any value of an unordered type, equals itself and compares with nothing else.
  return order || (identityOf(primitive, a) === identityOf(primitive, b) ? 0 : undefined);
}

/**
 * The exact order of two valid, normalised values of a built-in type such as `int`: -1, 0 or 1, or
 * undefined where XSD leaves it indeterminate.
 */
export function compareValues(builtin: string, a: string, b: string): number | undefined {
  return comparePrimitives(primitiveOf(builtin), a, b);
}

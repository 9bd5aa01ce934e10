// Texts at and beside the limits that facets set. The caller keeps those that it has a use for.
import { type Datatype, primitiveOf, type SimpleType } from "@eppjson/core";
import type { TextQuery } from "./pattern-search.js";

/** No text longer than this is made. */
export const LONGEST_TEXT = 200_000;

/** The primitive type of an atomic type; `string` for any other. */
export function primitiveOfType({ builtin = "anySimpleType" }: SimpleType): string {
  return builtin === "anySimpleType" ? "string" : primitiveOf(builtin);
}

/** The least and the greatest length that a type allows. */
export function lengthsOf({ length, minLength, maxLength }: SimpleType): [number, number] {
  return [length ?? minLength ?? 0, length ?? maxLength ?? Infinity];
}

/** A text of a length, in the unit that the primitive type's length facets count. */
export function textOfLength(primitive: string, length: number): string {
  if (primitive === "hexBinary") return "".padEnd(2 * length, "0123456789ABCDEF");
  const text = "".padEnd(length, "example");
  return primitive === "base64Binary" ? btoa(text) : text;
}

/** A decimal, moved by some units of its last place once it has `extra` more places. */
function shifted(decimal: string, units: bigint, extra: number): string {
  const [whole, fraction = ""] = decimal.split(".");
  const places = fraction.length + extra;
  const value = BigInt(whole.replace(/^[+-]?/, "$&0") + fraction.padEnd(places, "0")) + units;
  const digits = `${value < 0n ? -value : value}`.padStart(places + 1, "0");
  const point = digits.length - places;
  return `${value < 0n ? "-" : ""}${digits.slice(0, point)}${places ? "." : ""}${digits.slice(point)}`;
}

/** The values next to a number, a date or a duration, on both sides. */
export function neighboursOf(primitive: string, text: string): string[] {
  if (primitive === "decimal") {
    const whole = text.replace(/\..*/, "");
    const near = [0, 1, 3].flatMap((extra) => [1n, -1n].map((by) => shifted(text, by, extra)));
    return [...[1n, -1n, 0n].map((by) => shifted(whole, by, 0)), ...near];
  }
  if (primitive === "float" || primitive === "double") {
    const steps = [1, 0.5, 0.001, Math.abs(Number(text)) / 1000];
    return steps.flatMap((step) => [`${Number(text) + step}`, `${Number(text) - step}`]);
  }
  return [...text.matchAll(/\d+/g)].reverse().flatMap(({ 0: field, index }) =>
    [1n, -1n].map((by) => {
      const moved = `${BigInt(field) + by}`.padStart(field.length, "0");
      return text.slice(0, index) + moved + text.slice(index + field.length);
    }),
  );
}

/** Each bound of a type, with its neighbours; and numbers with as many digits as it allows. */
export function boundTexts({ definition }: Datatype): string[] {
  const { minInclusive, minExclusive, maxInclusive, maxExclusive } = definition;
  const primitive = primitiveOfType(definition);
  const texts = [minInclusive, minExclusive, maxInclusive, maxExclusive].flatMap((bound) =>
    bound === undefined ? [] : [bound, ...neighboursOf(primitive, bound)],
  );
  const { totalDigits, fractionDigits } = definition;
  for (const digits of totalDigits ? [totalDigits, totalDigits + 1] : []) {
    const ones = "1".repeat(digits);
    texts.push(ones, `-${ones}`, `1.${ones.slice(1)}`, `0.${ones}`, "9".repeat(digits));
  }
  for (const places of fractionDigits === undefined ? [] : [fractionDigits, fractionDigits + 1]) {
    const wholes = ["1", "0", "-1", ...texts.slice(0, 3).map((text) => text.replace(/\..*/, ""))];
    if (places > 0) texts.push(...wholes.map((whole) => `${whole}.${"1".repeat(places)}`));
  }
  return texts;
}

/** What is left of texts once white space is normalised (XSD 1.0 part 2, section 4.3.6). */
const NORMALISED = {
  preserve: [],
  replace: ["^[^\\t\\n\\r]*$"],
  collapse: ["^(?:[^\\t\\n\\r ]+(?: [^\\t\\n\\r ]+)*)?$"],
};

const DATE = "[1-9][0-9]{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])";
const TIME = "(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:\\.[0-9]+)?";
const ZONE = "(?:Z|[+\\-](?:0[0-9]|1[0-3]):[0-5][0-9])?";

/** The common part of each built-in type's forms, which steers a search towards valid texts. */
const COMMON_FORMS: Record<string, string | undefined> = {
  decimal: "[+\\-]?[0-9]+(?:\\.[0-9]+)?",
  date: DATE + ZONE,
  time: TIME + ZONE,
  dateTime: `${DATE}T${TIME}${ZONE}`,
  hexBinary: "(?:[0-9A-Fa-f]{2})*",
  base64Binary: "(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/][AQgw]==|[A-Za-z0-9+/]{2}[AEIM]=)?",
  language: "[A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8})*",
  NMTOKEN: "[A-Za-z0-9._:\\-]+",
  Name: "[A-Za-z_:][A-Za-z0-9._:\\-]*",
  NCName: "[A-Za-z_][A-Za-z0-9._\\-]*",
  ID: "[A-Za-z_][A-Za-z0-9._\\-]*",
};

/** A query that every value of a type answers. Not every answer need be a value. */
export function queryOf({ definition }: Datatype): TextQuery {
  const { patterns = [], whiteSpace = "preserve" } = definition;
  const matches = [...NORMALISED[whiteSpace], ...patterns.map(({ regex }) => regex)];
  const counted = definition.builtin && ["string", "anyURI"].includes(primitiveOfType(definition));
  const [minLength, maxLength] = counted ? lengthsOf(definition) : [0, Infinity];
  return { matches, minLength, maxLength };
}

/** Like {@link queryOf}, for the commonly written values of the built-in type. */
export function commonQueryOf(datatype: Datatype): TextQuery {
  const { definition } = datatype;
  const primitive = primitiveOfType(definition);
  const form = COMMON_FORMS[definition.builtin ?? ""] ?? COMMON_FORMS[primitive];
  const query = queryOf(datatype);
  if (form) query.matches.push(`^${form}$`);
  if (primitive === "hexBinary") query.minLength = 2 * lengthsOf(definition)[0];
  return query;
}

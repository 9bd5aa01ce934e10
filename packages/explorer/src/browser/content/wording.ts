import { type Model, type Name, primitiveOf, type SimpleType, type Style } from "@eppjson/core";

/** Words, and between them texts from a schema, which are shown as code. */
export type Phrase = (string | { code: string })[];

/** By built-in type, or else by the primitive type that it comes from. */
const KINDS: Record<string, Phrase> = {
  boolean: ["true or false"],
  decimal: ["a decimal number"],
  float: ["a floating-point number"],
  double: ["a floating-point number"],
  dateTime: ["a date and time, such as ", { code: "2027-04-03T22:00:00Z" }],
  date: ["a date, such as ", { code: "2027-04-03" }],
  time: ["a time, such as ", { code: "22:00:00Z" }],
  duration: ["a duration, such as ", { code: "P5D" }],
  gYear: ["a year"],
  gYearMonth: ["a year and month, such as ", { code: "2027-04" }],
  gMonthDay: ["a month and day, such as ", { code: "--04-03" }],
  gMonth: ["a month, such as ", { code: "--04" }],
  gDay: ["a day of the month, such as ", { code: "---03" }],
  hexBinary: ["bytes in hexadecimal"],
  base64Binary: ["bytes in base 64"],
  anyURI: ["a URI"],
  language: ["a language tag, such as ", { code: "en" }],
  QName: ["a qualified name"],
  ID: ["an XML name that is unique in the frame"],
  IDREF: ["the ID of another element"],
  Name: ["an XML name"],
  NCName: ["an XML name without a colon"],
  NMTOKEN: ["a word of name characters"],
};

/** "1 to 255", "at most 5", "exactly 2"; undefined without bounds. */
export function rangeOf(min: unknown, max: unknown): string | undefined {
  if (min === undefined) return max === undefined ? undefined : `at most ${max}`;
  if (max === undefined) return `at least ${min}`;
  return `${min}` === `${max}` ? `exactly ${min}` : `${min} to ${max}`;
}

/** A range with its unit: "1 to 255 characters". */
export function countOf(min: number, max: number, unit: string): string | undefined {
  const range = rangeOf(min || undefined, max === Infinity ? undefined : max);
  return range && `${range} ${unit}${(max === Infinity ? min : max) === 1 ? "" : "s"}`;
}

function joined(phrases: Phrase[], separator: string): Phrase {
  return phrases.flatMap((phrase, at) => (at > 0 ? [separator, ...phrase] : phrase));
}

function kindOf(model: Model, type: SimpleType): Phrase {
  if (type.item)
    return ["a list, with spaces between, of items that are each ", ...rulesOf(model, type.item)];
  if (type.members) {
    const members = type.members.map((member) => rulesOf(model, member));
    return ["either ", ...joined(members, "; or ")];
  }
  const { builtin = "string" } = type;
  if (type.fractionDigits === 0) return ["a whole number"];
  return KINDS[builtin] ?? KINDS[primitiveOf(builtin)] ?? ["text"];
}

function rulesOf(model: Model, name: Name): Phrase {
  const type = model.datatype(name).definition;
  if (type.enumeration) {
    const values = type.enumeration.map(
      (code): Phrase => [code === "" ? "an empty text" : { code }],
    );
    return [values.length > 1 ? "one of " : "always ", ...joined(values, " ")];
  }
  const unit = type.item ? "item" : type.builtin?.endsWith("Binary") ? "byte" : "character";
  const limits = [
    countOf(type.length ?? type.minLength ?? 0, type.length ?? type.maxLength ?? Infinity, unit),
    rangeOf(type.minInclusive, type.maxInclusive),
    type.minExclusive && `above ${type.minExclusive}`,
    type.maxExclusive && `below ${type.maxExclusive}`,
    type.totalDigits && countOf(0, type.totalDigits, "digit"),
    type.fractionDigits && `${countOf(0, type.fractionDigits, "digit")} after the point`,
  ].flatMap((limit) => (limit ? [[limit]] : []));
  const patterns = (type.patterns ?? []).map(({ xsd }): Phrase => ["matching ", { code: xsd }]);
  return joined([kindOf(model, type), ...limits, ...patterns], ", ");
}

/** What a simple type takes, in plain words, with what the style makes of it. */
export function valueWords(model: Model, name: Name, style: Style): Phrase {
  const { typed, definition } = model.datatype(name);
  if (typed === "boolean" && style === "flat") {
    const [yes, one, no, zero] = ["true", "1", "false", "0"].map((text) => ({ code: `"${text}"` }));
    return ["a string: ", yes, " or ", one, " for yes, ", no, " or ", zero, " for no"];
  }
  const numeric = primitiveOf(definition.builtin ?? "string") === "decimal";
  const quoted = numeric && (style === "flat" || typed === "string");
  return [...rulesOf(model, name), ...(quoted ? [", in a string"] : [])];
}

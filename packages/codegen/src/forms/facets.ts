import { builtinType, type Datatype, type Model, type SimpleType } from "@eppjson/core";
import { portable } from "../patterns/portable.js";
import { BASE64_DIGIT, builtinPatterns, WHITE_SPACE_PATTERNS } from "./builtin-patterns.js";
import {
  decimalBound,
  decimalsEqualTo,
  either,
  fractionDigits,
  integerRange,
  totalDigits,
} from "./number-patterns.js";

/** What a simple type's facets ask of a string. */
export interface TextRules {
  /** Unanchored; the text matches them all. */
  patterns: string[];
  minLength?: number;
  maxLength?: number;
}

/** Whether a type is `integer` or comes from it. */
export function isInteger({ builtin = "" }: SimpleType): boolean {
  return builtinType(`xs:${builtin}`)?.fractionDigits === 0;
}

/** The least and the greatest value of an integer type, where it has them. */
export function integerBounds(type: SimpleType): [bigint | undefined, bigint | undefined] {
  const shifted = (text: string | undefined, by: bigint): bigint[] =>
    text === undefined ? [] : [BigInt(text.split(".")[0]) + by];
  const widest = type.totalDigits === undefined ? [] : [10n ** BigInt(type.totalDigits) - 1n];
  const mins = [...shifted(type.minInclusive, 0n), ...shifted(type.minExclusive, 1n)];
  const maxes = [...shifted(type.maxInclusive, 0n), ...shifted(type.maxExclusive, -1n)];
  const ascending = (a: bigint, b: bigint): number => (a < b ? -1 : 1);
  return [
    [...mins, ...widest.map((limit) => -limit)].sort(ascending).at(-1),
    [...maxes, ...widest].sort(ascending).at(0),
  ];
}

/** Whether a text is a value of a type, with its white space normalised already. */
export function accepts(datatype: Datatype, text: string): boolean {
  return datatype.read(text, false, (name) => name) === text;
}

/** An expression that matches one text. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** The spellings of one value of a list or a union, by the types of its parts. */
function composedSpellings(model: Model, type: SimpleType, value: string): string {
  const spelled = (name: string, part: string): string =>
    spellingsOf(model, model.datatype(name).definition, [part]) ?? literally(part);
  const { item, members = [] } = type;
  if (item !== undefined) {
    const parts = value === "" ? [] : value.split(" ");
    return parts.map((part) => spelled(item, part)).join(" ");
  }
  const member = members.find((name) => accepts(model.datatype(name), value));
  return member === undefined ? literally(value) : spelled(member, value);
}

/** The other spellings of some values, such as `+01` for `1`; undefined where none are known. */
export function spellingsOf(model: Model, type: SimpleType, values: string[]): string | undefined {
  if (type.item !== undefined || type.members) {
    const patterns = values.map((value) => composedSpellings(model, type, value));
    const plain = patterns.every((pattern, at) => pattern === literally(values[at]));
    return plain ? undefined : either(patterns);
  }
  if (isInteger(type) || type.builtin === "decimal")
    return decimalsEqualTo(values, isInteger(type));
  if (type.builtin !== "hexBinary") return undefined;
  const anyCase = (letter: string): string => `[${letter.toUpperCase()}${letter.toLowerCase()}]`;
  return either(values.map((value) => value.replace(/[a-f]/gi, anyCase)));
}

function decimalPatterns(type: SimpleType): string[] {
  const bound = (text: string | undefined, side: "min" | "max", inclusive: boolean): string[] =>
    text === undefined ? [] : [decimalBound(text, side, inclusive)];
  return [
    ...bound(type.minInclusive, "min", true),
    ...bound(type.minExclusive, "min", false),
    ...bound(type.maxInclusive, "max", true),
    ...bound(type.maxExclusive, "max", false),
    ...(type.totalDigits === undefined ? [] : [totalDigits(type.totalDigits)]),
    ...(type.fractionDigits === undefined ? [] : [fractionDigits(type.fractionDigits)]),
  ];
}

function times(min: number, max: number): string {
  return `{${min},${max === Infinity ? "" : max}}`;
}

/** Beyond this, a union's patterns are left out, which lets more through and never less. */
const MOST_ITEM_PATTERNS = 32;

/** What each item of a list matches. */
function itemPatterns(model: Model, name: string): string[] {
  const type = model.datatype(name).definition;
  if (type.members) {
    // All the patterns of some member hold if, of each pick of one from every member, one holds.
    const members = type.members.map((member) => itemPatterns(model, member));
    const picks = members.reduce<string[][]>(
      (before, patterns) =>
        before
          .flatMap((pick) => patterns.map((pattern) => [...pick, pattern]))
          .slice(0, MOST_ITEM_PATTERNS),
      [[]],
    );
    return picks.map(either);
  }
  const { patterns, minLength = 0, maxLength = Infinity } = textRules(model, type);
  patterns.push(...builtinPatterns(type.builtin));
  if (type.builtin === "boolean") patterns.push("true|false|1|0");
  if (type.enumeration) {
    patterns.push(
      spellingsOf(model, type, type.enumeration) ?? either(type.enumeration.map(literally)),
    );
  }
  if (minLength > 1 || maxLength < Infinity) {
    patterns.push(`[^ ]${times(Math.max(minLength, 1), Math.max(maxLength, 1))}`);
  }
  return patterns;
}

function listPatterns(model: Model, item: string, min: number, max: number): string[] {
  const list = (pattern: string, least: number, most: number): string => {
    const items = `${pattern}(?: ${pattern})${times(Math.max(least - 1, 0), most - 1)}`;
    return most === 0 ? "" : least === 0 ? `(?:${items})?` : items;
  };
  // Without spaces, a pattern such as that of token stops at the item's end.
  const each = itemPatterns(model, item).map((pattern) => portable(pattern, " "));
  const counted = min > 0 || max < Infinity ? [list("[^ ]+", min, max)] : [];
  return [...each.map((pattern) => list(pattern, 0, Infinity)), ...counted];
}

/** The rules of a type beyond the form of its built-in type, and apart from its enumeration. */
export function textRules(model: Model, type: SimpleType): TextRules {
  const patterns = (type.patterns ?? []).map(({ regex }) => regex.replace(/^\^|\$$/g, ""));
  const min = type.length ?? type.minLength ?? 0;
  const max = type.length ?? type.maxLength ?? Infinity;
  const lengths = (min: number, max: number): TextRules => ({
    patterns,
    ...(min > 0 && { minLength: min }),
    ...(max < Infinity && { maxLength: max }),
  });
  if (type.item !== undefined) {
    patterns.push(...listPatterns(model, type.item, min, max));
  } else if (isInteger(type)) {
    patterns.push(integerRange(...integerBounds(type)));
  } else if (type.builtin === "decimal") {
    patterns.push(...decimalPatterns(type));
  } else if (type.builtin === "hexBinary") {
    return lengths(2 * min, 2 * max);
  } else if (type.builtin === "base64Binary") {
    const digits = times(Math.ceil((4 * min) / 3), Math.ceil((4 * max) / 3));
    if (min > 0 || max < Infinity) patterns.push(`${BASE64_DIGIT}${digits}(?:= ?)*`);
  } else if (type.builtin !== "QName" && type.builtin !== "NOTATION") {
    const { builtin, whiteSpace = "preserve" } = type;
    const implied = builtin && model.datatype(`xs:${builtin}`).definition.whiteSpace;
    if (implied && implied !== whiteSpace) patterns.push(WHITE_SPACE_PATTERNS[whiteSpace]);
    return lengths(min, max);
  }
  return { patterns };
}

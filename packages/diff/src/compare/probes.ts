import {
  AWKWARD,
  boundTexts,
  lengthsOf,
  ORDINARY,
  primitiveOfType,
  take,
  textsOfLength,
  validTexts,
} from "@eppjson/codegen/example";
import type { Datatype, Model } from "@eppjson/core";

/** Texts that tell the built-in types apart, beyond the ordinary values of each. */
const TELLING = ["two words", "a:b", "a_b", "1a", "a/b", "100%", "", "1e3", "1.0"];

/** Texts at the limits of `other`'s lengths and bounds, made to suit `type`. */
export function limitProbes(model: Model, type: Datatype, other: Datatype): string[] {
  const [least, most] = lengthsOf(other.definition);
  const ownLengths = lengthsOf(type.definition);
  const lengths = [least - 1, most + 1, ...ownLengths].filter((length) => {
    return length >= ownLengths[0] && length <= ownLengths[1] && (length < least || length > most);
  });
  const measured = type.family === "other" || type.definition.members ? [...new Set(lengths)] : [];
  return [...measured.flatMap((n) => [...textsOfLength(model, type, n)]), ...boundTexts(other)];
}

/** Texts of all sorts that may be values of a type. */
export function probesOf(model: Model, type: Datatype): string[] {
  const { definition } = type;
  const ordinary = take(validTexts(model, type), definition.enumeration ? Infinity : 30);
  const parts = (definition.members ?? []).map((name) => model.datatype(name));
  const items = definition.item ? probesOf(model, model.datatype(definition.item)) : [];
  const [least, most] = lengthsOf(definition);
  const wholes = primitiveOfType(definition) === "decimal" ? ordinary.slice(0, 6) : [];
  return [
    ...ordinary,
    ...parts.flatMap((part) => probesOf(model, part)),
    ...items.map((item) =>
      Array(Math.min(least || 1, 1000))
        .fill(item)
        .join(" "),
    ),
    ...TELLING,
    ...Object.values(ORDINARY).flat(),
    ...Object.values(AWKWARD).flat(),
    ...[least, most].flatMap((length) => [...textsOfLength(model, type, length)]),
    ...wholes.flatMap((whole) => [1, 2, 4, 8, 16].map((n) => `${whole}.${"1".repeat(n)}`)),
  ];
}

/** Texts that differ from values in their white space alone. */
export function paddedProbes(values: string[]): string[] {
  const padded = values.flatMap((value) => [` ${value} `, `\n${value}`, value.replace(" ", "\t")]);
  return [" ", ...padded];
}

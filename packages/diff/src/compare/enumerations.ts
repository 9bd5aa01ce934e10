import { otherThan, SIDES, type Side } from "../sides.js";
import { quoted } from "./finding.js";
import type { ValueFinding, ValuePair } from "./value-pair.js";

/** More values than this, such as a list of countries, are one change. */
const LISTED_APART = 5;

/** All values of a type that lists them, itself or through every member of a union. */
export function valuesOf(pair: ValuePair, side: Side): string[] | undefined {
  const model = pair.versions.models[side];
  const listed = ({ enumeration, members } = pair.definitions[side]): string[] | undefined => {
    const parts = members?.map((name) => listed(model.datatype(name).definition));
    return enumeration ?? (parts?.every((part) => part !== undefined) ? parts.flat() : undefined);
  };
  const values = listed();
  return values && [...new Set(values)].filter((value) => pair.accepts(side, value));
}

function ownValues(pair: ValuePair, side: Side, values: string[]): ValueFinding[] {
  const own = values.filter((value) => pair.separates(side, value));
  const groups = own.length > LISTED_APART ? [own] : own.map((value) => [value]);
  const type = pair.types[side];
  return groups.map((group) => {
    const subject = group.length > 1 ? `values ${quoted(group)} are` : `value ${quoted(group)} is`;
    const identities = new Set(group.map(type.identity));
    return {
      rule: side === "old" ? "enum-value-removed" : "enum-value-added",
      message: `The ${subject} ${side === "old" ? "removed" : "added"}.`,
      texts: { [side]: group[0] },
      explains(from, text) {
        const value = type.read(text, false);
        return from === side && typeof value === "string" && identities.has(type.identity(value));
      },
    };
  });
}

/** The differences of two types of which at least one lists its values. */
export function compareEnumerations(pair: ValuePair): ValueFinding[] {
  return SIDES.flatMap((side): ValueFinding[] => {
    const values = valuesOf(pair, side);
    if (values) return ownValues(pair, side, values);
    const listed = quoted(valuesOf(pair, otherThan(side)) ?? []);
    const [text] = pair.separating(side).toSorted((a, b) => Number(!a.trim()) - Number(!b.trim()));
    if (text === undefined) return [];
    const finding: ValueFinding = {
      rule: side === "old" ? "enumeration-added" : "enumeration-removed",
      message: `The value ${side === "old" ? "is now" : "is no longer"} limited to ${listed}.`,
      texts: { [side]: text },
      explains: (from) => from === side,
    };
    return [finding];
  });
}

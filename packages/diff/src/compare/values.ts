import { primitiveOfType } from "@eppjson/codegen/example";
import type { Datatype } from "@eppjson/core";
import type { RuleName } from "../rules.js";
import { type Both, both, otherThan, SIDES, type Side } from "../sides.js";
import type { Versions } from "../versions.js";
import { compareEnumerations, valuesOf } from "./enumerations.js";
import { compareFacets } from "./facet-values.js";
import { quoted } from "./finding.js";
import { describeType, signatureOf, type ValueFinding, ValuePair } from "./value-pair.js";

const nothing = (): boolean => false;

/** The differences in the items of two lists. */
function compareItems(pair: ValuePair): ValueFinding[] {
  const { versions, definitions } = pair;
  const items = both((side) => versions.models[side].datatype(definitions[side].item as string));
  return compareValueTypes(versions, items).flatMap((finding) => {
    const texts: ValueFinding["texts"] = {};
    for (const side of SIDES) {
      const { length, minLength } = definitions[side];
      const item = finding.texts[side];
      const list =
        item &&
        Array(Math.min(length ?? minLength ?? 1, 1000) || 1)
          .fill(item)
          .join(" ");
      if (list && pair.separates(side, list)) texts[side] = list;
    }
    if (finding.rule === "white-space-changed") return [];
    const explains = (side: Side, text: string): boolean =>
      text.split(/\s+/).some((item) => item !== "" && finding.explains(side, item));
    const message = `In each item: ${finding.message[0].toLowerCase()}${finding.message.slice(1)}`;
    return [{ rule: finding.rule, message, texts, explains }];
  });
}

/** The member types of a union, or else the type itself. */
function partsOf({ versions, types }: ValuePair, side: Side): Datatype[] {
  const model = versions.models[side];
  const parts = (type: Datatype): Datatype[] => {
    const { members, patterns, enumeration } = type.definition;
    if (!members || patterns || enumeration) return [type];
    return members.flatMap((name) => parts(model.datatype(name)));
  };
  return parts(types[side]);
}

/** Whether a version has a kind of value that the other lacks. */
function hasForeignKind(pair: ValuePair, side: Side): boolean {
  const kinds = both((one) =>
    partsOf(pair, one).map(({ definition }) =>
      definition.item ? "list" : primitiveOfType(definition),
    ),
  );
  return kinds[side].some((kind) => !kinds[otherThan(side)].includes(kind));
}

/** Whether a list of values and a type of another kind take each other's place, as `Y` does `true`'s. */
function isReplaced(pair: ValuePair): boolean {
  const listing = SIDES.filter((side) => valuesOf(pair, side));
  const differs = (side: Side): boolean =>
    hasForeignKind(pair, side) && pair.separating(side).length > 0;
  return listing.length === 1 && SIDES.every(differs);
}

/** For types that are not alike: texts of one version alone, and whether there surely are none. */
function compareParts(pair: ValuePair, side: Side): { texts: string[]; covered: boolean } {
  const { versions } = pair;
  const texts: string[] = [];
  const covers = (own: Datatype, other: Datatype): boolean => {
    const types = both((one) => (one === side ? own : other));
    const signatures = both((one) => signatureOf(versions.models[one], types[one]));
    const { builtin, ...facets } = other.definition;
    const limited = Object.keys(facets).some((key) => /length|pattern|enumeration/i.test(key));
    const takesAll =
      !limited && /^(?:anySimpleType|string|normalizedString|token)$/.test(`${builtin}`);
    if (takesAll || signatures.old === signatures.new) return true;
    if (!new ValuePair(versions, types).alike) return false;
    const findings = compareValueTypes(versions, types);
    texts.push(...findings.flatMap((finding) => finding.texts[side] ?? []));
    return findings.every(({ rule, texts }) => rule !== "undecided" && texts[side] === undefined);
  };
  const others = partsOf(pair, otherThan(side));
  const covered = partsOf(pair, side).map((own) => others.some((other) => covers(own, other)));
  return {
    texts: texts.filter((text) => pair.separates(side, text)),
    covered: covered.every(Boolean),
  };
}

/** What no facet accounts for: a difference in the built-in type, the members or white space. */
function compareBases(pair: ValuePair, known: ValueFinding[]): ValueFinding[] {
  const { definitions, versions } = pair;
  const explains = (side: Side, text: string): boolean =>
    !known.some((finding) => finding.explains(side, text));
  const listed = SIDES.some((side) => valuesOf(pair, side));
  const parts = pair.alike || listed ? undefined : both((side) => compareParts(pair, side));
  const texts = both((side) => {
    const all = [...(parts?.[side].texts ?? []), ...pair.separating(side)];
    const own = all.filter((text) => explains(side, text));
    // Between an integer and a decimal, a fraction says more than the bounds of `int` do.
    return own.find((text) => text === "1.5" && pair.alike) ?? own.at(0);
  });
  const names = both((side) => describeType(versions.models[side], definitions[side]));
  const spaces = both((side) => definitions[side].whiteSpace ?? "preserve");
  let sentence = `The type is now ${names.new} (was ${names.old})`;
  if (names.old === names.new) {
    const spaced = spaces.old !== spaces.new;
    sentence = spaced ? `whiteSpace is now ${spaces.new} (was ${spaces.old})` : "The type changed";
  }

  if (texts.old === undefined && parts && !parts.old.covered) {
    const message = `${sentence}. Whether that refuses any old value could not be decided.`;
    // A type that takes values of another kind breaks readers, whatever else is true of it.
    if (texts.new === undefined) return [{ rule: "undecided", message, texts: {}, explains }];
  }
  if (texts.old === undefined && texts.new === undefined) {
    if (parts && !parts.new.covered) {
      const message = `${sentence}. Whether that admits any new value could not be decided.`;
      return [{ rule: "undecided", message, texts: {}, explains }];
    }
    if (spaces.old === spaces.new || !pair.alike || listed) return [];
    const message = `${sentence}, so its white space is now ${spaces.new}d.`;
    return [{ rule: "white-space-changed", message, texts: {}, explains: nothing }];
  }
  let rule: RuleName = hasForeignKind(pair, "new") ? "type-generalized" : "type-widened";
  if (texts.old !== undefined) rule = texts.new === undefined ? "type-narrowed" : "type-changed";
  const effects = SIDES.flatMap((side) => {
    const text = texts[side];
    return text === undefined
      ? []
      : `${quoted([text])} is ${side === "old" ? "refused" : "accepted"}`;
  });
  return [{ rule, message: `${sentence}: ${effects.join(", and ")}.`, texts, explains }];
}

/** The differences in meaning between two simple types. */
export function compareValueTypes(versions: Versions, types: Both<Datatype>): ValueFinding[] {
  const signatures = both((side) => signatureOf(versions.models[side], types[side]));
  const named = types.old.qualified && types.old.definition.enumeration !== undefined;
  if (signatures.old === signatures.new && !named) return [];
  const pair = new ValuePair(versions, types);
  const findings: ValueFinding[] = [];
  if (SIDES.some((side) => valuesOf(pair, side))) {
    if (!isReplaced(pair)) findings.push(...compareEnumerations(pair));
  } else if (pair.alike) {
    findings.push(...compareFacets(pair), ...(types.old.definition.item ? compareItems(pair) : []));
  }
  findings.push(...compareBases(pair, findings.slice()));

  const references = both((side) => types[side].reference);
  for (const side of references.old === references.new ? [] : SIDES) {
    if (references[side] === undefined) continue;
    const rule = side === "new" ? "constraint-added" : "constraint-removed";
    const message = `The value is ${side === "new" ? "now" : "no longer"} an ${references[side]}.`;
    findings.push({ rule, message, texts: {}, explains: nothing });
  }
  return findings;
}

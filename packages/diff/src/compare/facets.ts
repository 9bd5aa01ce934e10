// Each facet: how to tell that it got tighter, and how to word that.
import { lengthsOf, type TextQuery } from "@eppjson/codegen/example";
import { builtinType, compareValues, type Facets, type SimpleType } from "@eppjson/core";

/** Facets that limit values in one way. */
export interface FacetFamily {
  /** The stem of its rules' names. */
  kind: "length" | "range" | "digits" | "pattern";
  /** As the subject of a sentence. */
  name: string;
  /** What a type says of it, apart from what its built-in type implies. */
  pick(type: SimpleType): Facets | undefined;
  describe(facets: Facets): string;
  /** Whether `tight` may refuse something that `loose` accepts. */
  mayRefuse(tight: SimpleType, loose: SimpleType): boolean;
  /** What a text would be like that `tight` refuses. */
  queries?(tight: SimpleType, loose: SimpleType): Partial<TextQuery>[];
}

function explicit(type: SimpleType, ...names: (keyof Facets)[]): Facets | undefined {
  const implied = builtinType(`xs:${type.builtin}`);
  const own = names.filter((name) => type[name] !== undefined && type[name] !== implied?.[name]);
  return own.length > 0 ? Object.fromEntries(own.map((name) => [name, type[name]])) : undefined;
}

function bound(end: "min" | "max"): FacetFamily {
  const [inclusive, exclusive] = [`${end}Inclusive`, `${end}Exclusive`] as const;
  const limit = (facets: Facets): string | undefined => facets[exclusive] ?? facets[inclusive];
  return {
    kind: "range",
    name: end === "min" ? "The minimum" : "The maximum",
    pick: (type) => explicit(type, inclusive, exclusive),
    describe: (facets) => `${limit(facets)}${facets[exclusive] ? " (exclusive)" : ""}`,
    mayRefuse(tight, loose) {
      const [a, b] = [limit(tight), limit(loose)];
      if (a === undefined || b === undefined) return a !== undefined;
      const order = compareValues(tight.builtin ?? "", a, b);
      if (order === 0) return tight[exclusive] !== undefined && loose[exclusive] === undefined;
      return order !== (end === "min" ? -1 : 1);
    },
  };
}

function digits(facet: "totalDigits" | "fractionDigits", name: string): FacetFamily {
  return {
    kind: "digits",
    name,
    pick: (type) => explicit(type, facet),
    describe: (facets) => `${facets[facet]}`,
    mayRefuse: (tight, loose) => (tight[facet] ?? Infinity) < (loose[facet] ?? Infinity),
  };
}

const least = (type: SimpleType): number => lengthsOf(type)[0];
const most = (type: SimpleType): number => lengthsOf(type)[1];

function patternsBeyond(tight: SimpleType, loose: SimpleType): string[] {
  const known = (loose.patterns ?? []).map(({ regex }) => regex);
  return (tight.patterns ?? []).map(({ regex }) => regex).filter((one) => !known.includes(one));
}

/** Every facet but `enumeration` and `whiteSpace`. */
export const FACET_FAMILIES: readonly FacetFamily[] = [
  {
    kind: "length",
    name: "The minimum length",
    pick: (type) => (least(type) > 0 ? { minLength: least(type) } : undefined),
    describe: ({ minLength }) => `${minLength}`,
    mayRefuse: (tight, loose) => least(tight) > least(loose),
    queries: (tight) => [{ maxLength: least(tight) - 1 }],
  },
  {
    kind: "length",
    name: "The maximum length",
    pick: (type) => (most(type) < Infinity ? { maxLength: most(type) } : undefined),
    describe: ({ maxLength }) => `${maxLength}`,
    mayRefuse: (tight, loose) => most(tight) < most(loose),
    queries: (tight) => [{ minLength: most(tight) + 1 }],
  },
  bound("min"),
  bound("max"),
  digits("totalDigits", "The limit on digits"),
  digits("fractionDigits", "The limit on decimal places"),
  {
    kind: "pattern",
    name: "The pattern",
    pick: ({ patterns }) => patterns && { patterns },
    describe: ({ patterns = [] }) => patterns.map(({ xsd }) => xsd).join(" and "),
    mayRefuse: (tight, loose) => patternsBeyond(tight, loose).length > 0,
    queries: (tight, loose) => patternsBeyond(tight, loose).map((fails) => ({ fails })),
  },
];

/** What became of a family's facets, as a sentence without its full stop. */
export function describeFacets(family: FacetFamily, old: SimpleType, next: SimpleType): string {
  const [before, after] = [family.pick(old), family.pick(next)];
  if (!after) return `${family.name} (${family.describe(before ?? {})}) is dropped`;
  const was = before ? family.describe(before) : "none";
  return `${family.name} is now ${family.describe(after)} (was ${was})`;
}

import {
  commonQueryOf,
  normalised,
  primitiveOfType,
  queryOf,
  searchText,
} from "@eppjson/codegen/example";
import { createDatatype } from "@eppjson/core";
import { both, otherThan, SIDES, type Side } from "../sides.js";
import { describeFacets, FACET_FAMILIES, type FacetFamily } from "./facets.js";
import type { ValueFinding, ValuePair } from "./value-pair.js";

/** Whether one version has values that the other's facet refuses: a text, or what is known. */
type Verdict = { text: string } | "some" | "none" | "unknown";

/** A longer probe, which is a random sample of a pattern, gives way to the shortest text. */
const READABLE_LENGTH = 12;

/** Tests whether the other version's facets of a family, and not this one's, refuse a text. */
function blameOf(pair: ValuePair, family: FacetFamily, side: Side): (text: string) => boolean {
  const model = pair.versions.models[otherThan(side)];
  const { builtin, item, whiteSpace } = pair.definitions[otherThan(side)];
  const plain = { kind: "simple", base: "xs:anySimpleType", builtin, item, whiteSpace } as const;
  const [own, other] = [side, otherThan(side)].map((one) => {
    const facets = family.pick(pair.definitions[one]);
    return createDatatype({ ...plain, ...facets }, (name) => model.datatype(name));
  });
  return (text) => normalised(own, text) !== undefined && normalised(other, text) === undefined;
}

/** Looks through the language of the patterns, where no probe told the versions apart. */
function searchFacet(pair: ValuePair, family: FacetFamily, side: Side): Verdict {
  const [loose, tight] = [pair.definitions[side], pair.definitions[otherThan(side)]];
  const textual = !loose.item && ["string", "anyURI"].includes(primitiveOfType(loose));
  if (!family.queries || (family.kind === "length" && !textual)) return "unknown";
  let verdict: Verdict = "none";
  for (const query of family.queries(tight, loose)) {
    const [common, exact] = [commonQueryOf(pair.types[side]), queryOf(pair.types[side])];
    const visible = { ...common, minLength: Math.max(1, common.minLength ?? 0) };
    for (const base of [visible, exact]) {
      const minLength = Math.max(base.minLength ?? 0, query.minLength ?? 0);
      const maxLength = Math.min(base.maxLength ?? Infinity, query.maxLength ?? Infinity);
      const answer = searchText({ ...base, ...query, minLength, maxLength });
      if (typeof answer === "object" && pair.separates(side, answer.text)) return answer;
      if (answer === "unknown" || (base === exact && answer !== "none")) {
        verdict = "unknown";
        break;
      }
    }
  }
  return verdict;
}

function judge(pair: ValuePair, family: FacetFamily, side: Side): Verdict {
  const [loose, tight] = [pair.definitions[side], pair.definitions[otherThan(side)]];
  if (!family.pick(tight) || !family.mayRefuse(tight, loose)) return "none";
  const blames = blameOf(pair, family, side);
  // Best is a text that the other version refuses for this reason alone.
  const others = FACET_FAMILIES.filter((one) => one !== family).map((one) =>
    blameOf(pair, one, side),
  );
  const texts = pair.separating(side).filter(blames);
  const isPure = (text: string): boolean => !others.some((blame) => blame(text));
  const pure = texts.find(isPure);
  const rambles = family.kind === "pattern" && pure !== undefined && pure.length > READABLE_LENGTH;
  if (pure !== undefined && !rambles) return { text: pure };
  const searchable = family.kind === "pattern" || loose.patterns !== undefined;
  const found = searchable ? searchFacet(pair, family, side) : undefined;
  if (typeof found === "object" && (pure === undefined || isPure(found.text))) return found;
  if (texts.length > 0) return { text: pure ?? texts[0] };
  // Without patterns, the probes have tried every bound; but some lengths are too great to write.
  return found ?? (family.kind === "length" ? "some" : "none");
}

/** The differences in the facets of two types that are alike and list no values. */
export function compareFacets(pair: ValuePair): ValueFinding[] {
  return FACET_FAMILIES.flatMap((family) => {
    const verdicts = both((side) => judge(pair, family, side));
    if (verdicts.old === "none" && verdicts.new === "none") return [];
    const texts: ValueFinding["texts"] = {};
    for (const side of SIDES) {
      const verdict = verdicts[side];
      if (typeof verdict === "object") texts[side] = verdict.text;
    }
    const blames = both((side) => blameOf(pair, family, side));
    const explains = (side: Side, text: string): boolean => blames[side](text);
    const sentence = describeFacets(family, pair.definitions.old, pair.definitions.new);
    const proven = both((side) => verdicts[side] !== "none" && verdicts[side] !== "unknown");
    if (!proven.old && (verdicts.old === "unknown" || !proven.new)) {
      const doubt = verdicts.old === "unknown" ? "refuses any old value" : "admits any new value";
      const message = `${sentence}. Whether that ${doubt} could not be decided.`;
      return { rule: "undecided", message, texts, explains };
    }
    const changed = family.kind === "pattern" && proven.old && proven.new;
    const effect = proven.old ? "narrowed" : "widened";
    const rule = changed ? "pattern-changed" : (`${family.kind}-${effect}` as const);
    return { rule, message: `${sentence}.`, texts, explains };
  });
}

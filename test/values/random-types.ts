import type { Random } from "../support/random.js";
import { list, restriction, union } from "./judges.js";
import { nearSample, samples } from "./samples.js";

const words = (text: string) => text.split(" ");
const MEASURED = words(
  "string normalizedString token language NCName hexBinary base64Binary anyURI",
);
const DECIMALS = words(
  "decimal integer long short unsignedByte nonNegativeInteger negativeInteger",
);
const ORDERED = words(
  "float double duration dateTime date time gYearMonth gYear gMonthDay gMonth gDay",
).concat(DECIMALS);
const PATTERNS = [".{2,5}", "[^0]*", ".*[Za1]", "\\S*", "\\d+|[a-z]+"];

/** The built-in types that {@link randomType} starts from. */
export const bases = [...MEASURED, ...ORDERED, "boolean", "QName"];

function randomFacets(random: Random, builtin: string) {
  const value = () => random.pick(samples[builtin].valid);
  const count = () => random.below(5);
  const choices = [() => ({ pattern: random.pick(PATTERNS) })] as (() => object)[];
  if (builtin !== "boolean") choices.push(() => ({ enumeration: [value(), value()] }));
  if (builtin === "string") {
    choices.push(() => ({ whiteSpace: random.pick(["replace", "collapse"]), maxLength: 4 }));
  }
  if (MEASURED.includes(builtin)) {
    for (const facet of words("length minLength maxLength")) {
      choices.push(() => ({ [facet]: count() }));
    }
  }
  if (ORDERED.includes(builtin)) {
    for (const facet of words("minInclusive minExclusive maxInclusive maxExclusive")) {
      choices.push(() => ({ [facet]: value() }));
    }
  }
  if (DECIMALS.includes(builtin)) choices.push(() => ({ totalDigits: count() + 1 }));
  if (builtin === "decimal") choices.push(() => ({ fractionDigits: count() }));
  return random.pick(choices)();
}

/** A restriction of a built-in type, or a list or union with one, and a source of texts for it. */
export function randomType(random: Random, builtin: string) {
  const facets = randomFacets(random, builtin);
  const atomic = restriction(builtin, facets);
  const near = () => nearSample(random, builtin);
  const variety = random.below(6);
  if (variety === 0) {
    const type = restriction(list(atomic), { [random.pick(["minLength", "maxLength"])]: 2 });
    const text = () => Array.from({ length: random.below(4) }, near).join(" ");
    return { type, facets, text, isList: true };
  }
  if (variety === 1) {
    const text = () => (random.oneIn(4) ? nearSample(random, "boolean") : near());
    return { type: union(atomic, "boolean"), facets, text, isList: false };
  }
  return { type: atomic, facets, text: near, isList: false };
}

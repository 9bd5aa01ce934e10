import type { Role } from "./envelope.js";
import type { FieldTerm, Term } from "./term.js";

const CARRIERS = ["extension", "resData"];

/**
 * A message has room for one `<extension>` and one `<resData>`. Where an envelope lets them repeat,
 * the later ones become a term of their own, which lands under `#envelope`.
 */
export function splitRepeatedParts(term: Term, role: Role): Term {
  if (role !== "command" && role !== "response") return term;
  if ("terms" in term) {
    if (term.max > 1) return term;
    return { ...term, terms: term.terms.map((child) => splitRepeatedParts(child, role)) };
  }
  if (term.kind !== "field" || term.max < 2 || !CARRIERS.includes(term.element.local)) return term;
  const first: FieldTerm = { ...term, min: 1, max: 1 };
  const min = Math.max(term.min - 1, 0);
  const later: FieldTerm = { ...term, min, max: term.max - 1, later: true };
  return { kind: "sequence", min: Math.min(term.min, 1), max: 1, terms: [first, later] };
}

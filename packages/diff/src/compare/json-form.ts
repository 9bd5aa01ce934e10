import type { Style } from "@eppjson/core";
import { both } from "../sides.js";
import type { Finding, Subject, Typed } from "./finding.js";

const OBJECT = "an object";

/** What an element can be in JSON. */
function formsOf({ element, shape }: Typed, style: Style): string[] {
  if (shape.signed) return ['{"#xml": …}'];
  const appearance = shape.appearance(style, element);
  const bare = shape.untyped ? ["null", "a value"] : [shape.form === "empty" ? "null" : "a value"];
  return [...(appearance === "object" ? [] : bare), ...(appearance === "bare" ? [] : [OBJECT])];
}

/**
 * A JSON form that readers have not seen before. Its cause is one of the other findings, so the
 * drafts of those serve it too.
 */
export function compareJsonForms(subject: Subject, style: Style, others: Finding[]): Finding[] {
  const forms = both((side) => formsOf(subject[side], style));
  if (forms.new.every((form) => forms.old.includes(form))) return [];
  const grown = forms.old.every((form) => forms.new.includes(form));
  const message = `In JSON it is now ${forms.new.join(" or ")} (was ${forms.old.join(" or ")}).`;
  const causes = others.filter(({ key, rule }) => key !== undefined || /^(?:nil|text)/.test(rule));
  const drafts = [...causes, ...others].flatMap((finding) => finding.drafts);
  const rule = grown ? "shape-widened" : "shape-changed";
  return [{ rule, message, drafts }];
}

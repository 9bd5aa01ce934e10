// Under `coerce`, a program may pass its lists as they are. `{ ns: { hostObj: [] } }` then means
// "no name servers", which XML can only say by leaving `<ns>` out.
import { itemsOf } from "../json/lenient.js";
import type { JsonObject } from "../json/value.js";
import type { State } from "../model/automaton.js";
import type { Shape } from "../model/shape.js";
import type { Field } from "../model/term.js";
import { arrange, fits } from "./arrange.js";
import { type Encoding, isPlainObject } from "./encoding.js";
import { childrenOf } from "./members.js";

/** Whether some number of these children, and no others, would make the content valid. */
function wouldSuffice(start: State, fields: Field[]): boolean {
  const reached = new Set([start]);
  for (const state of reached) {
    if (state.final) return true;
    for (const field of fields) {
      const target = state.edgeOf(field)?.target;
      if (target?.kept) reached.add(target);
    }
  }
  return false;
}

/**
 * Whether an element holds no value, and either is invalid only because its lists are empty or has
 * nothing but such elements in it. `depth` ends the search in cyclic JSON.
 */
export function isVacant(shape: Shape, value: unknown, depth: number): boolean {
  if (depth === 0 || shape.requiredAttributes > 0 || !isPlainObject(value)) return false;
  const fields: Field[] = [];
  let emptied = false;
  for (const key of Object.keys(value)) {
    const member = value[key];
    if (member === undefined) continue;
    const field = typeof member === "object" ? shape.fieldOf(key) : undefined;
    if (field === undefined || (Array.isArray(member) && !field.list)) return false;
    for (const item of itemsOf(member)) {
      if (!isVacant(field.element.shape, item, depth - 1)) return false;
      emptied = true;
    }
    fields.push(field);
  }
  return (emptied || !shape.start.final) && fields.length > 0 && wouldSuffice(shape.start, fields);
}

/** An object without the vacant children that it can do without. The given one is not changed. */
export function withoutVacant(encoding: Encoding, shape: Shape, object: JsonObject): JsonObject {
  const isValid = (members: JsonObject): boolean =>
    fits(shape, arrange(shape, childrenOf(shape, members)));
  let kept = object;
  for (const key of Object.keys(object)) {
    const member = object[key];
    const field = typeof member === "object" ? shape.fieldOf(key) : undefined;
    if (field === undefined) continue;
    const items = itemsOf(member);
    const vacant = (item: unknown): boolean =>
      isVacant(field.element.shape, item, encoding.limits.depth);
    if (!items.some(vacant) || object["#order"] !== undefined) continue;
    const rest = Array.from(items).filter((item) => !vacant(item));
    const fewer = { ...kept, [key]: Array.isArray(member) ? rest : undefined };
    // The only branch of a choice is not optional, though its field is.
    if (rest.length >= field.min && (isValid(fewer) || !isValid(kept))) kept = fewer;
  }
  if (object === encoding.resource) encoding.resource = kept;
  return kept;
}

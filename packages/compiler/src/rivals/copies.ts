import type { AttributeDeclaration, Profile } from "@eppjson/core";
import type { Node } from "../read/node.js";
import { fail, SchemaError } from "../schema-error.js";
import type { Family } from "../select/family.js";
import type { Library } from "../select/library.js";
import { type Choices, contestsOf, type Selection } from "../select/select.js";
import { isolate } from "./isolate.js";

function markupOf({ kind, attributes, scope, children }: Node): unknown {
  return [kind, attributes, [...scope], children.map(markupOf)];
}

/** Whether two families have the same markup. Most copies do, and need not be compiled. */
export function sameMarkup(a: Family, b: Family): boolean {
  const textOf = ({ documents }: Family): string =>
    JSON.stringify(documents.map(({ root }) => markupOf(root)));
  return textOf(a) === textOf(b);
}

/** Leaves out documentation, and puts in order the lists whose order says nothing. */
function essence(key: string, value: unknown): unknown {
  if (key === "doc" && typeof value === "string") return undefined;
  if (!Array.isArray(value)) return value;
  if (key === "enumeration" || key === "only" || key === "not") return [...new Set(value)].sort();
  if (key !== "attributes") return value;
  return (value as AttributeDeclaration[]).toSorted((a, b) => (a.name < b.name ? -1 : 1));
}

/** Whether two rivals, each compiled by {@link isolate}, have the same definitions. */
export function sameDefinitions(a: Profile, b: Profile): boolean {
  const textOf = ({ elements, attributes, types }: Profile): string =>
    JSON.stringify([elements, attributes, types], essence);
  return textOf(a) === textOf(b);
}

/** Refuses two files for one namespace, unless they define the same. */
export function checkCopies(library: Library, selection: Selection, choices: Choices): void {
  for (const [chosen, ...others] of contestsOf(selection)) {
    let profile: Profile | undefined;
    const isCopy = (other: Family): boolean => {
      try {
        profile ??= isolate(library, chosen, choices);
        return sameDefinitions(profile, isolate(library, other, choices));
      } catch (error) {
        if (error instanceof SchemaError) return false;
        throw error;
      }
    };
    const rival = others.find((other) => !sameMarkup(chosen, other) && !isCopy(other));
    if (rival === undefined) continue;
    const [first, second] = [chosen.head, rival.head].sort((a, b) => (a.file < b.file ? -1 : 1));
    const what = chosen.namespace ? `the namespace ${chosen.namespace}` : "the same names";
    const clash = `${first.file} and ${second.file} both define ${what}`;
    fail(second.root, `${clash}, and neither includes the other or is a copy of it: leave one out`);
  }
}

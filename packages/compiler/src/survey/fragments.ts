import type { SchemaDocument } from "../read/node.js";
import { bundledSchemas } from "../select/bundle.js";
import { definesEnvelope } from "../select/envelope.js";
import type { Family } from "../select/family.js";
import { globalsOf } from "../select/references.js";
import type { Selection } from "../select/select.js";
import type { Judges } from "./judges.js";
import type { Sieve } from "./sieve.js";

function elementsOf(documents: SchemaDocument[]): string[] {
  const elements = globalsOf(documents).filter(({ kind }) => kind === "element");
  return elements.map(({ attributes }) => attributes.name as string);
}

/** What a family lacks to be more than a fragment of the RFC's schema that it would replace. */
function lackOf({ namespace, documents }: Family, judges: Judges): string | undefined {
  const standard = bundledSchemas().get(namespace);
  if (standard === undefined) return undefined;
  if (definesEnvelope([standard])) {
    return definesEnvelope(documents) ? undefined : "no whole envelope";
  }
  const responses = judges.responsesOf(namespace);
  const answers = elementsOf(documents).some((name) => responses.includes(name));
  return answers || responses.length === 0 ? undefined : "none of its responses";
}

/** Leaves out the fragments of RFCs' namespaces. Tells whether there were any. */
export function dropFragments(sieve: Sieve, selection: Selection, judges: Judges): boolean {
  const families = [...selection.values()]
    .filter(({ origin }) => origin !== "bundled")
    .flatMap((family) => family.contests[0] ?? [family]);
  const whole = families.filter((family) => !lackOf(family, judges));
  for (const family of families.filter((one) => !whole.includes(one))) {
    const fault = `It is a fragment of the RFC's ${family.namespace}, with ${lackOf(family, judges)}`;
    sieve.leaveOutFamily(family, fault, whole);
  }
  return whole.length < families.length;
}

/** A warning for each file that replaces an RFC's schema and lacks some of its elements. */
export function trimmedStandards(selection: Selection): string[] {
  return [...selection.values()].flatMap(({ namespace, head, documents, origin }) => {
    const standard = origin === "bundled" ? undefined : bundledSchemas().get(namespace);
    const own = elementsOf(documents);
    const lacking = elementsOf(standard ? [standard] : []).filter((name) => !own.includes(name));
    if (lacking.length === 0) return [];
    const fix = 'To use the RFC\'s schema instead, add the file to "exclude"';
    return [
      `${head.file} replaces the RFC's ${namespace}, and lacks ${lacking.join(", ")}. ${fix}.`,
    ];
  });
}

import { admits, type Wildcard } from "@eppjson/core";
import { type Node, wordsOf } from "../read/node.js";
import { fail } from "../schema-error.js";

const STRENGTH = ["skip", "lax", "strict"];

const sorted = (uris: string[]): string[] => [...new Set(uris)].sort();

/** The namespaces that a wildcard names, for or against. */
export function mentionedBy({ only, not }: Wildcard): string[] {
  return only ?? not ?? [];
}

/** XSD 1.0 part 1, section 3.10.2. */
export function buildWildcard(node: Node): Wildcard {
  const process = (node.attributes.processContents ?? "strict") as Wildcard["process"];
  const { namespace = "##any" } = node.attributes;
  const target = node.document.namespace;
  if (namespace === "##any") return { process };
  if (namespace === "##other") return { process, not: sorted([target, ""]) };
  const only = wordsOf(namespace).map((word) => {
    if (word === "##targetNamespace") return target;
    if (word === "##local") return "";
    if (!word.startsWith("##")) return word;
    const expected = "##any or ##other alone, or a list of URIs, ##targetNamespace and ##local";
    return fail(node, `Found "${word}" in a wildcard's namespace, expected ${expected}`);
  });
  return { process, only: sorted(only) };
}

/** Namespaces that neither wildcard mentions all fare alike, so the mentioned ones decide. */
function combine(a: Wildcard, b: Wildcard, rule: (a: boolean, b: boolean) => boolean): Wildcard {
  const { process } = a;
  const mentioned = sorted([...mentionedBy(a), ...mentionedBy(b)]);
  const admitted = (uri: string): boolean => rule(admits(a, uri), admits(b, uri));
  if (!rule(!a.only, !b.only)) return { process, only: mentioned.filter(admitted) };
  const not = mentioned.filter((uri) => !admitted(uri));
  return not.length > 0 ? { process, not } : { process };
}

/** What either admits, processed as the first says. */
export function uniteWildcards(a: Wildcard, b: Wildcard): Wildcard {
  return combine(a, b, (first, second) => first || second);
}

/** What both admit, processed as the first says. */
export function intersectWildcards(a: Wildcard, b: Wildcard): Wildcard {
  return combine(a, b, (first, second) => first && second);
}

/** Whether the first admits a namespace that the second does not. */
export function admitsMore(a: Wildcard, b: Wildcard): boolean {
  return combine(a, b, (first, second) => first && !second).only?.length !== 0;
}

/** Whether the first checks what it admits less strictly than the second. */
export function checksLess(a: Wildcard, b: Wildcard): boolean {
  return STRENGTH.indexOf(a.process) < STRENGTH.indexOf(b.process);
}

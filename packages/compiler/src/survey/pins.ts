import {
  type Aliases,
  aliasesFromUris,
  aliasFromUri,
  chooseAliases,
  claimOf,
  splitUri,
} from "../aliases.js";
import { bundledSchemas } from "../select/bundle.js";
import { definesEnvelope } from "../select/envelope.js";
import { type Family, familyOf } from "../select/family.js";
import { type Reference, referencesOf } from "../select/references.js";
import type { Selection } from "../select/select.js";

/** An alias for a namespace, and the one that it has without a pin. */
export interface Pin {
  uri: string;
  alias: string;
  was: string;
}

/** Prefixes that say nothing: those that schema editors make up, and mere initials. */
const EMPTY = /^(?:tns|this|self|target|local|default|mstns|\D{1,2})\d*$/i;

const isOwn = (family: Family): boolean =>
  claimOf(family).toLowerCase() === aliasFromUri(family.namespace).toLowerCase();

/** Whether a prefix says nothing, or is also claimed by a namespace of another name. */
function isPoor(family: Family, families: Family[]): boolean {
  const claim = claimOf(family);
  const stem = aliasFromUri(family.namespace);
  const borrowed = families.some(
    (other) => claimOf(other) === claim && aliasFromUri(other.namespace) !== stem,
  );
  // A second envelope stays unpinned, so that frames can still make it the first.
  const isShared = claim === "epp" && definesEnvelope(family.documents);
  return !isOwn(family) && (EMPTY.test(claim) || (borrowed && !isShared));
}

/** What a profile shows of its namespaces. */
export interface Findings {
  /** The envelope that frames are to be written in, where there are several. */
  envelope: string | undefined;
  /** The namespaces that map objects. */
  objects: string[];
}

/**
 * A registry's own objects, the latest version first, each with its plain name such as `domain`.
 * Those that build on an envelope which is not spoken cannot be sent, and are passed over.
 */
function ownObjects(families: Family[], objects: string[], spoken?: string): [string, string][] {
  const unspoken = families
    .filter((one) => spoken && one.namespace !== spoken && definesEnvelope(one.documents))
    .map(({ namespace }) => namespace);
  const byVersion = new Intl.Collator("en", { numeric: true }).compare;
  const versionOf = ({ namespace }: Family): string => splitUri(namespace).version ?? "";
  const joinsUnspoken = ({ attribute, uri }: Reference): boolean =>
    attribute === "substitutionGroup" && unspoken.includes(uri);
  return families
    .filter(({ namespace }) => objects.includes(namespace) && !bundledSchemas().has(namespace))
    .filter(({ documents }) => !documents.flatMap(referencesOf).some(joinsUnspoken))
    .sort((a, b) => byVersion(versionOf(b), versionOf(a)))
    .flatMap((family) => {
      const { namespace } = family;
      const name = EMPTY.test(claimOf(family)) ? aliasFromUri(namespace) : claimOf(family);
      return namespace.split(/[^\w]/).includes(name) ? [[namespace, name]] : [];
    });
}

/**
 * Aliases to pin where the default is not one that a person would choose. The spoken envelope and
 * the registry's own objects get their plain names, an RFC's namespace its usual alias, and any
 * other the end of its URI. The user's own pins stay.
 */
export function betterAliases(selection: Selection, pinned: Aliases, findings: Findings): Pin[] {
  const families = [...selection.values()];
  const defaults = chooseAliases(families, Object.fromEntries(pinned));
  const named = families.filter(({ namespace }) => defaults.has(namespace));
  const settled: Aliases = new Map(pinned);
  const settle = (uri: string, alias: string): void => {
    if (!settled.has(uri) && ![...settled.values()].includes(alias)) settled.set(uri, alias);
  };
  const holderOf = (alias: string): string | undefined =>
    [...settled, ...defaults].find(([, held]) => held === alias)?.[0];
  if (findings.envelope) settle(findings.envelope, "epp");
  for (const [uri, name] of ownObjects(named, findings.objects, holderOf("epp"))) {
    // Of the namespaces that the folder itself has, none loses its alias.
    const origin = selection.get(holderOf(name) ?? "")?.origin;
    if (holderOf(name) === undefined || origin === "bundled") settle(uri, name);
  }
  const standards = named.flatMap(({ namespace }) => bundledSchemas().get(namespace) ?? []);
  const sound = named.filter(
    (family) => !bundledSchemas().has(family.namespace) && !isPoor(family, named),
  );
  // An alias that a sound prefix has won is not taken away, since code may rely on it.
  for (const { namespace } of sound) settle(namespace, defaults.get(namespace) as string);
  for (const standard of standards) settle(standard.namespace, claimOf(familyOf(standard)));
  const better = aliasesFromUris([...defaults.keys()], settled);
  return [...defaults]
    .map(([uri, was]) => ({ uri, alias: better.get(uri) as string, was }))
    .filter(({ alias, was }) => alias !== was);
}

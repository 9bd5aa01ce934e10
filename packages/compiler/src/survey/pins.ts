import { type Aliases, aliasesFromUris, aliasFromUri, chooseAliases, claimOf } from "../aliases.js";
import { bundledSchemas } from "../select/bundle.js";
import { definesEnvelope } from "../select/envelope.js";
import { type Family, familyOf } from "../select/family.js";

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

/**
 * Aliases to pin where the default is not one that a person would choose. An RFC's
 * namespace gets its usual alias, and any other the end of its URI. The user's own pins stay.
 * The namespace `envelope` gets `epp`, which makes it the one that frames are written in.
 */
export function betterAliases(families: Family[], pinned: Aliases, envelope?: string): Pin[] {
  const defaults = chooseAliases(families, Object.fromEntries(pinned));
  const named = families.filter(({ namespace }) => defaults.has(namespace));
  const settled: Aliases = new Map(pinned);
  const settle = (uri: string, alias: string): void => {
    if (!settled.has(uri) && ![...settled.values()].includes(alias)) settled.set(uri, alias);
  };
  if (envelope) settle(envelope, "epp");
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

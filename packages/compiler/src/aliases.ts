import { didYouMean, isNcName, own, type Profile, XML } from "@eppjson/core";
import { descendantsOf } from "./read/node.js";
import { standingOf } from "./rfc-namespaces.js";
import { fail } from "./schema-error.js";
import type { Family } from "./select/family.js";

/** Aliases by namespace URI. */
export type Aliases = Map<string, string>;

const RESERVED = /^(?:xs|xsi|__proto__|[Xx][Mm][Ll].*)$/;
const VERSION = /(?:^v?|[-_:/.]v?)(\d+(?:[._]\d+)*)$|(\d+(?:\.\d+)+)$/i;
/** Parts of URIs that say nothing about their owner. */
const FILLER = /^(?:urn|https?|www|xmlns|xml|xsd|ns|params|schemas?|com|net|org)$/i;

/** A URI's name and version: `fee` and `0.12`. */
export function splitUri(uri: string): { stem: string; version: string | undefined } {
  const bare = uri.replace(/(?:\.xsd)?[/#:]*$/i, "");
  const match = VERSION.exec(bare);
  const name = bare.slice(0, match?.index).replace(/^.*[/:#?=]/, "");
  const stem = [...name].map((char) => (isNcName(`a${char}`) ? char : "-")).join("");
  return { stem, version: match?.[1] ?? match?.[2] };
}

/** The end of a URI without its version, as an alias. */
export function aliasFromUri(uri: string): string {
  const { stem } = splitUri(uri);
  return isNcName(stem) && !RESERVED.test(stem) ? stem : `ns-${stem}`.replace(/-+$/, "");
}

/** The prefix that a namespace's own files use for it, or else the end of its URI. */
export function claimOf({ namespace, head, documents }: Family): string {
  const { stem } = splitUri(namespace);
  const prefixesIn = (scopes: ReadonlyMap<string, string>[]): string[] =>
    [...new Set(scopes)]
      .flatMap((scope) => [...scope])
      .filter(([prefix, uri]) => uri === namespace && isNcName(prefix) && !RESERVED.test(prefix))
      .map(([prefix]) => prefix);
  let prefixes = prefixesIn([head.root.scope]);
  if (prefixes.length === 0) {
    const nodes = documents.flatMap(({ root }) => [root, ...descendantsOf(root)]);
    prefixes = prefixesIn(nodes.map((node) => node.scope)).sort();
  }
  if (prefixes.length > 0) return prefixes.includes(stem) ? stem : prefixes[0];
  return aliasFromUri(namespace);
}

/** Whether a namespace's files give it no other prefix than the end of its URI. */
export function hasPlainPrefix(family: Family): boolean {
  return claimOf(family) === aliasFromUri(family.namespace);
}

function wordsOfUri(uri: string): string[] {
  const words = uri.replace(VERSION, "").split(/[^\w-]+/);
  return words.filter((word) => word && !FILLER.test(word));
}

/**
 * The alias that a person would take from a URI: its end, unless that is a host or a word such as
 * `schema`. Then it is the last word of its path that says something, or else the first of its host.
 */
function nameFromUri(uri: string): string {
  const { stem } = splitUri(uri);
  const host = /^https?:\/\/([^/]*)/i.exec(uri)?.[1] ?? "";
  if (stem !== host && !FILLER.test(stem)) return aliasFromUri(uri);
  const words = [...wordsOfUri(uri.replace(host, "")).reverse(), ...wordsOfUri(host)];
  const telling = (word: string): boolean =>
    isNcName(word) && !RESERVED.test(word) && word !== "epp";
  return words.find(telling) ?? aliasFromUri(uri);
}

/** What a URI has that its rivals lack: one word of its own, or else all that not all share. */
function distinction(uri: string, rivals: string[]): string[] {
  const others = rivals.filter((rival) => rival !== uri).map(wordsOfUri);
  const words = wordsOfUri(uri);
  const unique = words.find((word) => others.every((other) => !other.includes(word)));
  return unique ? [unique] : words.filter((word) => others.some((other) => !other.includes(word)));
}

/** Which of the claimants of an alias keeps it, if any. */
function keeperOf(alias: string, claimants: string[], pins: Aliases): string | undefined {
  const strength = (uri: string): number => (pins.get(uri) === alias ? 3 : standingOf(uri));
  const [first, second] = [...claimants].sort((a, b) => strength(b) - strength(a));
  return second === undefined || strength(first) > strength(second) ? first : undefined;
}

function settleClaims(claims: Aliases, pins: Aliases): Aliases {
  const settled: Aliases = new Map();
  const taken = new Set<string>();
  const settle = (uri: string, alias: string): void => {
    settled.set(uri, alias);
    taken.add(alias);
  };
  const wanted = new Map(claims);
  const claimants = (alias: string): string[] =>
    [...wanted.keys()].filter((uri) => wanted.get(uri) === alias);
  /** Settles what can be, and lets each of the others lengthen its claim. */
  const round = (suffix: (uri: string, rivals: string[]) => (string | undefined)[]): void => {
    for (const alias of new Set([...wanted.values()].sort())) {
      const keeper = taken.has(alias) ? undefined : keeperOf(alias, claimants(alias), pins);
      if (keeper !== undefined) settle(keeper, alias);
    }
    const longer = [...wanted]
      .filter(([uri]) => !settled.has(uri))
      .map(([uri, alias]) => [uri, [alias, ...suffix(uri, claimants(alias))].filter(Boolean)]);
    wanted.clear();
    for (const [uri, parts] of longer as [string, string[]][]) wanted.set(uri, parts.join("-"));
  };
  // A claim without a version stays as it is, so the name that was contested is closed to it.
  round((uri) => [splitUri(uri).version]);
  for (const alias of claims.values()) taken.add(alias);
  round((uri, rivals) => {
    const contested = [...claims.keys()].filter((other) => claims.get(other) === claims.get(uri));
    return distinction(uri, rivals.length > 1 ? rivals : contested);
  });
  while (wanted.size > 0) round((uri, rivals) => [String(rivals.indexOf(uri) + 1)]);
  return settled;
}

/** The `aliases` option by URI, whichever way round it is written. */
function readPins(option: Record<string, string>, uris: string[]): Aliases {
  const pins: Aliases = new Map();
  for (const [key, value] of Object.entries(option)) {
    if (typeof value !== "string") fail(undefined, `aliases: the value of "${key}" is no string`);
    const [uri, alias] = uris.includes(key) ? [key, value] : [value, key];
    if (!uris.includes(uri)) {
      const meant = isNcName(key) && !isNcName(value) ? value : key;
      fail(undefined, `aliases: no schema has the namespace ${meant}${didYouMean(meant, uris)}`);
    }
    if (!isNcName(alias)) fail(undefined, `aliases: "${alias}" is not an XML name without a colon`);
    if (RESERVED.test(alias)) fail(undefined, `aliases: "${alias}" is reserved`);
    if ((pins.get(uri) ?? alias) !== alias) {
      fail(undefined, `aliases: ${uri} is given both "${pins.get(uri)}" and "${alias}"`);
    }
    const other = [...pins.keys()].find((key) => key !== uri && pins.get(key) === alias);
    if (other) fail(undefined, `aliases: "${alias}" is given to both ${other} and ${uri}`);
    pins.set(uri, alias);
  }
  return pins;
}

/** Gives each namespace its alias. The result depends on the set of schemas, not on their order. */
export function chooseAliases(families: Family[], option: Record<string, string> = {}): Aliases {
  const named = families
    .filter(({ namespace }) => namespace !== "" && namespace !== XML)
    .sort((a, b) => (a.namespace < b.namespace ? -1 : 1));
  const claims = new Map(named.map((family) => [family.namespace, claimOf(family)]));
  const pins = readPins(option, [...claims.keys()]);
  const aliases = new Map([...settleClaims(claims, pins), ...pins]);
  // A pin changes no other alias, except that of a namespace from which it takes one.
  const pinned = [...pins.values()];
  const displaced = [...aliases].filter(([uri, alias]) => !pins.has(uri) && pinned.includes(alias));
  const again = settleClaims(aliases, pins);
  for (const [uri] of displaced) aliases.set(uri, again.get(uri) as string);
  return aliases;
}

/** Aliases that come from the URIs alone, apart from the pinned ones. */
export function aliasesFromUris(uris: string[], pins: Aliases = new Map()): Aliases {
  const named = uris.filter((uri) => uri !== "" && uri !== XML).sort();
  return settleClaims(new Map(named.map((uri) => [uri, pins.get(uri) ?? nameFromUri(uri)])), pins);
}

/** The names of a saved profile are settled, so the `aliases` option can only repeat them. */
export function checkPins(
  file: string,
  profile: Profile,
  option: Record<string, string> = {},
): void {
  const uris = Object.values(profile.namespaces).map(({ uri }) => uri);
  for (const [uri, alias] of readPins(option, uris)) {
    if (own(profile.namespaces, alias)?.uri === uri) continue;
    fail(
      { file },
      `A saved profile keeps its aliases: to call ${uri} "${alias}", compile it again`,
    );
  }
}

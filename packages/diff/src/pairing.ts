import { didYouMean, localOf, type Model, type Namespace, type Shape } from "@eppjson/core";
import { type Both, both, otherThan, type Side } from "./sides.js";

/** Which namespaces stand for which. */
export interface Pairing {
  /** The new URI of each old one that has another. */
  successors: Map<string, string>;
  /** The namespaces whose global elements are compared, by URI. */
  compared: Both<string>[];
  /** Those that only one version has. */
  unpaired: Both<string[]>;
}

/** A hand-made pair that names no namespace. */
export class PairingError extends TypeError {}

type Origins = Map<string, Namespace["origin"] | "given">;

/** A URI's parts: `urn:ietf:params:xml:ns:`, `fee` and `0.12`. */
function split(uri: string): { owner: string; stem: string; version: string } {
  const bare = uri.replace(/(?:\.xsd)?[/#:]*$/i, "");
  const match = /[-_:/.]?v?(\d+(?:[._-]\d+)*[a-z]?)$/i.exec(bare);
  const name = bare.slice(0, match?.index);
  const stem = name.replace(/^.*[/:#?=]/, "");
  const owner = name.slice(0, name.length - stem.length);
  return { owner, stem: stem.toLowerCase(), version: match?.[1] ?? "" };
}

function byVersion(a: string, b: string): number {
  return split(a).version.localeCompare(split(b).version, "en", { numeric: true });
}

/** The names of a namespace's global elements and of all below them. */
function vocabulary(model: Model, uri: string): Set<string> {
  const globals = model.globals(uri);
  const words = new Set(globals.map(({ local }) => `/${local}`));
  const shapes = new Set<Shape>(globals.map(({ shape }) => shape));
  for (const { fields, attributes } of shapes) {
    for (const { key } of [...fields, ...attributes]) words.add(localOf(key));
    for (const { element } of fields) shapes.add(element.shape);
  }
  return words;
}

/** How sure it is that one namespace is a version of another; 0 where it is not. */
function kinship(models: Both<Model>, uris: Both<string>): number {
  const words = both((side) => vocabulary(models[side], uris[side]));
  const shared = [...words.old].filter((word) => words.new.has(word)).length;
  const likeness = shared / (words.old.size + words.new.size - shared || 1);
  const { old, new: next } = both((side) => split(uris[side]));
  if (old.stem === next.stem) return (old.owner === next.owner ? 4 : 2) + likeness;
  const related = old.stem.split(/[-_]/)[0] === next.stem.split(/[-_]/)[0];
  return likeness >= (related ? 0.3 : 0.7) ? likeness : 0;
}

/** A file that only imports others, or only defines types for them, stands for all of them. */
function originsOf(model: Model): Origins {
  const namespaces = Object.values(model.profile.namespaces);
  const origins: Origins = new Map(namespaces.map(({ uri, origin }) => [uri, origin ?? "given"]));
  if (model.globals("").length > 0) origins.set("", "given");
  if ([...origins].some(([uri, how]) => how === "given" && model.globals(uri).length > 0)) {
    return origins;
  }
  return new Map([...origins.keys()].map((uri) => [uri, "given"]));
}

function resolve(model: Model, origins: Origins, side: Side, name: string): string {
  const uris = [...origins.keys()];
  const ending = uris.filter((uri) => {
    const end = uri.replace(/\.xsd$/i, "");
    return end.endsWith(`:${name}`) || end.endsWith(`/${name}`);
  });
  const uri = origins.has(name) ? name : (model.uriOf(name) ?? (ending.length === 1 && ending[0]));
  if (uri !== false && origins.has(uri)) return uri;
  const hint = didYouMean(name, [...uris, ...Object.keys(model.profile.namespaces)]);
  throw new PairingError(`The ${side} version has no namespace "${name}"${hint}`);
}

/** Pairs the namespaces of two versions: by hand, then by name, then by content. */
export function pairNamespaces(models: Both<Model>, byHand: Record<string, string>): Pairing {
  const origins = both((side) => originsOf(models[side]));
  const isGiven = (side: Side, uri: string): boolean => origins[side].get(uri) === "given";
  const given = both((side) => [...origins[side].keys()].filter((uri) => isGiven(side, uri)));
  const own = both((side) => given[side].filter((uri) => !isGiven(otherThan(side), uri)));
  const absent = both((side) =>
    [...origins[side].keys()].filter((uri) => !origins[otherThan(side)].has(uri)),
  );

  const successors = new Map<string, string>();
  const isTaken = (uri: string): boolean => [...successors.values()].includes(uri);
  for (const [old, next] of Object.entries(byHand)) {
    const names = { old, new: next };
    const uris = both((side) => resolve(models[side], origins[side], side, names[side]));
    successors.set(uris.old, uris.new);
  }
  const pairKin = (olds: string[], news: string[]): void => {
    const candidates = olds
      .flatMap((old) => news.map((uri) => ({ old, new: uri })))
      .map((uris) => ({ ...uris, score: kinship(models, uris) }))
      .sort((a, b) => b.score - a.score || byVersion(b.new, a.new));
    for (const { old, new: uri, score } of candidates) {
      // Several versions of one name may all give way to one.
      const free = !successors.has(old) && (score >= 2 || !isTaken(uri));
      if (free && score > 0 && old !== "" && uri !== "") successors.set(old, uri);
    }
  };
  pairKin(own.old, own.new);
  const [first] = own.old;
  const twoFiles = given.old.length === 1 && given.new.length === 1 && first && own.new[0];
  if (twoFiles && !successors.has(first)) successors.set(first, own.new[0]);
  for (const old of absent.old.filter((uri) => isGiven("old", uri) && !successors.has(uri))) {
    const later = given.new.filter((uri) => {
      return split(uri).stem === split(old).stem && byVersion(uri, old) > 0;
    });
    if (later.length > 0) successors.set(old, later.sort(byVersion)[0]);
  }
  // Versions of what the given files import; not their own earlier versions, which some import.
  const stems = [...given.old, ...given.new].map((uri) => split(uri).stem);
  const imported = both((side) =>
    absent[side].filter((uri) => {
      return origins[side].get(uri) === "located" && !stems.includes(split(uri).stem);
    }),
  );
  pairKin(imported.old, imported.new);

  const compared = [...successors].map(([old, uri]) => ({ old, new: uri }));
  for (const [uri, origin] of origins.old) {
    const later = origins.new.get(uri);
    if (!later || successors.has(uri) || (origin !== "given" && isTaken(uri))) continue;
    const asked = origin === "given" || later === "given";
    if (asked || (origin === "located" && later === "located"))
      compared.push({ old: uri, new: uri });
  }
  const unpaired = both((side) =>
    absent[side].filter((uri) => isGiven(side, uri) && !compared.some((one) => one[side] === uri)),
  );
  return { successors, compared, unpaired };
}

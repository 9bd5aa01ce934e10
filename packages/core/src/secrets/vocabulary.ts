import type { Particle, Profile } from "../profile.js";
import { localOf } from "../text/names.js";
import { isSecretName } from "./names.js";

/** A stretch of a text, by its offsets. */
export type Span = [start: number, end: number];

/** What XML and the JSON form have besides the names of the schemas. */
const OWN_NAMES = [
  ...["kind", "type", "verb", "op", "resource", "extensions", "more"],
  ...["#text", "#order", "#more", "#envelope", "nil", "lang", "schemaLocation"],
];

function namesIn(particle: Particle | undefined): string[] {
  if (particle?.kind === "element") return [particle.element.name];
  return particle && "particles" in particle ? particle.particles.flatMap(namesIn) : [];
}

/**
 * Decides which values an excerpt may show. A list of secret names would miss a mistyped one, so
 * a value is shown only under names that the profile declares and that are not secret.
 */
export class Vocabulary {
  readonly #known: Set<string>;

  constructor({ namespaces, elements, attributes, types }: Profile) {
    const inTypes = Object.values(types).flatMap((type) => {
      if (type.kind === "simple") return [];
      return [...(type.attributes ?? []).map(({ name }) => name), ...namesIn(type.content)];
    });
    const global = [namespaces, elements, attributes].flatMap(Object.keys);
    this.#known = new Set([...OWN_NAMES, ...global, ...inTypes].map(localOf));
  }

  /** Whether a name or a key is one of the profile's, whatever its prefix. */
  knows(name: string): boolean {
    return this.#known.has(bare(name)) || isDeclaration(name);
  }

  /** Whether what stands under a name may be shown. */
  isHarmless(name: string): boolean {
    return isDeclaration(name) || (this.knows(name) && !isSecretName(bare(name)));
  }
}

function bare(name: string): string {
  return localOf(name.replace(/^@/, ""));
}

/** Whether a name or a key is that of a namespace declaration. */
export function isDeclaration(name: string): boolean {
  return /^@?xmlns(?::|$)/.test(name);
}

/** Whether a text is prose or markup that speaks of a secret, and so may quote one. */
export function mentionsSecret(text: string): boolean {
  return /[\s=,;<>"']/.test(text.trim()) && text.split(/\W+/).some(isSecretName);
}

/** Whether a value calls its neighbours secret, as in `<field name="password">`. */
export function labelsSecret(name: string, value: string): boolean {
  return (
    /^(?:name|key|type|id)$/i.test(bare(name)) && /^[\w-]+$/.test(value) && isSecretName(value)
  );
}

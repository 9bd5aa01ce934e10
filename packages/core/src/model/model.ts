import { interned, own } from "../json/value.js";
import type { ComplexType, Derivation, Name, Profile, TypeDefinition } from "../profile.js";
import { aliasOf, localOf, splitExpanded, XML, XSD, XSI } from "../text/names.js";
import { builtinType } from "../values/builtins.js";
import { createDatatype } from "../values/create-datatype.js";
import type { Datatype } from "../values/datatype.js";
import { Lexicon, type Named } from "../xml/lexicon.js";
import { Element } from "./element.js";
import { type Envelope, findEnvelopes, type Role } from "./envelope.js";
import { Shape } from "./shape.js";

export const ANY_TYPE = "xs:anyType";

/** XSD 1.0 part 1, section 3.4.7. */
const ANY_TYPE_DEFINITION: ComplexType = {
  kind: "complex",
  mixed: true,
  anyAttribute: { process: "lax" },
  content: { kind: "any", wildcard: { process: "lax" }, min: 0, max: "unbounded" },
};

const models = new WeakMap<Profile, Model>();

/** The one model of a profile. */
export function modelOf(profile: Profile): Model {
  if (typeof profile?.formatVersion !== "number" || !profile.elements || !profile.types) {
    throw new TypeError("Expected a profile, such as loadProfile of eppjson/compiler resolves to");
  }
  if (profile.formatVersion !== 1 && profile.formatVersion !== 2) {
    const found = `The profile has format version ${profile.formatVersion}`;
    throw new TypeError(`${found}, and this release reads versions 1 and 2: upgrade eppjson`);
  }
  return remember(models, profile, () => new Model(profile));
}

/** The value of a key in a cache, which is made on first use. */
export function remember<K, V>(
  cache: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  create: () => V,
): V {
  const value = cache.get(key) ?? create();
  cache.set(key, value);
  return value;
}

/** A profile, with tables for each of its types that are prepared on first use. */
export class Model {
  readonly #uris = new Map([
    ["", ""],
    ["xs", XSD],
    ["xsi", XSI],
    ["xml", XML],
  ]);
  readonly #aliases = new Map<string, string>();
  readonly #datatypes = new Map<Name, Datatype>();
  readonly #shapes = new Map<string, Shape>();
  readonly #elements = new Map<Name, Element>();
  readonly #globals = new Map<string, Lexicon<Element>>();
  readonly #urisByLength: Lexicon<Named>[] = [];
  #envelopes: Envelope[] | undefined;

  /** Stands for an element that a lax wildcard admits and no schema declares. */
  readonly undeclared: Element;

  constructor(readonly profile: Profile) {
    for (const [alias, { uri }] of Object.entries(profile.namespaces)) {
      this.#uris.set(alias, interned(uri));
    }
    for (const [alias, uri] of this.#uris) {
      this.#aliases.set(uri, alias);
    }
    this.undeclared = new Element(this, { name: "any", type: ANY_TYPE });
  }

  /** The namespaces whose URI has a length, for the reader. Longer ones are found by value. */
  urisOfLength(length: number): Lexicon<Named> | undefined {
    if (length === 0 || length > 200) return undefined;
    this.#urisByLength[length] ??= new Lexicon(
      [...this.#aliases.keys()]
        .filter((uri) => uri.length === length)
        .map((uri) => ({ uri, local: uri })),
    );
    return this.#urisByLength[length];
  }

  /** The namespace of an alias; `""` for the empty alias. */
  uriOf(alias: string): string | undefined {
    return this.#uris.get(alias);
  }

  /** The alias of a namespace; `""` for no namespace. */
  aliasOf(uri: string): string | undefined {
    return this.#aliases.get(uri);
  }

  /** `alias:local`, or `{uri}local` for a namespace that the profile lacks. */
  nameOf(uri: string, local: string): Name {
    const alias = this.aliasOf(uri);
    if (alias === undefined) return `{${uri}}${local}`;
    return alias ? `${alias}:${local}` : local;
  }

  /** The reverse of {@link nameOf}; undefined for an unknown alias. */
  expand(name: Name): [uri: string, local: string] | undefined {
    const uri = this.uriOf(aliasOf(name));
    return splitExpanded(name) ?? (uri === undefined ? undefined : [uri, localOf(name)]);
  }

  /** A type of the profile, or a built-in one. */
  type(name: Name): TypeDefinition | undefined {
    if (name === ANY_TYPE) return ANY_TYPE_DEFINITION;
    return own(this.profile.types, name) ?? builtinType(name);
  }

  /** A simple type, ready to check values. */
  datatype(name: Name): Datatype {
    return remember(this.#datatypes, name, () => {
      const definition = this.type(name);
      if (definition?.kind !== "simple")
        throw new TypeError(`No simple type ${name} in the profile`);
      return createDatatype(definition, (other) => this.datatype(other));
    });
  }

  /** The JSON shape of a type. */
  shape(name: Name, role: Role = "child"): Shape {
    return remember(this.#shapes, `${role} ${name}`, () => new Shape(this, name, role));
  }

  /** A global element. */
  element(name: Name): Element | undefined {
    const known = this.#elements.get(name);
    if (known) return known;
    const declaration = own(this.profile.elements, name);
    return declaration && remember(this.#elements, name, () => new Element(this, declaration));
  }

  /** The global elements of a namespace. */
  globals(uri: string): readonly Element[] {
    return this.lexicon(uri)?.entries ?? [];
  }

  /** The same for the reader; undefined for a namespace that the profile lacks. */
  lexicon(uri: string): Lexicon<Element> | undefined {
    const known = this.#globals.get(uri);
    if (known) return known;
    const alias = this.aliasOf(uri);
    if (alias === undefined) return undefined;
    const names = Object.keys(this.profile.elements).filter((name) => aliasOf(name) === alias);
    return remember(
      this.#globals,
      uri,
      () => new Lexicon(names.map((name) => this.element(name) as Element)),
    );
  }

  /** The profile's envelopes, the default one first. */
  get envelopes(): readonly Envelope[] {
    this.#envelopes ??= findEnvelopes(this);
    return this.#envelopes;
  }

  /** Whether `xsi:type` may name a type on an element (XSD 1.0 part 1, section 3.3.4, rule 4.3). */
  mayRetype(element: Element, name: Name): boolean {
    const { type, block = [] } = element.declaration;
    const declared = this.type(type);
    const blocked = declared?.kind === "complex" ? [...block, ...(declared.block ?? [])] : block;
    return !name.includes("/") && this.#derives(name, type, blocked);
  }

  #derives(name: Name, ancestor: Name, blocked: Derivation[]): boolean {
    const type = this.type(name);
    if (type === undefined || name === ancestor) return type !== undefined;
    const derivation = (type.kind === "complex" && type.derivation) || "restriction";
    if (name === ANY_TYPE || blocked.includes(derivation)) return false;
    const target = this.type(ancestor);
    const members = (target?.kind === "simple" && target.members) || [];
    const base = name === "xs:anySimpleType" ? ANY_TYPE : (type.base ?? ANY_TYPE);
    return (
      this.#derives(base, ancestor, blocked) ||
      members.some((member) => this.#derives(name, member, blocked))
    );
  }
}

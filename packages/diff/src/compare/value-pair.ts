import { normalised, primitiveOfType } from "@eppjson/codegen/example";
import type { Datatype, Model, SimpleType } from "@eppjson/core";
import type { RuleName } from "../rules.js";
import { type Both, both, otherThan, type Side } from "../sides.js";
import type { Versions } from "../versions.js";
import { limitProbes, paddedProbes, probesOf } from "./probes.js";

/** A difference between two simple types. */
export interface ValueFinding {
  rule: RuleName;
  message: string;
  /** For a version, a text that only it accepts. */
  texts: Partial<Both<string>>;
  /** Whether this is why a text of one version is no value of the other. */
  explains(side: Side, text: string): boolean;
}

const signatures = new WeakMap<Datatype, string>();

/** A definition without its names, which is equal for types that are written alike. */
export function signatureOf(model: Model, type: Datatype): string {
  const known = signatures.get(type);
  if (known) return known;
  const { base: _base, doc: _doc, item, members, enumeration, ...facets } = type.definition;
  const parts = (members ?? (item ? [item] : [])).map((name) => model.datatype(name));
  const inner = parts.map((part) => signatureOf(model, part));
  const own = [Object.entries(facets).sort(), enumeration?.toSorted(), !item];
  signatures.set(type, JSON.stringify([own, inner]));
  return signatures.get(type) as string;
}

/** A simple type in few words. */
export function describeType(model: Model, { builtin, item, members }: SimpleType): string {
  const of = (name: string): string => describeType(model, model.datatype(name).definition);
  if (item) return `list of ${of(item)}`;
  return members ? `union of ${[...new Set(members.map(of))].join(" and ")}` : `${builtin}`;
}

/** A simple type in both versions, with the texts that tell the two apart. */
export class ValuePair {
  readonly definitions: Both<SimpleType>;
  /** Atomic types of one primitive type, or two lists: their facets can be compared one by one. */
  readonly alike: boolean;
  readonly #separating: Partial<Both<string[]>> = {};

  constructor(
    readonly versions: Versions,
    readonly types: Both<Datatype>,
  ) {
    this.definitions = both((side) => types[side].definition);
    const kinds = both((side) => {
      const { item, members } = this.definitions[side];
      return members ? side : item ? "list" : primitiveOfType(this.definitions[side]);
    });
    this.alike = kinds.old === kinds.new;
  }

  /** A text of one version as the other would write it. */
  translate(from: Side, text: string): string {
    return this.types[from].qualified ? this.versions.swapNames(from, text) : text;
  }

  accepts(side: Side, text: string): boolean {
    return normalised(this.types[side], text) !== undefined;
  }

  /** Whether a text is a value in this version alone. */
  separates(side: Side, text: string): boolean {
    return this.accepts(side, text) && !this.accepts(otherThan(side), this.translate(side, text));
  }

  /** Values of this version alone: those just beyond the other's limits first. */
  separating(side: Side): string[] {
    const known = this.#separating[side];
    if (known) return known;
    const { models } = this.versions;
    const [type, other] = [this.types[side], this.types[otherThan(side)]];
    const parts = (other.definition.members ?? []).map((name) => {
      return models[otherThan(side)].datatype(name);
    });
    const limits = [other, ...parts].flatMap((one) => limitProbes(models[side], type, one));
    const general = probesOf(models[side], type);
    const probes = this.alike ? [...limits, ...general] : [...general, ...limits];
    const values = [...new Set(probes)].filter((text) => this.accepts(side, text));
    const texts = [...values, ...paddedProbes(values.slice(0, 40))];
    this.#separating[side] = texts.filter((text) => this.separates(side, text));
    return this.#separating[side];
  }
}

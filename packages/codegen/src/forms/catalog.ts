import {
  aliasOf,
  type Direction,
  type Model,
  type Name,
  type Style,
  type UsageRole,
} from "@eppjson/core";
import type { Definition, Form, Reference } from "./form.js";
import { Names } from "./names.js";
import { summaryOf, valueForm } from "./values.js";

/** A definition's description: what the XSD says of it, then where it comes from. */
export function describe(doc: string | undefined, origin: string): string {
  return doc ? `${doc}\n\n${origin}` : origin;
}

/** The definitions of one profile in one style, each made when it is first referred to. */
export class Catalog {
  readonly names: Names;
  readonly #definitions = new Map<string, Definition>();
  readonly #derived = new Map<Name, Name[]>();
  readonly #waiting: (() => void)[] = [];

  constructor(
    readonly model: Model,
    readonly style: Style,
  ) {
    this.names = new Names(model.profile);
    const { types } = model.profile;
    for (const name of Object.keys(types).sort()) {
      if (name.includes("/")) continue;
      let { base } = types[name];
      while (base !== undefined && types[base]?.kind === "complex") {
        this.#derived.set(base, [...this.derivedTypes(base), name]);
        base = types[base].base;
      }
    }
  }

  /** The named types that come from a complex type of the profile. */
  derivedTypes(type: Name): readonly Name[] {
    return this.#derived.get(type) ?? [];
  }

  /** Refers to a definition. Its form is made later, so that types may refer to themselves. */
  define(heading: Omit<Definition, "form">, make: () => Form): Reference {
    const { name } = heading;
    if (!this.#definitions.has(name)) {
      const definition: Definition = { ...heading, form: { kind: "union", forms: [] } };
      this.#definitions.set(name, definition);
      this.#waiting.push(() => {
        definition.form = make();
      });
    }
    return { kind: "reference", name };
  }

  /** Refers to a simple type. */
  definedValue(type: Name): Reference {
    const { definition } = this.model.datatype(type);
    const summary = summaryOf(definition);
    const heading = {
      name: this.names.ofType(type),
      alias: aliasOf(type),
      description: describe(definition.doc, summary),
      summary,
    };
    return this.define(heading, () => valueForm(this, type));
  }

  /** The values of a simple type, or its fixed value. */
  value(type: Name, fixed?: string): Form {
    return fixed === undefined ? this.definedValue(type) : valueForm(this, type, fixed);
  }

  /** The text of an element, or an attribute, in the open form. */
  openText(): Form {
    return this.value("xs:string");
  }

  /** Whether an element appears in a place. The exact forms have it wherever the schemas allow. */
  offers(_name: Name, _direction: Direction, _role: UsageRole): boolean {
    return true;
  }

  /** Everything that has been referred to, directly or not, by name. */
  complete(): ReadonlyMap<string, Definition> {
    for (const make of this.#waiting) make();
    this.#waiting.length = 0;
    return this.#definitions;
  }
}

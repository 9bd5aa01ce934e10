// Generates a writer for each type in frequent use, from its shape, automaton and datatypes.

import { Writer } from "../encode/writer.js";
import type { Element } from "../model/element.js";
import { remember } from "../model/model.js";
import type { Settings } from "../model/settings.js";
import type { Shape } from "../model/shape.js";
import type { Field } from "../model/term.js";
import { secondPiece } from "../xml/literal.js";
import { type Code, js, Unit, when } from "./code.js";
import { Points } from "./points.js";
import { giveUp, isUsual, Rule, usualAttributes } from "./support.js";
import {
  close,
  expectPlain,
  itemsOf,
  open,
  pen,
  type Scope,
  toPiece,
  type Writable,
  writeAttribute,
  writeBare,
  writeGenerally,
  writeLeaf,
  writeText,
} from "./writing.js";

const RUNTIME = {
  pen,
  giveUp,
  hasOwnProperty: Object.prototype.hasOwnProperty,
  itemsOf,
  open,
  close,
  expectPlain,
  writeAttribute,
  writeBare,
  writeText,
  writeLeaf,
  writeGenerally,
};

type Write = Writable["write"];

/** The specialised writers of one codec. */
export class Writers {
  /** The general writer says how an element is spelled in a scope. */
  readonly #speller: Writer;
  readonly #scopes = new Map<string, Scope>();
  readonly #outermost: Scope;
  /** For each shape, how often it was met, and its functions by the scope within the element. */
  readonly #types = new Map<Shape, { uses: number; writes: Map<Scope, Write> }>();

  /** A type gets its function after `patience` uses. */
  constructor(
    readonly settings: Settings,
    readonly patience: number,
  ) {
    this.#speller = new Writer(settings.model);
    this.#outermost = this.#scopeOf(this.#speller);
  }

  /** An element in a scope; by default, as the root. */
  writable(element: Element, shape: Shape, outer = this.#outermost): Writable {
    const speller = Object.assign(this.#speller, outer, { size: 0, declarations: 0 });
    const tags = speller.start(element);
    const objects = shape.appearance("flat", element) !== "bare";
    const usual = isUsual(element, shape);
    return {
      write: !usual ? writeGenerally : objects ? this.#writeCounting : writeBare,
      startTag: toPiece(tags.slice(0, secondPiece(tags))),
      endTag: toPiece(tags.slice(secondPiece(tags))),
      declares: speller.declarations,
      rule: shape.datatype && new Rule(shape.datatype, this.settings.typed, element),
      element,
      shape,
      outer,
      inner: this.#scopeOf(speller),
    };
  }

  #scopeOf({ defaultUri, prefixedUri }: Scope): Scope {
    const key = JSON.stringify([defaultUri, prefixedUri]);
    return remember(this.#scopes, key, () => ({ defaultUri, prefixedUri }));
  }

  readonly #writeCounting: Write = (at, child, value) => {
    const type = remember(this.#types, child.shape, () => ({ uses: 0, writes: new Map() }));
    if (type.uses++ < this.patience) return writeGenerally(at, child, value);
    child.write = remember(type.writes, child.inner, () => this.#generate(child));
    return child.write(at, child, value);
  };

  #generate({ element, shape, inner }: Writable): Write {
    const unit = new Unit(RUNTIME);
    const attributes = usualAttributes(shape);
    const keys = [
      ...attributes.map(({ key }) => key),
      ...shape.keys.slice(shape.attributes.length),
    ];
    const variables = keys.map((key) => unit.name(key));
    const variableOf = (key: string): Code => variables[keys.indexOf(key)];
    const writeAttributes = attributes.map((attribute) => {
      const variable = variableOf(attribute.key);
      const rule = unit.constant(
        "rule",
        new Rule(attribute.datatype, this.settings.typed, element, attribute),
      );
      const name = unit.constant("name", toPiece(attribute.start));
      return js`
        if (${variable} !== undefined) at = writeAttribute(at, ${name}, ${rule}, ${variable});
        ${when(attribute.required, js`else giveUp();`)}`;
    });
    const writeContent = shape.datatype
      ? js`at = writeText(at, self.rule, ${variableOf("#text")});`
      : this.#fields(unit, shape, inner, variableOf);
    const extensions = js`case "extensions": if (value === pen.encoding.resource) break;`;
    const body = js`
      if (typeof value !== "object" || value === null || Array.isArray(value)) {
        return writeBare(at, self, value);
      }
      ${variables.map((variable) => js`let ${variable};`)}
      for (const key in value) {
        if (!hasOwnProperty.call(value, key)) giveUp();
        switch (key) {
          ${keys.map((key) => js`case ${key}: ${variableOf(key)} = value[key]; break;`)}
          ${when(shape.role === "resource", extensions)}
          default: return writeGenerally(at, self, value);
        }
      }
      at = open(at, self);
      ${writeAttributes}
      const content = at;
      ${writeContent}
      if (at === content) expectPlain(value);
      return close(at, content, self);`;
    return unit.compile("write", shape.name, js`at, self, value`, body);
  }

  #fields(unit: Unit, shape: Shape, scope: Scope, variableOf: (key: string) => Code): Code {
    if (shape.fields.length === 0) return when(!shape.start.final, js`giveUp();`);
    const points = new Points(shape);
    const [automaton, next] = [unit.constant("points", points), unit.constant("next", points.next)];
    const step = (index: number): Code =>
      js`point = ${next}[point * ${points.width} + ${index}] || ${automaton}.advance(point, ${index});`;
    return js`
      let point = 1;
      ${shape.fields.map((field) => this.#field(unit, scope, field, variableOf(field.key), step(field.index)))}
      if (${unit.constant("final", points.final)}[point] === 0) giveUp();`;
  }

  #field(unit: Unit, scope: Scope, field: Field, variable: Code, step: Code): Code {
    const { element, key, list } = field;
    const writable = this.writable(element, element.shape, scope);
    const child = unit.constant(key, writable);
    const bare = writable.rule && element.shape.isBare(this.settings.typed, element);
    const write = bare && writable.write !== writeGenerally ? js`writeLeaf` : js`${child}.write`;
    const one = js`
      ${step}
      at = ${write}(at, ${child}, ${list ? js`items[index]` : variable});`;
    const each = js`
      const items = itemsOf(${variable});
      for (let index = 0; index < items.length; index++) {
        ${one}
      }`;
    return js`
      if (${variable} !== undefined) {
        ${list ? each : one}
      }`;
  }
}

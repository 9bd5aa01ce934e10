// Generates a reader for each type in frequent use, from its shape, automaton and datatypes.
import { carry } from "../decode/carried.js";
import { withoutChildren } from "../decode/children.js";
import { envelopeMessage } from "../decode/to-message.js";
import type { JsonObject } from "../json/value.js";
import type { State } from "../model/automaton.js";
import type { Element } from "../model/element.js";
import { remember } from "../model/model.js";
import type { Root, Settings } from "../model/settings.js";
import type { Shape } from "../model/shape.js";
import type { Field } from "../model/term.js";
import { sharedCodes } from "../xml/codes.js";
import { XmlFault } from "../xml/scanner.js";
import { type Code, js, Unit, when } from "./code.js";
import {
  attributeAt,
  attributeValue,
  closeFrame,
  knownValues,
  nextChild,
  openFrame,
  type Readable,
  readGenerally,
  readLeaf,
  readText,
  readValue,
  releaseFrame,
  type Way,
} from "./reading.js";
import { GIVEN_UP, giveUp, isUsual, Rule, Tally, usualAttributes } from "./support.js";
import { cursor, Namespaces, Space } from "./tags.js";
import { type Entry, listOf } from "./words.js";

const RUNTIME = {
  cursor,
  giveUp,
  nextChild,
  attributeAt,
  attributeValue,
  readText,
  readValue,
  readLeaf,
  readGenerally,
  withoutChildren,
  carry,
};

type Read = Readable["read"];
type Choice = readonly [element: Element, way: Way];
/** By namespace, the children that a state takes. */
type Lists = (Entry<Way> | null | undefined)[];

const passOn: Read = (child) => readGenerally(child);

/** The specialised readers of one codec. */
export class Readers {
  readonly tally = new Tally();
  readonly namespaces: Namespaces;
  readonly #starts: Record<Root, Way>;
  readonly #readables = new Map<Shape, Map<Element, Readable>>();
  /** For each shape, how often it was met, and its functions by whether the element is bare. */
  readonly #types = new Map<Shape, { uses: number; reads: Map<boolean, Read> }>();
  readonly #following = new Map<State, Lists>();

  /** A type gets its function after `patience` uses. */
  constructor(
    readonly settings: Settings,
    readonly patience: number,
  ) {
    this.namespaces = new Namespaces(settings.model);
    const { model } = settings;
    const asRoot = (element: Element, shape: Shape, index: number): Choice[] => [
      [element, this.#way(index, this.#readable(element, shape), [], giveUp)],
    ];
    const envelopes = (uri: string): Choice[] =>
      model.envelopes.flatMap(({ root }, at) =>
        root.uri === uri ? asRoot(root, root.shape, at) : [],
      );
    const globals = (uri: string): Choice[] =>
      model.globals(uri).flatMap((element) => asRoot(element, element.resourceShape, -1));
    this.#starts = {
      envelope: this.#way(-1, undefined, [], envelopes),
      resource: this.#way(-1, undefined, [], globals),
    };
  }

  /** The message of a valid frame; undefined where the general walk has to read it. */
  read(source: string, root: Root, op: string | undefined): JsonObject | undefined {
    // Looking for a name reads a little past the end.
    if (source.length > sharedCodes.size - 1024) return undefined;
    try {
      const { index, child } = openFrame(
        source,
        this,
        root === "envelope" ? this.#starts.envelope : this.#starts.resource,
      );
      const value = child.read(child) as JsonObject;
      closeFrame();
      if (root === "resource") return { type: child.element.name, resource: value };
      const { envelopes } = this.settings.model;
      return envelopeMessage(envelopes, envelopes[index], value, op);
    } catch (error) {
      if (error === GIVEN_UP || error instanceof XmlFault) return undefined;
      throw error;
    } finally {
      releaseFrame();
    }
  }

  #way(
    index: number,
    child: Readable | undefined,
    lists: Lists,
    choices: (uri: string) => Choice[],
    final = false,
  ): Way {
    const follow = (space: number): Entry<Way> | null => {
      if (space === Space.Unknown) return null;
      if (lists[space] === undefined) {
        const found = choices(this.namespaces.uris[space]);
        lists[space] = listOf(found.map(([{ local }, way]) => [local, way]));
      }
      return lists[space];
    };
    return {
      space: Space.Unknown,
      following: null,
      index,
      final,
      child: child as Readable,
      follow,
    };
  }

  /** The way to a state of a shape's automaton. */
  #wayTo(shape: Shape, state: State, index = -1, child?: Readable): Way {
    // Past the states that are kept, as in a list of thousands with a bound, nothing is taken.
    if (!state.kept) return this.#way(index, child, [], giveUp);
    const following = remember(this.#following, state, (): Lists => []);
    return this.#way(
      index,
      child,
      following,
      (uri) => this.#choices(shape, state, uri),
      state.final,
    );
  }

  /** The children in a namespace that a state takes: its fields, and what a carrier may carry. */
  #choices(shape: Shape, state: State, uri: string): Choice[] {
    const choice = (element: Element, target: State, index: number): Choice => {
      const own = shape.role === "objects" ? element.resourceShape : element.shape;
      return [element, this.#wayTo(shape, target, index, this.#readable(element, own))];
    };
    const declared = state.edges.flatMap((edge) =>
      edge.field && edge.uri === uri
        ? [choice(edge.field.element, edge.target, edge.field.index)]
        : [],
    );
    const open = shape.carrier && shape.fields.length === 0 ? state.openEdge(uri) : undefined;
    if (open === undefined || open.slot?.wildcard.process === "skip") return declared;
    return this.settings.model.globals(uri).map((element) => choice(element, open.target, -1));
  }

  #readable(element: Element, shape = element.shape): Readable {
    const ofShape = remember(this.#readables, shape, () => new Map<Element, Readable>());
    return remember(ofShape, element, () => {
      const rule = shape.datatype && new Rule(shape.datatype, this.settings.typed, element);
      return { element, shape, rule, read: isUsual(element, shape) ? this.#readCounting : passOn };
    });
  }

  readonly #readCounting: Read = (child) => {
    const { element, shape } = child;
    const type = remember(this.#types, shape, () => ({ uses: 0, reads: new Map() }));
    if (type.uses++ < this.patience) return readGenerally(child);
    const bare = shape.isBare(this.settings.typed, element);
    child.read = remember(type.reads, bare, () => this.#generate(child, bare));
    return child.read(child);
  };

  #generate({ element, shape }: Readable, bare: boolean): Read {
    const unit = new Unit(RUNTIME);
    const body = js`
      const { depth, attributeCount } = cursor;
      ${when(bare && shape.form === "text", js`if (attributeCount === 0) return readValue(self);`)}
      const object = {};
      ${this.#attributes(unit, element, shape)}
      ${this.#content(unit, shape, bare)}`;
    return unit.compile("read", shape.name, js`self`, body);
  }

  #attributes(unit: Unit, element: Element, shape: Shape): Code {
    const attributes = usualAttributes(shape);
    if (attributes.length === 0) return js`if (attributeCount > 0) return readGenerally(self);`;
    const names = listOf(attributes.map(({ local }, number) => [local, number]));
    const required = attributes.reduce((bits, one, at) => bits | (Number(one.required) << at), 0);
    const cases = attributes.map(({ key, datatype }, number) => {
      const rule = new Rule(datatype, this.settings.typed, element);
      const [ruleName, known] = [
        unit.constant(key, rule),
        unit.constant("known", knownValues(rule)),
      ];
      return js`case ${number}: object[${key}] = attributeValue(index, ${ruleName}, ${known}); break;`;
    });
    return js`
      let seen = 0;
      for (let index = 0; index < attributeCount; index++) {
        const number = attributeAt(index, ${unit.constant("attributes", names)});
        if (number < 0 || seen & (1 << number)) return readGenerally(self);
        seen |= 1 << number;
        switch (number) {
          ${cases}
        }
      }
      ${when(required !== 0, js`if ((seen & ${required}) !== ${required}) giveUp();`)}`;
  }

  #content(unit: Unit, shape: Shape, bare: boolean): Code {
    if (shape.form === "text") {
      return js`
        const value = readValue(self);
        if (value !== "") object["#text"] = value;
        return object;`;
    }
    if (shape.form === "empty" || shape.mixed) {
      if (!shape.start.final) return js`return readGenerally(self);`;
      return js`
        const text = readText();
        if (text === undefined) return readGenerally(self, depth);
        ${when(!shape.mixed, js`if (text !== "") giveUp();`)}
        return withoutChildren(self.shape, object, ${bare ? js`attributeCount === 0` : js`false`}, text);`;
    }
    const fields = shape.carrier ? [] : shape.fields.map((field) => this.#field(unit, field));
    const take = shape.carrier
      ? js`
        const { child } = way;
        if (!carry(self.shape, object, child.element, child.read(child))) return readGenerally(self, depth);`
      : js`
        switch (way.index) {
          ${fields.map(({ take }) => take)}
        }`;
    // Children that leave the schema's order need "#order".
    const ordered = js`
      if (way.index < previous) return readGenerally(self, depth);
      previous = way.index;`;
    return js`
      ${fields.map(({ variable }) => variable)}
      ${when(shape.shuffled, js`let previous = -1;`)}
      let way = ${unit.constant("start", this.#wayTo(shape, shape.start))};
      while ((way = nextChild(way)) !== null) {
        if (way === undefined) return readGenerally(self, depth);
        ${when(shape.shuffled, ordered)}
        ${take}
      }
      return object;`;
  }

  #field(unit: Unit, { key, index, list, element }: Field): { variable: Code; take: Code } {
    const { shape } = element;
    const child = unit.constant(key, this.#readable(element));
    const leaf =
      shape.datatype && shape.isBare(this.settings.typed, element) && isUsual(element, shape);
    const value = leaf ? js`readLeaf(${child})` : js`${child}.read(${child})`;
    if (!list)
      return { variable: js``, take: js`case ${index}: object[${key}] = ${value}; break;` };
    const items = unit.name(`${key}List`);
    const take = js`
      case ${index}: {
        const item = ${value};
        if (${items} === undefined) object[${key}] = ${items} = [item];
        else ${items}.push(item);
        break;
      }`;
    return { variable: js`let ${items};`, take };
  }
}

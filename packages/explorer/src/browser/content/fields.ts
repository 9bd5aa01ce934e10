// The tree of a type's fields. `Shape` decides the JSON; this only says it in words.
import {
  type Attribute,
  type Element,
  type FieldTerm,
  type Leaf,
  likelyPlacement,
  type Model,
  type Name,
  type Shape,
  type Style,
  type Term,
  type Wildcard,
} from "@eppjson/core";
import { docOf, type Entry } from "./catalog.js";
import { countOf, type Phrase, valueWords } from "./wording.js";

/** One line of the tree: a JSON key, or a heading over a choice or a group. */
export interface Row {
  key?: string;
  heading?: string;
  /** `<domain:name>`, or `unit="…"`. */
  xml?: string;
  /** Absent for a branch of a choice, and for what a group needs. */
  presence?: "required" | "optional";
  /** For a list, how long it is. */
  count?: string;
  /** Sentences about its value. */
  notes: Phrase[];
  doc?: string;
  /** The type that its children come from. A type may contain itself. */
  shape?: Shape;
  children?: () => Row[];
}

function presetNotes(
  fixed: string | undefined,
  implied: string | undefined,
  when: string,
): Phrase[] {
  if (fixed !== undefined) return [["always ", { code: fixed }]];
  return implied === undefined ? [] : [[`${when}, it stands for `, { code: implied }]];
}

function wildcardWords({ only, not, process }: Wildcard): Phrase {
  const named = (uri: string): Phrase => [uri === "" ? "no namespace" : { code: uri }];
  const list = (uris: string[]): Phrase =>
    uris.flatMap((uri, at) => (at > 0 ? [" or ", ...named(uri)] : named(uri)));
  const from = only ? ["from ", ...list(only)] : [`from ${not ? "another" : "any"} namespace`];
  return [...from, process === "strict" ? ", if the schemas declare it" : ""];
}

function timesOf({ min, max }: Term): string {
  if (max === 1) return min === 0 ? ", optional" : "";
  return `, ${countOf(min, max, "time") ?? "any number of times"}`;
}

const DERIVED = new WeakMap<Model, Name[]>();

/** The named complex types that have a base. The search asks for them at every element. */
function derivedTypes(model: Model): Name[] {
  const names =
    DERIVED.get(model) ??
    Object.entries(model.profile.types)
      .filter(([name, type]) => type.kind === "complex" && type.base && !name.includes("/"))
      .map(([name]) => name);
  DERIVED.set(model, names);
  return names;
}

class Tree {
  constructor(
    readonly model: Model,
    readonly style: Style,
  ) {}

  #attribute({ key, local, required, fixed, declaration, datatype }: Attribute): Row {
    const value = valueWords(this.model, declaration.type, this.style);
    return {
      key,
      xml: `${key.includes(":") ? key.slice(1) : local}="…"`,
      presence: required ? "required" : "optional",
      notes: [value, ...presetNotes(fixed, declaration.default, "if absent")],
      doc: declaration.doc ?? datatype.definition.doc,
    };
  }

  #textNotes(element: Element, shape: Shape): Phrase[] {
    const value = valueWords(this.model, shape.definition.text as string, this.style);
    return [value, ...presetNotes(element.fixed, element.implied, "if empty")];
  }

  /** What an element's own line says. The keys of an object have lines of their own. */
  #notes(element: Element): Phrase[] {
    const { shape } = element;
    if (shape.untyped) return [["any content, or ", { code: "null" }, " for none"]];
    const appearance = shape.appearance(this.style, element);
    if (appearance === "object") return [];
    const empty: Phrase = shape.mixed ? ["text"] : ["empty, written as ", { code: "null" }];
    const alone = shape.form === "text" ? this.#textNotes(element, shape) : [empty];
    const extra = shape.mixed ? "attributes or children" : "attributes";
    return appearance === "bare" ? alone : [...alone, [`with ${extra}, it is an object`]];
  }

  #field({ field, element, min, max }: FieldTerm): Row {
    const { shape } = element;
    const bare = shape.untyped || shape.appearance(this.style, element) === "bare";
    // Within a group that repeats, the list holds the items of every round.
    const length = countOf(
      max === field.max ? Math.max(min, field.min) : field.min,
      field.max,
      "item",
    );
    const presence = field.min > 0 ? "required" : min === 0 ? "optional" : undefined;
    const hasKeys = !bare && this.#hasKeys(element);
    return {
      key: field.key,
      xml: `<${element.name}>`,
      presence,
      count: field.list ? (length ? `list of ${length}` : "list") : undefined,
      notes: bare || hasKeys ? this.#notes(element) : [["empty, written as ", { code: "{}" }]],
      doc: docOf(element) ?? shape.datatype?.definition.doc,
      ...(hasKeys && { shape, children: () => this.rows(element, shape) }),
    };
  }

  #hasKeys({ shape, nillable }: Element): boolean {
    const open = shape.anyAttribute !== undefined || shape.abstract || nillable;
    return open || shape.form !== "empty" || shape.attributes.length > 0;
  }

  #slot(term: Exclude<Leaf, FieldTerm>): Row {
    const heading = `Any element${timesOf(term)}`;
    return { heading, notes: [wildcardWords(term.slot.wildcard)] };
  }

  #term(term: Term, isBranch = false): Row[] {
    if (term.kind === "field") return [this.#field(term)];
    if (term.kind === "slot") return [this.#slot(term)];
    const choice = term.kind === "choice" && term.terms.length !== 1;
    const rows = term.terms.flatMap((part) => this.#term(part, choice));
    const times = timesOf(term);
    if (!choice && times === "" && (!isBranch || rows.length < 2)) return rows;
    return [{ heading: (choice ? "One of" : "Together") + times, notes: [], children: () => rows }];
  }

  /** The types that `xsi:type` may put in place of an element's own. */
  #retypings(element: Element): Row[] {
    const { model } = this;
    const derived = derivedTypes(model)
      .filter((name) => name !== element.shape.name && model.mayRetype(element, name))
      .map((name) => model.shape(name, "child"))
      .filter((shape) => !shape.abstract);
    return derived.map((shape) => ({
      key: "@xsi:type",
      notes: [["with ", { code: shape.name }, ", the element has these keys instead"]],
      doc: shape.definition.doc,
      shape,
      children: () => this.#own(element, shape),
    }));
  }

  #own(element: Element, shape: Shape): Row[] {
    const special = (key: string, presence: Row["presence"], ...notes: Phrase[]): Row => {
      return { key, presence, notes };
    };
    if (shape.signed) return [special("#xml", "required", ["the signed element, as XML"])];
    const rows = shape.attributes.map((attribute) => this.#attribute(attribute));
    if (shape.anyAttribute) {
      rows.push({ heading: "Any attribute", notes: [wildcardWords(shape.anyAttribute)] });
    }
    if (element.nillable) {
      rows.push(special("@xsi:nil", "optional", ["if true, the element has no content"]));
    }
    if (shape.form === "text") {
      const emptiable = shape.datatype?.read("", false, (name) => name) === "";
      const presence = emptiable || element.implied !== undefined ? "optional" : "required";
      const text = special("#text", presence, ...this.#textNotes(element, shape));
      const doc = shape.datatype?.definition.doc;
      rows.push(docOf(element) ? { ...text, doc } : text);
    }
    if (shape.mixed) rows.push(special("#text", "optional", ["the text around the children"]));
    if (shape.content) rows.push(...this.#term(shape.content));
    if (shape.shuffled) {
      const note = "a key for each child, where they are not in this order";
      rows.push(special("#order", "optional", [note]));
    }
    return rows;
  }

  /** The keys of an element as an object. */
  rows(element: Element, shape: Shape): Row[] {
    const retypings = shape.datatype ? [] : this.#retypings(element);
    return [...(shape.abstract ? [] : this.#own(element, shape)), ...retypings];
  }

  /** An extension is as any child: it may be a value alone. */
  extension(element: Element): Row[] {
    const notes = this.#notes(element);
    const bare = element.shape.untyped || element.shape.appearance(this.style, element) === "bare";
    const value: Row[] = notes.length > 0 ? [{ heading: "The value", notes }] : [];
    return bare ? value : [...value, ...this.rows(element, element.shape)];
  }
}

/** The top of a type's tree. */
export function fieldsOf({ element, session }: Entry, style: Style): Row[] {
  const tree = new Tree(element.model, style);
  const role = session ? "object" : likelyPlacement(element.model, element).role;
  if (role === "extension" || role === "protocol") return tree.extension(element);
  if (element.shape.untyped) return session ? [] : [{ heading: "Any content", notes: [] }];
  return tree.rows(element, element.resourceShape);
}

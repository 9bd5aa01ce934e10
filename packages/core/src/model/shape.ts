import { indexOfKey, interned } from "../json/value.js";
import type { Style } from "../options.js";
import type { AttributeDeclaration, ComplexType, Name, Wildcard } from "../profile.js";
import { aliasOf, localOf, XML_SIGNATURE } from "../text/names.js";
import type { Datatype } from "../values/datatype.js";
import { Lexicon } from "../xml/lexicon.js";
import { type Literal, toLiteral } from "../xml/literal.js";
import { type State, startState } from "./automaton.js";
import type { Element } from "./element.js";
import type { Role } from "./envelope.js";
import { layOut } from "./layout.js";
import { ANY_TYPE, type Model } from "./model.js";
import { splitRepeatedParts } from "./repeated-parts.js";
import { type Field, isEmptiable, type Slot, type Term, toTerm } from "./term.js";

/** A declared attribute: one key of the JSON object. */
export interface Attribute {
  /** `@local`; `@alias:local` where two would collide, and always for `xml:`. */
  readonly key: string;
  /** Its place among the type's attributes, counted below zero so that it sorts before fields. */
  readonly index: number;
  readonly uri: string;
  readonly local: string;
  /** What it adds to a JSON Pointer. */
  readonly pointer: string;
  /** ` local="`, for writing it where it is in no namespace. */
  readonly start: Literal;
  readonly required: boolean;
  readonly fixed: string | undefined;
  readonly datatype: Datatype;
  readonly declaration: AttributeDeclaration;
}

/** Prepares an attribute declaration. */
export function toAttribute(
  model: Model,
  declaration: AttributeDeclaration,
  siblings: AttributeDeclaration[],
  role: Role = "child",
): Attribute {
  const { name } = declaration;
  const local = localOf(name);
  const collides = siblings.some((other) => other.name !== name && localOf(other.name) === local);
  const key = interned(`@${collides || aliasOf(name) === "xml" ? name : local}`);
  return {
    key,
    index: siblings.indexOf(declaration) - siblings.length,
    uri: model.uriOf(aliasOf(name)) ?? "",
    local,
    // The operation of a verb is a key of the message itself.
    pointer: role === "objects" && key === "@op" ? "/op" : `/${key}`,
    start: toLiteral(` ${local}="`),
    required: declaration.required === true,
    fixed: declaration.fixed,
    datatype: model.datatype(declaration.type),
    declaration,
  };
}

/**
 * The JSON shape of a type. This is the one place that decides it: the decoder, the encoder,
 * JSON Schema, examples and diff all read it.
 */
export class Shape {
  /** A simple type appears as a complex one with `text` alone. */
  readonly definition: ComplexType;
  /**
   * - `text`: a value, under `#text` in an object, where an empty one is left out.
   * - `empty`: attributes at most.
   * - `elements`: a key for each field, the open form for slots, `#text` too when `mixed`.
   */
  readonly form: "text" | "empty" | "elements";
  /** The type of the text, in the form `text`. */
  readonly datatype: Datatype | undefined;
  readonly mixed: boolean;
  /** `xs:anyType`: wholly in the open form, in both styles. */
  readonly untyped: boolean;
  /** It declares an XML Signature child, so its JSON is `{"#xml": "…"}` whatever its form. */
  readonly signed: boolean;
  /** Its children are the objects or the extensions of a message. */
  readonly carrier: boolean;
  /** A carrier that is one wildcard and needs nothing more, as all of RFC 5730's but `<transfer>`. */
  readonly plainCarrier: boolean;
  readonly abstract: boolean;
  readonly attributes: readonly Attribute[];
  /** The same, for the reader. */
  readonly attributeNames: Lexicon<Attribute>;
  readonly requiredAttributes: number;
  readonly anyAttribute: Wildcard | undefined;
  readonly content: Term | undefined;
  /** Declared children, in the schema's order. */
  readonly fields: readonly Field[];
  readonly slots: readonly Slot[];
  /** A valid instance can need `#order`. Elsewhere that key is refused. */
  readonly reorderable: boolean;
  /** That is so for its declared children: they repeat as a group, or are in an `all`. */
  readonly shuffled: boolean;
  /** Neither abstract nor signed. */
  readonly ordinary: boolean;
  /** Ordinary, and with attributes or fields. */
  readonly regular: boolean;
  /** Fields and attributes by JSON key. */
  readonly byKey = new Map<string, Field | Attribute>();
  /** Those keys in order: the attributes', then the fields', or `#text` in the form `text`. */
  readonly keys: readonly string[];
  /** Where matching the children starts. */
  readonly start: State;
  readonly #bare: boolean;

  constructor(
    model: Model,
    readonly name: Name,
    readonly role: Role,
  ) {
    const type = model.type(name);
    if (type === undefined) throw new TypeError(`No type ${name} in the profile`);
    const definition: ComplexType = type.kind === "simple" ? { kind: "complex", text: name } : type;
    const { attributes = [], text, content } = definition;
    this.definition = definition;
    this.mixed = definition.mixed === true;
    this.form = text ? "text" : content || this.mixed ? "elements" : "empty";
    this.datatype = text ? model.datatype(text) : undefined;
    this.untyped = name === ANY_TYPE;
    this.carrier = role === "objects" || role === "extensions";
    this.abstract = definition.abstract === true;
    this.attributes = attributes.map((attribute) =>
      toAttribute(model, attribute, attributes, role),
    );
    this.attributeNames = new Lexicon(this.attributes);
    this.requiredAttributes = attributes.filter((attribute) => attribute.required).length;
    this.anyAttribute = definition.anyAttribute;

    this.content = content && splitRepeatedParts(toTerm(model, content), role);
    const layout = this.content && layOut(model, this.content, role);
    this.fields = layout?.fields ?? [];
    this.slots = layout?.slots ?? [];
    this.shuffled = layout?.shuffled === true;
    this.reorderable = this.mixed || this.slots.length > 0 || this.shuffled;
    this.signed =
      !this.carrier &&
      (this.fields.some(({ element }) => isSignature(element.uri, element.local)) ||
        this.slots.some(({ wildcard }) => wildcard.only?.join() === XML_SIGNATURE));
    this.ordinary = !this.abstract && !this.signed;
    const oneWildcard = this.fields.length === 0 && this.slots.length === 1 && !this.mixed;
    this.plainCarrier =
      this.carrier && oneWildcard && this.ordinary && this.requiredAttributes === 0;
    this.start = startState(this.content);
    for (const member of [...this.attributes, ...this.fields]) this.byKey.set(member.key, member);
    this.keys = [...this.byKey.keys(), ...(text ? ["#text"] : [])];
    this.regular = this.ordinary && this.byKey.size > 0;

    const childless = this.fields.length === 0 && (!this.content || isEmptiable(this.content));
    const leaf = this.form !== "elements" || (this.mixed && childless);
    this.#bare = leaf && role === "child" && this.requiredAttributes === 0 && !this.signed;
  }

  /** The field of a key that is interned. */
  fieldOf(key: string): Field | undefined {
    const place = indexOfKey(this.keys, key) - this.attributes.length;
    return place < 0 ? undefined : this.fields[place];
  }

  /**
   * How an element with neither attributes nor children appears: as its text alone (`null` in the
   * form `empty`, and when `untyped` and empty), as an object, or, in the flat style, as `either`:
   * its text alone, but an object as soon as it has attributes or children.
   */
  appearance(style: Style, element: Element): "bare" | "object" | "either" {
    if (!this.#bare) return "object";
    const fixed = this.attributes.length === 0 && !this.anyAttribute && !this.mixed;
    if (fixed && !element.nillable) return "bare";
    return style === "flat" || this.untyped ? "either" : "object";
  }

  /** Whether an element with neither attributes nor children is its text alone, or `null`. */
  isBare(typed: boolean, element: Element): boolean {
    return this.#bare && (!typed || this.appearance("typed", element) !== "object");
  }
}

/** Whether a name is that of an XML Signature. */
export function isSignature(uri: string, local: string): boolean {
  return local === "Signature" && uri === XML_SIGNATURE;
}

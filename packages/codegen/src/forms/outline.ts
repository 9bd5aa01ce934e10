import {
  type Direction,
  type Element,
  type Field,
  isEmptiable,
  modelOf,
  type Name,
  type Profile,
  resourceElements,
  type Shape,
  type Style,
  type Term,
} from "@eppjson/core";
import { Catalog } from "./catalog.js";
import { fieldMember, objectsOf } from "./elements.js";
import {
  type Definition,
  type Form,
  literals,
  type Member,
  type Reference,
  takesEmptyObject,
} from "./form.js";
import { InputCatalog } from "./input-catalog.js";
import { pascalCase } from "./names.js";
import { carriedBy, extensionsMember, isLax, resourceOf } from "./resources.js";

/** A part of the envelope that holds objects: a verb, or `<resData>`. */
export interface Carrier {
  key: string;
  /** The global elements that it takes. */
  types: Name[];
  /** It also takes elements without a schema, whose type is `{uri}name`. */
  lax: boolean;
  /** It may hold several objects; it may hold none. */
  several: boolean;
  none: boolean;
  /** A transfer's operation. */
  op?: Member;
}

/** The commands of an envelope. */
export interface Commands {
  /** By type, the commands without an object: `login`, `logout`, `poll`. */
  own: Map<string, Reference>;
  verbs: Carrier[];
  /** `clTRID`, and whatever else every command may have. */
  members: Member[];
}

/** The responses of an envelope. */
export interface Responses {
  /** A response without `<resData>`. */
  plain: Reference;
  data?: Carrier;
  /** `result`, `msgQ`, `trID`, and whatever else every response may have. */
  members: Member[];
}

/** All that JSON Schema and TypeScript are written from. */
export interface Outline {
  profile: Profile;
  style: Style;
  definitions: ReadonlyMap<string, Definition>;
  /** By global element. */
  resources: Map<Name, Reference>;
  /** Those of the envelope's own elements, such as `login` and `greeting`. */
  envelopeResources: Map<string, Reference>;
  /** By kind, the messages that have no `type`. */
  untyped: Map<string, Reference>;
  commands?: Commands;
  responses?: Responses;
}

/** A key that has one value. */
export function constant(key: string, value: string): Member {
  return { key, form: literals(value), required: true };
}

/** Not every namespace within `extensions` is empty. */
const SOME_EXTENSION = {
  not: { type: "object", additionalProperties: { type: "object", maxProperties: 0 } },
};

const object = (...members: Member[]): Form => ({ kind: "object", members });
const inRole = (shape: Shape, role: string): Field[] =>
  shape.fields.filter(({ element }) => element.role === role);

const extensionCarriers = (part: Shape): Shape[] =>
  inRole(part, "extensions").map(({ element }) => element.shape);

const DIRECTIONS: Direction[] = ["command", "response"];

function holdsSeveral(term: Term): boolean {
  if (term.max > 1 || !("terms" in term)) return term.max > 1;
  return (term.kind !== "choice" && term.terms.length > 1) || term.terms.some(holdsSeveral);
}

/** Whether a part of the envelope declares anything that a message keeps under `#envelope`. */
function hasSurplus(shape: Shape): boolean {
  const attributes = shape.attributes.filter(({ key }) => !(shape.carrier && key === "@op"));
  if (attributes.length > 0 || shape.anyAttribute || shape.mixed) return true;
  if (shape.carrier) return false;
  const surplus = ({ pointer, element }: Field): boolean =>
    element.role === "child"
      ? pointer.startsWith("/#envelope")
      : element.role !== "resource" && hasSurplus(element.shape);
  return shape.reorderable || shape.fields.some(surplus);
}

/** Reads the messages off the default envelope. */
class Outliner {
  /** The key `extensions`, by the kind of message. */
  readonly #extensions: Record<Direction | "extension", Member | undefined>;
  readonly resources = new Map<string, Reference>();
  readonly #surplus: Member[] = [];

  constructor(
    readonly catalog: Catalog,
    readonly root: Shape | undefined,
  ) {
    this.#extensions = catalog instanceof InputCatalog ? this.#byUsage() : this.#bySchema();
    const several = catalog.model.envelopes.at(1)?.kind === "epp";
    if (root && (several || hasSurplus(root))) {
      const doc = "What the envelope holds beyond the parts of RFC 5730.";
      this.#surplus.push({ key: "#envelope", form: { kind: "json" }, doc });
    }
  }

  /** One key `extensions` for all messages, with all that the schemas admit. */
  #bySchema(): Record<Direction | "extension", Member | undefined> {
    const { root } = this;
    const parts = root ? [root, ...root.fields.map(({ element }) => element.shape)] : [];
    const set = { prefix: "", carriers: parts.flatMap(extensionCarriers), has: () => true };
    const member = extensionsMember(this.catalog, set, (element) => this.extensionsOf(element));
    return { command: member, response: member, extension: member };
  }

  /** A key `extensions` for each kind of message, with the elements that may travel there. */
  #byUsage(): Record<Direction | "extension", Member | undefined> {
    const { root, catalog } = this;
    const member = (prefix: string, parts: Shape[], has: (element: Element) => boolean) => {
      const set = { prefix, carriers: parts.flatMap(extensionCarriers), has };
      return extensionsMember(catalog, set, (element) => this.extensionsOf(element));
    };
    const toward = (direction: Direction): Member | undefined => {
      const parts = root ? inRole(root, direction).map(({ element }) => element.shape) : [];
      const has = ({ name }: Element): boolean => catalog.offers(name, direction, "extension");
      return member(pascalCase(direction), parts, has);
    };
    const isProtocol = ({ name }: Element): boolean =>
      DIRECTIONS.some((direction) => catalog.offers(name, direction, "protocol"));
    const extension = member("Protocol", root ? [root] : [], isProtocol);
    return { command: toward("command"), response: toward("response"), extension };
  }

  /** The key `extensions` of a global element's resource. Only an object has it. */
  extensionsOf({ name }: Element): Member | undefined {
    const direction = DIRECTIONS.find((one) => this.catalog.offers(name, one, "object"));
    return direction && this.#extensions[direction];
  }

  #message(name: string, description: string, members: Member[]): Reference {
    return this.catalog.define({ name, description }, () => object(...members));
  }

  #resource(element: Element, extensions: Member | undefined): Member {
    const required = !objectsOf(this.catalog, element, "resource").some(takesEmptyObject);
    const reference = resourceOf(this.catalog, element, extensions);
    this.resources.set(element.local, reference);
    return { key: "resource", form: reference, required };
  }

  #carrier({ key, element: { shape } }: Field, direction: Direction): Carrier {
    const { content } = shape;
    const op = shape.attributes.find((attribute) => attribute.key === "@op");
    return {
      key,
      types: carriedBy(this.catalog, shape)
        .map(({ name }) => name)
        .filter((name) => this.catalog.offers(name, direction, "object")),
      lax: isLax(shape),
      several: content !== undefined && holdsSeveral(content),
      none: content === undefined || isEmptiable(content),
      op: op && {
        key: "op",
        form: this.catalog.value(op.declaration.type, op.fixed),
        required: op.required,
      },
    };
  }

  /** The children of `<command>` or `<response>` that keep their place in the message. */
  #members(part: Shape): Member[] {
    const plain = inRole(part, "child").filter(({ pointer }) => !pointer.startsWith("/#envelope"));
    return [...plain.map((field) => fieldMember(this.catalog, field)), ...this.#surplus];
  }

  untyped(): Map<string, Reference> {
    const kinds = new Map<string, Reference>();
    for (const { key, element } of this.root?.fields ?? []) {
      let resource: Member;
      if (element.role === "resource") {
        resource = this.#resource(element, undefined);
      } else if (element.role === "extensions" && this.#extensions.extension) {
        const some = {
          ...(this.#extensions.extension.form as Reference),
          keywords: SOME_EXTENSION,
        };
        const form = object({ key: "extensions", form: some, required: true });
        resource = { key: "resource", form, required: true };
      } else continue;
      const members = [constant("kind", key), resource, ...this.#surplus];
      const description = `A frame that holds \`<${key}>\`.`;
      kinds.set(key, this.#message(`${pascalCase(key)}Message`, description, members));
    }
    return kinds;
  }

  commands(part: Shape): Commands {
    const members = this.#members(part);
    const own = new Map<string, Reference>();
    for (const { key, element } of inRole(part, "resource")) {
      const name = this.catalog.names.claim(`command ${key}`, `${pascalCase(key)}Command`);
      const resource = this.#resource(element, this.#extensions.command);
      const keys = [constant("kind", "command"), constant("type", key), resource, ...members];
      own.set(key, this.#message(name, `The command \`<${key}>\`.`, keys));
    }
    return {
      own,
      verbs: inRole(part, "objects").map((verb) => this.#carrier(verb, "command")),
      members,
    };
  }

  responses(part: Shape): Responses {
    const members = this.#members(part);
    const [data] = inRole(part, "objects").map((field) => this.#carrier(field, "response"));
    const extensions = this.#extensions.response;
    const plain = this.#message("PlainResponse", "A response without `<resData>`.", [
      constant("kind", "response"),
      { key: "type", form: literals() },
      ...members,
      { key: "resource", form: extensions ? object(extensions) : object() },
      { key: "more", form: { kind: "list", item: literals(), min: 0, max: 0 } },
    ]);
    return { plain, data, members };
  }
}

/** The JSON that a profile's codec takes and gives, in one style. */
export function outlineOf(profile: Profile, style: Style): Outline {
  return outline(new Catalog(modelOf(profile), style));
}

/** What a profile's codec takes with `coerce`, in either style. */
export function inputOutlineOf(profile: Profile): Outline {
  return outline(new InputCatalog(modelOf(profile)));
}

function outline(catalog: Catalog): Outline {
  const {
    style,
    model: { profile },
  } = catalog;
  const root = catalog.model.envelopes.at(0)?.root.shape;
  const outliner = new Outliner(catalog, root);
  const resources = new Map<Name, Reference>();
  for (const element of resourceElements(catalog.model)) {
    resources.set(element.name, resourceOf(catalog, element, outliner.extensionsOf(element)));
  }
  const [command] = root ? inRole(root, "command") : [];
  const [response] = root ? inRole(root, "response") : [];
  const untyped = outliner.untyped();
  const commands = command && outliner.commands(command.element.shape);
  const responses = response && outliner.responses(response.element.shape);
  const definitions = catalog.complete();
  const envelopeResources = outliner.resources;
  return {
    profile,
    style,
    definitions,
    resources,
    envelopeResources,
    untyped,
    commands,
    responses,
  };
}

/** The `repp` envelope has one `<body>` for every verb, and leaves `op` to the URL. */
export function isVerbless(verbs: Carrier[]): boolean {
  return verbs.some(({ key }) => key === "body");
}

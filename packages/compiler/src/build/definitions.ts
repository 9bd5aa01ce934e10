import {
  ANY_TYPE,
  type AttributeDeclaration,
  builtinType,
  createDatatype,
  type Datatype,
  type ElementDeclaration,
  type Name,
  type SimpleType,
  type TypeDefinition,
} from "@eppjson/core";
import { childOf, type Node, wordsOf } from "../read/node.js";
import { fail } from "../schema-error.js";
import type { Symbols } from "../symbols.js";
import { buildComplexType, UR_TYPE } from "./complex-type.js";
import { buildSimpleType } from "./simple-type.js";

const BUILTINS_1_1 = /^xs:(?:anyAtomicType|dateTimeStamp|dayTimeDuration|yearMonthDuration|error)$/;
/** Those that a misspelt name is compared with. */
const COMMON_BUILTINS = wordsOf(
  "anyType string normalizedString token language boolean decimal integer int long short " +
    "positiveInteger nonNegativeInteger unsignedByte unsignedShort unsignedInt unsignedLong " +
    "date dateTime time duration anyURI base64Binary hexBinary",
).map((local) => `xs:${local}`);
/** Far more than any schema needs, and far less than the call stack holds. */
const MAX_DEPTH = 250;

/** The parts of the profile, each built once from its node, when it is first needed. */
export class Definitions {
  /** Global elements and attributes. */
  readonly elements = new Map<Name, ElementDeclaration>();
  readonly attributes = new Map<Name, AttributeDeclaration>();
  /** Every element declaration, global or local. */
  readonly declarations: ElementDeclaration[] = [];
  readonly types = new Map<Name, TypeDefinition>();
  /** The node of each type that has a name so far, built or not. */
  readonly typeNodes = new Map<Name, Node>();
  readonly #typeNames = new Map<Node, Name>();
  readonly #origins = new Map<object, Node>();
  readonly #built = new Map<Node, unknown>();
  readonly #building: Node[] = [];
  readonly #datatypes = new Map<Name, Datatype>();

  constructor(readonly symbols: Symbols) {
    for (const node of symbols.all("type")) this.nameType(node, symbols.nameOf(node));
  }

  /** Remembers the node that a part comes from, for later errors. */
  from<T extends object>(node: Node, part: T): T {
    this.#origins.set(part, node);
    return part;
  }

  /** The node that a part came from; undefined for a built-in one. */
  originOf(part: object): Node | undefined {
    return this.#origins.get(part);
  }

  /** Builds a node's part once, and refuses one that needs itself. */
  once<T>(node: Node, build: () => T): T {
    if (this.#built.has(node)) return this.#built.get(node) as T;
    if (this.#building.includes(node)) {
      const circle = [...this.#building.slice(this.#building.indexOf(node)), node];
      const names = circle.flatMap((step) => step.attributes.name ?? []);
      fail(node, `The definition is circular: ${names.join(" needs ")}`);
    }
    if (this.#building.push(node) > MAX_DEPTH) {
      fail(node, `A chain of more than ${MAX_DEPTH} definitions is not supported`);
    }
    const part = build();
    this.#building.pop();
    this.#built.set(node, part);
    return part;
  }

  /** Names a type, which is then built in due course. A number tells equal paths apart. */
  nameType(node: Node, wanted: Name): Name {
    const known = this.#typeNames.get(node);
    if (known !== undefined) return known;
    let name = wanted;
    for (let count = 2; this.typeNodes.has(name); count++) name = below(wanted, String(count));
    this.#typeNames.set(node, name);
    this.typeNodes.set(name, node);
    return name;
  }

  /** The type that a reference stands for. */
  typeNamed(from: Node, reference: string): Name {
    const name = this.symbols.referent(from, reference);
    if (name === ANY_TYPE || builtinType(name)) return name;
    if (BUILTINS_1_1.test(name)) fail(from, `${name} belongs to XSD 1.1, which is not supported`);
    const node = this.symbols.resolve("type", from, reference, COMMON_BUILTINS);
    return this.nameType(node, below(name, "original"));
  }

  /** The type that a node names in an attribute, or else defines inside itself. */
  typeOf(node: Node, attribute: string, path: Name): Name | undefined {
    const reference = node.attributes[attribute];
    const inner = childOf(node, "simpleType", "complexType");
    if (reference === undefined) return inner && this.nameType(inner, path);
    if (inner) fail(node, `<${node.kind}> cannot have both "${attribute}" and <${inner.kind}>`);
    return this.typeNamed(node, reference);
  }

  /** A type's definition. */
  type(name: Name): TypeDefinition {
    const known = this.types.get(name) ?? (name === ANY_TYPE ? UR_TYPE : builtinType(name));
    if (known) return known;
    const node = this.typeNodes.get(name) as Node;
    const build = node.kind === "simpleType" ? buildSimpleType : buildComplexType;
    const type = this.once<TypeDefinition>(node, () => build(this, node, name));
    this.types.set(name, this.from(node, type));
    return type;
  }

  /** The definition of a type that must be simple where `from` uses it. */
  simpleType(from: Node, name: Name): SimpleType {
    if (name === ANY_TYPE || this.typeNodes.get(name)?.kind === "complexType") {
      fail(from, `${name} is a complex type, and a simple one is needed here`);
    }
    return this.type(name) as SimpleType;
  }

  /** A simple type, ready to check the values that a schema itself holds. */
  datatype(name: Name): Datatype {
    const datatype =
      this.#datatypes.get(name) ??
      createDatatype(this.type(name) as SimpleType, (other) => this.datatype(other));
    this.#datatypes.set(name, datatype);
    return datatype;
  }
}

/** The name of an anonymous type, one step below its owner. */
export function below(owner: Name, step: string): Name {
  return owner.endsWith("/") ? owner + step : `${owner}/${step}`;
}

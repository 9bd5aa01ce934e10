import { interned } from "../json/value.js";
import type { ElementDeclaration, Name } from "../profile.js";
import { aliasOf, localOf } from "../text/names.js";
import type { Datatype } from "../values/datatype.js";
import type { Literal } from "../xml/literal.js";
import type { Role } from "./envelope.js";
import type { Model } from "./model.js";
import type { Shape } from "./shape.js";

/** An element declaration, with what reading and writing it needs. */
export class Element {
  readonly name: Name;
  readonly alias: string;
  readonly uri: string;
  readonly local: string;
  /** The value of an empty element: its default or fixed value. */
  readonly implied: string | undefined;
  readonly fixed: string | undefined;
  readonly nillable: boolean;
  readonly abstract: boolean;
  /** It has `unique`, `key` or `keyref` constraints. */
  readonly constrained: boolean;
  /** Neither abstract nor constrained, and without a fixed value. */
  readonly ordinary: boolean;
  /** Its two tags for each way to spell its name, which the writer fills in. */
  plainTags: Literal | undefined = undefined;
  prefixedTags: Literal | undefined = undefined;
  declaringTags: Literal | undefined = undefined;
  /** Its place under `extensions`, as a JSON Pointer, which the encoder fills in. */
  extensionPointer: string | undefined = undefined;
  #shape: Shape | undefined;
  #resourceShape: Shape | undefined;

  constructor(
    readonly model: Model,
    readonly declaration: ElementDeclaration,
    readonly role: Role = "child",
  ) {
    this.name = interned(declaration.name);
    this.alias = interned(aliasOf(this.name));
    this.uri = model.uriOf(this.alias) ?? "";
    this.local = interned(localOf(this.name));
    this.fixed = declaration.fixed;
    this.implied = declaration.fixed ?? declaration.default;
    this.nillable = declaration.nillable === true;
    this.abstract = declaration.abstract === true;
    this.constrained = declaration.constraints !== undefined;
    this.ordinary = !this.abstract && !this.constrained && this.fixed === undefined;
  }

  /** Its shape where it is declared, or as an extension. */
  get shape(): Shape {
    this.#shape ??= this.model.shape(this.declaration.type, this.role);
    return this.#shape;
  }

  /**
   * Its type, where a string is all that it takes in the flat style and the type is all that there
   * is to check. So it is with most elements.
   */
  get plainType(): Datatype | undefined {
    const { datatype, ordinary } = this.shape;
    const plain =
      ordinary && this.ordinary && this.implied === undefined && this.shape.isBare(false, this);
    return plain && !datatype?.qualified && !datatype?.reference ? datatype : undefined;
  }

  /** Its shape as a message's resource. */
  get resourceShape(): Shape {
    this.#resourceShape ??= this.model.shape(this.declaration.type, "resource");
    return this.#resourceShape;
  }
}

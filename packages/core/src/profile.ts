/**
 * A profile: a set of XSDs, resolved once into plain JSON. No XSD syntax is left in it: groups are
 * inlined, derivations applied and substitution groups listed. Optional members are left out when
 * they are false or empty. Users store profiles, so a change here needs a new `formatVersion`.
 */
export interface Profile {
  /** Version 2 adds `usage`. A profile without it stays at 1, which every release reads. */
  formatVersion: 1 | 2;
  /** By alias. The aliases `xs`, `xsi` and `xml` are reserved. */
  namespaces: Record<string, Namespace>;
  /** Global elements. */
  elements: Record<Name, ElementDeclaration>;
  /** Global attributes, which wildcards look up. */
  attributes: Record<Name, AttributeDeclaration>;
  /** Named and anonymous types. Built-in ones (`xs:token`, `xs:anyType`) are not listed. */
  types: Record<Name, TypeDefinition>;
  /** What the `usage` setting said. */
  usage?: UsageTable;
}

/** Whether an element is sent to a registry, or by it. */
export type Direction = "command" | "response";

/**
 * Where in a frame a global element stands.
 * - `object`: in a command's verb, or in `<resData>`.
 * - `extension`: in the `<extension>` of a command or a response.
 * - `protocol`: in an `<extension>` that is the whole frame.
 * - `part`: only within other elements.
 */
export type UsageRole = "object" | "extension" | "protocol" | "part";

/** Where one global element travels. What is left out comes from the envelope, or from its name. */
export interface ElementUsage {
  direction?: Direction | readonly Direction[];
  role?: UsageRole | readonly UsageRole[];
  /** The verb of the commands that carry it, such as `update`. */
  verb?: string | readonly string[];
  /** The element that answers it, such as `list:listData`. */
  response?: string;
}

/** The `usage` setting: by global element, written as `alias:local` or `{uri}local`. */
export type UsageTable = Record<Name, ElementUsage>;

/**
 * `alias:local`, or `local` alone in no namespace. An anonymous type is named by the way to it,
 * with a slash, which no XML name has: `domain:create/`, `domain:createType/name`, `x:aType/@b`.
 */
export type Name = string;

/** One target namespace. */
export interface Namespace {
  uri: string;
  /**
   * How it came in beside the files that were asked for; absent for those, and when there are none.
   * A diff tells by this which of several versions of a schema is the one to compare.
   */
  origin?: "located" | "bundled";
  doc?: string;
}

/** A global or local element. */
export interface ElementDeclaration {
  name: Name;
  type: Name;
  /** As the schema writes it; a QName as a {@link Name}, or `{uri}local` without an alias. */
  default?: string;
  fixed?: string;
  nillable?: true;
  abstract?: true;
  /** Every global element that may stand in for this one: transitive, unblocked, not abstract. */
  substitutes?: Name[];
  /** The derivations that `xsi:type` may not use here, by this element's `block`. */
  block?: Derivation[];
  constraints?: IdentityConstraint[];
  doc?: string;
}

/** A global attribute, or one attribute of a complex type. */
export interface AttributeDeclaration {
  name: Name;
  type: Name;
  required?: true;
  default?: string;
  fixed?: string;
  doc?: string;
}

/** How a type comes from its base. */
export type Derivation = "extension" | "restriction";

/** A simple or a complex type. */
export type TypeDefinition = SimpleType | ComplexType;

/** The facets in force, inherited ones included; those of a built-in type are implied. */
export interface Facets {
  whiteSpace?: "preserve" | "replace" | "collapse";
  length?: number;
  minLength?: number;
  maxLength?: number;
  /** Bounds are lexical values, so that they stay exact. */
  minInclusive?: string;
  minExclusive?: string;
  maxInclusive?: string;
  maxExclusive?: string;
  totalDigits?: number;
  fractionDigits?: number;
  /** Normalised as the base type says; a QName as in {@link ElementDeclaration.default}. */
  enumeration?: string[];
  /** One for each derivation step that has any. A value matches them all. */
  patterns?: Pattern[];
}

/** The patterns of one derivation step, as alternatives of one another. */
export interface Pattern {
  /** In XSD's syntax, for messages. */
  xsd: string;
  /** The same language as the source of an anchored ECMAScript expression with the `u` flag. */
  regex: string;
}

/** A simple type. Exactly one of `builtin`, `item` and `members` is present. */
export interface SimpleType extends Facets {
  kind: "simple";
  /** The type that this one restricts; `xs:anySimpleType` for a fresh list or union. */
  base: Name;
  /** The nearest built-in atomic ancestor, without a prefix: `token`, `unsignedShort`. */
  builtin?: string;
  /** A list's item type. */
  item?: Name;
  /** A union's member types, in order. */
  members?: Name[];
  doc?: string;
}

/** A complex type, with all that it inherits. Without `text`, `content` or `mixed` it is empty. */
export interface ComplexType {
  kind: "complex";
  /** Absent for a plain restriction of `xs:anyType`. */
  base?: Name;
  derivation?: Derivation;
  abstract?: true;
  block?: Derivation[];
  attributes?: AttributeDeclaration[];
  anyAttribute?: Wildcard;
  /** The simple type of simple content. */
  text?: Name;
  content?: Particle;
  mixed?: true;
  doc?: string;
}

/** How often a particle occurs. Each bound is 1 when absent; `max` is never 0. */
export interface Occurs {
  min?: number;
  max?: number | "unbounded";
}

/** One node of a content model. */
export type Particle = Occurs &
  (
    | { kind: "element"; element: ElementDeclaration }
    | { kind: "ref"; ref: Name; doc?: string }
    | { kind: "any"; wildcard: Wildcard; doc?: string }
    | { kind: "sequence" | "choice" | "all"; particles: Particle[] }
  );

/** `any` or `anyAttribute`. With neither `only` nor `not`, it admits every namespace. */
export interface Wildcard {
  process: "strict" | "lax" | "skip";
  /** Namespace URIs; `""` is no namespace. */
  only?: string[];
  /** `##other` is the target namespace and `""`. */
  not?: string[];
}

/** `unique`, `key` or `keyref`. */
export interface IdentityConstraint {
  kind: "unique" | "key" | "keyref";
  name: Name;
  /** The key that a keyref refers to. */
  refer?: Name;
  /** Alternatives (`a|b`). */
  selector: NodePath[];
  /** For each field, its alternatives. */
  fields: NodePath[][];
}

/** A path of XSD's XPath subset. Name tests are `{uri}local`, `{}local`, `{uri}*` or `*`. */
export interface NodePath {
  /** It starts with `.//`. */
  anywhere?: true;
  /** Child steps; `.` is left out. */
  steps: string[];
  /** A field's final attribute step. */
  attribute?: string;
}

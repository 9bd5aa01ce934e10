import type { SimpleType } from "../profile.js";

/** Why a text is not a value of a type. It never holds the text, which may be a password. */
export class Fault {
  constructor(
    /** `out-of-range` for lengths, bounds, digits and enumerations; else `invalid-value`. */
    readonly code: "invalid-value" | "out-of-range",
    /** The facet that failed, by its XSD name, or `type` for the built-in type's own form. */
    readonly facet: string,
    /** Completes "expected …": `a date such as 2027-01-05`, `at most 16 characters`. */
    readonly expected: string,
    /** An enumeration's values, among which a near miss is looked for. */
    readonly options?: readonly string[],
    /** The length that was counted, and its unit, where that is what failed. */
    readonly counted?: readonly [length: number, unit: string],
  ) {}
}

/** Turns a QName as written into its JSON form, or gives undefined for an unknown prefix. */
export type NameScope = (qname: string) => string | undefined;

/** A simple type, prepared for checking values. */
export interface Datatype {
  /** The definition, with the facets that its built-in type implies (bounds, white space). */
  readonly definition: SimpleType;
  /** What a value stands for; for a union, by its first number or boolean. Coercion goes by this. */
  readonly family: "boolean" | "number" | "other";
  /** What a `Date` is coerced to; for a union, a dateTime where some member is one. */
  readonly calendar: "dateTime" | "date" | undefined;
  /** Its JavaScript type in the typed style. */
  readonly typed: "boolean" | "number" | "string";
  /** Values are, or hold, IDs or references to IDs, which a whole document must agree on. */
  readonly reference: "ID" | "IDREF" | undefined;
  /** Values may hold QNames, so `read` needs a scope. */
  readonly qualified: boolean;
  /**
   * Normalises white space and checks the result. `plain` promises that the text is collapsed
   * already, which saves looking. QNames come back as `scope` gives them.
   */
  read(text: string, plain: boolean, scope?: NameScope): string | Fault;
  /** Every plain text with from so many to so many UTF-16 units is valid, and needs no `read`. */
  readonly sureLengths?: readonly [from: number, to: number];
  /** Equal for two results of `read`, of any types, exactly when XSD holds their values equal. */
  identity(value: string): string;
}

import {
  type Datatype,
  type Direction,
  type Json,
  type Model,
  mayTravel,
  type Name,
  type UsageRole,
  usageOf,
} from "@eppjson/core";
import { Catalog } from "./catalog.js";
import { type Form, unionOf, type ValueForm } from "./form.js";
import { isTrue } from "./values.js";

/** What `coerce` takes for a value beside its text. */
function looseForms({ family, calendar, definition }: Datatype, fixed?: string): ValueForm[] {
  const forms: ValueForm[] = calendar ? [{ kind: "value", type: "Date" }] : [];
  if (family === "other") return forms;
  const listed = fixed === undefined ? definition.enumeration : [fixed];
  const values: Json[] | undefined =
    family === "number" ? listed?.map(Number).filter(Number.isFinite) : listed?.map(isTrue);
  return [...forms, { kind: "value", type: family, literals: values && [...new Set(values)] }];
}

/**
 * The forms that `coerce` takes, which are the same in both styles: those of the flat style, with
 * numbers, booleans and dates beside the texts. Elements appear only where they may travel.
 */
export class InputCatalog extends Catalog {
  constructor(model: Model) {
    super(model, "flat");
  }

  override value(type: Name, fixed?: string): Form {
    return unionOf(super.value(type, fixed), ...looseForms(this.model.datatype(type), fixed));
  }

  override openText(): Form {
    const others = (["number", "boolean"] as const).map(
      (type) => ({ kind: "value", type }) as const,
    );
    return unionOf(super.openText(), ...others);
  }

  override offers(name: Name, direction: Direction, role: UsageRole): boolean {
    return mayTravel(usageOf(this.model, name), direction, role);
  }
}

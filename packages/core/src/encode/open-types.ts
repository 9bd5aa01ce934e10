// The types that govern open content. Its JSON does not follow them, but they tell the encoder the
// order of its children and which of its values are QNames.
import { own } from "../json/value.js";
import type { Model } from "../model/model.js";
import type { Shape } from "../model/shape.js";
import type { Field } from "../model/term.js";
import { admits } from "../text/names.js";
import type { Datatype } from "../values/datatype.js";

interface Named {
  readonly uri: string;
  readonly local: string;
}

/** The shape that an `@xsi:type` names; else the declared one. */
export function retyped(model: Model, declared: Shape, type: unknown): Shape {
  return typeof type === "string" && model.type(type) ? model.shape(type) : declared;
}

/** The declared child of a name. */
export function fieldNamed(shape: Shape, { uri, local }: Named): Field | undefined {
  return shape.fields.find(({ element }) => element.local === local && element.uri === uri);
}

/** The shape that a child is validated against, unless it is skipped. */
export function childShape(model: Model, shape: Shape, child: Named): Shape | undefined {
  const field = fieldNamed(shape, child);
  if (field) return field.element.shape;
  const slot = shape.slots.find(({ wildcard }) => admits(wildcard, child.uri));
  if (slot === undefined || slot.wildcard.process === "skip") return undefined;
  return (model.element(model.nameOf(child.uri, child.local)) ?? model.undeclared).shape;
}

/** The type that an attribute is validated against, if any. */
export function attributeType(
  model: Model,
  { attributes, anyAttribute }: Shape,
  uri: string,
  local: string,
): Datatype | undefined {
  const declared = attributes.find((one) => one.uri === uri && one.local === local);
  if (declared) return declared.datatype;
  if (!anyAttribute || anyAttribute.process === "skip" || !admits(anyAttribute, uri))
    return undefined;
  const global = own(model.profile.attributes, model.nameOf(uri, local));
  return global && model.datatype(global.type);
}

// What the structure of the envelope says about where an element travels.
import type { Element } from "../model/element.js";
import type { Model } from "../model/model.js";
import type { Shape } from "../model/shape.js";
import type { Direction, UsageRole } from "../profile.js";
import { admits } from "../text/names.js";

/** A part of the envelope that holds global elements. */
export interface Holder {
  shape: Shape;
  role: UsageRole;
  direction?: Direction;
  verb?: string;
}

function holdersIn(part: Shape, direction?: Direction): Holder[] {
  return part.fields.flatMap(({ key, element: { role, shape } }): Holder[] => {
    if (role === "command" || role === "response") return holdersIn(shape, role);
    if (role === "extensions") {
      return [{ shape, direction, role: direction ? "extension" : "protocol" }];
    }
    if (role !== "objects") return [];
    const verb = direction === "command" && key !== "body" ? key : undefined;
    return [{ shape, direction, role: "object", verb }];
  });
}

function holdersOf(model: Model): Holder[] {
  return model.envelopes.flatMap(({ root }) => holdersIn(root.shape));
}

/** The parts of the envelope that name an element, by reference or through a substitution group. */
export function holdersNaming(model: Model, { name }: Element): Holder[] {
  return holdersOf(model).filter(({ shape }) =>
    shape.fields.some(({ element }) => element.name === name),
  );
}

/** The parts of the envelope that have a wildcard for an element's namespace. */
export function holdersAdmitting(model: Model, { uri }: Element): Holder[] {
  return holdersOf(model).filter(({ shape }) =>
    shape.slots.some(({ wildcard }) => admits(wildcard, uri)),
  );
}

/** The verbs of a profile's envelopes, `login` and `poll` among them. */
export function verbsOf(model: Model): string[] {
  const parts = model.envelopes.flatMap(({ root }) => root.shape.fields);
  const commands = parts.filter(({ key }) => key === "command");
  const verbs = commands
    .flatMap(({ element }) => element.shape.fields)
    .filter(({ element }) => element.role === "objects" || element.role === "resource");
  return [...new Set(verbs.map(({ key }) => key))];
}

/**
 * The global elements that are types of resources, sorted by name. That leaves out the envelopes,
 * abstract elements, and the heads by which an envelope admits objects and extensions.
 */
export function resourceElements(model: Model): Element[] {
  const roots = model.envelopes.map(({ root }) => root.name);
  const isHead = (element: Element): boolean =>
    element.shape.abstract && holdersNaming(model, element).length > 0;
  return Object.keys(model.profile.elements)
    .sort()
    .map((name) => model.element(name) as Element)
    .filter((element) => !element.abstract && !roots.includes(element.name) && !isHead(element));
}

import { arrange, edgeFor } from "../encode/arrange.js";
import type { State } from "../model/automaton.js";
import type { Shape } from "../model/shape.js";
import type { Field } from "../model/term.js";
import type { TreeElement } from "./tree.js";

/** The declared child of a name. */
export function fieldFor(shape: Shape, uri: string, local: string): Field | undefined {
  return shape.fields.find(({ element }) => element.local === local && element.uri === uri);
}

/** Children in the order of their keys where the schema allows it, and else in one that it does. */
export function inValidOrder(shape: Shape, children: TreeElement[]): TreeElement[] {
  if (children.length < 2) return children;
  const placed = children.map((element) => {
    const { name, uri, local } = element;
    return { key: `${name} ${uri}`, uri, field: fieldFor(shape, uri, local), element };
  });
  let state: State | undefined = shape.start;
  for (const child of placed) state = state && edgeFor(state, child)?.target;
  return state?.final ? children : arrange(shape, placed).map(({ element }) => element);
}

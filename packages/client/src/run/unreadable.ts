// `inspect` keeps a bad value as the text that was sent. For a boolean or a number, code that
// trusts the types would then go wrong without a sign: avail="no" is truthy.
import {
  type Datatype,
  type Element,
  Fault,
  isObject,
  itemsOf,
  type Json,
  type Model,
  memberOf,
  type Shape,
  textOf,
} from "@eppjson/core";

/** Whether every valid element of a shape has a boolean in it. */
function needsBoolean(shape: Shape, outer: Shape[] = []): boolean {
  if (outer.includes(shape)) return false;
  return (
    shape.datatype?.family === "boolean" ||
    shape.attributes.some(({ required, datatype }) => required && datatype.family === "boolean") ||
    shape.fields.some(
      ({ min, element }) => min > 0 && needsBoolean(element.shape, [...outer, shape]),
    )
  );
}

/** Finds the booleans and numbers of a resource that cannot be read. */
class Search {
  readonly found: string[] = [];

  constructor(
    readonly model: Model,
    readonly typed: boolean,
  ) {}

  #value(datatype: Datatype, value: Json | undefined, path: string): void {
    if (datatype.family === "other" || typeof value === "number" || typeof value === "boolean")
      return;
    const read = typeof value === "string" ? datatype.read(value, false) : undefined;
    const misread =
      read instanceof Fault && (read.facet === "type" || datatype.family === "boolean");
    // The typed style has a string in place of a number that is out of range, too.
    if (read === undefined || misread || (this.typed && datatype.typed !== "string")) {
      this.found.push(`${path} is ${value === undefined ? "missing" : `not a ${datatype.family}`}`);
    }
  }

  element(element: Element, declared: Shape, value: Json, path: string): void {
    const named = textOf(memberOf(value, "@xsi:type"));
    const shape =
      named && this.model.type(named) ? this.model.shape(named, declared.role) : declared;
    if (shape.signed) return;
    for (const { key, datatype, required } of shape.attributes) {
      const given = memberOf(value, key);
      if (given !== undefined || required) this.#value(datatype, given, `${path}/${key}`);
    }
    if (/^(?:true|1)$/.test(textOf(memberOf(value, "@xsi:nil")) ?? "")) return;
    const text = (isObject(value) ? value["#text"] : value) ?? "";
    if (shape.datatype && (text !== "" || element.implied === undefined)) {
      this.#value(shape.datatype, text, path);
    }
    for (const { key, list, min, element: child } of shape.fields) {
      const given = memberOf(value, key);
      // A boolean that is not there would count as false.
      if (given === undefined && min > 0 && needsBoolean(child.shape)) {
        this.found.push(`${path}/${key} is missing`);
      }
      for (const [index, item] of itemsOf(given).entries()) {
        this.element(child, child.shape, item, `${path}/${key}${list ? `/${index}` : ""}`);
      }
    }
  }

  extensions(extensions: Json | undefined): void {
    for (const [alias, group] of Object.entries(isObject(extensions) ? extensions : {})) {
      for (const element of this.model.globals(this.model.uriOf(alias) ?? "")) {
        const { local, shape } = element;
        const path = `/extensions/${alias}`;
        const first = memberOf(group, local);
        if (first !== undefined) this.element(element, shape, first, `${path}/${local}`);
        for (const [index, item] of itemsOf(memberOf(memberOf(group, "#more"), local)).entries()) {
          this.element(element, shape, item, `${path}/#more/${local}/${index}`);
        }
      }
    }
  }
}

/** Says which booleans and numbers of a response's resource cannot be read, without their text. */
export function unreadableIn(model: Model, typed: boolean, type: string, resource: Json): string[] {
  const search = new Search(model, typed);
  const element = model.element(type);
  if (element) search.element(element, element.resourceShape, resource, "");
  search.extensions(memberOf(resource, "extensions"));
  return search.found;
}

/** Whether a resource has none of its declared children, though it needs some. */
export function isHollow(model: Model, type: string, resource: Json): boolean {
  const shape = model.element(type)?.resourceShape;
  if (!shape?.fields.some(({ min }) => min > 0) || shape.signed) return false;
  return shape.fields.every(({ key }) => memberOf(resource, key) === undefined);
}

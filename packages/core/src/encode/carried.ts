// Turns a message's objects into the children of the envelope's carriers.
import { indexOfKey, type JsonObject, pointerTo } from "../json/value.js";
import { unknownAlias } from "../model/complaints.js";
import type { Element } from "../model/element.js";
import type { Shape } from "../model/shape.js";
import { aliasOf, splitExpanded } from "../text/names.js";
import { anyOf, quote } from "../text/phrases.js";
import { didYouMean } from "../text/suggest.js";
import type { Child } from "./arrange.js";
import { type Encoding, isPlainObject, kindOf } from "./encoding.js";
import { addOpen } from "./open-form.js";

/** The value of a verb, of `<resData>` or of `<extension>`, in a form that no JSON can have. */
export class Carrier {
  /** Its attributes, and what `#envelope` holds for it. */
  members: JsonObject | undefined = undefined;
  /** A verb's whole content, where a message has it as its resource. See `isNested`. */
  nested: JsonObject | undefined = undefined;

  constructor(readonly children: Child[]) {}
}

/** Whether a value is a JSON object; refuses it where it is not. */
export function expectObject(
  encoding: Encoding,
  value: unknown,
  subject: string,
  pointer: string,
): value is JsonObject {
  if (isPlainObject(value)) return true;
  encoding.refuse("wrong-shape", `${subject} is ${kindOf(value)}: expected an object`, pointer);
  return false;
}

/** The child for a global element. */
export function declaredChild(
  carrier: Shape | undefined,
  element: Element,
  value: unknown,
  pointer: string,
): Child {
  const { name, uri, local } = element;
  const field = carrier?.fields.length
    ? carrier.fields.find((one) => one.element.name === name)
    : undefined;
  return { key: name, index: -1, value, pointer, uri, local, field, element };
}

/** The child for a name without a schema. `pointer` starts from the carrier, which is `within`. */
export function openChild(
  encoding: Encoding,
  name: string,
  value: unknown,
  pointer: string,
  within = "",
): Child[] {
  const children: Child[] = [];
  if (!Array.isArray(value) && addOpen(encoding, children, name, value, "")) {
    return [{ ...children[0], pointer }];
  }
  encoding.refuse(
    "wrong-shape",
    `Expected one element, with a possible name, for ${quote(name)}`,
    within + pointer,
  );
  return [];
}

/** The global element that the `type` under a pointer names; refuses one that the profile lacks. */
export function elementOf(
  encoding: Encoding,
  type: unknown,
  pointer: string,
  others: string[] = [],
): Element | undefined {
  const { model } = encoding;
  if (typeof type !== "string") {
    const code = type === undefined ? "missing-element" : "wrong-shape";
    encoding.refuse(
      code,
      `"type" is ${kindOf(type)}: expected a name such as "domain:info"`,
      `${pointer}/type`,
    );
    return undefined;
  }
  const element = model.element(type);
  if (element) return element;
  const alias = aliasOf(type);
  const uri = alias === "" ? undefined : model.uriOf(alias);
  const locals = model.globals(uri ?? "").map(({ name }) => quote(name));
  const hint =
    didYouMean(type, [...others, ...Object.keys(model.profile.elements)]) ||
    (alias && uri === undefined ? `. ${unknownAlias(model, alias)}` : "") ||
    (locals.length > 0 ? `: expected ${anyOf(locals)}` : "");
  encoding.refuse("unknown-object", `There is no type ${quote(type)}${hint}`, `${pointer}/type`);
  return undefined;
}

/** The child for a `type` and its `resource`, which stand under `pointer`. */
export function objectChild(
  encoding: Encoding,
  carrier: Shape | undefined,
  type: unknown,
  given: unknown,
  pointer: string,
  known?: Element,
): Child[] {
  const resource = given === undefined ? {} : given;
  const at = pointer === "" ? "/resource" : `${pointer}/resource`;
  if (!expectObject(encoding, resource, '"resource"', at)) return [];
  if (!known && typeof type === "string" && splitExpanded(type)) {
    return openChild(encoding, type, resource, at);
  }
  const element = known ?? elementOf(encoding, type, pointer);
  return element ? [declaredChild(carrier, element, resource, at)] : [];
}

/** The children for a message's `more`. */
export function moreChildren(encoding: Encoding, carrier: Shape, more: unknown): Child[] {
  if (!Array.isArray(more) && !encoding.coerce) {
    encoding.report("wrong-shape", `"more" is ${kindOf(more)}: expected a list`, "/more");
  }
  return Array.from(Array.isArray(more) ? more : [more]).flatMap((item, index) => {
    const pointer = `/more/${index}`;
    if (!expectObject(encoding, item, 'An item of "more"', pointer)) return [];
    checkKeys(encoding, item, ["type", "resource"], 'An item of "more"', pointer);
    return objectChild(encoding, carrier, item.type, item.resource, pointer);
  });
}

/** Refuses the keys of an object that are not among the known ones. */
export function checkKeys(
  encoding: Encoding,
  object: JsonObject,
  known: readonly string[],
  subject: string,
  pointer: string,
): void {
  for (const key in object) {
    if (indexOfKey(known, key) >= 0 || object[key] === undefined || !Object.hasOwn(object, key))
      continue;
    const visible = known.filter((name) => name !== "#envelope");
    const hint =
      key === "extensions"
        ? ': extensions go inside "resource"'
        : didYouMean(key, known) || `: expected ${anyOf(visible.map(quote))}`;
    encoding.refuse(
      "unknown-key",
      `${subject} has no key ${quote(key)}${hint}`,
      pointer + pointerTo(key),
    );
  }
}

// What EPP's naming conventions (RFC 3735, and the examples of RFC 5730) say about an element.
import type { Element } from "../model/element.js";
import type { Model } from "../model/model.js";
import type { Field } from "../model/term.js";
import type { Direction, Name, UsageRole } from "../profile.js";
import { primitiveOf } from "../values/builtins.js";

/** RFC 5730's verbs that carry an object, with the elements that answer them. */
const ANSWERS = new Map([
  ["check", ["chkData"]],
  ["create", ["creData"]],
  ["delete", ["delData"]],
  ["info", ["infData"]],
  ["renew", ["renData"]],
  ["transfer", ["trnData"]],
  ["update", ["updData", "upData"]],
]);

const RESPONSE_NAME =
  /^(?:pan|poll|change|loginSec|res)Data$|(?:Info?|Chk|Err|Msg|Poll)Data$|(?:^r|R)esponse$|^res[A-Z]|Notif(?:y|ication)$/;

/** What a name tells. Each member is absent where it does not. */
export interface Naming {
  direction?: Direction;
  /** The verb that it belongs to, or answers. */
  verb?: string;
}

/** The local names that an answer to a command's element may have. */
function answersTo(local: string): string[] {
  return [...(ANSWERS.get(local) ?? []), `${local}Data`, `${local}Response`];
}

/** What a local name says by itself. */
export function namingOf(local: string): Naming {
  if (ANSWERS.has(local)) return { direction: "command", verb: local };
  const verb = [...ANSWERS.keys()].find((one) => answersTo(one).includes(local));
  if (verb) return { direction: "response", verb };
  if (RESPONSE_NAME.test(local)) return { direction: "response" };
  if (/^(?:ext)?command$/i.test(local)) return { direction: "command" };
  return /^login/.test(local) ? { direction: "command", verb: "login" } : {};
}

/** Whether an element only wraps others that travel either way: `<ext><create>`, `<ext><infData>`. */
export function isWrapper({ local, shape }: Element): boolean {
  if (namingOf(local).direction || shape.fields.some(({ min }) => min > 0)) return false;
  const directions = shape.fields.map(({ element }) => namingOf(element.local).direction);
  return directions.includes("command") && directions.includes("response");
}

function sibling(model: Model, uri: string, local: string): Element | undefined {
  return model.element(model.nameOf(uri, local));
}

/** The elements, local and global, that occur within the global elements of some namespaces. */
function nestedIn(model: Model, uris: string[]): Element[] {
  const roots = model.envelopes.map(({ root }) => root.name);
  const globals = uris.flatMap((uri) => model.globals(uri));
  const shapes = new Set(globals.flatMap(({ name, shape }) => (roots.includes(name) ? [] : shape)));
  const nested: Element[] = [];
  for (const { fields } of shapes) {
    for (const { element } of fields) {
      nested.push(element);
      shapes.add(element.shape);
    }
  }
  return nested;
}

const referred = new WeakMap<Model, Set<Element>>();

/** Whether another element's content refers to a global element. */
function isReferredTo(model: Model, element: Element): boolean {
  const uris = (): string[] => Object.values(model.profile.namespaces).map(({ uri }) => uri);
  const elements = referred.get(model) ?? new Set(nestedIn(model, uris()));
  referred.set(model, elements);
  return elements.has(element);
}

function holdsValue({ element: { shape } }: Field): boolean {
  const builtin = shape.datatype?.definition.builtin;
  if (shape.datatype === undefined) return shape.fields.length > 0;
  return builtin === undefined || primitiveOf(builtin) !== "boolean";
}

/** The key of an element's first child, if that is required and is named as an object's id is. */
function identifierOf(element: Element | undefined): string | undefined {
  const first = element?.shape.fields.at(0);
  return first && first.min > 0 && /^(?:name|id|roid)$/.test(first.key) ? first.key : undefined;
}

/** A protocol extension has its own transaction identifier (RFC 3735, section 2.1). */
function hasOwnTransaction({ shape }: Element): boolean {
  return shape.byKey.has("clTRID");
}

/** Whether a namespace maps an object or extends one (RFC 3735), where its elements tell. */
function roleOfNamespace(model: Model, uri: string): UsageRole | undefined {
  const named = (local: string): Element | undefined => sibling(model, uri, local);
  const fieldsOf = (local: string): readonly Field[] => named(local)?.shape.fields ?? [];
  const keysOf = (local: string): string[] => fieldsOf(local).map(({ key }) => key);
  if (keysOf("infData").some((key) => /^(?:roid|clID|crID|crDate)$/.test(key))) return "object";
  // Only an object is checked, read and deleted by nothing but its own identifier.
  const [deleted, ...others] = keysOf("delete");
  const sameKey = `${keysOf("check")}` === deleted || identifierOf(named("info")) === deleted;
  if (deleted !== undefined && others.length === 0 && sameKey) return "object";

  const globals = model.globals(uri);
  if (named("info") && named("infData") && !named("create") && !named("update")) {
    // A query of flags alone asks for more about another object. An empty one may ask for anything.
    if (fieldsOf("info").length === 0) return globals.length === 2 ? "object" : undefined;
    return fieldsOf("info").some(holdsValue) ? "object" : "extension";
  }
  // No object is created from nothing.
  if (named("create")?.shape.start.final) return "extension";
  if (/(?<![nt])ext(?:ension)?\b|Ext\b/.test(uri)) return "extension";
  const commands = globals.filter(({ local }) => ANSWERS.has(local));
  if (commands.some(identifierOf) || /notif/i.test(uri)) return undefined;
  // Where the only commands are protocol extensions, the responses are their data.
  if (commands.length === 0 && globals.some(hasOwnTransaction)) return undefined;
  // An `infData` by itself may also be a poll message.
  const answers = globals.some(({ local }) => local !== "infData" && namingOf(local).verb);
  return answers ? "extension" : undefined;
}

/** Whether an element of this name occurs within another of its namespace. */
function hasNestedNamesake(model: Model, { uri, local }: Element): boolean {
  return nestedIn(model, [uri]).some((one) => one.uri === uri && one.local === local);
}

/**
 * What the name of a global element, and those around it, say about its direction and verb. A wrong
 * direction would hide a breaking change, so a name that merely ends in `Data` is not enough.
 */
export function namingIn(model: Model, element: Element): Naming {
  const { uri, local, alias } = element;
  const own = namingOf(local);
  if (own.direction) return own;
  if (hasNestedNamesake(model, element)) return {};
  if (sibling(model, uri, `${local}Data`)) return { direction: "command", verb: "info" };
  if (local.endsWith("Data")) {
    const answers = sibling(model, uri, local.slice(0, -"Data".length)) !== undefined;
    const notifies = /notif|poll/i.test(uri) || roleOfNamespace(model, uri) === "object";
    return answers || notifies ? { direction: "response" } : {};
  }
  // `ciraCreate` is a command, but `ciraInfo` is a response.
  const verb = local.startsWith(alias) ? local.slice(alias.length).toLowerCase() : "";
  return verb !== "info" && ANSWERS.has(verb) ? namingOf(verb) : {};
}

/** What the name of a global element, and those around it, say about its role. */
export function roleByName(model: Model, element: Element): UsageRole | undefined {
  const { uri, local } = element;
  const { direction } = namingIn(model, element);
  if (direction !== "response" && hasOwnTransaction(element)) return "protocol";
  if (direction === undefined && isReferredTo(model, element)) return "part";
  if (direction === undefined && hasNestedNamesake(model, element)) {
    // An extension may travel alone as well, but the pieces of an object do not.
    return roleOfNamespace(model, uri) === "object" ? "part" : undefined;
  }
  if (isWrapper(element) || local === "changeData") return "extension";
  const notifies = /notif|pollData$/i.test(`${uri} ${local}`);
  return notifies && direction === "response" ? "object" : roleOfNamespace(model, uri);
}

/** The element of the same namespace that is named as the answer to a command's element. */
export function responseByName(model: Model, { uri, local }: Element): Name | undefined {
  return answersTo(local)
    .map((name) => sibling(model, uri, name)?.name)
    .find(Boolean);
}

/** A guess for an element of unknown role: whether it looks as if it stood by itself. */
export function looksLikeObject(model: Model, element: Element): boolean {
  const { uri, local, shape } = element;
  // A query of its own, or the answer to one: `<list>`, `<listData>`.
  const stem = local.replace(/Data$/, "");
  const query = sibling(model, uri, `${stem}Data`) && sibling(model, uri, stem);
  if (query) return query.shape.fields.some(holdsValue);
  if (namingIn(model, element).direction) return false;
  return shape.fields.some(({ key }) => /^(?:name|id|roid)$|[a-z](?:Name|I[dD])$/.test(key));
}

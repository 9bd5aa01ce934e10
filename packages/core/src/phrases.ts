// The parts of messages that the decoder and the encoder share.
import type { Model } from "./model/model.js";
import type { Limits } from "./options.js";
import { didYouMean } from "./suggest.js";
import type { Fault } from "./values/datatype.js";

const LIMITED: Record<keyof Limits, string> = {
  frameBytes: "bytes in a frame",
  depth: "levels of nesting",
  attributes: "attributes on one element",
  namespaces: "namespace declarations in scope",
  nameLength: "characters in a name or a namespace",
  issues: "issues",
};

/** Says which limit an input is past. */
export function overLimit(limits: Limits, limit: keyof Limits): string {
  return `More than ${limits[limit]} ${LIMITED[limit]}; the option limits.${limit} allows more`;
}

/** Why cyclic JSON is refused. */
export const CYCLIC = "This object contains itself, so its XML would have no end";

/** Cuts a text from the input to the size of a message. */
export function shorten(text: string): string {
  return text.length > 100 ? `${text.slice(0, 97).replace(/[\uD800-\uDBFF]$/, "")}…` : text;
}

/** A text from the input in quotes, on one line. */
export function quote(text: string): string {
  return JSON.stringify(shorten(text));
}

/** `a, b or c`, cut short where there are many. */
export function anyOf(names: readonly string[]): string {
  if (names.length > 16) return `${names.slice(0, 15).join(", ")} or ${names.length - 15} others`;
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names.join("");
}

/** Says what is wrong with a value. A secret one is neither quoted nor hinted at. */
export function badValue(subject: string, text: string, fault: Fault, secret: boolean): string {
  if (secret) return `${subject} has a wrong value: expected ${fault.expected}`;
  const found = text === "" ? "is empty" : `is ${quote(text)}`;
  return `${subject} ${found}: expected ${fault.expected}${didYouMean(text, fault.options ?? [])}`;
}

const LOAD_IT = "load its XSD with --schemas or loadProfile";

/** Says why the profile has no global element of a name. */
export function undeclared(model: Model, uri: string, local: string): string {
  const subject = `<${shorten(local)}>`;
  if (uri === "") return `${subject} is in no namespace: is its prefix or xmlns missing?`;
  if (model.aliasOf(uri) === undefined) {
    const known = Object.values(model.profile.namespaces).map((namespace) => namespace.uri);
    const unversioned = (text: string): string => shorten(text).replace(/-[\d.]{1,9}(\.xsd)?$/, "");
    const other = known.find((candidate) => unversioned(candidate) === unversioned(uri));
    const hint = other ? ` (the profile has ${other})` : "";
    return `${subject} is in the unknown namespace ${quote(uri)}${hint}: ${LOAD_IT}`;
  }
  const locals = model.globals(uri).map((element) => element.local);
  return `The namespace ${uri} has no global element ${subject}${didYouMean(local, locals)}`;
}

/** Says that the profile has no namespace of an alias. */
export function unknownAlias(model: Model, alias: string): string {
  const hint = didYouMean(alias, Object.keys(model.profile.namespaces));
  return `No namespace has the alias ${quote(alias)}${hint || `: ${LOAD_IT}`}`;
}

/** Says that a document's root is none of the profile's envelopes. */
export function notAnEnvelope(model: Model, uri: string, local: string): string {
  const found = `The root is <${shorten(local)}> in ${uri ? quote(uri) : "no namespace"}`;
  const roots = model.envelopes.map(({ root }) => `<${root.local}> in "${root.uri}"`);
  const expected = roots.length > 0 ? `expected ${anyOf(roots)}` : "the profile has no envelope";
  const declared = model.element(model.nameOf(uri, local)) !== undefined;
  const fix = declared ? "read it with decodeResource" : `for another registry, ${LOAD_IT}`;
  return `${found}, but ${expected}; ${fix}`;
}

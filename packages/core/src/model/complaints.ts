// What the decoder and the encoder both say about names and values that the profile refuses.
import { anyOf, counted, quote, shorten } from "../text/phrases.js";
import { didYouMean } from "../text/suggest.js";
import type { Fault } from "../values/datatype.js";
import type { Model } from "./model.js";

/** The length that was counted, and why a text may look shorter. */
function lengthFound(text: string, { counted: found, facet }: Fault): string {
  if (found === undefined || text === "") return "";
  const [length, unit] = found;
  let accents = 0;
  if (unit === "character" && facet !== "minLength")
    for (const _ of text.matchAll(/\p{M}/gu)) accents++;
  if (accents === 0) return `, but it has ${length}`;
  const why = `${counted(accents, "combining accent")} it is longer than it looks`;
  const fix = text.normalize().length < text.length ? "; normalising it to NFC shortens it" : "";
  return `, but it has ${length}: with ${why}${fix}`;
}

/** Says what is wrong with a value. Of a secret one, at most its length is told. */
export function badValue(subject: string, text: string, fault: Fault, secret: boolean): string {
  const expected = `expected ${fault.expected}${lengthFound(text, fault)}`;
  if (secret) return `${subject} has a wrong value: ${expected}`;
  const found = text === "" ? "is empty" : `is ${quote(text)}`;
  return `${subject} ${found}: ${expected}${didYouMean(text, fault.options ?? [])}`;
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

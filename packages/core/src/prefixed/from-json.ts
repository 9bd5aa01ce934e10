import { EppError, type Issue, type IssueCode } from "../issue.js";
import { isObject, type JsonObject, own, pointerTo } from "../json/value.js";
import type { Model } from "../model/model.js";
import type { Shape } from "../model/shape.js";
import type { Limits } from "../options.js";
import { admits, aliasOf, localOf, XSI } from "../text/names.js";
import { CYCLIC, overLimit, quote } from "../text/phrases.js";
import { didYouMean } from "../text/suggest.js";
import type { Datatype } from "../values/datatype.js";
import { findForbidden, isNcName } from "../xml/characters.js";
import { fieldFor, inValidOrder } from "./order.js";
import type { TreeAttribute, TreeElement } from "./tree.js";
import { impliedAncestors, unknownStart } from "./wrap.js";

/** The namespace declarations in force: an element's own, then those around it. */
interface Scope {
  readonly declarations: TreeAttribute[];
  readonly outer: Scope | undefined;
  readonly depth: number;
}

function isQName(name: string): boolean {
  return isNcName(localOf(name)) && (!name.includes(":") || isNcName(aliasOf(name)));
}

/** RFC 3986, section 2. `xs:anyURI` lets these through, and parsers do not in a namespace name. */
const NOT_IN_URI = /[^!-~]|["<>\\^`{|}]/;

const isDeclaration = (key: string): boolean => key === "@xmlns" || key.startsWith("@xmlns:");

/** Why a number or a boolean cannot stand for a value of a type, if it cannot. */
function whyNot(value: number | boolean, datatype: Datatype | undefined): string | undefined {
  if (typeof value === "number" && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) {
    return "a number of this size has lost digits";
  }
  if (datatype === undefined || datatype.family === typeof value) return undefined;
  if (datatype.family === "boolean" && (value === 0 || value === 1)) return undefined;
  return typeof value === "number" ? "a number has lost any leading zeros" : "not a boolean";
}

/** A value without the padding that its type ignores, since libxml2 refuses a padded date. */
function trimmed(text: string, datatype: Datatype | undefined): string {
  const bare = text.trim();
  return bare !== text && datatype?.read(text, false, (name) => name) === bare ? bare : text;
}

/** Turns prefixed JSON into a tree that can be written as well-formed XML. */
class TreeBuilder {
  readonly issues: Issue[] = [];
  /** At least this many bytes will be written. Objects that are used twice count twice. */
  #bytes = 0;
  /** The objects around the one in hand. */
  readonly #around = new Set<JsonObject>();

  constructor(
    readonly model: Model,
    readonly limits: Limits,
    readonly validate: boolean,
  ) {}

  #report(code: IssueCode, message: string, path: string): void {
    this.issues.push({ code, message, path });
    if (code === "limit" || this.issues.length >= this.limits.issues) {
      throw new EppError(this.issues);
    }
  }

  #spend(bytes: number, pointer: string): void {
    this.#bytes += bytes;
    if (this.#bytes <= this.limits.frameBytes) return;
    this.#report("limit", overLimit(this.limits, "frameBytes"), pointer);
  }

  #text(value: unknown, datatype: Datatype | undefined, key: string, pointer: string): string {
    if (typeof value === "string") {
      this.#spend(value.length, pointer);
      if (findForbidden(value) < 0) return trimmed(value, datatype);
      this.#report("invalid-value", `${quote(key)} has a character that XML cannot carry`, pointer);
    } else if (typeof value === "number" || typeof value === "boolean") {
      const reason = whyNot(value, this.validate ? datatype : undefined);
      if (reason === undefined) return String(value);
      this.#report("wrong-shape", `${quote(key)} must be a string in quotes: ${reason}`, pointer);
    } else {
      this.#report("wrong-shape", `${quote(key)} must be a string`, pointer);
    }
    return "";
  }

  /** A prefix that nothing declares is taken for the profile's alias, and is declared here. */
  #resolve(prefix: string, scope: Scope, pointer: string): string {
    const name = prefix ? `xmlns:${prefix}` : "xmlns";
    for (let at: Scope | undefined = scope; at; at = at.outer) {
      const declaration = at.declarations.find((candidate) => candidate.name === name);
      if (declaration) return declaration.value;
    }
    const uri = this.model.uriOf(prefix);
    if (uri === undefined) {
      const hint = didYouMean(prefix, Object.keys(this.model.profile.namespaces));
      const fix = hint || `: add ${quote(`@${name}`)}`;
      this.#report("malformed-xml", `The prefix ${quote(prefix)} is not declared${fix}`, pointer);
    }
    if (prefix !== "" && prefix !== "xml") {
      scope.declarations.push({ name, value: uri ?? "", pointer, offset: 0 });
    }
    return uri ?? "";
  }

  /** The shape that an element has by its parent's; none where the schema does not look. */
  #shapeOf(uri: string, local: string, parent: Shape | "root" | undefined): Shape | undefined {
    if (parent === undefined) return undefined;
    const global = this.model.element(this.model.nameOf(uri, local));
    if (parent === "root") {
      const envelope = this.model.envelopes.find(({ root }) => root.name === global?.name);
      return (envelope?.root ?? global)?.shape;
    }
    const field = fieldFor(parent, uri, local);
    if (field) return field.element.shape;
    const slot = parent.slots.find(({ wildcard }) => admits(wildcard, uri));
    if (slot?.wildcard.process === "skip" && !parent.carrier) return undefined;
    return global?.shape ?? this.model.shape("xs:anyType");
  }

  /** The shape that `xsi:type` names, if the element has that attribute. */
  #retyped(object: JsonObject, scope: Scope, pointer: string): Shape | undefined {
    for (const [key, value] of Object.entries(object)) {
      if (!/^@[^:]+:type$/.test(key) || isDeclaration(key) || typeof value !== "string") continue;
      const at = pointer + pointerTo(key);
      const type = value.trim();
      if (!isQName(type) || this.#resolve(aliasOf(key.slice(1)), scope, at) !== XSI) continue;
      const name = this.model.nameOf(this.#resolve(aliasOf(type), scope, at), localOf(type));
      return this.model.type(name) && this.model.shape(name);
    }
    return undefined;
  }

  #attribute(
    key: string,
    value: unknown,
    shape: Shape | undefined,
    scope: Scope,
    pointer: string,
  ): TreeAttribute {
    const name = key.slice(1);
    const qualified = name.includes(":") && !isDeclaration(key);
    const uri = qualified ? this.#resolve(aliasOf(name), scope, pointer) : "";
    const declared = shape?.attributes.find(
      (one) => one.local === localOf(name) && one.uri === uri,
    );
    this.#spend(name.length + ' =""'.length, pointer);
    const text = this.#text(value, declared?.datatype, key, pointer);
    if (isDeclaration(key) && this.validate && !this.#isNamespace(text)) {
      this.#report("invalid-value", `${quote(key)} is ${quote(text)}: expected a URI`, pointer);
    }
    return { name, value: text, pointer, offset: 0 };
  }

  #isNamespace(uri: string): boolean {
    if (this.model.aliasOf(uri) !== undefined) return true;
    return !NOT_IN_URI.test(uri) && this.model.datatype("xs:anyURI").read(uri, true) === uri;
  }

  /** The members of an object that are present and whose keys are XML names. */
  #members(object: JsonObject, pointer: string): [key: string, value: unknown, pointer: string][] {
    const members: [string, unknown, string][] = [];
    for (const [key, value] of Object.entries(object)) {
      if (value === undefined) continue;
      const at = pointer + pointerTo(key);
      if (key === "#text" || isQName(key.replace(/^@/, ""))) members.push([key, value, at]);
      else {
        const hint = didYouMean(key, ["#text"]);
        this.#report("unknown-key", `The key ${quote(key)} is not an XML name${hint}`, at);
      }
    }
    return members;
  }

  /** `implied` is how many of the first levels the JSON lacks, which add nothing to a pointer. */
  element(
    name: string,
    value: unknown,
    parent: Shape | "root" | undefined,
    outer: Scope,
    pointer: string,
    implied: number,
  ): TreeElement {
    const scope: Scope = { declarations: [], outer, depth: outer.depth + 1 };
    if (scope.depth > this.limits.depth) {
      this.#report("limit", overLimit(this.limits, "depth"), pointer);
    }
    this.#spend(name.length + "</>".length, pointer);
    const object = isObject(value) ? value : {};
    if (this.#around.has(object)) this.#report("limit", CYCLIC, pointer);
    this.#around.add(object);
    const members = this.#members(object, pointer);
    for (const [key, member, at] of members) {
      if (isDeclaration(key))
        scope.declarations.push(this.#attribute(key, member, undefined, scope, at));
      if (scope.declarations.length > this.limits.namespaces) {
        this.#report("limit", overLimit(this.limits, "namespaces"), pointer);
      }
    }
    if (parent === "root") this.#declareEnvelope(name, object, scope, pointer);
    const [uri, local] = [this.#resolve(aliasOf(name), scope, pointer), localOf(name)];
    const declared = this.#shapeOf(uri, local, parent);
    const retyped = this.#retyped(object, scope, pointer);
    const shape = declared && (retyped ?? declared);

    const attributes: TreeAttribute[] = [];
    for (const [key, member, at] of members) {
      if (!key.startsWith("@") || isDeclaration(key)) continue;
      attributes.push(this.#attribute(key, member, shape, scope, at));
    }
    const children = members.flatMap(([key, member, at]) => {
      if (key.startsWith("@") || key === "#text") return [];
      const inner = implied > 1 ? "" : at;
      if (!Array.isArray(member))
        return [this.element(key, member, shape, scope, inner, implied - 1)];
      return Array.from(member, (item, index) =>
        this.element(key, item, shape, scope, `${at}/${index}`, 0),
      );
    });
    this.#around.delete(object);
    const text = isObject(value) ? own(value, "#text") : value;
    const textPointer = isObject(value) ? `${pointer}/#text` : pointer;
    return {
      name,
      uri,
      local,
      attributes: [...scope.declarations, ...attributes],
      children: shape ? inValidOrder(shape, children) : children,
      text: this.#text(text ?? "", shape?.datatype, name, textPointer),
      signed: shape?.signed,
      pointer,
      offset: 0,
      end: 0,
    };
  }

  /** `{"epp": …}` without `@xmlns` can only mean the profile's own envelope. */
  #declareEnvelope(name: string, object: JsonObject, scope: Scope, pointer: string): void {
    const value = this.model.envelopes.find(({ root }) => root.local === name)?.root.uri;
    if (value === undefined || own(object, "@xmlns") !== undefined) return;
    scope.declarations.unshift({ name: "xmlns", value, pointer, offset: 0 });
  }
}

/** The tree of prefixed JSON, with its children in the schema's order. @throws EppError */
export function treeFromJson(
  model: Model,
  json: unknown,
  limits: Limits,
  validate: boolean,
): TreeElement {
  const keys = isObject(json) ? Object.keys(json).filter((key) => json[key] !== undefined) : [];
  const ancestors = impliedAncestors(model, keys);
  const [name = keys[0], ...inner] = ancestors;
  if (!isObject(json) || (ancestors.length === 0 && (keys.length !== 1 || !isQName(name)))) {
    const example = '{"epp": {"command": …}}';
    const message = `Expected an object whose only key is the root element, as in ${example}`;
    throw new EppError([{ code: "wrong-shape", message, path: "" }]);
  }
  const wrapped = inner.reduceRight<JsonObject>((content, key) => ({ [key]: content }), json);
  const [value, pointer] = ancestors.length > 0 ? [wrapped, ""] : [json[name], pointerTo(name)];
  const unknown = validate && !(isObject(value) && "@xmlns" in value) && unknownStart(model, name);
  if (unknown) throw new EppError([{ code: "unknown-root", message: unknown, path: pointer }]);
  const builder = new TreeBuilder(model, limits, validate);
  const outside: Scope = { declarations: [], outer: undefined, depth: 0 };
  const root = builder.element(name, value, "root", outside, pointer, ancestors.length);
  if (builder.issues.length > 0) throw new EppError(builder.issues);
  return root;
}

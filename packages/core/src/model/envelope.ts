import { pointerTo } from "../json/value.js";
import type { ElementDeclaration, Name, Particle, Profile } from "../profile.js";
import { aliasOf, localOf } from "../text/names.js";
import { Element } from "./element.js";
import type { Model } from "./model.js";

/**
 * What an element is to a message.
 * - `child`: an ordinary element, or an extension.
 * - `resource`: always an object, with the key `extensions` kept free.
 * - `root`, `command`, `response`: parts of the envelope, which the message flattens.
 * - `objects`, `extensions`: parts of the envelope that carry global elements of any namespace.
 */
export type Role =
  "child" | "resource" | "root" | "command" | "response" | "objects" | "extensions";

/** A root element that has the structure of RFC 5730's `<epp>`, in whatever namespace. */
export interface Envelope {
  /** `repp` has `<request><body>` in place of `<command>` and a verb. */
  readonly kind: "epp" | "repp";
  readonly root: Element;
}

/** Where a child lands in the message. */
export interface Place {
  readonly role: Role;
  /** What it adds to its parent's JSON Pointer. */
  readonly pointer: string;
}

/** The key under which a carrier holds its objects or extensions while the envelope is nested. */
export const CARRIED = "#carried";

const RESOURCE: Place = { role: "resource", pointer: "/resource" };
const EXTENSIONS: Place = { role: "extensions", pointer: "/resource/extensions" };
const OBJECTS: Place = { role: "objects", pointer: "" };

function contentOf(profile: Profile, type: Name): Particle | undefined {
  const definition = profile.types[type];
  return definition?.kind === "complex" ? definition.content : undefined;
}

function leaves(particle: Particle | undefined): Particle[] {
  if (particle === undefined) return [];
  return "particles" in particle ? particle.particles.flatMap(leaves) : [particle];
}

function nameOfLeaf(leaf: Particle): Name {
  return leaf.kind === "element" ? leaf.element.name : leaf.kind === "ref" ? leaf.ref : "";
}

/** Which envelope a global element is, if any. */
export function envelopeKind(
  profile: Profile,
  element: ElementDeclaration,
): Envelope["kind"] | undefined {
  const children = leaves(contentOf(profile, element.type)).map(nameOfLeaf).map(localOf);
  if (!children.includes("greeting") || !children.includes("response")) return undefined;
  if (children.includes("command")) return "epp";
  return children.includes("request") ? "repp" : undefined;
}

/** The envelopes of a profile: those with commands first, and of these the one aliased `epp`. */
export function findEnvelopes(model: Model): Envelope[] {
  const envelopes: Envelope[] = [];
  for (const declaration of Object.values(model.profile.elements)) {
    const kind = envelopeKind(model.profile, declaration);
    if (kind) envelopes.push({ kind, root: new Element(model, declaration, "root") });
  }
  const rank = ({ kind, root }: Envelope): number =>
    kind === "repp" ? 2 : root.alias === "epp" ? 0 : 1;
  return envelopes.sort((a, b) => rank(a) - rank(b));
}

/** Whether a global element only stands for the members of its substitution group. */
function isHead(profile: Profile, name: Name): boolean {
  const { abstract, type, substitutes = [] } = profile.elements[name];
  const definition = profile.types[type];
  if (abstract || (definition?.kind === "complex" && definition.abstract)) return true;
  return substitutes.some((member) => aliasOf(member) !== aliasOf(name));
}

/**
 * A verb carries an object when all that it may hold comes from other namespaces: by a wildcard,
 * by a reference, or through a substitution group.
 */
function carriesObjects(profile: Profile, verb: ElementDeclaration): boolean {
  const children = leaves(contentOf(profile, verb.type));
  const foreign = (leaf: Particle): boolean =>
    leaf.kind === "any" ||
    (leaf.kind === "ref" &&
      (aliasOf(leaf.ref) !== aliasOf(verb.name) || isHead(profile, leaf.ref)));
  return children.length > 0 && children.every(foreign);
}

/** Where a declared child lands. `chosen` says that it is one branch of a choice. */
export function placeOf(
  profile: Profile,
  parent: Role,
  child: ElementDeclaration,
  key: string,
  chosen: boolean,
): Place {
  const plain: Place = { role: "child", pointer: pointerTo(key) };
  if (parent !== "root" && parent !== "command" && parent !== "response") return plain;
  if (key === "extension") return EXTENSIONS;
  if (parent === "root") {
    if (key === "hello" || key === "greeting") return RESOURCE;
    if (key === "command" || key === "request") return { role: "command", pointer: "" };
    if (key === "response") return { role: "response", pointer: "" };
  } else if (parent === "response") {
    if (key === "resData") return OBJECTS;
    if (key === "result" || key === "msgQ" || key === "trID") return plain;
  } else {
    if (key === "clTRID") return plain;
    // A child beside the choice of verbs is no verb, whatever it may hold.
    if ((chosen || key === "body") && carriesObjects(profile, child)) return OBJECTS;
    if (chosen) return RESOURCE;
  }
  return { role: "child", pointer: surplusPointer(parent) + plain.pointer };
}

/** Where the message keeps what a part of the envelope holds beyond RFC 5730's children. */
export function surplusPointer(role: Role): string {
  if (role === "root") return "/#envelope";
  return role === "command" || role === "response" ? `/#envelope/${role}` : "";
}

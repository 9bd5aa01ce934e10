// The one place that decides where a global element travels. No XSD has to say so.
import { own } from "../json/value.js";
import type { Element } from "../model/element.js";
import type { Model } from "../model/model.js";
import type { Direction, ElementUsage, Name, UsageRole } from "../profile.js";
import { aliasOf } from "../text/names.js";
import { holdersAdmitting, holdersNaming } from "./by-envelope.js";
import { looksLikeObject, type Naming, namingIn, responseByName, roleByName } from "./by-name.js";

/** Where a global element travels. An empty list means that this is unknown. */
export interface Usage {
  readonly directions: readonly Direction[];
  readonly roles: readonly UsageRole[];
  /** The verbs of the commands that carry it, or that it answers. */
  readonly verbs: readonly string[];
  /** The element that answers it. */
  readonly response: Name | undefined;
}

/** One place in a frame. */
export interface Placement {
  direction: Direction;
  role: UsageRole;
  verb: string;
}

/** The distinct values among some single ones and lists. */
export function distinct<T extends string>(...values: (T | readonly T[] | undefined)[]): T[] {
  return [...new Set(values.flatMap((value) => value ?? []))] as T[];
}

/** Whether a value is among the known ones, or either side is unknown. */
function allows<T>(known: readonly T[], one: T | undefined): boolean {
  return known.length === 0 || one === undefined || known.includes(one);
}

/** What the profile's `usage` says of an element: by its own entry, or as another's `response`. */
function statedFor(model: Model, name: Name): ElementUsage {
  const { usage = {} } = model.profile;
  const asking = Object.values(usage).find(({ response }) => response === name);
  const implied = asking && { direction: "response" as const, role: asking.role };
  return { ...implied, ...own(usage, name) };
}

/** The role that `usage` gives to the other elements of a namespace, if they all have one. */
function roleOfSiblings(model: Model, { alias }: Element): UsageRole | undefined {
  const siblings = Object.entries(model.profile.usage ?? {}).filter(([name]) => {
    return aliasOf(name) === alias && model.element(name)?.local.match(/^(?:info|check|create)$/);
  });
  const [role, other] = distinct(...siblings.map(([, entry]) => entry.role));
  return other === undefined && (role === "object" || role === "extension") ? role : undefined;
}

/** The role that is left where the envelope's wildcards admit an element in only one, or in none. */
function roleByWildcards(model: Model, element: Element): UsageRole | undefined {
  if (model.envelopes.length === 0) return undefined;
  const [role = "part", other] = distinct(holdersAdmitting(model, element).map((one) => one.role));
  return other === undefined ? role : undefined;
}

/**
 * What the places that the envelope has for an element say. One substitution group may serve
 * several places, and then the name chooses among them, if it can.
 */
function among<T extends string>(places: (T | undefined)[], named: T | undefined): T | undefined {
  const values = distinct(...places);
  if (values.length === 1) return values[0];
  return values.length === 0 || values.includes(named as T) ? named : undefined;
}

function decide(model: Model, element: Element): Usage {
  const stated = statedFor(model, element.name);
  const places = holdersNaming(model, element);
  // An envelope may have verbs beyond RFC 5730's, and elements named after them.
  const { local } = element;
  const carriers = [...places, ...holdersAdmitting(model, element)];
  const isVerb = carriers.some(({ verb }) => verb === local);
  const naming: Naming = isVerb ? { direction: "command", verb: local } : namingIn(model, element);
  // Only a command is answered, and only a command needs its verb said.
  const implied = stated.response || (stated.verb && !naming.direction) ? "command" : undefined;
  const placed = places.map(({ direction }) => direction);
  const directions = distinct(stated.direction ?? among(placed, implied ?? naming.direction));

  const holders = places.filter(({ direction }) => allows(directions, direction));
  const held = holders.map(({ role }) => role);
  const namedRole = (): UsageRole | undefined =>
    (held.length > 0 ? undefined : roleByWildcards(model, element)) ??
    (naming.verb ? roleOfSiblings(model, element) : undefined) ??
    roleByName(model, element);
  const roles = distinct(stated.role ?? among(held, namedRole()));

  const carried = holders.map(({ role, verb }) => (allows(roles, role) ? verb : undefined));
  const isAsNamed = naming.direction && directions.includes(naming.direction);
  const verbs = distinct(stated.verb ?? among(carried, isAsNamed ? naming.verb : undefined));
  const asks = directions.includes("command");
  const response = stated.response ?? (asks ? responseByName(model, element) : undefined);
  return { directions, roles, verbs, response };
}

const UNKNOWN: Usage = { directions: [], roles: [], verbs: [], response: undefined };
const decided = new WeakMap<Element, Usage>();

/**
 * Where a global element travels. Each of the four answers comes from the first of these that has
 * one: the profile's `usage`, the envelope's structure, the name.
 */
export function usageOf(model: Model, name: Name): Usage {
  const element = model.element(name);
  if (element === undefined) return UNKNOWN;
  const usage = decided.get(element) ?? decide(model, element);
  decided.set(element, usage);
  return usage;
}

/** Whether an element may travel in a direction and a role: it does, or that is unknown. */
export function mayTravel(usage: Usage, direction: Direction, role: UsageRole): boolean {
  return allows(usage.directions, direction) && allows(usage.roles, role);
}

/** Which of `direction`, `role` and `verb` are unknown, of those that it takes to write a frame. */
export function unknownsOf({ directions, roles, verbs }: Usage): (keyof Placement)[] {
  if (roles.length > 0 && roles.every((role) => role === "part" || role === "protocol")) return [];
  const unknowns: (keyof Placement)[] = [];
  if (directions.length === 0) unknowns.push("direction");
  if (roles.length === 0) unknowns.push("role");
  const needsVerb = mayTravel({ ...UNKNOWN, directions, roles }, "command", "object");
  return needsVerb && verbs.length === 0 ? [...unknowns, "verb"] : unknowns;
}

/**
 * The verb that carries an element as a command's object, where that is known: the one that it is
 * named after, unless its usage says otherwise.
 */
export function verbFor(model: Model, name: Name): string | undefined {
  const { directions, roles, verbs } = usageOf(model, name);
  const local = model.element(name)?.local as string;
  if (!directions.includes("command")) return undefined;
  if (verbs.includes(local)) return local;
  const sure = roles.includes("object") || (!roles.length && statedFor(model, name).verb);
  return sure && verbs.length === 1 ? verbs[0] : undefined;
}

/** A guess if the possible values allow it, or else the first of those. */
function preferring<T>(possible: readonly T[], guess: T): T {
  return allows(possible, guess) ? guess : possible[0];
}

/** One place for an example of an element. Whatever {@link unknownsOf} lists is a guess here. */
export function likelyPlacement(model: Model, element: Element): Placement {
  const { directions, roles, verbs } = usageOf(model, element.name);
  const [direction = "command"] = directions;
  const alone = statedFor(model, element.name).verb || looksLikeObject(model, element);
  const holders = holdersNaming(model, element).filter((one) => allows([direction], one.direction));
  const held = holders.map((one) => one.role);
  const [role = preferring(held, alone ? "object" : "extension")] = roles;
  const usual = direction === "response" ? "info" : role === "object" ? "update" : "create";
  const carried = holders.flatMap((one) => (one.role === role && one.verb) || []);
  const verb = verbs.length > 0 ? preferring(verbs, element.local) : preferring(carried, usual);
  return { direction, role, verb };
}

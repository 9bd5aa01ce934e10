import { envelopeTypes } from "@eppjson/codegen/example";
import {
  compareAliases,
  type Direction,
  type Element,
  type Model,
  resourceElements,
  type Usage,
  type UsageRole,
  usageOf,
} from "@eppjson/core";

/** A type that has a page. */
export interface Entry {
  /** `domain:create`, or `login`. */
  type: string;
  element: Element;
  usage: Usage;
  /** The envelope declares it itself. */
  session: boolean;
  doc: string | undefined;
}

/** The entries of one namespace within a section. */
export interface Group {
  alias: string;
  uri: string;
  doc: string | undefined;
  entries: Entry[];
}

/** The types that travel in one way. */
export interface Section {
  title: string;
  description: string;
  groups: Group[];
}

// biome-ignore format: a table
const SECTIONS: [UsageRole | "session" | "unknown", title: string, description: string][] = [
  ["object", "Objects", "What a command acts on, and what its response describes."],
  ["extension", "Extensions", "These go beside an object, under its extensions."],
  ["session", "Session", "The envelope's own commands, and the greeting."],
  ["protocol", "Protocol extensions", "Commands that stand outside <command>."],
  ["unknown", "Usage unknown", "The schemas do not say how these travel. The usage setting can."],
  ["part", "Parts", "These occur only within other elements."],
];

/** RFC 5730's verbs, in the order of an object's life. */
const VERBS = ["check", "info", "create", "update", "renew", "transfer", "delete"];

function sessionEntries(model: Model): Entry[] {
  return [...envelopeTypes(model)].map(([type, way]) => {
    const { element } = way[way.length - 1];
    const direction: Direction = type === "greeting" ? "response" : "command";
    const verbs = way.length > 1 ? [type] : [];
    const response = type === "hello" ? "greeting" : undefined;
    const usage = { directions: [direction], roles: [], verbs, response };
    return { type, element, usage, session: true, doc: docOf(element) };
  });
}

/** What the XSD says of an element, or else of its type. */
export function docOf({ declaration, shape }: Element): string | undefined {
  return declaration.doc ?? shape.definition.doc;
}

/** Every type of a profile: domains first, and within a namespace by verb. */
export function entriesOf(model: Model): Entry[] {
  const entries = resourceElements(model).map((element): Entry => {
    const usage = usageOf(model, element.name);
    return { type: element.name, element, usage, session: false, doc: docOf(element) };
  });
  const verb = ({ usage }: Entry): number => {
    const place = VERBS.findIndex((name) => usage.verbs.includes(name));
    return place < 0 ? VERBS.length : place;
  };
  entries.sort(
    (a, b) => compareAliases(model, a.element.alias, b.element.alias) || verb(a) - verb(b),
  );
  return [...entries, ...sessionEntries(model)];
}

/** The entries by how they travel, and then by namespace. One that travels in two ways is in both. */
export function sectionsOf(model: Model, entries: Entry[]): Section[] {
  const waysOf = ({ session, usage }: Entry): readonly string[] =>
    session ? ["session"] : usage.roles.length > 0 ? usage.roles : ["unknown"];
  return SECTIONS.flatMap(([way, title, description]) => {
    const groups = new Map<string, Group>();
    for (const entry of entries.filter((one) => waysOf(one).includes(way))) {
      const { alias, uri } = entry.element;
      const doc = model.profile.namespaces[alias]?.doc;
      const group = groups.get(alias) ?? { alias, uri, doc, entries: [] };
      groups.set(alias, group);
      group.entries.push(entry);
    }
    return groups.size > 0 ? { title, description, groups: [...groups.values()] } : [];
  });
}

/** How an entry travels, in a few words: "command", "response extension". */
export function travelOf({ usage: { directions, roles }, session }: Entry): string {
  const direction = directions.join(" or ");
  if (session) return direction;
  if (roles.length === 0) return direction ? `in a ${direction}, role unknown` : "usage unknown";
  const words = {
    object: direction || "object",
    extension: `${direction} extension`.trim(),
    protocol: "protocol extension",
    part: "part of other elements",
  };
  return roles.map((role) => words[role]).join(", or ");
}

/** Some types that have to do with another. */
export interface Relation {
  title: string;
  entries: Entry[];
  note?: string;
}

/** What answers an entry, what it answers, and what travels beside it, as far as usage tells. */
export function relationsOf(entry: Entry, entries: Entry[]): Relation[] {
  const { directions, verbs, response } = entry.usage;
  const isHost = ({ session, usage }: Entry): boolean => session || usage.roles.includes("object");
  const isExtension = ({ usage }: Entry): boolean => usage.roles.includes("extension");
  const beside = entries.filter(
    (other) =>
      other !== entry &&
      other.usage.directions.some((direction) => directions.includes(direction)) &&
      other.usage.verbs.some((verb) => verbs.includes(verb)),
  );
  const note = "These are matched by verb. The schemas do not say which objects take an extension.";
  const relations: Relation[] = [
    { title: "Answered by", entries: entries.filter(({ type }) => type === response) },
    { title: "Answers", entries: entries.filter(({ usage }) => usage.response === entry.type) },
    { title: "Extensions", entries: isHost(entry) ? beside.filter(isExtension) : [], note },
    { title: "Goes with", entries: isExtension(entry) ? beside.filter(isHost) : [], note },
  ];
  return relations.filter((relation) => relation.entries.length > 0);
}

import { mistype, mutateText } from "./mutate-text.js";
import type { Random } from "./random.js";
import type { Vocabulary } from "./vocabulary.js";
import {
  childElements,
  descendants,
  newElement,
  parseTree,
  textOf,
  writeTree,
  type XmlElement,
  type XmlName,
  XSI,
} from "./xml-tree.js";

const XSD = "http://www.w3.org/2001/XMLSchema";
const XML = "http://www.w3.org/XML/1998/namespace";
const FOREIGN = { uri: "urn:example:foreign", prefix: "foreign" };
const UNQUALIFIED = { uri: "", prefix: "" };
/** Names that mean something to JavaScript, or to the JSON form. */
const AWKWARD = ["__proto__", "constructor", "toString", "extensions", "extension", "type", "é"];
const BUILT_IN = ["string", "token", "int", "boolean", "anyType", "anySimpleType", "nothing"];

/** One element of the tree that is being changed, and what a change may draw on. */
interface Site {
  element: XmlElement;
  parent: XmlElement;
  /** Every element of the tree. */
  all: XmlElement[];
  random: Random;
  vocabulary: Vocabulary;
  /** The elements of all the frames, by their parent's local name. */
  donors: Map<string, XmlElement[]>;
}

function insert({ children }: XmlElement, child: XmlElement | string, random: Random): void {
  children.splice(random.below(children.length + 1), 0, child);
}

function replace({ parent, element }: Site, ...others: (XmlElement | string)[]): void {
  parent.children.splice(parent.children.indexOf(element), 1, ...others);
}

function setAttribute(element: XmlElement, name: XmlName, value: string): void {
  const others = element.attributes.filter((a) => a.uri !== name.uri || a.local !== name.local);
  element.attributes = [...others, { ...name, value }];
}

const instance = (local: string): XmlName => ({ uri: XSI, prefix: "xsi", local });

function anyDonor({ donors, random }: Site): XmlElement {
  return structuredClone(random.pick(random.pick([...donors.values()])));
}

/** Each change gives false where it does not apply to the site. */
const CHANGES = {
  "drop element": (site) => replace(site),
  "double element": (site) => {
    const copies = Array.from({ length: site.random.pick([1, 1, 1, 2, 3, 7, 11, 13]) });
    replace(site, site.element, ...copies.map(() => structuredClone(site.element)));
  },
  "swap elements": ({ parent, element, random }) => {
    const other = random.pick(childElements(parent).filter((one) => one !== element));
    if (other === undefined) return false;
    const swapped = (one: XmlElement | string) => (one === other ? element : one);
    parent.children = parent.children.map((one) => (one === element ? other : swapped(one)));
  },
  "move element": (site) => {
    const inside = descendants(site.element);
    replace(site);
    const target = site.random.pick(site.all.filter((one) => !inside.includes(one)));
    insert(target, site.element, site.random);
  },
  "rename element": ({ element, parent, random, vocabulary }) => {
    const siblings = vocabulary.lookUp(parent.local).children;
    const names = random.pick([siblings, siblings, AWKWARD, []]);
    element.local = random.pick(names) ?? mistype(element.local, random);
  },
  "change namespace": ({ element, all, random }) => {
    const { uri, prefix } = random.pick([FOREIGN, UNQUALIFIED, random.pick(all)]);
    for (const one of random.oneIn(2) ? [element] : descendants(element)) {
      Object.assign(one, { uri, prefix });
    }
  },
  "change prefix": ({ element, random }) => {
    const prefix = random.pick(["", "p", "domain", "epp", "é"]);
    for (const one of descendants(element)) {
      if (one.uri !== "" && one.uri === element.uri) one.prefix = prefix;
    }
  },
  "empty element": ({ element, random }) => {
    element.children = random.oneIn(3) ? ["\n  "] : [];
  },
  "unwrap element": (site) => replace(site, ...site.element.children),
  "add declared element": ({ element, random, vocabulary }) => {
    const local = random.pick(vocabulary.lookUp(element.local).children);
    if (local === undefined) return false;
    const text = random.oneIn(3) ? [] : [mutateText("abc", random, vocabulary.lookUp(local))];
    insert(element, newElement({ ...element, local }, ...text), random);
  },
  "add element of another frame": (site) => {
    const { parent, random, donors } = site;
    const fitting = random.oneIn(4) ? undefined : random.pick(donors.get(parent.local) ?? []);
    insert(parent, fitting ? structuredClone(fitting) : anyDonor(site), random);
  },
  "add foreign element": (site) => {
    const { element, random } = site;
    const space = random.pick([FOREIGN, FOREIGN, UNQUALIFIED, element]);
    const name = () => ({ ...space, local: random.pick([...AWKWARD, "a", "b", element.local]) });
    const piece = () => random.pick(["text", " ", newElement(name()), anyDonor(site)]);
    const content = Array.from({ length: random.below(4) }, piece);
    insert(element, newElement(name(), ...content), random);
  },
  "add text": ({ element, random }) => {
    insert(element, random.pick(["text", " ", "\n", "\u00a0", "0", " a & b "]), random);
  },
  "change text": ({ element, random, vocabulary }) => {
    if (childElements(element).length > 0) return false;
    element.children = [mutateText(textOf(element), random, vocabulary.lookUp(element.local))];
  },
  "drop attribute": ({ element: { attributes }, random }) =>
    attributes.splice(random.below(attributes.length), 1).length > 0,
  "change attribute": ({ element, random, vocabulary }) => {
    const attribute = random.pick(element.attributes.filter(({ uri }) => uri !== XSI));
    if (attribute === undefined) return false;
    const entry = vocabulary.lookUp(`@${attribute.local}`);
    attribute.value = mutateText(attribute.value, random, entry);
  },
  "add declared attribute": ({ element, random, vocabulary }) => {
    const local = random.pick(vocabulary.lookUp(element.local).attributes);
    if (local === undefined) return false;
    const value = mutateText("en", random, vocabulary.lookUp(`@${local}`));
    setAttribute(element, { ...UNQUALIFIED, local }, value);
  },
  "add foreign attribute": ({ element, random }) => {
    const own = element.uri ? { uri: element.uri, prefix: "own" } : UNQUALIFIED;
    const space = random.pick([UNQUALIFIED, FOREIGN, own, { uri: XML, prefix: "xml" }]);
    const locals = [...AWKWARD, "lang", "op", ...element.attributes.map(({ local }) => local)];
    const name = { ...space, local: random.pick(locals) };
    if (random.oneIn(6)) setAttribute(element, instance("schemaLocation"), "urn:a a.xsd");
    else
      setAttribute(element, random.oneIn(12) ? instance("other") : name, mutateText("en", random));
  },
  "add xsi:type": ({ element, random, vocabulary }) => {
    const related = random.oneIn(4) ? [] : vocabulary.lookUp(element.local).types;
    const [uri, local] = random.pick(related) ?? [XSD, random.pick(BUILT_IN)];
    if (uri) element.scope = { ...element.scope, t: uri };
    setAttribute(element, instance("type"), `${random.oneIn(20) ? "unbound" : "t"}:${local}`);
  },
  "add xsi:nil": ({ element, random }) => {
    setAttribute(element, instance("nil"), random.pick(["true", "true", "1", "false", "0", "no"]));
    if (random.oneIn(2)) element.children = [];
  },
} satisfies Record<string, (site: Site) => unknown>;

export type XmlChange = keyof typeof CHANGES;

export const XML_CHANGES = Object.keys(CHANGES) as XmlChange[];

/** Most of a schema's rules are about values, so these come more often. */
const WEIGHTED = XML_CHANGES.concat(Array(5).fill("change text"), "change attribute");

/** A well-formed document, and what was done to get it. */
export interface XmlMutation {
  xml: string;
  changes: string[];
}

/** Makes a mutator, which takes names and bounds from the schemas and elements from the frames. */
export function xmlMutator(vocabulary: Vocabulary, frames: string[]) {
  const donors = new Map<string, XmlElement[]>();
  const roots = frames.map(parseTree);
  // Open content can hold a whole frame.
  for (const holder of ["hello", "value", "free"]) donors.set(holder, [...roots]);
  for (const parent of roots.flatMap(descendants)) {
    for (const child of childElements(parent)) {
      if (!donors.has(parent.local)) donors.set(parent.local, []);
      donors.get(parent.local)?.push(child);
    }
  }
  return (xml: string, random: Random, count = random.pick([1, 1, 1, 2, 3])): XmlMutation => {
    const root = parseTree(xml);
    const changes: string[] = [];
    let name = random.pick(WEIGHTED);
    for (let tries = 1; changes.length < count && tries < 200; tries++) {
      const all = descendants(root);
      const element = random.pick(all);
      const parent = all.find(({ children }) => children.includes(element));
      // The root has no siblings to change places with, and cannot go.
      const applies = parent !== undefined || /attribute|xsi|text|foreign|prefix/.test(name);
      const site = { element, parent: parent ?? root, all, random, vocabulary, donors };
      const done = applies && CHANGES[name](site) !== false;
      if (done) changes.push(`${name} at <${element.local}>`);
      if (done || tries % 10 === 0) name = random.pick(WEIGHTED);
    }
    return { xml: writeTree(root), changes };
  };
}

// Inputs that grow along one or two dimensions, for telling linear time from worse.
import type { Random } from "../support/random.js";
import {
  childElements,
  descendants,
  parseTree,
  textOf,
  writeTree,
  type XmlElement,
} from "../support/xml-tree.js";

/** An input for any size, which is roughly its length in characters. */
export interface BlowUp<T> {
  name: string;
  grow(size: number): T;
}

/** Joins numbered pieces until they fill a size. */
function fill(size: number, piece: (i: number) => string): string {
  const pieces: string[] = [];
  for (let length = 0; length < size; length += pieces[pieces.length - 1].length || 1) {
    pieces.push(piece(pieces.length));
  }
  return pieces.join("");
}

const times = (count: number, piece: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => piece(i)).join("");

const UNITS = [..."a10 .-:/%=#]\t\né😀", "a ", "a-", "1 ", "\r\n", "AAA= ", "%41"];
const ESCAPES = ["&amp;", "&#x1F600;", "<![CDATA[a]]>", "a<!---->", "<?a?> "];
const SIGNATURE = '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/>';

/** What a dimension does to the text of one element; absent parts stay as they were. */
interface Growth {
  attributes?: string;
  /** Before and after the element's own content. */
  first?: string;
  last?: string;
  before?: string;
  after?: string;
}

type Dimension = (size: number, element: XmlElement, random: Random) => Growth;

const XML_DIMENSIONS: Record<string, Dimension> = {
  siblings: (size, element) => ({
    after: fill(
      size,
      (
        (xml) => () =>
          xml
      )(writeTree(element)),
    ),
  }),
  "repeated content": (size, element) => {
    const inner = childElements(element).map((child) => writeTree(child, element.scope));
    return { last: fill(size, (i) => inner[i % inner.length] ?? "<a/>") };
  },
  "empty siblings": (size, { prefix, local }) => ({
    after: fill(size, () => `<${prefix && `${prefix}:`}${local}/>`),
  }),
  "unknown children": (size, _, random) => {
    const piece = random.pick<(i: number) => string>([
      () => "<a/>",
      (i) => `<a${i}/>`,
      () => "<a/><b/>",
      () => "text<a/>",
      () => "<unbound:a/>",
      () => "<long:a/>",
      (i) => `<a long:b${i}="1"/>`,
      (i) => `<a xmlns="urn:${i}"/>`,
      () => `<a>${SIGNATURE}</a>`,
    ]);
    return { last: fill(size, piece) };
  },
  attributes: (size) => ({ attributes: fill(size, (i) => ` a${i}="1"`) }),
  "attributes up to the limit": (size) => ({
    last: fill(size, () => `<a${times(250, (i) => ` a${i}="1"`)}/>`),
  }),
  declarations: (size) => ({ attributes: fill(size, (i) => ` xmlns:p${i}="urn:${i}"`) }),
  "declarations up to the limit": (size) => ({
    before: `<a${times(200, (i) => ` xmlns:p${i}="urn:${i}"`)}>`,
    after: `${fill(size, () => "<p0:a/>")}</a>`,
  }),
  "long namespace": (size, _, random) => {
    const uri = `urn:${"a".repeat(size)}`;
    return random.oneIn(2)
      ? { attributes: ` xmlns:long="${uri}"` }
      : { before: `<a xmlns="${uri}">`, after: "</a>" };
  },
  "long name": (size, _, random) => {
    const name = random.pick([..."aé"]).repeat(size / 2);
    return random.oneIn(2)
      ? { attributes: ` ${random.pick(["", "xmlns:"])}${name}="urn:a"` }
      : { first: `<${name}>`, last: `</${name}>` };
  },
  "long text": (size, element, random) => {
    const own = textOf(element).replace(/[&<]/g, "") || "a";
    const unit = random.pick([own, random.pick(UNITS), random.pick(UNITS), random.pick(ESCAPES)]);
    return { [random.pick(["first", "last"])]: fill(size, () => unit) };
  },
  "long attribute": (size, _, random) => {
    const name = random.pick(["lang", "a", "xml:lang", "xsi:type", "xsi:nil", "PrefixList"]);
    const unit = random.pick([...UNITS, "&amp;"]);
    return { attributes: ` ${name}="${fill(size, () => unit)}x"` };
  },
  "long reference": (size) => ({ last: `&#${"0".repeat(size)}65;` }),
  depth: (size) => ({ first: "<a>".repeat(size / 8), last: "</a>".repeat(size / 8) }),
  "depth up to the limit": (_, __, random) => {
    const after = random.pick(["", SIGNATURE, "text"]);
    return { first: "<a>".repeat(80), last: `${after}</a>`.repeat(80) };
  },
};

const XML_DIMENSION_NAMES = Object.keys(XML_DIMENSIONS);

/** Grows a frame at one element, and often at another: two dimensions must not multiply. */
export function blowUpXml(xml: string, newRandom: () => Random): BlowUp<string> {
  const plan = (random: Random) => {
    const root = parseTree(xml);
    const elements = descendants(root).slice(1);
    const outer = random.pick(elements) ?? root;
    const sites = random.oneIn(3) ? [outer] : [outer, random.pick(descendants(outer))];
    return { root, steps: sites.map((site) => ({ site, name: random.pick(XML_DIMENSION_NAMES) })) };
  };
  const grow = (size: number) => {
    const random = newRandom();
    const { root, steps } = plan(random);
    const growths = steps.map(({ site, name }) => XML_DIMENSIONS[name](size, site, random));
    // Private-use characters mark the places in the text where the growths go.
    steps.forEach(({ site }, i) => {
      site.attributes.push({ uri: "", prefix: "", local: `\ue000${i}`, value: "" });
      site.children = [`\ue001first${i}`, ...site.children, `\ue001last${i}`];
      const siblings = descendants(root).find(({ children }) => children.includes(site))?.children;
      siblings?.splice(siblings.indexOf(site), 1, `\ue001before${i}`, site, `\ue001after${i}`);
    });
    return writeTree(root)
      .replace(/ \ue000(\d)=""/g, (_, i) => growths[i].attributes ?? "")
      .replace(/\ue001([a-z]+)(\d)/g, (_, part: keyof Growth, i) => growths[i][part] ?? "");
  };
  const { steps } = plan(newRandom());
  return { name: steps.map(({ site, name }) => `${name} at <${site.local}>`).join(", "), grow };
}

type Holder = Record<string, unknown>;

const list = <T>(length: number, item: (i: number) => T) =>
  Array.from({ length }, (_, i) => item(i));

function addKeys(holder: Holder, count: number, key: (i: number) => string, value: unknown): void {
  for (let i = 0; i < count; i++) holder[key(i)] = value;
}

/** Each changes one member of an object. */
const JSON_DIMENSIONS: Record<
  string,
  (size: number, holder: Holder, key: string, random: Random) => void
> = {
  items(size, holder, key) {
    const [item] = [holder[key]].flat();
    holder[key] = list(size / `${JSON.stringify(item)},`.length, () => item);
    delete holder["#order"];
  },
  "items of every list"(size, holder, _, random) {
    const copies = Math.ceil(size / JSON.stringify(holder).length);
    for (const [key, value] of Object.entries(holder)) {
      if (Array.isArray(value)) holder[key] = list(copies, () => value).flat();
    }
    if (random.oneIn(2)) delete holder["#order"];
  },
  keys(size, holder, _, random) {
    const start = random.pick(["a", "@a", "{urn:a}a", "@{urn:a}a", "urn:a", "name"]);
    addKeys(holder, size / 16, (i) => start + i, random.pick(["1", null, {}, { a: null }]));
  },
  "keys in order"(size, holder) {
    addKeys(holder, size / 24, (i) => `a${i}`, null);
    holder["#order"] = Object.keys(holder).filter((key) => !/^(@|#order)/.test(key));
  },
  "text pieces"(size, holder) {
    holder["#text"] = list(size / 4, () => "a");
  },
  repeats(size, holder, key) {
    holder["#more"] = {
      [key]: list(size / `${JSON.stringify(holder[key])},`.length, () => holder[key]),
    };
  },
  "long key"(size, holder, key, random) {
    const long = random.pick(UNITS).repeat(size);
    holder[random.pick([`a${long}`, `@a${long}`, `{urn:${long}}a`, `urn:${long}`])] = holder[key];
  },
  "long namespace"(size, holder) {
    holder["@xmlns"] = `urn:${"a".repeat(size)}`;
  },
  "long text"(size, holder, key, random) {
    const own = typeof holder[key] === "string" && holder[key];
    const unit = (random.oneIn(3) && own) || random.pick([...UNITS, "&", "\r"]);
    holder[key] = (own || "") + fill(size, () => unit) + random.pick(["", "!"]);
  },
  depth(size, holder, key, random) {
    const asList = random.oneIn(2);
    for (let i = 0; i < size / 8; i++) holder[key] = asList ? [holder[key]] : { a: holder[key] };
  },
  cycle(_, holder, key, random) {
    holder[key] = random.oneIn(2) ? holder : [holder, holder];
  },
};

function objectsOf(value: unknown): Holder[] {
  if (typeof value !== "object" || value === null) return [];
  const inner = Object.values(value).flatMap(objectsOf);
  return Array.isArray(value) || Object.keys(value).length === 0
    ? inner
    : [value as Holder, ...inner];
}

/** Grows a message at one object, and often at one of its ancestors. */
export function blowUpJson(message: unknown, newRandom: () => Random): BlowUp<unknown> {
  const plan = (random: Random) => {
    const value = structuredClone(message);
    const outer = random.pick(objectsOf(value));
    const holders = random.oneIn(3) ? [outer] : [outer, random.pick(objectsOf(outer))];
    const steps = holders.map((holder, i) => {
      // What copies its member must not follow what has made that large.
      const names = Object.keys(JSON_DIMENSIONS).filter((name) =>
        i === 0
          ? holders.length === 1 || !/depth|cycle/.test(name)
          : !/items|repeats/.test(name) || holder !== outer,
      );
      return { holder, key: random.pick(Object.keys(holder)), name: random.pick(names) };
    });
    return { value, steps };
  };
  const grow = (size: number) => {
    const random = newRandom();
    const { value, steps } = plan(random);
    for (const { holder, key, name } of steps) {
      JSON_DIMENSIONS[name](size, holder, key, random);
      // The copies share their members, so growing one of those would grow them all.
      if (/items|repeats/.test(name)) break;
    }
    return value;
  };
  const { steps } = plan(newRandom());
  return { name: steps.map(({ key, name }) => `${name} at "${key}"`).join(", "), grow };
}

// Edits of an XSD's text: some that may change its meaning, and some that keep it.
import type { Random } from "../../../test/support/random.js";
import {
  attributeOf,
  childElements,
  descendants,
  newElement,
  parseTree,
  writeTree,
  type XmlElement,
} from "../../../test/support/xml-tree.js";

interface Site {
  node: XmlElement;
  parent: XmlElement;
  root: XmlElement;
  random: Random;
  /** The prefix of the target namespace, with its colon. */
  own: string;
}

type Edit = [applies: (site: Site) => unknown, edit: (site: Site) => unknown];

const is = (node: XmlElement, ...kinds: string[]) => kinds.includes(node.local);
const isGroup = (node: XmlElement) => is(node, "sequence", "choice", "all");
const isParticle = ({ parent }: Site) => isGroup(parent);
const isPlain = (node: XmlElement) => node.attributes.length === 0;
const fresh = (random: Random) => `n${random.below(1e9)}`;

function set(node: XmlElement, local: string, value?: unknown) {
  node.attributes = node.attributes.filter((one) => one.local !== local);
  if (value !== undefined) node.attributes.push({ uri: "", prefix: "", local, value: `${value}` });
}

function make({ root }: Site, local: string, attributes = {}, ...children: XmlElement[]) {
  const node = newElement({ ...root, local }, ...children);
  for (const [name, value] of Object.entries(attributes)) set(node, name, value);
  return node;
}

function replace({ node, parent }: Site, ...nodes: XmlElement[]) {
  parent.children.splice(parent.children.indexOf(node), 1, ...nodes);
}

const builtin = ({ root }: Site, name: string) => (root.prefix ? `${root.prefix}:${name}` : name);
const named = (root: XmlElement, kind: string) =>
  childElements(root).filter((one) => is(one, kind));
const isLimit = (node: XmlElement) => /^(?:min|max)|^length$|Digits$/.test(node.local);
const isTyped = ({ node }: Site) => is(node, "element", "attribute") && attributeOf(node, "type");

const BUILTINS =
  "token string normalizedString int unsignedByte decimal boolean date dateTime anyURI language hexBinary";
const FACETS = Object.entries({
  minLength: [1, 4],
  maxLength: [2, 12],
  length: [3],
  minInclusive: [1, 3],
  maxExclusive: [50],
  totalDigits: [2],
  fractionDigits: [1],
  pattern: ["[a-z]+", "\\d{1,2}", "[^x]*"],
  enumeration: ["example", "1"],
  whiteSpace: ["collapse"],
});

const MUTATIONS: Edit[] = [
  [isParticle, ({ node, random }) => set(node, "minOccurs", random.pick([0, 1, 2]))],
  [isParticle, ({ node, random }) => set(node, "maxOccurs", random.pick([1, 2, 3, "unbounded"]))],
  [({ node }) => isGroup(node), ({ node, random }) => set(node, "maxOccurs", random.pick([1, 2]))],
  [({ node }) => isGroup(node), ({ node }) => set(node, "minOccurs", 0)],
  [
    ({ node }) => isGroup(node),
    ({ node, random }) =>
      Object.assign(node, { local: random.pick(["sequence", "choice", "all"]) }),
  ],
  [
    ({ node }) => isGroup(node),
    ({ node, random }) => Object.assign(node, { children: random.shuffled(childElements(node)) }),
  ],
  [
    ({ node }) => isGroup(node) && childElements(node).length > 2,
    (site) => {
      const children = childElements(site.node);
      const at = site.random.below(children.length - 1);
      const kind = site.random.pick(["choice", "sequence"]);
      children.splice(
        at,
        2,
        make(site, kind, { minOccurs: site.random.below(2) }, ...children.slice(at, at + 2)),
      );
      site.node.children = children;
    },
  ],
  [(site) => isParticle(site) || is(site.node, "attribute"), (site) => replace(site)],
  [
    ({ parent, node }) => is(parent, "restriction") && attributeOf(node, "value"),
    (site) => replace(site),
  ],
  [
    isParticle,
    (site) => {
      const more = {
        name: fresh(site.random),
        type: builtin(site, "token"),
        minOccurs: site.random.below(2),
      };
      replace(site, site.node, make(site, "element", more));
    },
  ],
  [isTyped, ({ node, random }) => set(node, "name", fresh(random))],
  [isTyped, (site) => set(site.node, "type", builtin(site, site.random.pick(BUILTINS.split(" "))))],
  [
    isTyped,
    ({ node, root, random, own }) => {
      const type = random.pick([...named(root, "simpleType"), ...named(root, "complexType")]);
      set(node, "type", random.oneIn(6) ? undefined : own + attributeOf(type, "name"));
    },
  ],
  [
    isTyped,
    ({ node, random }) =>
      set(node, random.pick(["default", "fixed"]), random.pick(["1", "example", undefined])),
  ],
  [
    ({ node }) => is(node, "element"),
    ({ node }) => set(node, "nillable", !attributeOf(node, "nillable")),
  ],
  [
    ({ node }) => is(node, "attribute"),
    ({ node, random }) => set(node, "use", random.pick(["required", "optional"])),
  ],
  [
    ({ node }) => is(node, "complexType"),
    ({ node }) => set(node, "mixed", !attributeOf(node, "mixed")),
  ],
  [
    ({ node }) => is(node, "complexType", "extension"),
    (site) => {
      const use = site.random.pick(["required", "optional"]);
      site.node.children.push(make(site, "attribute", { name: fresh(site.random), use }));
    },
  ],
  [
    ({ node }) => is(node, "any", "anyAttribute"),
    ({ node, random }) =>
      set(node, "namespace", random.pick(["##any", "##other", "##local", "urn:example:p"])),
  ],
  [
    ({ node }) => is(node, "any", "anyAttribute"),
    ({ node, random }) => set(node, "processContents", random.pick(["skip", "lax", "strict"])),
  ],
  [
    ({ node }) => isLimit(node),
    ({ node, random }) =>
      set(node, "value", Number(attributeOf(node, "value")) + random.pick([-3, -1, 1, 7])),
  ],
  [({ node }) => is(node, "enumeration"), ({ node, random }) => set(node, "value", fresh(random))],
  [
    ({ node }) => is(node, "pattern"),
    ({ node, random }) => {
      const [from, to] = random.pick([
        [/\d+\}/, "5}"],
        [/\+/, "*"],
        [/0-9/, "1-9"],
        [/$/, "x?"],
        [/A-Z/, "A-Y"],
      ]);
      set(node, "value", attributeOf(node, "value").replace(from, to));
    },
  ],
  [
    ({ node, parent }) => is(node, "restriction") && is(parent, "simpleType"),
    (site) => {
      const [facet, values] = site.random.pick(FACETS);
      site.node.children.push(make(site, facet, { value: site.random.pick(values) }));
    },
  ],
  [
    ({ node }) => is(node, "restriction", "extension"),
    (site) => set(site.node, "base", builtin(site, site.random.pick(BUILTINS.split(" ")))),
  ],
];

const localType = ({ node, root, own }: Site) =>
  [...named(root, "simpleType"), ...named(root, "complexType")].find(
    (type) => own + attributeOf(type, "name") === attributeOf(node, "type"),
  );

const REFACTORINGS: Edit[] = [
  // Rename a type.
  [
    ({ node, parent }) => is(node, "simpleType", "complexType") && is(parent, "schema"),
    ({ node, root, random, own }) => {
      const [from, to] = [attributeOf(node, "name"), fresh(random)];
      for (const attribute of descendants(root).flatMap((one) => one.attributes)) {
        if (!/^(?:type|base|itemType|memberTypes)$/.test(attribute.local)) continue;
        const names = attribute.value.split(/\s+/);
        attribute.value = names.map((name) => (name === own + from ? own + to : name)).join(" ");
      }
      set(node, "name", to);
    },
  ],
  // Inline a type.
  [
    (site) => isTyped(site) && !is(site.parent, "schema") && localType(site),
    (site) => {
      const copy = structuredClone(localType(site));
      set(copy, "name");
      set(site.node, "type");
      site.node.children = [copy];
    },
  ],
  // Give a built-in or a foreign simple type a name.
  [
    (site) => is(site.node, "attribute") && isTyped(site),
    (site) => {
      const [name, base] = [fresh(site.random), attributeOf(site.node, "type")];
      site.root.children.push(
        make(site, "simpleType", { name }, make(site, "restriction", { base })),
      );
      set(site.node, "type", site.own + name);
    },
  ],
  // Extract a group.
  [
    ({ node, parent }) => is(node, "sequence", "choice") && !is(parent, "group"),
    (site) => {
      const name = fresh(site.random);
      const reference = make(site, "group", { ref: site.own + name });
      reference.attributes.push(...site.node.attributes.splice(0));
      replace(site, reference);
      site.root.children.push(make(site, "group", { name }, site.node));
    },
  ],
  // Extract an attribute group.
  [
    ({ node, parent }) => is(node, "attribute") && !is(parent, "schema"),
    (site) => {
      const name = fresh(site.random);
      replace(site, make(site, "attributeGroup", { ref: site.own + name }));
      site.root.children.push(make(site, "attributeGroup", { name }, site.node));
    },
  ],
  // Move an element's counts to a group around it.
  [
    ({ node, parent }) => is(parent, "sequence", "choice") && is(node, "element"),
    (site) => {
      const counts = ["minOccurs", "maxOccurs"].map((name) => [name, attributeOf(site.node, name)]);
      for (const [name] of counts) set(site.node, name);
      replace(
        site,
        make(site, site.random.pick(["sequence", "choice"]), Object.fromEntries(counts), site.node),
      );
    },
  ],
  // Reorder what has no order.
  [
    ({ node, parent }) =>
      is(node, "choice", "all") ||
      (is(node, "restriction") && is(parent, "simpleType") && attributeOf(node, "base")),
    ({ node, random }) => {
      node.children = random.shuffled(childElements(node).filter((one) => !is(one, "annotation")));
    },
  ],
  [
    ({ node, parent }) => isGroup(node) && isPlain(node) && !is(parent, "group"),
    ({ node }) => set(node, "minOccurs", 1),
  ],
  [({ node }) => is(node, "annotation"), (site) => replace(site)],
];

function apply(xsd: string, edits: Edit[], random: Random, count: number): string {
  const root = parseTree(xsd);
  const uri = attributeOf(root, "targetNamespace");
  const own = `${Object.keys(root.scope).find((prefix) => root.scope[prefix] === uri)}:`;
  for (let left = count; left > 0; ) {
    const [applies, edit] = random.pick(edits);
    const sites = descendants(root)
      .flatMap((parent) =>
        childElements(parent).map((node) => ({ node, parent, root, random, own })),
      )
      .filter(applies);
    if (sites.length === 0) continue;
    edit(random.pick(sites));
    left--;
  }
  return writeTree(root);
}

/** A schema with a few edits that may change its meaning, or even make it no schema. */
export function mutateSchema(xsd: string, random: Random): string {
  return apply(xsd, MUTATIONS, random, random.pick([1, 1, 2, 3]));
}

/** A schema that means the same, with other prefixes for all namespaces but its own. */
export function refactorSchema(xsd: string, random: Random): string {
  return apply(xsd, REFACTORINGS, random, 12)
    .replace(/(?<=[\s"<>/]|xmlns:)(xs|eppcom)(?=[:=])/g, "$1_")
    .replace(/<\/[\w:]+>$/, "<!-- The end. -->$&");
}

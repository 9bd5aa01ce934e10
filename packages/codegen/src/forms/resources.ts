import { admits, type Element, resourceElements, type Shape } from "@eppjson/core";
import { type Catalog, describe } from "./catalog.js";
import { childForm, objectsOf } from "./elements.js";
import { type Form, listOf, type Member, type Reference, unionOf } from "./form.js";
import { pascalCase } from "./names.js";
import { openElement, openValue } from "./open-form.js";

/** The global elements that a verb, `<resData>` or `<extension>` may hold. */
export function carriedBy(catalog: Catalog, carrier: Shape): Element[] {
  return resourceElements(catalog.model).filter(
    ({ name, uri }) =>
      carrier.fields.some(({ element }) => element.name === name) ||
      carrier.slots.some(({ wildcard }) => admits(wildcard, uri)),
  );
}

/** Whether a carrier also takes elements that no schema declares. */
export function isLax(carrier: Shape): boolean {
  return carrier.slots.some(({ wildcard }) => wildcard.process !== "strict");
}

/** An element as a message's resource. `extensions` is that key, where the message can have it. */
export function resourceOf(
  catalog: Catalog,
  element: Element,
  extensions: Member | undefined,
): Reference {
  const { declaration, name, alias } = element;
  const doc = declaration.doc ?? element.shape.definition.doc;
  const heading = {
    name: catalog.names.ofElement(name),
    alias,
    description: describe(doc, `\`<${name}>\``),
  };
  return catalog.define(heading, () => {
    const objects = objectsOf(catalog, element, "resource");
    const extended = objects.map((object) => ({
      ...object,
      members: extensions ? [...object.members, extensions] : object.members,
    }));
    return unionOf(...extended);
  });
}

/** One key `extensions`: which elements it has, and what its definitions are called. */
export interface ExtensionSet {
  /** Starts the names of the definitions; empty for the one set of the exact forms. */
  prefix: string;
  carriers: Shape[];
  has(element: Element): boolean;
}

/** Gives the key `extensions` of an element's resource, if it has that key. */
export type ExtensionsOf = (element: Element) => Member | undefined;

/** An extension has the form of its resource, wherever the two agree. */
function extensionForm(catalog: Catalog, element: Element, extensions: Member | undefined): Form {
  const { shape } = element;
  const object = shape.appearance(catalog.style, element) === "object";
  const clash = shape.byKey.has("extensions") || shape.slots.length > 0;
  if (!object || clash || catalog.derivedTypes(shape.name).length > 0) {
    return childForm(catalog, element);
  }
  const resource = resourceOf(catalog, element, extensions);
  return extensions ? { ...resource, nested: true } : resource;
}

function extensionGroup(
  catalog: Catalog,
  prefix: string,
  elements: Element[],
  extensionsOf: ExtensionsOf,
): Reference {
  const [{ alias, uri }] = elements;
  const stem = pascalCase(alias) + prefix;
  const key = `${prefix}extensions ${alias}`;
  const name = catalog.names.claim(key, `${stem}Extensions`, `${stem}Group`);
  const description = `The elements of \`${uri}\`, as extensions.`;
  return catalog.define({ name, alias, description }, () => {
    const members = elements.map((element) => {
      const form = extensionForm(catalog, element, extensionsOf(element));
      return { key: element.local, form, doc: element.declaration.doc };
    });
    const lists = members.map(({ key, form }) => ({ key, form: listOf(form) }));
    const doc = "Where an element occurs more than once, all but the first.";
    const more: Member = { key: "#more", form: { kind: "object", members: lists }, doc };
    return { kind: "object", members: [...members, more] };
  });
}

/** The key `extensions` of a resource; nothing where the envelope has no such `<extension>`. */
export function extensionsMember(
  catalog: Catalog,
  { prefix, carriers, has }: ExtensionSet,
  extensionsOf: ExtensionsOf,
): Member | undefined {
  if (carriers.length === 0) return undefined;
  const description = "The children of `<extension>`, by namespace alias and then by element.";
  const form = catalog.define({ name: `${prefix}Extensions`, description }, () => {
    const carried = new Set(carriers.flatMap((carrier) => carriedBy(catalog, carrier)));
    const elements = [...carried].filter(has);
    const members = [...new Set(elements.map(({ alias }) => alias))].map((alias) => {
      const own = elements.filter((element) => element.alias === alias);
      const form = extensionGroup(catalog, prefix, own, extensionsOf);
      return { key: alias, form, doc: catalog.model.profile.namespaces[alias]?.doc };
    });
    const openNamespaces = carriers.some(isLax) ? undeclaredGroup(catalog) : undefined;
    return { kind: "object", members, openNamespaces };
  });
  return { key: "extensions", form };
}

function undeclaredGroup(catalog: Catalog): Reference {
  const description = "The extensions of a namespace that has no schema.";
  return catalog.define({ name: "OpenExtensions", description }, () => ({
    kind: "object",
    members: [{ key: "#more", form: openElement(catalog) }],
    openChildren: openValue(catalog),
  }));
}

import { aliasOf, type Element, type Field, type Name, type Role, type Shape } from "@eppjson/core";
import { type Alternative, OPEN_KEY, partsOf } from "./alternatives.js";
import { type Catalog, describe } from "./catalog.js";
import { accepts } from "./facets.js";
import {
  type Form,
  listOf,
  literals,
  type Member,
  NULL,
  type ObjectForm,
  unionOf,
} from "./form.js";
import { pascalCase } from "./names.js";
import { mixedText, openChildren, openValue } from "./open-form.js";

const NIL = "@xsi:nil";

/** The declared attributes of a type. */
export function attributeMembers(catalog: Catalog, shape: Shape): Member[] {
  return shape.attributes.map(({ key, required, fixed, declaration }) => {
    const implied = declaration.default && `Absent, it stands for \`${declaration.default}\`.`;
    const doc = implied ? describe(declaration.doc, implied) : declaration.doc;
    return { key, form: catalog.value(declaration.type, fixed), required, doc };
  });
}

/** A declared child. */
export function fieldMember(catalog: Catalog, { key, element, list, min, max }: Field): Member {
  const item = childForm(catalog, element);
  const form = list ? listOf(item, min, max) : item;
  return { key, form, required: min > 0, doc: element.declaration.doc };
}

/** An element's text, and whether it may be left out, which stands for an empty one. */
function textOf(catalog: Catalog, shape: Shape, element: Element): [Form, optional: boolean] {
  const type = shape.definition.text as Name;
  const datatype = catalog.model.datatype(type);
  const value = catalog.value(type, element.fixed);
  const emptiable = accepts(datatype, "");
  if (element.implied === undefined) return [value, emptiable];
  const string = catalog.style === "flat" || datatype.typed === "string";
  const covered = emptiable && element.fixed === undefined;
  return [string && !covered ? unionOf(value, literals("")) : value, true];
}

/** Parts that no bound of a single key expresses: choices, optional groups and wildcards. */
function choicesOf(shape: Shape): Alternative[][] {
  const parts = shape.content ? partsOf(shape.content) : [];
  const open = (part: Alternative[]): boolean => (part[0].get(OPEN_KEY)?.[0] ?? 0) > 0;
  return parts.filter((part) => part.length !== 1 || open(part));
}

function objectForm(catalog: Catalog, shape: Shape, element: Element): ObjectForm {
  if (shape.signed) {
    const doc = "The signed element, as self-contained XML.";
    const form = catalog.value("xs:string");
    return { kind: "object", members: [{ key: "#xml", form, required: true, doc }] };
  }
  const members = attributeMembers(catalog, shape);
  if (shape.form === "text") {
    const [form, optional] = textOf(catalog, shape, element);
    members.push({ key: "#text", form, required: !optional });
  }
  members.push(...shape.fields.map((field) => fieldMember(catalog, field)));
  if (shape.mixed) members.push(mixedText(catalog));
  const open = shape.slots.length > 0;
  if (shape.reorderable) {
    const keys = [...shape.fields.map(({ key }) => key), ...(shape.mixed ? ["#text"] : [])];
    const doc = "A key for each child, where they are not in the schema's order.";
    const key = open ? catalog.value("xs:string") : literals(...keys);
    members.push({ key: "#order", form: listOf(key), doc });
  }
  return {
    kind: "object",
    members,
    choices: choicesOf(shape),
    openAttributes: shape.anyAttribute && catalog.value("xs:string"),
    openChildren: open ? openChildren(catalog) : undefined,
  };
}

/** The object forms of one type: a nillable element has a second, without content. */
function objectForms(catalog: Catalog, shape: Shape, element: Element): ObjectForm[] {
  const object = objectForm(catalog, shape, element);
  if (!element.nillable || shape.signed) return [object];
  const flag = (value: string): Form => catalog.value("xs:boolean", value);
  const filled = { ...object, members: [...object.members, { key: NIL, form: flag("false") }] };
  if (element.fixed !== undefined) return [filled];
  const nil = { key: NIL, form: flag("true"), required: true };
  const members = [...attributeMembers(catalog, shape), nil];
  return [filled, { kind: "object", members, openAttributes: object.openAttributes }];
}

/** Every object that an element can be, in a role. */
export function objectsOf(catalog: Catalog, element: Element, role: Role): ObjectForm[] {
  const shape = catalog.model.shape(element.declaration.type, role);
  const retyped = catalog.derivedTypes(shape.name).flatMap((name) => {
    const derived = catalog.model.shape(name, role);
    if (derived.abstract || derived.signed || !catalog.model.mayRetype(element, name)) return [];
    const type: Member = { key: "@xsi:type", form: literals(name), required: true };
    const objects = objectForms(catalog, derived, element);
    return objects.map((object) => ({ ...object, members: [type, ...object.members] }));
  });
  const declared = shape.abstract ? [] : objectForms(catalog, shape, element);
  if (retyped.length === 0 || shape.signed) return [...declared, ...retyped];
  const type: Member = { key: "@xsi:type", form: literals(shape.name) };
  return [...declared.map((one) => ({ ...one, members: [type, ...one.members] })), ...retyped];
}

function spelledOut(catalog: Catalog, element: Element): Form {
  const { shape } = element;
  const appearance = shape.appearance(catalog.style, element);
  const objects = objectsOf(catalog, element, "child");
  if (appearance === "object" || shape.abstract) return unionOf(...objects);
  const bare = shape.mixed ? catalog.value("xs:string") : NULL;
  const alone = shape.form === "text" ? textOf(catalog, shape, element)[0] : bare;
  return unionOf(alone, ...objects.slice(appearance === "bare" ? 1 : 0));
}

/** An element as a child of another. */
export function childForm(catalog: Catalog, element: Element): Form {
  const { type, block } = element.declaration;
  const { shape, nillable, implied } = element;
  if (shape.untyped) return openValue(catalog);
  if (shape.form === "text" && implied !== undefined) return spelledOut(catalog, element);
  if (catalog.model.type(type)?.kind === "simple" && !nillable) return catalog.value(type);

  // The declaration can make a difference too, and then the definition is one of its own.
  const blocked = block && catalog.derivedTypes(type).length > 0 ? block : [];
  const variant =
    (nillable ? "Nillable" : "") + blocked.map((way) => pascalCase(`no ${way}`)).join("");
  const plain = catalog.names.ofType(type);
  const name = variant ? catalog.names.claim(`${variant} ${type}`, plain + variant) : plain;
  const description = describe(shape.definition.doc, `\`${type}\``);
  const heading = { name, alias: aliasOf(type), description };
  return catalog.define(heading, () => spelledOut(catalog, element));
}

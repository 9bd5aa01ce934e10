import { aliasOf, type Element, type Field, type Model } from "@eppjson/core";

/** The objects of one namespace. */
export interface Collection {
  /** Its segment of the path: `domains`. */
  name: string;
  alias: string;
  /** The key of the child that identifies an object: `name`, `id`, `roid`. */
  idKey: string;
}

const ID_NAMES = new Set(["id", "name", "roid"]);
const ID_TYPES = /:(?:clIDType|labelType|roidType)$/;
/** First segments that the gateway's own routes have. */
const RESERVED = new Set(["messages"]);

/** The children of an element that hold text. */
export function textFields(element: Element | undefined): Field[] {
  const fields = element?.resourceShape.fields ?? [];
  return fields.filter((field) => field.element.shape.form === "text");
}

function looksLikeId({ key, element }: Field): boolean {
  return ID_NAMES.has(key) || ID_TYPES.test(element.shape.definition.text ?? "");
}

/** The child of a check that its response marks as available or not. */
function checkedField(model: Model, alias: string): Field | undefined {
  const entries = model.element(`${alias}:chkData`)?.resourceShape.fields ?? [];
  const answers = entries.flatMap(({ element }) => element.shape.fields);
  return textFields(model.element(`${alias}:check`)).find((asked) =>
    answers.some(({ key, element }) => key === asked.key && element.shape.byKey.has("@avail")),
  );
}

/**
 * XSDs do not say which namespaces are objects, and extensions have `info` and `create` too. An
 * object's `info` names one object, and its `infData` describes one, with a ROID if it follows
 * RFC 5730, section 2.9.2.2; or its `check` asks whether one is available.
 */
function idKeyOf(model: Model, alias: string): string | undefined {
  const asked = textFields(model.element(`${alias}:info`));
  const [deleted] = textFields(model.element(`${alias}:delete`));
  const id = asked.find(({ key }) => key === deleted?.key) ?? asked.find(looksLikeId) ?? asked[0];
  const data = model.element(`${alias}:infData`)?.resourceShape.byKey;
  if (id && data && (looksLikeId(id) || data.has("roid") || data.has("clID"))) return id.key;
  const checked = checkedField(model, alias);
  return checked && (id ?? checked).key;
}

/** The plural of an alias, before its version if it has one: `domains-1.1`. */
function plural(alias: string): string {
  const [, stem, version = ""] = /^(.+?)(-\d.*)?$/.exec(alias) as string[];
  if (/[^aeiou]y$/.test(stem)) return `${stem.slice(0, -1)}ies${version}`;
  return `${stem}${/(?:s|x|ch|sh)$/.test(stem) ? "es" : "s"}${version}`;
}

/** The collections of a profile, in the order of their aliases. */
export function findCollections(model: Model): Collection[] {
  const aliases = new Set(Object.keys(model.profile.elements).map(aliasOf));
  const taken = new Set(RESERVED);
  return [...aliases].sort().flatMap((alias) => {
    const idKey = idKeyOf(model, alias);
    if (idKey === undefined) return [];
    const name = taken.has(plural(alias)) ? `${alias}-objects` : plural(alias);
    taken.add(name);
    return [{ name, alias, idKey }];
  });
}

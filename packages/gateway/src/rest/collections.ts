import { aliasOf, type Element, type Field, type Model, mayTravel, usageOf } from "@eppjson/core";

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

/** A namespace's element for a verb, unless it is known to be no command on an object. */
export function commandOf(model: Model, alias: string, verb: string): Element | undefined {
  const type = `${alias}:${verb}`;
  return mayTravel(usageOf(model, type), "command", "object") ? model.element(type) : undefined;
}

/** The element that answers a namespace's command. */
function answerTo(model: Model, alias: string, verb: string): Element | undefined {
  return model.element(usageOf(model, `${alias}:${verb}`).response ?? "");
}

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
  const entries = answerTo(model, alias, "check")?.resourceShape.fields ?? [];
  const answers = entries.flatMap(({ element }) => element.shape.fields);
  return textFields(commandOf(model, alias, "check")).find((asked) =>
    answers.some(({ key, element }) => key === asked.key && element.shape.byKey.has("@avail")),
  );
}

/**
 * A collection needs objects that a URL can name. Their `info` asks for one by its id, and the
 * answer describes one; or their `check` asks whether one is available.
 */
function idKeyOf(model: Model, alias: string): string | undefined {
  const asked = textFields(commandOf(model, alias, "info"));
  const [deleted] = textFields(commandOf(model, alias, "delete"));
  const id = asked.find(({ key }) => key === deleted?.key) ?? asked.find(looksLikeId) ?? asked[0];
  const data = answerTo(model, alias, "info")?.resourceShape.byKey;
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

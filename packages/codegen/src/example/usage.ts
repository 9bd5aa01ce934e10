import type { Element, Model } from "@eppjson/core";

/** RFC 5730's verbs that carry an object, by the stems that their responses use. */
const VERBS: Record<string, string> = {
  chk: "check",
  cre: "create",
  del: "delete",
  inf: "info",
  ren: "renew",
  trn: "transfer",
  up: "update",
  upd: "update",
};

/** Where a global element travels. No XSD says so: this is EPP's naming convention. */
export interface Usage {
  /** Absent where the name does not tell. */
  direction?: "command" | "response";
  /** The verb that it belongs to, or answers. */
  verb?: string;
}

const ANSWERS =
  /^(?:pan|poll|change|loginSec|res)Data$|(?:Info?|Chk|Err|Msg|Poll)Data$|(?:^r|R)esponse$|^res[A-Z]|Notif(?:y|ication)$/;

/** What the local name of an element says about its use. */
export function usageOfName(local: string): Usage {
  const verbs = Object.values(VERBS);
  if (verbs.includes(local)) return { direction: "command", verb: local };
  const [, stem] = /^(\w+?)(?:Data|Response)$/.exec(local) ?? [];
  const verb = Object.hasOwn(VERBS, stem) ? VERBS[stem] : verbs.find((one) => one === stem);
  if (verb) return { direction: "response", verb };
  if (ANSWERS.test(local)) return { direction: "response" };
  if (/^(?:ext)?command$/i.test(local)) return { direction: "command" };
  return /^login/.test(local) ? { direction: "command", verb: "login" } : {};
}

/** Whether an element of this name occurs within another of its namespace. */
function isPart(model: Model, { uri, local }: Element): boolean {
  const shapes = new Set(model.globals(uri).map(({ shape }) => shape));
  for (const { fields } of shapes) {
    for (const { element } of fields) {
      if (element.uri === uri && element.local === local) return true;
      shapes.add(element.shape);
    }
  }
  return false;
}

/**
 * What the name of a global element, and those around it, say about its use. A wrong direction
 * would hide a breaking change, so a name that merely ends in `Data` is not enough.
 */
export function usageOf(model: Model, element: Element): Usage {
  const { uri, local, alias } = element;
  const named = usageOfName(local);
  if (named.direction || isPart(model, element)) return named;
  const exists = (name: string): boolean => model.globals(uri).some((one) => one.local === name);
  if (exists(`${local}Data`)) return { direction: "command", verb: "info" };
  if (local.endsWith("Data")) {
    const answers = exists(local.slice(0, -"Data".length));
    const notifies = /notif|poll/i.test(uri) || isObjectMapping(model, uri);
    return answers || notifies ? { direction: "response" } : {};
  }
  // `ciraCreate` is a command, but `ciraInfo` is a response.
  const verb = local.startsWith(alias) ? local.slice(alias.length).toLowerCase() : "";
  return verb !== "info" && Object.values(VERBS).includes(verb) ? usageOfName(verb) : {};
}

/** Whether an element only wraps others that travel either way: `<ext><create>`, `<ext><infData>`. */
export function isWrapper({ local, shape }: Element): boolean {
  if (usageOfName(local).direction || shape.fields.some(({ min }) => min > 0)) return false;
  const directions = shape.fields.map(({ element }) => usageOfName(element.local).direction);
  return directions.includes("command") && directions.includes("response");
}

/** Whether a namespace looks like an object mapping (RFC 3735), rather than an extension of one. */
export function isObjectMapping(model: Model, uri: string): boolean {
  const globals = model.globals(uri);
  const named = (local: string): Element | undefined => globals.find((one) => one.local === local);
  const keysOf = (local: string): string[] =>
    named(local)?.shape.fields.map(({ key }) => key) ?? [];
  if (keysOf("infData").some((key) => /^(?:roid|clID|crID|crDate)$/.test(key))) return true;
  // Only an object is checked and deleted by nothing but its own identifier.
  if (keysOf("delete").length === 1 && `${keysOf("delete")}` === `${keysOf("check")}`) return true;
  const queried = named("info") !== undefined && named("infData") !== undefined;
  return queried && !named("create") && !named("update");
}

/** Whether an element is the object of its frame, as a poll message is, and extends no other. */
export function standsAlone(model: Model, { uri, local }: Element): boolean {
  return isObjectMapping(model, uri) || /notif|(?:poll|Msg)Data$/i.test(`${uri} ${local}`);
}

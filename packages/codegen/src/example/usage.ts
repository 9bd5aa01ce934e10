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

/** What the local name of a global element says about its use. */
export function usageOf(local: string): Usage {
  const verbs = Object.values(VERBS);
  if (verbs.includes(local)) return { direction: "command", verb: local };
  const [, stem] = /^(\w+?)(?:Data|Response)$/.exec(local) ?? [];
  const verb = Object.hasOwn(VERBS, stem) ? VERBS[stem] : verbs.find((one) => one === stem);
  if (verb) return { direction: "response", verb };
  const answers = /^(?:pan|poll|change|loginSec|res)Data$|(?:Inf|Chk|Err)Data$|(?:^r|R)esponse$/;
  if (answers.test(local)) return { direction: "response" };
  return /^login/.test(local) ? { direction: "command", verb: "login" } : {};
}

/** Whether a namespace looks like an object mapping (RFC 3735), rather than an extension of one. */
export function isObjectMapping(model: Model, uri: string): boolean {
  const globals = model.globals(uri);
  const named = (local: string): Element | undefined => globals.find((one) => one.local === local);
  const data = named("infData")?.shape.fields ?? [];
  if (data.some(({ key }) => /^(?:roid|clID|crID|crDate)$/.test(key))) return true;
  const queried = named("info") !== undefined && named("infData") !== undefined;
  return named("pollData") !== undefined || (queried && !named("create") && !named("update"));
}

import { type Field, type Model, usageOf } from "@eppjson/core";
import { type Collection, commandOf, findCollections, textFields } from "./collections.js";

export const BASE = "/repp/v1";
/** The same routes, under the name of the later draft. */
export const RPP_BASE = "/rpp/v1";
export const ID = "{id}";

/** A query parameter. */
export type Parameter = "filter" | "val" | "current-date" | "unit" | "value" | "op";

/** One method on one path. The router, the handler and the OpenAPI document all read these. */
export interface Route {
  method: "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS";
  /** Under {@link BASE}, without a first slash. */
  path: string;
  /** What it does, and the start of its `operationId`. */
  action: Action;
  summary: string;
  /** The command's `type`; absent for hello. */
  type?: string;
  /** The `type` of the response that carries its data. */
  dataType?: string;
  op?: string;
  body: "required" | "optional" | "none";
  parameters: Parameter[];
  collection?: Collection;
  /** The child that takes the id in the path. */
  idField?: Field;
  /** The command has a place for `REPP-AuthInfo`. */
  takesAuthInfo?: boolean;
}

const LATEST = `/${ID}/transfers/latest`;

// After section 9 of draft-wullink-restful-epp.
// biome-ignore format: a table
const OBJECT_ROUTES = [
  // action, method, path, element, op, body, summary
  ["check", "HEAD", `/${ID}`, "check", undefined, "none", "Check whether one is available"],
  ["info", "GET", `/${ID}`, "info", undefined, "none", "Read one"],
  ["checkWithBody", "POST", "/_check", "check", undefined, "required", "Check several, or with extensions"],
  ["infoWithBody", "POST", "/_info", "info", undefined, "required", "Read one, with extensions"],
  ["create", "POST", "", "create", undefined, "required", "Create one"],
  ["update", "PATCH", `/${ID}`, "update", undefined, "required", "Update one"],
  ["delete", "DELETE", `/${ID}`, "delete", undefined, "optional", "Delete one"],
  ["renew", "POST", `/${ID}/renewals`, "renew", undefined, "optional", "Renew one"],
  ["requestTransfer", "POST", `/${ID}/transfers`, "transfer", "request", "optional", "Request a transfer"],
  ["queryTransfer", "GET", LATEST, "transfer", "query", "none", "Read the latest transfer"],
  ["approveTransfer", "PUT", LATEST, "transfer", "approve", "optional", "Approve a transfer"],
  ["stopTransfer", "DELETE", LATEST, "transfer", undefined, "optional", "Cancel our transfer, or reject another's"],
] as const;

/** What a route does. */
export type Action = (typeof OBJECT_ROUTES)[number][0] | "hello" | "poll" | "acknowledge";

// biome-ignore format: a table
const SESSION_ROUTES: Route[] = [
  { action: "hello", method: "OPTIONS", path: "", body: "none", parameters: [], summary: "Read the registry's greeting" },
  { action: "poll", method: "GET", path: "messages", type: "poll", body: "none", parameters: [], summary: "Read the oldest message" },
  { action: "acknowledge", method: "DELETE", path: `messages/${ID}`, type: "poll", body: "none", parameters: [], summary: "Acknowledge a message" },
];

function parametersOf(action: Action, has: (key: string) => boolean, id?: Field): Parameter[] {
  const period: Parameter[] = has("period") ? ["unit", "value"] : [];
  if (action === "renew") return has("curExpDate") ? ["current-date", ...period] : period;
  if (action === "requestTransfer") return period;
  if (action === "stopTransfer") return ["op"];
  const filtered = action === "check" || action === "info";
  return filtered && id?.element.shape.attributes.length ? ["filter", "val"] : [];
}

function routesOf(model: Model, collection: Collection): Route[] {
  return OBJECT_ROUTES.flatMap(([action, method, rest, local, op, body, summary]) => {
    const type = `${collection.alias}:${local}`;
    const element = commandOf(model, collection.alias, local);
    if (element === undefined) return [];
    // A check may go by another child than the rest: by name, where they go by ROID.
    const fields = rest.includes(ID) ? textFields(element) : [];
    const idField = fields.find(({ key }) => key === collection.idKey) ?? fields[0];
    if (rest.includes(ID) && idField === undefined) return [];
    const has = (key: string): boolean => element.resourceShape.byKey.has(key);
    const path = collection.name + rest;
    const parameters = parametersOf(action, has, idField);
    const dataType = usageOf(model, type).response;
    const route = { action, method, path, summary, type, dataType, op, body, parameters };
    return [{ ...route, collection, idField, takesAuthInfo: has("authInfo") }];
  });
}

/** Every route of a profile. */
export function findRoutes(model: Model): Route[] {
  return [...findCollections(model).flatMap((each) => routesOf(model, each)), ...SESSION_ROUTES];
}

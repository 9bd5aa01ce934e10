import type { Json, JsonObject } from "@eppjson/core";
import { itemsOf, memberOf, textOf } from "@eppjson/core";
import { Refusal, type Result } from "./results.js";
import { checkStatus, extend, isLinked, isWellFormed, subordinatesOf } from "./rules.js";
import {
  canonical,
  checkAuthInfo,
  type Entry,
  idKey,
  isPending,
  type Kind,
  type Store,
} from "./store.js";
import { updated, updatedKeys } from "./update.js";

/** One command on one object. In a result, `type` is the element's local name. */
export interface Call {
  store: Store;
  /** The registrar that is logged in. */
  clID: string;
  kind: Kind;
  /** Without its extensions. */
  resource: JsonObject;
  /** The command's DNSSEC extension, whatever alias the profile gives it. */
  secDNS?: Json;
  op?: string;
}

function sponsored({ store, kind, resource, clID }: Call): Entry {
  const entry = store.find(kind, resource);
  if (entry.data.clID === clID) return entry;
  throw new Refusal(2201, `Another registrar sponsors this ${kind}`);
}

function freeId({ store, kind }: Call, given: Json | undefined): string {
  const id = canonical(kind, given);
  if (!isWellFormed(kind, id)) throw new Refusal(2005, `${id} is not a name in the DNS`);
  if (store.objects[kind].has(id)) throw new Refusal(2302, `The ${kind} ${id} exists`);
  return id;
}

function newId(store: Store): string {
  const id = `sandbox-${store.serial()}`;
  return store.objects.contact.has(id) ? newId(store) : id;
}

function check({ store, kind, resource }: Call): Result {
  const cd = itemsOf(resource[idKey(kind)]).map((given) => {
    const id = canonical(kind, given);
    const taken = store.objects[kind].has(id) ? "In use" : undefined;
    const reason = isWellFormed(kind, id) ? taken : "Not a name in the DNS";
    return { [idKey(kind)]: { "@avail": reason ? "0" : "1", "#text": textOf(given) }, reason };
  });
  return { type: "chkData", resource: { cd } };
}

function info({ store, kind, resource, clID }: Call): Result {
  const entry = store.find(kind, resource);
  const data = { ...entry.data };
  if (data.clID !== clID) {
    if (resource.authInfo !== undefined) checkAuthInfo(entry, resource);
    delete data.authInfo;
  }
  const status = [
    ...itemsOf(data.status),
    ...(isPending(entry) ? [{ "@s": "pendingTransfer" }] : []),
  ];
  if (status.length === 0) status.push({ "@s": "ok" });
  if (isLinked(store, entry)) status.push({ "@s": "linked" });
  if (kind === "domain") {
    const hosts = memberOf(resource.name, "@hosts") ?? "all";
    if (hosts === "sub" || hosts === "none") delete data.ns;
    const names = subordinatesOf(store, entry).map((host) => host.data.name as string);
    if (hosts === "sub" || hosts === "all") data.host = names;
  }
  return { type: "infData", resource: { ...data, status } };
}

function create(call: Call): Result {
  const { store, kind, clID, secDNS } = call;
  const { period, ...given } = call.resource;
  // Where its XSD lets a contact come without an id, the registry chooses one.
  const id = freeId(call, given[idKey(kind)] ?? (kind === "contact" ? newId(store) : undefined));
  const crDate = new Date().toISOString();
  const exDate = kind === "domain" ? extend(crDate, period) : undefined;
  const resource = { [idKey(kind)]: id, crDate, exDate };
  const roid = `${kind[0].toUpperCase()}${store.serial()}-SANDBOX`;
  const data = { ...given, ...resource, roid, clID, crID: clID, secDNS };
  store.objects[kind].set(id, { kind, data });
  return { type: "creData", resource };
}

function update(call: Call): Result {
  const { store, kind, resource, clID, secDNS } = call;
  const entry = sponsored(call);
  checkStatus(entry, "Update", itemsOf(memberOf(resource.rem, "status")));
  const data = updated(entry.data, resource);
  if (secDNS !== undefined) data.secDNS = updatedKeys(data.secDNS, secDNS as JsonObject);
  if (data.name !== entry.data.name) {
    data.name = freeId(call, data.name);
    if (isLinked(store, entry)) throw new Refusal(2305, "A domain refers to this host by its name");
    store.objects[kind].delete(entry.data.name as string);
    store.objects[kind].set(data.name, entry);
  }
  entry.data = { ...data, upID: clID, upDate: new Date().toISOString() };
  return {};
}

function remove(call: Call): Result {
  const { store, kind } = call;
  const entry = sponsored(call);
  checkStatus(entry, "Delete");
  if (isLinked(store, entry)) throw new Refusal(2305, `A domain refers to this ${kind}`);
  if (subordinatesOf(store, entry).length > 0) throw new Refusal(2305, "The domain has hosts");
  store.objects[kind].delete(entry.data[idKey(kind)] as string);
  return {};
}

function renew(call: Call): Result {
  const entry = sponsored(call);
  checkStatus(entry, "Renew");
  const { data } = entry;
  const expires = String(data.exDate).slice(0, 10);
  if (!String(call.resource.curExpDate).startsWith(expires)) {
    throw new Refusal(2306, `The domain expires on ${expires}`);
  }
  data.exDate = extend(data.exDate, call.resource.period);
  return { type: "renData", resource: { name: data.name, exDate: data.exDate } };
}

/** What each command does, by its element's name. */
export const OBJECT_COMMANDS = { check, info, create, update, delete: remove, renew };

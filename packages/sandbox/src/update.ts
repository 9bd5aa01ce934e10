import type { Json, JsonObject } from "@eppjson/core";
import { itemsOf, memberOf, textOf } from "@eppjson/core";
import { Refusal } from "./results.js";
import { amend } from "./rules.js";

/** One of two lists that exclude each other, under its key; nothing when both are empty. */
function eitherList(lists: Record<string, Json[]>): JsonObject | undefined {
  const filled = Object.entries(lists).filter(([, items]) => items.length > 0);
  if (filled.length < 2) return filled.length === 0 ? undefined : Object.fromEntries(filled);
  throw new Refusal(2306, `A domain has ${Object.keys(lists).join(" or ")}, not both`);
}

function amendEach(
  keys: string[],
  ...[now, rem, add]: (Json | undefined)[]
): Record<string, Json[]> {
  const amended = (key: string): Json[] =>
    amend(memberOf(now, key), memberOf(rem, key), memberOf(add, key));
  return Object.fromEntries(keys.map((key) => [key, amended(key)]));
}

/** RFC 5733, section 3.2.5: each form of the address changes apart, and only in the parts given. */
function changePostalInfo(now: Json | undefined, changes: Json | undefined): Json[] {
  const byType = new Map<Json | undefined, JsonObject>();
  for (const info of [...itemsOf(now), ...itemsOf(changes)] as JsonObject[]) {
    byType.set(info["@type"], { ...byType.get(info["@type"]), ...info });
  }
  const infos = [...byType.values()];
  const known = itemsOf(now).map((info) => memberOf(info, "@type"));
  if (infos.every((info) => known.includes(info["@type"]) || (info.name && info.addr)))
    return infos;
  throw new Refusal(2003, "A new postalInfo needs a name and an addr");
}

/** An object's data after the `add`, `rem` and `chg` of an update. @throws Refusal */
export function updated(data: JsonObject, { add, rem, chg }: JsonObject): JsonObject {
  for (const status of itemsOf(memberOf(add, "status"))) {
    const name = String(memberOf(status, "@s"));
    if (!name.startsWith("client")) throw new Refusal(2306, `Only the registry sets ${name}`);
  }
  const next: JsonObject = { ...data, ...(chg as JsonObject) };
  const lists = amendEach(["status", "contact", "addr"], data, rem, add);
  for (const [key, items] of Object.entries(lists)) {
    if (items.length > 0) next[key] = items;
    else delete next[key];
  }
  const servers = [data, rem, add].map((part) => memberOf(part, "ns"));
  // Some registries list the names themselves, without RFC 5731's <hostObj>.
  next.ns = servers.some(Array.isArray)
    ? amend(servers[0], servers[1], servers[2])
    : eitherList(amendEach(["hostObj", "hostAttr"], ...servers));
  if (data.postalInfo) {
    next.postalInfo = changePostalInfo(data.postalInfo, memberOf(chg, "postalInfo"));
  }
  if (next.registrant === "") delete next.registrant;
  if (memberOf(next.authInfo, "null") !== undefined) delete next.authInfo;
  return next;
}

/** The DNSSEC data after an update (RFC 5910, section 5.2.5); nothing when no key is left. */
export function updatedKeys(now: Json | undefined, update: JsonObject): JsonObject | undefined {
  const { add, rem, chg } = update;
  const all = ["true", "1"].includes(textOf(memberOf(rem, "all")) ?? "");
  const keys = eitherList(amendEach(["dsData", "keyData"], all ? {} : now, rem, add));
  const maxSigLife = [chg, add, now].map((part) => memberOf(part, "maxSigLife")).find(Boolean);
  return keys && { maxSigLife, ...keys };
}

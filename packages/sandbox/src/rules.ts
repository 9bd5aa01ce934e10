import { isDeepStrictEqual } from "node:util";
import type { Json, JsonObject } from "@eppjson/core";
import { itemsOf, memberOf, textOf } from "@eppjson/core";
import { Refusal } from "./results.js";
import { canonical, type Entry, isPending, type Kind, type Store } from "./store.js";

const LABEL = /^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/;
const LONGEST_TERM_YEARS = 10;

/** Whether an id is one that its kind may have. */
export function isWellFormed(kind: Kind, id: string): boolean {
  const labels = id.split(".");
  return kind === "contact" || (labels.length > 1 && labels.every((label) => LABEL.test(label)));
}

/** The length of a period; a year where there is none. */
export function monthsOf(period: Json | undefined): number {
  return Number(textOf(period) ?? 1) * (memberOf(period, "@unit") === "m" ? 1 : 12);
}

/** A date, later by a period. @throws Refusal */
export function extend(from: Json | undefined, period: Json | undefined): string {
  const date = new Date(from as string);
  date.setUTCMonth(date.getUTCMonth() + monthsOf(period));
  const limit = new Date();
  limit.setUTCFullYear(limit.getUTCFullYear() + LONGEST_TERM_YEARS);
  limit.setUTCDate(limit.getUTCDate() + 1);
  if (date <= limit) return date.toISOString();
  throw new Refusal(2306, `A domain expires at most ${LONGEST_TERM_YEARS} years from now`);
}

/** Refuses an action that a status forbids, unless the command lifts that status. */
export function checkStatus(entry: Entry, action: string, lifted: Json[] = []): void {
  if (isPending(entry)) throw new Refusal(2300, "Approve, reject or cancel the transfer first");
  const status = `client${action}Prohibited`;
  const has = (list: Json[]): boolean => list.some((item) => memberOf(item, "@s") === status);
  if (has(itemsOf(entry.data.status)) && !has(lifted)) {
    throw new Refusal(2304, `The ${entry.kind} has the status ${status}`);
  }
}

/** Whether a domain refers to a contact or a host. */
export function isLinked(store: Store, { kind, data }: Entry): boolean {
  if (kind === "domain") return false;
  const references = (domain: JsonObject): Json[] =>
    kind === "host"
      ? itemsOf(memberOf(domain.ns, "hostObj") ?? domain.ns)
      : [...itemsOf(domain.registrant), ...itemsOf(domain.contact)];
  return [...store.objects.domain.values()].some((domain) =>
    references(domain.data).some((id) => canonical(kind, id) === (data.id ?? data.name)),
  );
}

/** The hosts whose names lie under a domain's. */
export function subordinatesOf(store: Store, { kind, data }: Entry): Entry[] {
  if (kind !== "domain") return [];
  const hosts = [...store.objects.host];
  return hosts.filter(([name]) => name.endsWith(`.${data.name}`)).map(([, host]) => host);
}

/** What makes two items of a list the same one. */
function identity(item: Json): unknown {
  const named = memberOf(item, "@s") ?? memberOf(item, "hostName");
  return named ?? (textOf(item) === undefined ? item : [textOf(item), memberOf(item, "@type")]);
}

/** A list less some items, and then with others. */
export function amend(
  list: Json | undefined,
  rem: Json | undefined,
  add: Json | undefined,
): Json[] {
  const gone = [...itemsOf(rem), ...itemsOf(add)].map(identity);
  const stays = (item: Json): boolean => !gone.some((id) => isDeepStrictEqual(id, identity(item)));
  return [...itemsOf(list).filter(stays), ...itemsOf(add)];
}

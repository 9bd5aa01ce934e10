import type { Json, JsonObject } from "@eppjson/core";
import { memberOf, textOf } from "@eppjson/core";
import { Refusal } from "./results.js";

/** The objects of RFCs 5731 to 5733. */
export type Kind = "domain" | "contact" | "host";

/** One object. */
export interface Entry {
  readonly kind: Kind;
  /** Its `infData`, less the statuses that are derived. */
  data: JsonObject;
  /** The `trnData` of its latest transfer. */
  transfer?: JsonObject;
}

/** A service message. */
export interface Notice {
  id: string;
  qDate: string;
  msg: string;
  kind: Kind;
  trnData: JsonObject;
}

/** The key of the child that identifies an object. */
export const idKey = (kind: Kind): string => (kind === "contact" ? "id" : "name");

/** An id as it is stored: the case of a name in the DNS does not matter. */
export function canonical(kind: Kind, id: Json | undefined): string {
  const text = textOf(id) ?? "";
  return kind === "contact" ? text : text.toLowerCase();
}

/** All that the sandbox knows. */
export class Store {
  readonly objects: Record<Kind, Map<string, Entry>> = {
    domain: new Map(),
    contact: new Map(),
    host: new Map(),
  };
  readonly #queues = new Map<string, Notice[]>();
  #serial = 0;

  /** A number that has not been given before. */
  serial(): number {
    return ++this.#serial;
  }

  /** The object that a command names. @throws Refusal */
  find(kind: Kind, resource: JsonObject): Entry {
    const id = canonical(kind, resource[idKey(kind)]);
    const entry = this.objects[kind].get(id);
    if (entry === undefined) throw new Refusal(2303, `There is no ${kind} ${id}`);
    return entry;
  }

  /** A registrar's messages, oldest first. */
  queue(clID: string): Notice[] {
    const queue = this.#queues.get(clID) ?? [];
    this.#queues.set(clID, queue);
    return queue;
  }
}

/** Whether an object waits for the answer to a transfer request. */
export const isPending = (entry: Entry): boolean => entry.transfer?.trStatus === "pending";

/** Refuses a command that lacks the object's password. */
export function checkAuthInfo(entry: Entry, { authInfo }: JsonObject): void {
  const given = textOf(memberOf(authInfo, "pw"));
  if (!given || given !== textOf(memberOf(entry.data.authInfo, "pw"))) {
    throw new Refusal(2202, `That is not the password of the ${entry.kind}`);
  }
}

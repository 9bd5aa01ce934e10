import { matchesType } from "@eppjson/client";
import {
  aliasOf,
  type CommandMessage,
  isObject,
  itemsOf,
  type Json,
  memberOf,
  own,
} from "@eppjson/core";
import type { Caller } from "../call.js";
import type { UserRights } from "../options.js";
import { notPermitted } from "../problem.js";

/** What is refused to a registrant's token. */
export const ONLY_OWN = "This token only reads the registrant's own domains and contacts";

const VERBS = new Set(
  "check info create update delete renew transfer poll login logout".split(" "),
);

const TRANSFER_OPS = ["request", "query", "approve", "reject", "cancel"];

/** Whether some part of an envelope that the message has no place for is a command of its own. */
function hidesVerb(surplus: Json | undefined): boolean {
  return (
    isObject(surplus) &&
    Object.entries(surplus).some(([key, member]) => VERBS.has(key) || hidesVerb(member))
  );
}

/** Every type for which a registry might take a command. Only `*` matches the type `*`. */
function typesOf(command: CommandMessage): string[] {
  const { type = "*", verb } = command;
  const more = itemsOf((command as { more?: Json }).more);
  const hidden = hidesVerb(command["#envelope"]) ? ["*"] : [];
  if (verb === undefined && more.length === 0) return [type, ...hidden];
  const objects = [type, ...more.map((each) => String(memberOf(each, "type")))];
  // In <delete><domain:info>, a registry may go by either name.
  const byVerb = objects.map((each) => `${aliasOf(each)}:${verb ?? type.split(":").at(-1)}`);
  return [...objects, ...byVerb, ...hidden];
}

/** Every name under which a command might be allowed, where the profiles have these elements. */
function commandNames(elements: string[]): string[] {
  const objects = [...new Set(elements.map(aliasOf))].flatMap((alias) => [
    ...[...VERBS].map((verb) => `${alias}:${verb}`),
    ...TRANSFER_OPS.map((op) => `${alias}:transfer:${op}`),
  ]);
  return [...elements, ...objects, "poll", "poll:req", "poll:ack"];
}

/** Decides what each caller may do. */
export class Rights {
  /** @throws TypeError */
  constructor(readonly users: Record<string, UserRights> | undefined) {
    for (const [user, rights] of Object.entries(users ?? {})) {
      const { allow, registries = [], ...others } = rights ?? {};
      if (Array.isArray(allow) && Array.isArray(registries) && !Object.keys(others).length)
        continue;
      throw new TypeError(`users.${user} must be { allow: [types], registries?: [names] }`);
    }
  }

  /** The patterns that allow nothing where the profiles have these elements: likely, typos. */
  idlePatterns(elements: string[]): { user: string; pattern: string }[] {
    if (this.users === undefined) return [];
    const names = commandNames(elements);
    return Object.entries(this.users)
      .flatMap(([user, { allow }]) => allow.map((pattern) => ({ user, pattern })))
      .filter(({ pattern }) => !names.some((name) => matchesType(pattern, name)));
  }

  /** Refuses a caller that has no business at a registry, or without one, at all. @throws Problem */
  checkEntry({ user }: Caller, registry?: string): void {
    this.#patternsOf(user, registry);
  }

  /** Refuses the greeting to a caller that may send nothing. @throws Problem */
  checkHello({ user, registrant }: Caller, registry: string): void {
    if (registrant) throw notPermitted(ONLY_OWN);
    if (this.#patternsOf(user, registry)?.length === 0) {
      throw notPermitted(`${user} may send nothing`);
    }
  }

  /** Refuses a command unless the caller may send all that it holds. @throws Problem */
  checkCommand({ user, registrant }: Caller, registry: string, command: CommandMessage): void {
    if (registrant) throw notPermitted(ONLY_OWN);
    const patterns = this.#patternsOf(user, registry);
    if (patterns === undefined) return;
    const op = command.type === "poll" ? command.resource?.["@op"] : command.op;
    for (const type of typesOf(command)) {
      const names = op === undefined ? [type] : [type, `${type}:${op}`];
      if (patterns.some((pattern) => names.some((name) => matchesType(pattern, name)))) continue;
      throw notPermitted(`${user} may not send ${type === "*" ? "this command" : names.at(-1)}`);
    }
  }

  /** Undefined where all may do everything. @throws Problem */
  #patternsOf(user: string | undefined, registry: string | undefined): string[] | undefined {
    if (this.users === undefined) return undefined;
    const rights = user === undefined ? undefined : own(this.users, user);
    if (rights === undefined) throw notPermitted(`${user} has no rights at this gateway`);
    if (registry === undefined || (rights.registries?.includes(registry) ?? true)) {
      return rights.allow;
    }
    throw notPermitted(`${user} has no rights at the registry ${registry}`);
  }
}

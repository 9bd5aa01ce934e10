// Works out a `usage` setting from real traffic.
import { itemsOf, memberOf, textOf } from "../json/lenient.js";
import { isObject, type Json, type JsonObject, own } from "../json/value.js";
import type { Message } from "../message.js";
import { type Model, modelOf } from "../model/model.js";
import type { Direction, ElementUsage, Name, Profile, UsageRole, UsageTable } from "../profile.js";
import { localOf } from "../text/names.js";
import { verbsOf } from "./by-envelope.js";
import { withUsage } from "./stated.js";
import { distinct, type Usage, usageOf } from "./usage.js";

/** Where the frames have shown one element. */
interface Seen {
  direction: Direction[];
  role: UsageRole[];
  verb: string[];
}

/** The types of the commands, and of the responses with data, that have one clTRID. */
type Transaction = Record<Direction, string[]>;

/** A response comes within so many transactions of its command. Older ones are let go. */
const OPEN_TRANSACTIONS = 5000;
/** Stands for every type that is no global element. */
const UNKNOWN = "";

function extensionNames(resource: Json | undefined): Name[] {
  const extensions = memberOf(resource, "extensions");
  return Object.entries(isObject(extensions) ? extensions : {}).flatMap(([alias, group]) =>
    Object.keys(isObject(group) ? group : {}).map((local) => `${alias}:${local}`),
  );
}

function objectNames({ type, more }: JsonObject): Name[] {
  return [type, ...itemsOf(more).map((item) => memberOf(item, "type"))].flatMap(
    (name) => textOf(name) ?? [],
  );
}

const same = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((one) => b.includes(one));

/** Whether a usage says exactly what the frames show, as far as they show anything. */
function agrees(usage: Usage, { direction, role, verb, response }: ElementUsage): boolean {
  const holds = (known: readonly string[], shown: string | readonly string[] | undefined) =>
    shown === undefined || same(known, distinct(shown));
  return (
    holds(usage.directions, direction) &&
    holds(usage.roles, role) &&
    holds(usage.verbs, verb) &&
    holds(distinct(usage.response), response)
  );
}

/** A list in the form that a person would write. */
function tidy<T extends string>(values: T[]): T | T[] | undefined {
  return values.length > 1 ? values.toSorted() : values[0];
}

/** Watches messages, as `inspect` reads them, and says what they add to a profile's usage. */
export class UsageLearner {
  readonly #model: Model;
  readonly #verbs: string[];
  readonly #seen = new Map<Name, Seen>();
  #transactions = new Map<string, Transaction>();
  /** What the transactions that are no longer kept have shown. */
  #settled = new Map<Name, Name | undefined>();

  constructor(profile: Profile) {
    this.#model = modelOf(profile);
    this.#verbs = verbsOf(this.#model);
  }

  /** Notes where the elements of one message travel. Those without a schema are passed over. */
  see(given: Message | undefined): void {
    const message = (given ?? {}) as JsonObject;
    const { kind, type, resource } = message;
    const extensions = extensionNames(resource);
    if (kind === "extension") this.#note(extensions, "protocol");
    if (kind !== "command" && kind !== "response") return;
    const named = kind === "command" ? localOf(textOf(message.verb ?? type) ?? "") : "";
    const verb = this.#verbs.includes(named) ? named : undefined;
    this.#note(objectNames(message), "object", kind, verb);
    this.#note(extensions, "extension", kind, verb);

    const clTRID = textOf(message.clTRID ?? memberOf(message.trID, "clTRID"));
    // What a poll brings answers no command.
    if (clTRID === undefined || typeof type !== "string" || memberOf(message.msgQ, "qDate")) return;
    // Unlike the text itself, its JSON does not keep the frame alive.
    const key = JSON.stringify(clTRID.slice(0, 64));
    const transaction = this.#transactions.get(key) ?? { command: [], response: [] };
    transaction[kind] = distinct(transaction[kind], this.#model.element(type)?.name ?? UNKNOWN);
    this.#transactions.set(key, transaction);
    if (this.#transactions.size < 2 * OPEN_TRANSACTIONS) return;
    const open = [...this.#transactions];
    const closed = open.splice(0, OPEN_TRANSACTIONS).map(([, one]) => one);
    this.#settled = this.#responses(closed);
    this.#transactions = new Map(open);
  }

  #note(names: Name[], role: UsageRole, direction?: Direction, verb?: string): void {
    for (const name of names.filter((one) => this.#model.element(one))) {
      const seen = this.#seen.get(name);
      this.#seen.set(name, {
        direction: distinct(seen?.direction, direction),
        role: distinct(seen?.role, role),
        verb: distinct(seen?.verb, verb),
      });
    }
  }

  /** The answer to each command, where a clTRID joins the two and no other says otherwise. */
  #responses(transactions: Iterable<Transaction>): Map<Name, Name | undefined> {
    const responses = new Map(this.#settled);
    for (const { command, response } of transactions) {
      if (command.length !== 1 || response.length !== 1) continue;
      const contested = responses.has(command[0]) && responses.get(command[0]) !== response[0];
      const known = this.#model.element(response[0]);
      responses.set(command[0], contested ? undefined : known?.name);
    }
    return responses;
  }

  /** All that the frames show, joined with what the profile's own `usage` says of those elements. */
  #shown(): [Name, ElementUsage][] {
    const responses = this.#responses(this.#transactions.values());
    return [...this.#seen].map(([name, seen]) => {
      const stated = own(this.#model.profile.usage ?? {}, name) ?? {};
      const entry = {
        direction: tidy(distinct(stated.direction, seen.direction)),
        role: tidy(distinct(stated.role, seen.role)),
        verb: tidy(distinct(stated.verb, seen.verb)),
        // Test traffic reuses its clTRIDs, so a pair of frames does not overrule a name.
        response: usageOf(this.#model, name).response ? stated.response : responses.get(name),
      };
      return [name, Object.fromEntries(Object.entries(entry).filter(([, value]) => value))];
    });
  }

  /**
   * The profile's `usage`, with an entry for each element that would otherwise be placed in another
   * way than the messages show, or not at all.
   */
  usage(): UsageTable {
    const shown = this.#shown();
    let { profile } = this.#model;
    // An entry can change what is inferred for the elements beside it.
    for (;;) {
      const model = modelOf(profile);
      const wrong = shown.filter(([name, entry]) => !agrees(usageOf(model, name), entry));
      if (wrong.length === 0) return profile.usage ?? {};
      profile = withUsage(profile, Object.fromEntries(wrong), true);
    }
  }
}

import { randomBytes } from "node:crypto";
import {
  aliasOf,
  type Codec,
  type CommandMessage,
  createCodec,
  EppError,
  itemsOf,
  type JsonObject,
  localOf,
  type Message,
  type Model,
  memberOf,
  modelOf,
  own,
  type Profile,
  type Resource,
  type Shape,
  textOf,
  usageOf,
} from "@eppjson/core";
import { CHARGED, checkAgreedFee, quoteFees } from "./fees.js";
import { OBJECT_COMMANDS } from "./objects.js";
import { RESULTS, Refusal, type Result } from "./results.js";
import { REGISTRARS, seed } from "./seed.js";
import { type Kind, Store } from "./store.js";
import { type Tour, tourOf } from "./tour.js";
import { transfer } from "./transfers.js";

const COMMANDS = { ...OBJECT_COMMANDS, transfer };
const KINDS: Kind[] = ["domain", "contact", "host"];
const IETF = "urn:ietf:params:xml:ns:";

/** The shape at the end of a way from the envelope's root. */
function envelopeShape(model: Model, ...keys: string[]): Shape | undefined {
  const root = model.envelopes.at(0)?.root.shape;
  return keys.reduce(
    (shape, key) => shape?.fields.find((one) => one.key === key)?.element.shape,
    root,
  );
}

/** What the registry knows of one connection. */
export interface Peer {
  clID?: string;
  /** It has logged out. */
  done?: boolean;
}

/** The sandbox's side of EPP: a frame in, a frame out. */
export class SandboxRegistry {
  readonly codec: Codec;
  readonly passwords = new Map<string, string>();
  readonly #store = new Store();
  /** The profile's alias for each kind of object that it has. */
  readonly #aliases = new Map<Kind, string>();
  readonly #secDNS: string | undefined;
  readonly #fee: string | undefined;
  /** A registry's own envelope may lack RFC 5730's `<dcp>`, or want other things in `<extValue>`. */
  readonly #hasPolicy: boolean;
  readonly #hasReasons: boolean;

  constructor(profile: Profile) {
    this.codec = createCodec(profile);
    const model = modelOf(profile);
    for (const kind of KINDS) {
      // A registry's own object may have taken the alias from the RFC's.
      const isObject = usageOf(model, `${kind}:info`).roles.includes("object");
      const alias = isObject ? kind : (model.aliasOf(`${IETF}${kind}-1.0`) ?? kind);
      if (model.element(`${alias}:info`)) this.#aliases.set(kind, alias);
    }
    if (!this.#aliases.has("domain")) {
      throw new TypeError("The sandbox needs a profile with domains");
    }
    this.#secDNS = model.aliasOf(`${IETF}secDNS-1.1`) ?? model.element("secDNS:update")?.alias;
    this.#hasPolicy = envelopeShape(model, "greeting")?.byKey.has("dcp") === true;
    const echo = envelopeShape(model, "response", "result", "extValue", "value");
    this.#hasReasons = echo !== undefined && echo.slots.length > 0;
    this.#fee = model.aliasOf(`${IETF}epp:fee-1.0`);
    for (const clID of REGISTRARS) this.passwords.set(clID, randomBytes(8).toString("hex"));
    seed(this.#store);
  }

  tour(clID: string): Tour {
    return tourOf(this.#store, this.#aliases, clID);
  }

  greeting(): string {
    const uriOf = (alias: string): string => this.codec.profile.namespaces[alias].uri;
    const extURI = [this.#secDNS, this.#fee].flatMap((alias) => (alias ? uriOf(alias) : []));
    const svcMenu = {
      version: ["1.0"],
      lang: ["en"],
      objURI: [...this.#aliases.values()].map(uriOf),
      svcExtension: extURI.length > 0 ? { extURI } : undefined,
    };
    const statement = {
      purpose: { prov: null },
      recipient: { ours: {} },
      retention: { none: null },
    };
    const dcp = this.#hasPolicy ? { access: { all: null }, statement } : undefined;
    const svID = "eppjson sandbox: nothing is kept";
    const resource = { svID, svDate: new Date().toISOString(), svcMenu, dcp };
    return this.codec.encode({ kind: "greeting", resource }, { coerce: true });
  }

  answer(peer: Peer, frame: Uint8Array): string {
    const svTRID = `sandbox-${this.#store.serial()}`;
    let message: Message;
    try {
      message = this.codec.decode(frame);
    } catch (error) {
      if (error instanceof EppError) return this.codec.encode(error.toResponse({ svTRID }));
      throw error;
    }
    if (message.kind === "hello") return this.greeting();
    const trID = { clTRID: message.kind === "command" ? message.clTRID : undefined, svTRID };
    try {
      if (message.kind !== "command") throw new Refusal(2001, "Expected a command or hello");
      return this.#respond(peer, this.#perform(peer, message), trID);
    } catch (error) {
      if (error instanceof Refusal) return this.#respond(peer, error, trID);
      // A registry's own XSDs may want more in a response than the sandbox has.
      const reason = String((error as Error).message).replace(/\s+/g, " ");
      return this.#respond(peer, { code: 2400, reason }, trID);
    }
  }

  #respond(peer: Peer, outcome: Result, trID: { clTRID?: string; svTRID: string }): string {
    const { code = 1000, reason, type, resource } = outcome;
    const apart = reason !== undefined && this.#hasReasons;
    const extValue = apart ? [{ value: { undef: null }, reason }] : undefined;
    const msg = apart || reason === undefined ? RESULTS[code] : `${RESULTS[code]}: ${reason}`;
    const result = [{ "@code": String(code), msg, extValue }];
    const queue = peer.clID === undefined ? [] : this.#store.queue(peer.clID);
    const waiting = queue[0] && { "@count": String(queue.length), "@id": queue[0].id };
    const msgQ = waiting && { ...waiting, ...outcome.msgQ };
    const response = { result, msgQ, type, resource: resource as Resource, trID };
    return this.codec.encode({ kind: "response", ...response }, { coerce: true });
  }

  #perform(peer: Peer, command: CommandMessage): Result {
    const { type, resource = {} } = command;
    if (type === "login") return this.#login(peer, resource);
    if (peer.clID === undefined) throw new Refusal(2002, "Log in first");
    if (type === "poll") return this.#poll(peer.clID, resource);
    if (type !== "logout") return this.#onObject(peer.clID, command);
    peer.done = true;
    return { code: 1500 };
  }

  #login(peer: Peer, resource: JsonObject): Result {
    const [clID = "", pw, newPW] = [resource.clID, resource.pw, resource.newPW].map(textOf);
    if (peer.clID !== undefined) throw new Refusal(2002, "This session is logged in already");
    if (pw === undefined || this.passwords.get(clID) !== pw) return { code: 2200 };
    if (memberOf(resource.options, "lang") !== "en") throw new Refusal(2102, "The language is en");
    if (newPW !== undefined) this.passwords.set(clID, newPW);
    peer.clID = clID;
    return {};
  }

  #poll(clID: string, resource: JsonObject): Result {
    const queue = this.#store.queue(clID);
    if (resource["@op"] === "req") {
      if (queue.length === 0) return { code: 1300 };
      const { qDate, msg, kind, trnData } = queue[0];
      const type = `${this.#aliases.get(kind)}:trnData`;
      return { code: 1301, msgQ: { qDate, msg }, type, resource: trnData };
    }
    const id = resource["@msgID"];
    if (id === undefined) throw new Refusal(2003, "An acknowledgement needs a msgID");
    const index = queue.findIndex((notice) => notice.id === id);
    if (index < 0) throw new Refusal(2303, `There is no message ${id}`);
    queue.splice(index, 1);
    return {};
  }

  #onObject(clID: string, { type, verb, op, resource: given = {} }: CommandMessage): Result {
    const [alias, action] = [aliasOf(type), localOf(type)];
    const kind = KINDS.find((each) => this.#aliases.get(each) === alias);
    if (kind === undefined) throw new Refusal(2307, "The sandbox has domains, contacts and hosts");
    const run = verb === undefined ? own(COMMANDS, action) : undefined;
    if (run === undefined) throw new Refusal(2101, `The sandbox has no such command on ${kind}s`);

    const { extensions = {}, ...resource } = given;
    const signs = action === "create" || action === "update";
    const costs = action === "check" || CHARGED.includes(action);
    for (const [name, elements] of Object.entries(extensions)) {
      const taken = (signs && name === this.#secDNS) || (costs && name === this.#fee);
      if (taken && kind === "domain" && Object.keys(elements).join() === action) continue;
      throw new Refusal(2103, `The sandbox does not take this extension of ${name} on ${type}`);
    }
    const keys = memberOf(extensions[this.#secDNS ?? ""], action);
    const fee = memberOf(extensions[this.#fee ?? ""], action);
    if (fee && action !== "check") checkAgreedFee(fee, resource.period);
    const result = run({ store: this.#store, clID, kind, resource, secDNS: keys, op });
    if (result.resource === undefined) return result;
    const { secDNS, ...data } = result.resource;
    if (secDNS && this.#secDNS) data.extensions = { [this.#secDNS]: { infData: secDNS } };
    if (fee && this.#fee && action === "check") {
      data.extensions = { [this.#fee]: { chkData: quoteFees(fee, itemsOf(resource.name)) } };
    }
    return { ...result, type: `${alias}:${result.type}`, resource: data };
  }
}

import type { Greeting, Prepared, PreparingPool, Reply } from "@eppjson/client";
import type { Codec, CommandMessage, Message, Model } from "@eppjson/core";
import { itemsOf, memberOf, modelOf, textOf } from "@eppjson/core";
import type { FastifyReply } from "fastify";
import type { Rights } from "./access/rights.js";
import type { Audit } from "./audit.js";
import { callerOf, callOf, hangUpOf } from "./call.js";
import { checkPrecondition, setEppHeader, setLanguage, setResultCode } from "./headers.js";
import { idempotencyKeyOf } from "./idempotency/key.js";
import { type Idempotency, OVER_LIMIT } from "./idempotency/once.js";
import type { CountCommand, Metrics } from "./metrics.js";
import { toProblem } from "./problem.js";

/** Finds the operation of a transfer that has none, or gives the reply that ends the request. */
export type ChooseOp = () => Promise<string | Reply<Message>>;

type PreparedCommand = Prepared<CommandMessage, Reply<Message>>;

/** What stands between a caller and a pool. */
interface Checks {
  rights: Rights;
  idempotency: Idempotency;
  audit: Audit;
  metrics: Metrics;
}

const secondsSince = (start: number): number => (performance.now() - start) / 1000;
const svTRIDOf = ({ message }: Reply<Message>): string | undefined =>
  textOf(memberOf(message.trID, "svTRID"));

/** The registry, as the routes see it. Every way in leads through here, and so do the checks. */
export class Registry {
  readonly #checks: Checks;
  readonly #model: Model;
  readonly #changes = new Set<Promise<unknown>>();
  readonly #counters = new Map<string, CountCommand>();
  #opening: Promise<void> | undefined;

  constructor(
    readonly name: string,
    readonly codec: Codec,
    readonly pool: PreparingPool,
    /** The registrar that the gateway is logged in as. */
    readonly clID: string,
    checks: Checks,
  ) {
    this.#checks = checks;
    this.#model = modelOf(codec.profile);
  }

  /** Tries to open a session. It never rejects. */
  open(): Promise<void> {
    const done = (): void => {
      this.#opening = undefined;
    };
    this.#opening ??= this.pool.hello().then(done, done);
    return this.#opening;
  }

  /** Logs out, once the changes under way have ended and their outcomes are stored. */
  async close(): Promise<void> {
    await this.pool.close();
    await Promise.allSettled(this.#changes);
  }

  async hello(reply: FastifyReply): Promise<Greeting<Message>> {
    this.#checks.rights.checkHello(callerOf(reply.request), this.name);
    const greeting = await this.pool.hello({ signal: hangUpOf(reply.request) });
    reply.log.info({ ...callOf(reply), registry: this.name }, "hello");
    setLanguage(reply);
    return greeting;
  }

  /** Sends a caller's command if it may, and sets the headers that describe the response. */
  async send(
    command: CommandMessage,
    reply: FastifyReply,
    chooseOp?: ChooseOp,
  ): Promise<Reply<Message>> {
    this.#checks.rights.checkCommand(callerOf(reply.request), this.name, command);
    // An invalid request must not reach the registry, even as the query that chooses its operation.
    const prepared = this.#prepare(chooseOp ? { ...command, op: "cancel" } : command);
    checkPrecondition(reply.request);
    const answer = prepared.changes
      ? await this.#track(this.#change(command, prepared, reply, chooseOp))
      : await this.#exchange(prepared, reply);
    this.#describe(command, answer, reply);
    return answer;
  }

  /** Sends a query of the gateway's own, whose response the caller does not get as it is. */
  async lookUp(query: CommandMessage, reply: FastifyReply): Promise<Reply<Message>> {
    const prepared = this.#prepare(query);
    if (prepared.changes) throw new TypeError(`${query.type} is not a query`);
    return this.#exchange(prepared, reply);
  }

  #prepare(command: CommandMessage): PreparedCommand {
    return this.pool.prepare(command, { coerce: true });
  }

  #track<T>(change: Promise<T>): Promise<T> {
    this.#changes.add(change);
    return change.finally(() => this.#changes.delete(change));
  }

  async #change(
    command: CommandMessage,
    prepared: PreparedCommand,
    reply: FastifyReply,
    chooseOp: ChooseOp | undefined,
  ): Promise<Reply<Message>> {
    const identified = { ...command, clTRID: prepared.clTRID };
    const perform = async (signal?: AbortSignal): Promise<Reply<Message>> => {
      if (chooseOp === undefined) return this.#exchange(prepared, reply, signal);
      const op = await chooseOp();
      if (typeof op !== "string") return op;
      return this.#exchange(this.#prepare({ ...identified, op }), reply, signal);
    };
    const key = idempotencyKeyOf(reply.request);
    if (key === undefined) return perform();
    return this.#checks.idempotency.once(key, identified, reply, perform);
  }

  /** Sends, counts and logs. The log matters most when the caller has gone and gets no response. */
  async #exchange(
    prepared: PreparedCommand,
    reply: FastifyReply,
    signal = hangUpOf(reply.request),
  ): Promise<Reply<Message>> {
    const { command, clTRID, changes } = prepared;
    const audited = changes ? this.#checks.audit.begin(this.name, prepared, reply) : undefined;
    const count = this.#counterOf(command.type);
    const start = performance.now();
    let answer: Reply<Message>;
    try {
      answer = await prepared.send({ signal });
    } catch (error) {
      const { outcome = "unknown", reason } = toProblem(error).members;
      count(outcome, secondsSince(start), []);
      audited?.failed(outcome, reason);
      throw error;
    }
    const { code, issues } = answer;
    count(code, secondsSince(start), issues);
    const line = callOf(reply);
    line.registry = this.name;
    line.type = command.type;
    line.op = command.op;
    line.code = code;
    line.clTRID = clTRID;
    line.svTRID = svTRIDOf(answer);
    if (audited) Object.assign(line, audited.answered(answer));
    if (issues.length > 0) line.issues = issues.map(({ code, path }) => ({ code, path }));
    reply.log[issues.length > 0 ? "warn" : "info"](line, "command");
    return answer;
  }

  #counterOf(type: string): CountCommand {
    const known = this.#counters.get(type);
    if (known) return known;
    // A wildcard may admit any element, whose name would then be the caller's to choose.
    const isOurs = type === "poll" || type === "other" || this.#model.element(type ?? "");
    if (!isOurs) return this.#counterOf("other");
    const counter = this.#checks.metrics.counterFor(this.name, type);
    this.#counters.set(type, counter);
    return counter;
  }

  #describe({ type }: CommandMessage, answer: Reply<Message>, reply: FastifyReply): void {
    const { ok, code, clTRID, message } = answer;
    // Only a poll's response must mention the queue (RFC 5730, section 2.6).
    const empty = type === "poll" && ok ? "0" : undefined;
    setResultCode(reply, code);
    setEppHeader(reply, "cltrid", clTRID);
    setEppHeader(reply, "svtrid", svTRIDOf(answer));
    setEppHeader(reply, "queue-size", textOf(memberOf(message.msgQ, "@count")) ?? empty);
    setLanguage(reply, textOf(memberOf(memberOf(itemsOf(message.result)[0], "msg"), "@lang")));
    if (code === OVER_LIMIT) reply.header("retry-after", Math.ceil(this.pool.pause / 1000) || 5);
  }
}

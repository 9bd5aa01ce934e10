import { createHash } from "node:crypto";
import type { Reply } from "@eppjson/client";
import {
  type Codec,
  type CommandMessage,
  isObject,
  type Message,
  type ResponseMessage,
} from "@eppjson/core";
import type { FastifyReply } from "fastify";
import { callerOf, callOf, hangUpOf } from "../call.js";
import { notSent, Problem, type ProblemKind, toProblem } from "../problem.js";
import type { KeyStore } from "../state/state.js";
import { Seal } from "./seal.js";

/** "Session limit exceeded": the registry turned the command away, and asks for it later. */
export const OVER_LIMIT = 2502;

/** Milliseconds that a claim allows for the store's own delays, and for clocks that differ. */
const MARGIN = 5000;

/** What the store holds for a key. */
interface KeyRecord {
  maker: string;
  fingerprint: string;
  /** Only in a claim: the time after which its gateway must have died. */
  until?: number;
  /** An {@link Ending}. That of a claim says that the outcome is unknown. */
  sealed: string;
}

/** A reply, less what its frame says again. */
type StoredReply = Omit<Reply<Message>, "message" | "data" | "frame"> & {
  frame: string;
  hasData: boolean;
};

/** How a request ended. */
type Ending =
  { reply: StoredReply } | { problem: [ProblemKind, detail: string, Problem["members"]] };

function unknownOutcome(detail: string, clTRID?: string): Ending {
  const advice = "the outcome of the command is unknown, so read the object";
  const members = { reason: "disconnected", outcome: "unknown", clTRID };
  return { problem: ["no-response", `${detail}; ${advice}`, members] };
}

/** The same text for the same command. A caller may give each attempt a clTRID of its own. */
function canonical(command: CommandMessage): string {
  const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);
  return JSON.stringify({ ...command, clTRID: undefined }, (_, value) =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(byKey)) : value,
  );
}

/**
 * Withdraws a command that still waits at a deadline, or when its caller hangs up. Once its claim
 * has run out, a retry is told to read the object, so it must not be sent after that.
 */
async function withDeadline<T>(
  hangUp: AbortSignal,
  deadline: number,
  perform: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, deadline - performance.now());
  hangUp.addEventListener("abort", abort);
  if (hangUp.aborted || performance.now() > deadline) abort();
  try {
    return await perform(controller.signal);
  } finally {
    clearTimeout(timer);
    hangUp.removeEventListener("abort", abort);
  }
}

/** What {@link Idempotency} needs to know of its registry. */
interface Settings {
  registry: string;
  codec: Codec;
  store: KeyStore;
  secret: Uint8Array;
  /** The pool's: the milliseconds for a free session, and again for the response. */
  timeout: number;
}

/** Performs each keyed change of one registry at most once, and tells every retry how it ended. */
export class Idempotency {
  constructor(readonly settings: Settings) {}

  /** `perform` sends the command, with that clTRID. @throws Problem, or what `perform` does */
  async once(
    key: string,
    command: CommandMessage,
    reply: FastifyReply,
    perform: (signal: AbortSignal) => Promise<Reply<Message>>,
  ): Promise<Reply<Message>> {
    const { registry, store, secret, timeout } = this.settings;
    const { clTRID } = command;
    const scope = JSON.stringify([registry, callerOf(reply.request).user, key]);
    // Made without the secret, so that a new secret does not free the keys in use.
    const id = createHash("sha256").update(scope).digest("base64url");
    const seal = new Seal(secret, scope, canonical(command));
    const record = (ending: Ending, until?: number): string => {
      const { maker, fingerprint } = seal;
      return JSON.stringify({ maker, fingerprint, until, sealed: seal.close(ending) });
    };

    const died = unknownOutcome("The first request with this key was never finished", clTRID);
    const claim = record(died, Date.now() + 2 * timeout + MARGIN);
    const lastSending = performance.now() + timeout + MARGIN / 2;
    const claimed = await store.claim(id, claim);
    if (typeof claimed === "object") return this.#replay(JSON.parse(claimed.record), seal, reply);
    if (claimed !== "ours") {
      // Whether an earlier attempt with this key was sent is just what cannot be told now.
      const state = claimed === "full" ? "is full" : "is out of reach; retry with the same key";
      throw notSent(`The store of idempotency keys ${state}`, `store-${claimed}`, clTRID);
    }

    let answer: Reply<Message>;
    try {
      answer = await withDeadline(hangUpOf(reply.request), lastSending, perform);
    } catch (error) {
      const { kind, message, members, status } = toProblem(error);
      const harmless = status < 500 || ["not-sent", "unchanged"].includes(members.outcome ?? "");
      const ending: Ending = members.outcome ? { problem: [kind, message, members] } : died;
      await store.settle(id, claim, harmless ? undefined : record(ending));
      throw error;
    }
    const { message, data, frame, ...rest } = answer;
    const stored = { ...rest, frame: Buffer.from(frame).toString("latin1"), hasData: !!data };
    // These refuse the session and not the command, which a retry may well get through.
    const turnedAway = answer.code === OVER_LIMIT || answer.sessionLost;
    await store.settle(id, claim, turnedAway ? undefined : record({ reply: stored }));
    return answer;
  }

  #replay(record: KeyRecord, seal: Seal, reply: FastifyReply): Reply<Message> {
    if (record.maker === seal.maker && record.fingerprint !== seal.fingerprint) {
      throw new Problem("key-reused", "Give each change a key of its own");
    }
    if (record.until !== undefined && record.until > Date.now()) {
      const detail = "Send this request again, with the same key, to learn how the first ended";
      throw new Problem("key-in-use", detail, {}, { "retry-after": "1" });
    }
    const ending =
      seal.open<Ending>(record.sealed) ??
      unknownOutcome("This key's record was made by a gateway with another secret");
    const { registry, codec } = this.settings;
    reply.header("idempotent-replayed", "true");
    const { clTRID } = "problem" in ending ? ending.problem[2] : ending.reply;
    reply.log.info({ ...callOf(reply), registry, clTRID }, "replayed");
    if ("problem" in ending) throw new Problem(...ending.problem);

    const { hasData, ...rest } = ending.reply;
    const frame = Buffer.from(rest.frame, "latin1");
    const message = codec.inspect(frame).message as ResponseMessage;
    const data = hasData ? message.resource : undefined;
    return { ...rest, frame, message, data } as Reply<Message>;
  }
}

import type { IfUntyped, Message, Resource, TypingOf } from "@eppjson/core";
import type { Reply, SendOptions } from "../types.js";

/** The options that `run` takes for any command. */
export interface RunOptions extends Pick<SendOptions, "signal"> {
  /** Default: a generated one. */
  clTRID?: string;
}

/** What `run` takes and gives for one command. */
interface Run<Input = unknown, Options = unknown, Data = unknown> {
  resource: Input;
  options: Options;
  data: Data;
}

type Placing = { verb?: string; op?: string };

/** Without generated types, any command compiles. */
interface UntypedRuns {
  [type: `${string}:${"check" | "info"}`]: Run<object, Placing, Resource>;
  [type: `${string}:transfer`]: Run<object, Placing & { op: string }, Resource | undefined>;
  [type: string]: Run<object, Placing, Resource | undefined>;
}

type DataOf<M, T> = T extends `${string}:${"check" | "info"}`
  ? NonNullable<Reply<M, T>["data"]>
  : Reply<M, T>["data"];

/** A module that has no input types offers its commands as `send` does. */
type ExactRuns<M> = {
  [C in Extract<M, { kind: "command"; type: string; resource?: unknown }> as C["type"]]: Run<
    C["resource"],
    Pick<C, keyof C & keyof Placing>,
    DataOf<M, C["type"]>
  >;
};

/** For each `type` that `run` offers for the messages `M`, what it takes and gives. */
export type Runs<M> = [TypingOf<M>] extends [never]
  ? [IfUntyped<M, true>] extends [never]
    ? ExactRuns<M>
    : UntypedRuns
  : TypingOf<M>["runs" & keyof TypingOf<M>];

/** One part of the entry for the command `T`. */
export type PartOfRun<M, T extends keyof Runs<M>, K extends keyof Run> = Runs<M>[T][K &
  keyof Runs<M>[T]];

/** The options are required where they hold an `op` or a `verb` that is. */
export type RunArguments<Options> =
  Record<never, never> extends Options
    ? [options?: RunOptions & Options]
    : [opOrVerb: RunOptions & Options];

/** The reply to a command that succeeded. For a check or an info, `data` is always there. */
export interface RunReply<M, Data> extends Omit<Reply<M>, "ok" | "data"> {
  ok: true;
  data: Data;
}

/** What every notice has. */
interface NoticeBase<M> {
  /** The message's id in the queue. */
  id: string;
  /** The registry's sentence, with any markup flattened. It is empty if there is none. */
  text: string;
  /** When it was queued, as the registry wrote it. */
  date: string | undefined;
  /** The whole response, with its issues. */
  reply: Reply<M, "poll">;
  /** Takes it off the queue, for good. @throws RefusedError, SessionError */
  ack(): Promise<void>;
}

type Content<Response> = Response extends { type: string; resource: unknown }
  ? { type: Response["type"]; resource: Response["resource"] }
  : Response extends { type?: unknown; resource?: unknown }
    ? { type: Response["type"]; resource: Response["resource"] }
    : never;

/** One message of the poll queue. Comparing its `type` narrows its `resource`. */
export type Notice<M = Message> = NoticeBase<M> &
  (unknown extends M
    ? { type: unknown; resource: unknown }
    : Content<Extract<M, { kind: "response" }>>);

/** The everyday way to use a session or a pool. */
export interface Runner<M> {
  /**
   * Sends a command, and gives its reply if it succeeded. The resource is coerced.
   * @throws RefusedError for a 2xxx result
   * @throws UnusableReplyError when a check or an info has no data, or data that would mislead
   * @throws EppError for an invalid command, which is not sent
   * @throws SessionError when there is no response
   */
  run<T extends keyof Runs<M>>(
    type: T,
    resource: PartOfRun<M, T, "resource">,
    ...options: RunArguments<PartOfRun<M, T, "options">>
  ): Promise<RunReply<M, PartOfRun<M, T, "data">>>;
  /**
   * The messages of the poll queue, oldest first, until it is empty. Call `ack()` on each before
   * the next, or leave the loop: nothing is acknowledged otherwise.
   */
  messages(options?: Pick<SendOptions, "signal">): AsyncGenerator<Notice<M>, void, undefined>;
}

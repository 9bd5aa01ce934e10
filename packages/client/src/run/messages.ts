import { type Json, type Message, memberOf, textOf, wholeTextOf } from "@eppjson/core";
import { tidy } from "../reasons.js";
import type { Reply, SendOptions } from "../types.js";
import { UnusableReplyError } from "./errors.js";
import { ResultCode } from "./result-code.js";
import type { Run } from "./run.js";
import type { Notice } from "./types.js";

/** The id of the message that a reply brings; undefined when the queue is empty. */
function idOf(reply: Reply<Message>): string | undefined {
  const { msgQ, type } = reply.message;
  if (reply.code === ResultCode.NoMessages) return undefined;
  const id = textOf(memberOf(msgQ, "@id"));
  // Some registries say 1000 whether or not there is a message.
  const empty = msgQ === undefined || Number(textOf(memberOf(msgQ, "@count")) || 1) === 0;
  const brings = type !== undefined || memberOf(msgQ, "msg") !== undefined;
  if (reply.code !== ResultCode.AckToDequeue && empty && !brings) return undefined;
  if (id) return id;
  throw new UnusableReplyError("A poll message has no id, so it cannot be acknowledged", reply);
}

/** Markup is often laid out over several lines, which a sentence is not. */
function sentenceOf(msg: Json | undefined): string {
  const text = wholeTextOf(msg) ?? "";
  const marked = Object.keys(msg instanceof Object ? msg : {}).some((key) => !/^[@#]/.test(key));
  return (marked ? text.replace(/\s+/g, " ") : text).trim();
}

/** Iterates over the poll queue (RFC 5730, section 2.9.2.3) with a session's or a pool's `run`. */
export async function* readQueue(
  run: Run,
  { signal }: Pick<SendOptions, "signal"> = {},
): AsyncGenerator<Notice, void, undefined> {
  let previous: string | undefined;
  for (;;) {
    const reply = await run("poll", { "@op": "req" }, { signal });
    const id = idOf(reply);
    if (id === undefined) return;
    if (id === previous) {
      const message = `The registry sent message ${tidy(id)} again, after it was acknowledged`;
      throw new UnusableReplyError(message, reply);
    }
    previous = id;

    let acknowledged: Promise<unknown> | undefined;
    let failure: unknown;
    const ack = async (): Promise<void> => {
      // A message that has been handled is acknowledged even if the signal has come since.
      acknowledged ??= run("poll", { "@op": "ack", "@msgID": id }).catch((error) => {
        [acknowledged, failure] = [undefined, error];
        throw error;
      });
      await acknowledged;
    };
    const { msgQ, type, resource } = reply.message;
    const [text, date] = [sentenceOf(memberOf(msgQ, "msg")), textOf(memberOf(msgQ, "qDate"))];
    yield { id, text, date, type, resource, reply: reply as Notice["reply"], ack };

    if (acknowledged === undefined) {
      const found = `Message ${tidy(id)} was not acknowledged, so the registry would send it again`;
      const fix = "await notice.ack() before the next one, or leave the loop with break";
      throw new Error(`${found}: ${fix}`, failure === undefined ? {} : { cause: failure });
    }
    await acknowledged;
  }
}

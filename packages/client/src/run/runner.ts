import type { Codec, Message } from "@eppjson/core";
import { readQueue } from "./messages.js";
import { runWith, type Send } from "./run.js";
import type { Runner } from "./types.js";

/** `run` and `messages`, on top of a session's or a pool's `send`. */
export function runnerOf(codec: Codec, send: Send): Runner<Message> {
  const run = runWith(codec, send);
  return { run: run as Runner<Message>["run"], messages: (options) => readQueue(run, options) };
}

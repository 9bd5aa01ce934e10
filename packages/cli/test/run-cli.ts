import { Readable } from "node:stream";
import { run } from "../src/run.js";

interface Call {
  /** All of the input, or its chunks. */
  stdin?: string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  cwd?: string;
  worker?: URL;
  env?: Record<string, string>;
  /** All three streams are a terminal. */
  terminal?: boolean;
}

/** Runs a command line in this process, and gives its exit status and all that it printed. */
export async function runCli(argv: string[], call: Call = {}) {
  const printed = { stdout: "", stderr: "" };
  const output = (name: keyof typeof printed) => ({
    isTTY: call.terminal,
    write(text: string) {
      printed[name] += text;
    },
  });
  const { stdin = "" } = call;
  const chunks =
    typeof stdin === "string" || stdin instanceof Uint8Array ? [Buffer.from(stdin)] : stdin;
  const status = await run(argv, {
    stdin: Object.assign(Readable.from(chunks), { isTTY: call.terminal }),
    stdout: output("stdout"),
    stderr: output("stderr"),
    cwd: call.cwd ?? process.cwd(),
    worker: call.worker,
    env: call.env ?? {},
  });
  return { status, ...printed };
}

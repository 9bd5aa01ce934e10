import type { MessagePort, Worker } from "node:worker_threads";
import type { CodecOptions, Profile } from "eppjson";
import type { Reading } from "../input/chunks.js";
import type { Source } from "../input/source.js";

/** What the thread needs to print frames as `to-json` would. */
export interface Job {
  profile: Profile;
  options: CodecOptions;
  op: string | undefined;
  resource: boolean;
  pretty: boolean;
}

/** For each frame of a batch, its output; undefined where there is more to say about it. */
export type Lines = (string | undefined)[];

/** A thread must compile the codec afresh, which pays only for a file of this size. */
const WORTHWHILE_BYTES = 40e6;
/** How many batches the thread has at once, so that it never waits for the next. */
const IN_FLIGHT = 4;
/** A large frame is not worth the memory of its copies. */
const LARGEST_FRAME = 1e6;

/**
 * Converts a share of a large input's frames before their turn. It takes only valid frames, and
 * nobody waits for it: whatever it has not done in time is done as usual. So it changes no output.
 */
export class SecondThread {
  #running: { worker: Worker; port: MessagePort; receive(): Lines | undefined } | undefined;
  #started = false;
  readonly #sent: Source[][] = [];

  constructor(
    readonly entry: URL,
    readonly job: Job,
  ) {}

  /** Starts the thread once an input has shown itself large. It gives whether the thread runs. */
  async wants({ bytes, size }: Reading): Promise<boolean> {
    if (this.#started || (size ?? 2 * bytes) < WORTHWHILE_BYTES) return this.#running !== undefined;
    this.#started = true;
    if ((await import("node:os")).availableParallelism() < 2) return false;
    const { MessageChannel, receiveMessageOnPort, Worker } = await import("node:worker_threads");
    const { port1: port, port2 } = new MessageChannel();
    try {
      const worker = new Worker(this.entry, {
        workerData: { ...this.job, port: port2 },
        transferList: [port2],
        resourceLimits: { maxYoungGenerationSizeMb: 8 },
      });
      worker.on("error", () => this.stop());
      this.#running = { worker, port, receive: () => receiveMessageOnPort(port)?.message };
    } catch {
      // Node's permission model can forbid threads.
      port.close();
    }
    return this.#running !== undefined;
  }

  /** Collects what the thread has done, and gives it these frames if it has room. */
  offer(frames: Source[]): void {
    if (this.#running === undefined) return;
    const { port, receive } = this.#running;
    for (let lines = receive(); lines; lines = receive()) {
      for (const [index, frame] of (this.#sent.shift() ?? []).entries())
        frame.output = lines[index];
    }
    if (this.#sent.length >= IN_FLIGHT || frames.length === 0) return;
    if (frames.some(({ text }) => text.length > LARGEST_FRAME)) return;
    this.#sent.push(frames);
    port.postMessage(frames.map(({ text }) => text));
  }

  stop(): void {
    this.#running?.port.close();
    void this.#running?.worker.terminate();
    this.#running = undefined;
  }
}

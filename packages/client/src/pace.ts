import type { SessionOptions } from "./types.js";

const SECOND = 1000;

/** How much later than it was written a command may reach the registry, and still be counted. */
const TRANSIT = 100;

/** How long a shared limiter may take to answer. */
const LIMITER_PATIENCE = 1000;

/** Keeps the frames of one or more sessions to the options `rate` and `limiter`. */
export class Pace {
  /** For each of the latest `rate` frames, the time from which it no longer counts. */
  readonly #slots: { freeAt: number }[] = [];
  #last: Promise<unknown> = Promise.resolve();

  constructor(readonly options: Pick<SessionOptions, "rate" | "limiter">) {}

  /** Whether any frame may have to wait. */
  get limits(): boolean {
    return this.options.rate !== undefined || this.options.limiter !== undefined;
  }

  /**
   * Waits until a frame may be written, first come, first served. It gives a function to call when
   * the answer is there, or undefined if the wait would take longer than `patience`.
   */
  turn(patience: number): Promise<(() => void) | undefined> {
    const deadline = performance.now() + patience;
    const turn = this.#last.then(() => this.#wait(deadline));
    this.#last = turn;
    return turn;
  }

  async #wait(deadline: number): Promise<(() => void) | undefined> {
    for (;;) {
      const delay = this.#ownDelay() || (await this.#sharedDelay());
      if (delay === 0) break;
      if (performance.now() + delay > deadline) return undefined;
      await new Promise((resolve) => setTimeout(resolve, Math.ceil(delay)));
    }
    // The registry counts a frame when it arrives, which is no later than its answer does.
    const slot = { freeAt: performance.now() + TRANSIT + SECOND };
    if (this.#slots.push(slot) > (this.options.rate ?? 0)) this.#slots.shift();
    return () => {
      slot.freeAt = Math.min(slot.freeAt, performance.now() + SECOND);
    };
  }

  #ownDelay(): number {
    if (this.#slots.length !== this.options.rate) return 0;
    return Math.max(0, this.#slots[0].freeAt - performance.now());
  }

  async #sharedDelay(): Promise<number> {
    const { limiter } = this.options;
    if (limiter === undefined) return 0;
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise<number>((resolve) => {
      timer = setTimeout(resolve, LIMITER_PATIENCE, 0);
    });
    try {
      return Math.max(0, await Promise.race([limiter(), silence])) || 0;
    } catch {
      // A store that is out of reach must not stop the registrar's work.
      return 0;
    } finally {
      clearTimeout(timer);
    }
  }
}

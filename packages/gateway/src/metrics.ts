import type { Pool } from "@eppjson/client";
import type { Issue, Message } from "@eppjson/core";
import { Counter, Gauge, Histogram, Registry as Register } from "prom-client";

/** In seconds. Registries answer within tens of milliseconds, and time-outs are tens of seconds. */
const BUCKETS = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60];

/** What Prometheus reads of one server. Its register is its own, apart from the program's. */
export class Metrics {
  readonly register = new Register();
  readonly #pools = new Map<string, Pool<Message>>();

  readonly #commands = new Counter({
    name: "eppjson_commands_total",
    help: "Commands, by the registry's result code, or else by not-sent, unchanged or unknown.",
    labelNames: ["registry", "type", "result"],
    registers: [this.register],
  });

  readonly #durations = new Histogram({
    name: "eppjson_command_duration_seconds",
    help: "The time from a command's place in the queue to its end.",
    labelNames: ["registry", "type"],
    buckets: BUCKETS,
    registers: [this.register],
  });

  readonly #issues = new Counter({
    name: "eppjson_response_issues_total",
    help: "Places where a response broke the schemas, by the kind of issue.",
    labelNames: ["registry", "code"],
    registers: [this.register],
  });

  constructor() {
    this.#gauge("eppjson_sessions", "Sessions that are logged in.", (pool) => pool.openSessions);
    this.#gauge(
      "eppjson_queued_commands",
      "Commands that wait to be sent.",
      (pool) => pool.waiting,
    );
  }

  /** Reports a pool's state from now on. */
  watch(registry: string, pool: Pool<Message>): void {
    this.#pools.set(registry, pool);
  }

  /** Counts a command that has ended. Its `type` must be the profile's, and not a caller's text. */
  count(registry: string, type: string, result: string, seconds: number, issues: Issue[]): void {
    this.#commands.inc({ registry, type, result });
    this.#durations.observe({ registry, type }, seconds);
    for (const { code } of issues) this.#issues.inc({ registry, code });
  }

  #gauge(name: string, help: string, read: (pool: Pool<Message>) => number): void {
    const collect = (): void => {
      for (const [registry, pool] of this.#pools) gauge.set({ registry }, read(pool));
    };
    const registers = [this.register];
    const gauge = new Gauge({ name, help, labelNames: ["registry"], registers, collect });
  }
}

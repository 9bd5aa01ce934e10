import type { Pool } from "@eppjson/client";
import type { Issue, Message } from "@eppjson/core";
import { Counter, Gauge, Histogram, Registry as Register } from "prom-client";

/** In seconds. Registries answer within tens of milliseconds, and time-outs are tens of seconds. */
const BUCKETS = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60];

/** Counts a command that has ended, with its result code or else its outcome. */
export type CountCommand = (result: number | string, seconds: number, issues: Issue[]) => void;

/** The commands of one type at one registry, since Prometheus last asked. */
interface Series {
  labels: { registry: string; type: string };
  results: Map<number | string, number>;
}

/** What Prometheus reads of one server. Its register is its own, apart from the program's. */
export class Metrics {
  readonly register = new Register();
  readonly #pools = new Map<string, Pool<Message>>();

  readonly #series: Series[] = [];

  readonly #commands = new Counter({
    name: "eppjson_commands_total",
    help: "Commands, by the registry's result code, or else by not-sent, unchanged or unknown.",
    labelNames: ["registry", "type", "result"],
    registers: [this.register],
    collect: () => this.#handOverCounts(),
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

  /** Starts counting a type of command. It must be the profile's, and not a caller's text. */
  counterFor(registry: string, type: string): CountCommand {
    const labels = { registry, type };
    const results = new Map<number | string, number>();
    this.#series.push({ labels, results });
    return (result, seconds, issues) => {
      results.set(result, (results.get(result) ?? 0) + 1);
      this.#durations.observe(labels, seconds);
      for (const { code } of issues) this.#issues.inc({ registry, code });
    };
  }

  /** prom-client checks and hashes the labels at each call, so it gets the counts in bulk. */
  #handOverCounts(): void {
    for (const { labels, results } of this.#series) {
      for (const [result, count] of results) this.#commands.inc({ ...labels, result }, count);
      results.clear();
    }
  }

  #gauge(name: string, help: string, read: (pool: Pool<Message>) => number): void {
    const collect = (): void => {
      for (const [registry, pool] of this.#pools) gauge.set({ registry }, read(pool));
    };
    const registers = [this.register];
    const gauge = new Gauge({ name, help, labelNames: ["registry"], registers, collect });
  }
}

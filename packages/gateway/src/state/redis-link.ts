import type { FastifyBaseLogger } from "fastify";
import type { Redis } from "ioredis";

/** Milliseconds after which a silent Redis counts as out of reach. */
const PATIENCE = 2000;

async function loadClient(): Promise<typeof Redis> {
  try {
    return (await import("ioredis")).Redis;
  } catch (cause) {
    if (!/MODULE_NOT_FOUND/.test((cause as { code?: string }).code ?? "")) throw cause;
    throw new Error("Redis needs the package ioredis: run npm install ioredis", { cause });
  }
}

/** A connection to Redis that fails at once while Redis is away, and never repeats a script. */
export class RedisLink {
  readonly #redis: Redis;
  #troubled = false;

  /** A Redis that is down does not stop the start. @throws if the URL or the client is unusable */
  static async open(url: string, log: FastifyBaseLogger): Promise<RedisLink> {
    // The URL may hold a password, so no error quotes it.
    if (!URL.canParse(url) || !/^rediss?:\/\/[^/]+(?:\/\d*)?(?:\?|$)/.test(url)) {
      const form = "redis://[user:password@]host[:port][/database]";
      throw new TypeError(`The Redis URL must be ${form}, with the password percent-encoded`);
    }
    const link = new RedisLink(await loadClient(), url, log);
    await link.#redis.connect().catch(() => {});
    return link;
  }

  private constructor(
    Client: typeof Redis,
    url: string,
    readonly log: FastifyBaseLogger,
  ) {
    this.#redis = new Client(url, {
      lazyConnect: true,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      connectTimeout: PATIENCE,
      commandTimeout: PATIENCE,
      socketTimeout: PATIENCE,
      retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
    });
    this.#redis.on("error", (error) => this.#report(error));
    this.#redis.on("ready", () => void this.#checkSettings().catch(() => {}));
  }

  get isUp(): boolean {
    return this.#redis.status === "ready";
  }

  /** Runs a Lua script. It gives undefined if Redis fails, and the script may then have run. */
  async run<T>(script: string, keys: string[], args: (string | number)[]): Promise<T | undefined> {
    try {
      const names = keys.map((key) => `eppjson:${key}`);
      const result = await this.#redis.eval(script, names.length, ...names, ...args);
      if (this.#troubled) this.log.info("Redis answers again");
      this.#troubled = false;
      return result as T;
    } catch (error) {
      this.#report(error as Error);
      return undefined;
    }
  }

  close(): void {
    this.#redis.disconnect();
  }

  #report({ message, code }: Error & { code?: string }): void {
    if (!this.#troubled) this.log.error({ detail: message || code }, "Redis cannot be used");
    this.#troubled = true;
  }

  async #checkSettings(): Promise<void> {
    const info = await this.#redis.info();
    const advice = [
      /^aof_enabled:0/m.test(info) && "appendonly yes",
      /^maxmemory_policy:(?!noeviction)/m.test(info) && "maxmemory-policy noeviction",
    ].filter(Boolean);
    if (advice.length === 0) return;
    this.log.warn({ advice }, "Redis may forget idempotency keys, and a retry then buys twice");
  }
}

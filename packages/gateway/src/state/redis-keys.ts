import type { RedisLink } from "./redis-link.js";
import { type Claimed, KEY_LIFETIME, type KeyStore } from "./state.js";

/** The ids of all records, by when they end, so that they can be counted. */
const INDEX = "keys";

// A Redis that is out of memory refuses a script only at its first write, so that is the SET.
const CLAIM = `
local record = redis.call("GET", KEYS[1])
if record then return {record} end
local now = redis.call("TIME")[1] * 1000
if redis.call("ZCOUNT", KEYS[2], now, "+inf") >= tonumber(ARGV[3]) then return "full" end
redis.call("SET", KEYS[1], ARGV[1], "PX", ARGV[2])
redis.call("ZREMRANGEBYSCORE", KEYS[2], "-inf", now - 1)
redis.call("ZADD", KEYS[2], now + ARGV[2], KEYS[1])
redis.call("PEXPIRE", KEYS[2], ARGV[2])
return "ours"`;

// An outcome is stored even where Redis has lost the claim.
const SETTLE = `
local record = redis.call("GET", KEYS[1])
if record == ARGV[1] and ARGV[3] == "" then
  redis.call("DEL", KEYS[1])
  redis.call("ZREM", KEYS[2], KEYS[1])
elseif record == ARGV[1] then
  redis.call("SET", KEYS[1], ARGV[3], "KEEPTTL")
elseif not record and ARGV[3] ~= "" then
  redis.call("SET", KEYS[1], ARGV[3], "PX", ARGV[2])
  redis.call("ZADD", KEYS[2], redis.call("TIME")[1] * 1000 + ARGV[2], KEYS[1])
end
return 1`;

const RETRY_AFTER = 250;

type Settlement = [id: string, claim: string, outcome: string | undefined];

/** The idempotency keys of all gateways. What Redis could not be told is told when it is back. */
export class RedisKeys implements KeyStore {
  readonly #owed = new Set<Settlement>();
  #retry: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(
    readonly link: RedisLink,
    readonly most: number,
  ) {}

  async claim(id: string, claim: string): Promise<Claimed> {
    if (!this.link.isUp) return "unreachable";
    const args = [claim, KEY_LIFETIME, this.most];
    const found = await this.link.run<"ours" | "full" | [string]>(CLAIM, namesOf(id), args);
    if (found !== undefined) return typeof found === "string" ? found : { record: found[0] };
    // The claim may have been stored all the same, and would then block the caller's retry.
    this.#owe([id, claim, undefined]);
    return "unreachable";
  }

  async settle(...settlement: Settlement): Promise<void> {
    if (!(await this.#tell(settlement))) this.#owe(settlement);
  }

  /** Makes a last try. A key that stays claimed reads as unknown, which is safe. */
  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#retry);
    await this.#payOff();
  }

  async #tell([id, claim, outcome = ""]: Settlement): Promise<boolean> {
    return (await this.link.run(SETTLE, namesOf(id), [claim, KEY_LIFETIME, outcome])) === 1;
  }

  #owe(settlement?: Settlement): void {
    if (settlement && this.#owed.size < this.most) this.#owed.add(settlement);
    if (this.#closed || this.#owed.size === 0) return;
    this.#retry ??= setTimeout(async () => {
      await this.#payOff();
      this.#retry = undefined;
      this.#owe();
    }, RETRY_AFTER).unref();
  }

  async #payOff(): Promise<void> {
    if (!this.link.isUp) return;
    const pay = async (settlement: Settlement): Promise<void> => {
      if (await this.#tell(settlement)) this.#owed.delete(settlement);
    };
    await Promise.all([...this.#owed].map(pay));
  }
}

function namesOf(id: string): string[] {
  return [`key:${id}`, INDEX];
}

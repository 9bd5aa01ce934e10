import { createHash } from "node:crypto";
import { MemoryAttempts } from "./memory.js";
import type { RedisLink } from "./redis-link.js";
import { ATTEMPT_WINDOW, type Attempt, type Attempts, type Limit } from "./state.js";

// ARGV holds each key's limit, and then the window if the attempt is to be counted.
const ATTEMPT = `
local wait, window = 0, ARGV[#KEYS + 1]
for index, key in ipairs(KEYS) do
  if tonumber(redis.call("GET", key) or 0) >= tonumber(ARGV[index]) then
    wait = math.max(wait, redis.call("PTTL", key))
  end
end
if wait > 0 or not window then return wait end
for _, key in ipairs(KEYS) do
  redis.call("SET", key, 0, "PX", window, "NX")
  redis.call("INCR", key)
end
return 0`;

const UNDO = `
for _, key in ipairs(KEYS) do
  if tonumber(redis.call("GET", key) or 0) > 0 then redis.call("DECR", key) end
end
return 0`;

/** Hashed, since people type passwords where the user's name belongs. */
function namesOf(limits: Limit[]): string[] {
  return limits.map(([key]) => `logins:${createHash("sha256").update(key).digest("base64url")}`);
}

/** The failed logins at all gateways. Each also counts its own, for when Redis is away. */
export class RedisAttempts implements Attempts {
  readonly #own = new MemoryAttempts();

  constructor(readonly link: RedisLink) {}

  async wait(limits: Limit[]): Promise<number> {
    return this.#own.wait(limits) || ((await this.#ask(limits)) ?? 0);
  }

  async count(limits: Limit[]): Promise<Attempt> {
    const own = this.#own.count(limits);
    if (own.wait > 0) return own;
    const wait = await this.#ask(limits, ATTEMPT_WINDOW);
    if (wait === undefined) return own;
    if (wait > 0) {
      own.undo();
      return { wait, undo() {} };
    }
    const undo = (): void => {
      own.undo();
      void this.link.run(UNDO, namesOf(limits), []);
    };
    return { wait, undo };
  }

  #ask(limits: Limit[], ...window: number[]): Promise<number | undefined> {
    const args = [...limits.map(([, most]) => most), ...window];
    return this.link.run<number>(ATTEMPT, namesOf(limits), args);
  }
}

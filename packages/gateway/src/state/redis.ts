import type { FastifyBaseLogger } from "fastify";
import { RedisAttempts } from "./redis-attempts.js";
import { RedisKeys } from "./redis-keys.js";
import { RedisLink } from "./redis-link.js";
import type { State } from "./state.js";

/** A second, and the time by which a command's way to the registry may vary. */
const RATE_WINDOW = 1100;

// The list holds the times of the latest commands. The clock is Redis's, so all agree on it.
const TAKE_TURN = `
local time = redis.call("TIME")
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local wait = (redis.call("LINDEX", KEYS[1], ARGV[1] - 1) or 0) + ARGV[2] - now
if wait > 0 then return math.min(wait, tonumber(ARGV[2])) end
redis.call("LPUSH", KEYS[1], now)
redis.call("LTRIM", KEYS[1], 0, ARGV[1] - 1)
redis.call("PEXPIRE", KEYS[1], ARGV[2])
return 0`;

/** The state that several gateways share. */
export async function redisState(
  url: string,
  mostKeys: number,
  log: FastifyBaseLogger,
): Promise<State> {
  const link = await RedisLink.open(url, log);
  const keys = new RedisKeys(link, mostKeys);
  return {
    attempts: new RedisAttempts(link),
    keys,
    limiter: (registry, rate) => async () =>
      (await link.run<number>(TAKE_TURN, [`rate:${registry}`], [rate, RATE_WINDOW])) ?? 0,
    async close() {
      await keys.close();
      link.close();
    },
  };
}

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Redis } from "ioredis";
import { onTestFinished } from "vitest";
import { program } from "../support/programs.js";
import { freePort, start } from "./processes.js";

/** A Redis on loopback that keeps its data over a restart, for as long as the test lasts. */
export async function startRedis(...settings: string[]) {
  const dir = mkdtempSync(join(tmpdir(), "eppjson-redis-"));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  const port = await freePort();
  const args = `--bind 127.0.0.1 --port ${port} --dir ${dir} --appendonly yes`.split(" ");
  let server: ReturnType<typeof start>;
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    async start() {
      server = start(program("redis-server"), [...args, ...settings]);
      await server.prints(/Ready to accept/);
    },
    stop: () => server.stop("SIGTERM"),
    signal: (name: NodeJS.Signals) => server.child.kill(name),
    /** Runs one command. */
    async call(name: string, ...rest: string[]) {
      const client = new Redis(redis.url);
      return client.call(name, ...rest).finally(() => client.disconnect());
    },
  };
  await redis.start();
  return redis;
}

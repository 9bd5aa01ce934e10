import { setTimeout as sleep } from "node:timers/promises";
import type { Pool } from "@eppjson/client";
import type { Message } from "@eppjson/core";
import type { FastifyInstance } from "fastify";

/** How long readiness waits for a session to open. Probes give up soon after. */
const PATIENCE = 2000;

/** Adds the routes for probes. They need no credentials, so they tell nothing else. */
export function addHealthRoutes(app: FastifyInstance, pool: Pool<Message>): void {
  // Sessions open on demand, and nobody demands one of a gateway that is not ready.
  let opening: Promise<unknown> | undefined;
  const open = (): Promise<unknown> => {
    const done = (): void => {
      opening = undefined;
    };
    opening ??= pool.hello().then(done, done);
    return opening;
  };

  app.get("/health", async () => ({ status: "ok" }));
  app.get("/ready", async (_, reply) => {
    if (pool.openSessions === 0) await Promise.race([open(), sleep(PATIENCE, 0, { ref: false })]);
    if (pool.openSessions > 0) return { status: "ready" };
    return reply.code(503).send({ status: "unavailable" });
  });
}

import { setTimeout as sleep } from "node:timers/promises";
import type { FastifyInstance } from "fastify";
import type { Registry } from "./registry.js";

/** How long readiness waits for a session to open. Probes give up soon after. */
const PATIENCE = 2000;
/** How long it waits for the other registries, once one has a session. */
const PATIENCE_WITH_OTHERS = 500;

const isReady = ({ pool }: Registry): boolean => pool.openSessions > 0;
const pause = (milliseconds: number): Promise<void> =>
  sleep(milliseconds, undefined, { ref: false });

/** Sessions open on demand, and nobody demands one of a gateway that is not ready. */
async function openSessions(registries: Registry[]): Promise<void> {
  if (registries.every(isReady)) return;
  const openings = registries.map(async (registry) => {
    if (!isReady(registry)) await registry.open();
    if (!isReady(registry)) throw new Error("No session");
  });
  const afterFirst = Promise.any(openings).then(
    () => pause(PATIENCE_WITH_OTHERS),
    () => {},
  );
  await Promise.race([Promise.allSettled(openings), afterFirst, pause(PATIENCE)]);
}

/**
 * Adds the routes for probes. They need no credentials, so they tell little else. One registry
 * that is down leaves the gateway ready, or a load balancer would take the others away too.
 */
export function addHealthRoutes(
  app: FastifyInstance,
  registries: Registry[],
  named: boolean,
): void {
  app.get("/health", async () => ({ status: "ok" }));
  app.get("/ready", async (_, reply) => {
    await openSessions(registries);
    const states = registries.map((each) => [each.name, isReady(each) ? "ready" : "unavailable"]);
    const ready = registries.filter(isReady).length;
    const status = ready === registries.length ? "ready" : ready > 0 ? "degraded" : "unavailable";
    reply.code(ready > 0 ? 200 : 503);
    return { status, registries: named ? Object.fromEntries(states) : undefined };
  });
}

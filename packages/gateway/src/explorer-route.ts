import type { Codec } from "@eppjson/core";
import { explorerPage } from "@eppjson/explorer";
import type { FastifyInstance } from "fastify";

/** Serves the explorer's page at `/explore`. It is made at the first request. */
export function addExplorerRoute(
  app: FastifyInstance,
  api: { codec: Codec; prefix: string },
): void {
  const name = api.prefix.split("/").at(-1);
  let page: Promise<string> | undefined;
  app.get("/explore", async (_, reply) => {
    page ??= explorerPage(api.codec, { title: name ? `EPP schemas of ${name}` : undefined });
    return reply.type("text/html; charset=utf-8").send(await page);
  });
}

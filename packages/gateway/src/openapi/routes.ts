import type { FastifyInstance } from "fastify";
import { JSON_TYPE } from "../media.js";
import type { Api } from "./document.js";
import { POLICY } from "./page-assets.js";

async function describe(api: Api): Promise<{ json: string; page: string }> {
  // On demand, since the generators take longer to load than all the rest of the gateway.
  const document = (await import("./document.js")).openApiDocument(api);
  const { renderPage } = await import("./page.js");
  return { json: JSON.stringify(document), page: renderPage(document) };
}

/** Adds the OpenAPI document and its page. They come from the XSDs alone, so anyone may read them. */
export function addOpenApiRoutes(app: FastifyInstance, api: Api): void {
  let described: ReturnType<typeof describe> | undefined;
  const description = (): ReturnType<typeof describe> => {
    described ??= describe(api);
    return described;
  };
  app.get("/openapi.json", async (_, reply) => {
    const { json } = await description();
    return reply.type(JSON_TYPE).send(json);
  });
  app.get("/docs", async (_, reply) => {
    const { page } = await description();
    return reply
      .type("text/html; charset=utf-8")
      .header("content-security-policy", POLICY)
      .send(page);
  });
}

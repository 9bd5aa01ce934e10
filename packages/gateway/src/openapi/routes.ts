import type { FastifyInstance } from "fastify";
import { addExplorerRoute } from "../explorer-route.js";
import { JSON_TYPE } from "../media.js";
import type { Api } from "./document.js";
import { addSwaggerUi } from "./swagger-ui.js";

async function describe(api: Api): Promise<{ json: string; shown: object }> {
  // On demand, since the generators take longer to load than all the rest of the gateway.
  const document = (await import("./document.js")).openApiDocument(api);
  const { forReaders } = await import("./for-readers.js");
  return { json: JSON.stringify(document), shown: forReaders(document) };
}

/** Adds the OpenAPI document and the two pages. They come from the XSDs, so anyone may read them. */
export function addOpenApiRoutes(app: FastifyInstance, api: Api): void {
  let described: ReturnType<typeof describe> | undefined;
  const description = (): ReturnType<typeof describe> => {
    // The sandbox's examples hold today's date, and the id of a message that waits now.
    if (api.sandbox) return describe(api);
    described ??= describe(api);
    return described;
  };
  app.get("/openapi.json", async (_, reply) =>
    reply.type(JSON_TYPE).send((await description()).json),
  );
  addExplorerRoute(app, api);
  addSwaggerUi(app, async () => (await description()).shown);
}

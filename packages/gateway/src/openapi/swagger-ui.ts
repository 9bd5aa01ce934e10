import swagger from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import type { FastifyInstance } from "fastify";

const POLICY = [
  "default-src 'self'",
  "img-src 'self' data:",
  "style-src 'self' 'unsafe-inline'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join("; ");

/**
 * The one server and the document's address are relative, and would only puzzle a reader. No
 * response has links, and their column is too wide for a phone.
 */
const STYLE = `.swagger-ui .schemes-server-container, .swagger-ui .info .link[href$="json"],
.swagger-ui .response-col_links,
.swagger-ui .scheme-container:not(:has(.auth-wrapper)) { display: none !important; }
.swagger-ui .renderedMarkdown p { line-height: 1.5; }
.swagger-ui .renderedMarkdown code { padding: 0 3px; }
.dark-mode body { background: inherit; }`;

/** Swagger UI has a dark theme, but only its top bar turns that on, and this layout has none. */
const FOLLOW_THEME = `document.documentElement.classList.toggle(
  "dark-mode", matchMedia("(prefers-color-scheme: dark)").matches);`;

interface Call {
  securities?: { authorized?: { basic?: { value: Record<string, string> } } };
}

/**
 * A plugin of Swagger UI, which would send Basic credentials in Latin-1, where htpasswd files have
 * UTF-8. The page gets this function's source, so it may refer to nothing around it.
 */
function credentialsInUtf8(): object {
  const wrapActions = {
    executeRequest(execute: (call: Call) => unknown) {
      return (call: Call) => {
        const credentials = call.securities?.authorized?.basic?.value ?? {};
        for (const [key, text] of Object.entries(credentials)) {
          credentials[key] = String.fromCharCode(...new TextEncoder().encode(text));
        }
        return execute(call);
      };
    },
  };
  return { statePlugins: { spec: { wrapActions } } };
}

/** Serves Swagger UI at `/docs`. The document is asked for only when a page wants it. */
export function addSwaggerUi(app: FastifyInstance, describe: () => Promise<object>): void {
  const documents = new WeakMap<object, object>();
  app.register(async (scope) => {
    // Swagger UI's plugin needs this one, though the document does not come from Fastify's routes.
    await scope.register(swagger, { mode: "static", specification: { document: {} as never } });
    await scope.register(swaggerUi, {
      routePrefix: "/docs",
      // The page's links are then relative, and hold under any prefix.
      indexPrefix: ".",
      staticCSP: POLICY,
      theme: {
        title: "EPP gateway",
        css: [{ filename: "eppjson.css", content: STYLE }],
        js: [{ filename: "eppjson.js", content: FOLLOW_THEME }],
      },
      uiConfig: {
        layout: "BaseLayout",
        defaultModelsExpandDepth: -1,
        plugins: [credentialsInUtf8 as never],
      },
      uiHooks: {
        preHandler: async (request) => {
          const wanted = /\/(?:json|yaml)$/.test(request.routeOptions.url ?? "");
          if (wanted) documents.set(request, await describe());
        },
      },
      transformSpecification: (_, request) => documents.get(request) as object,
    });
  });
}

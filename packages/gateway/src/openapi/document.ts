import { jsonSchemas } from "@eppjson/codegen";
import type { Codec } from "@eppjson/core";
import type { Route } from "../rest/routes.js";
import {
  headerComponents,
  PROBLEM_SCHEMA,
  problemSchema,
  responseComponents,
} from "./components.js";
import { ownEndpoints } from "./own-operations.js";
import { restEndpoint } from "./rest-operations.js";
import { type OpenApi, SCHEMAS } from "./types.js";

/** What the document describes. */
export interface Api {
  codec: Codec;
  routes: Route[];
  /** The plugin's prefix, without a last slash. */
  prefix: string;
  /** It has Basic authentication and tokens. */
  hasPasswords: boolean;
  /** It gives tokens for registrants. */
  hasEid?: boolean;
}

const INFO = {
  title: "EPP gateway",
  version: "1",
  description:
    "A body is a flat resource with its `extensions`, or a frame as `application/epp+xml`. " +
    "An error is a problem of RFC 9457: 400 never reached the registry, 422 is its refusal, " +
    "and 502, 503 and 504 say in `outcome` whether the command may have taken effect. " +
    "The routes under `/repp/v1` are also under `/rpp/v1`, with `RPP-` headers.",
};

const SCHEMES = {
  basic: { type: "http", scheme: "basic" },
  bearer: { type: "http", scheme: "bearer", bearerFormat: "JWT" },
};

const OWN_TAGS = [
  { name: "messages", description: "The registry's queue of messages for the registrar." },
  { name: "gateway", description: "The greeting, and the gateway's own routes." },
];

/** The OpenAPI 3.1 document of a gateway. */
export function openApiDocument({ codec, routes, prefix, hasPasswords, hasEid }: Api): OpenApi {
  const { profile, style } = codec;
  const schemas = jsonSchemas(profile, { style, prefix: SCHEMAS });
  const endpoints = routes.map((route) => restEndpoint(codec, schemas, route));
  const paths: OpenApi["paths"] = {};
  for (const [method, path, operation] of [...endpoints, ...ownEndpoints(hasPasswords, hasEid)]) {
    paths[path] = { ...paths[path], [method.toLowerCase()]: operation };
  }
  const collections = new Set(routes.flatMap(({ collection }) => collection ?? []));
  const tags = [...collections].map(({ name, alias }) => {
    return { name, description: profile.namespaces[alias]?.doc };
  });
  const problem = problemSchema(schemas);
  return {
    openapi: "3.1.0",
    info: INFO,
    servers: [{ url: prefix || "/" }],
    security: hasPasswords ? [{ basic: [] }, { bearer: [] }] : [],
    tags: [...tags, ...OWN_TAGS],
    paths,
    components: {
      schemas: { ...schemas.usedBy([paths, problem]), [PROBLEM_SCHEMA]: problem },
      headers: headerComponents,
      responses: responseComponents,
      securitySchemes: hasPasswords ? SCHEMES : {},
    },
  };
}

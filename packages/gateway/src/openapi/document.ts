import { jsonSchemas } from "@eppjson/codegen";
import { type Codec, compareAliases, modelOf } from "@eppjson/core";
import type { Tour } from "@eppjson/sandbox";
import type { Action, Route } from "../rest/routes.js";
import {
  headerComponents,
  PROBLEM_SCHEMA,
  problemSchema,
  responseComponents,
} from "./components.js";
import { addExamples } from "./examples.js";
import { ownEndpoints } from "./own-operations.js";
import { restEndpoint } from "./rest-operations.js";
import { type OpenApi, SCHEMAS } from "./types.js";

/** What the document describes. */
export interface Api {
  codec: Codec;
  routes: Route[];
  /** The plugin's prefix, without a last slash. */
  prefix: string;
  /** Present where the registry is a sandbox. */
  sandbox?: () => Tour;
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

/** An object's life, so that the examples work from top to bottom. One path stays in one piece. */
const ORDER: Action[] = [
  ...(["create", "checkWithBody", "infoWithBody", "renew"] as const),
  ...(["requestTransfer", "queryTransfer", "approveTransfer", "stopTransfer"] as const),
  ...(["check", "info", "update", "delete"] as const),
];

/** The routes to describe, with those of domains first. A sandbox serves only some objects. */
function listed({ codec, routes }: Api, tour: Tour | undefined): Route[] {
  const ofObjects = routes.filter(
    ({ collection }) => collection && (tour?.objects.has(collection.alias) ?? true),
  );
  const model = modelOf(codec.profile);
  const alias = ({ collection }: Route): string => collection?.alias ?? "";
  ofObjects.sort(
    (a, b) =>
      compareAliases(model, alias(a), alias(b)) ||
      ORDER.indexOf(a.action) - ORDER.indexOf(b.action),
  );
  return [...ofObjects, ...routes.filter(({ collection }) => !collection)];
}

function sandboxNote({ registrars: [first, second] }: Tour): string {
  return `**This is a sandbox.** Its registry is in memory, and nothing is kept. Each example works \
as it stands if you go from top to bottom.

It has two registrars, so that you can play both sides of a transfer. \`eppjson serve --sandbox\` \
acts as ${first} at \`/docs\`, and as ${second} at \`/${second}/docs\`.`;
}

/** The OpenAPI 3.1 document of a gateway. */
export function openApiDocument(api: Api): OpenApi {
  const { codec, prefix, hasPasswords, hasEid } = api;
  const tour = api.sandbox?.();
  const routes = listed(api, tour);
  const { profile, style } = codec;
  const schemas = jsonSchemas(profile, { style, prefix: SCHEMAS });
  const endpoints = routes.map((route) => {
    const endpoint = restEndpoint(schemas, route);
    addExamples(endpoint[2], codec, route, tour);
    return endpoint;
  });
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
    info: tour ? { ...INFO, description: `${sandboxNote(tour)}\n\n${INFO.description}` } : INFO,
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

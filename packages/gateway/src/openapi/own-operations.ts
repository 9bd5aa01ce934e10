import type { JsonSchema } from "@eppjson/codegen";
import { EID_MEMBERS } from "../access/token-routes.js";
import { JSON_TYPE } from "../media.js";
import { PREFIXED_PATHS } from "../prefixed-route.js";
import { BASE } from "../rest/routes.js";
import { ANY_OBJECT, errorReferences, record, text } from "./components.js";
import type { Endpoint, Operation, ResponseObject } from "./types.js";

function json(description: string, schema: JsonSchema): ResponseObject {
  return { description, content: { [JSON_TYPE]: { schema } } };
}

const STATUS = record({ status: text() });

const GRANT = json(
  "A token that is valid for two hours",
  record({
    access_token: text(),
    expires_at: { type: "string", format: "date-time" },
    type: { const: "Bearer" },
  }),
);

const TOKEN: Operation = {
  operationId: "token",
  tags: ["gateway"],
  summary: "Exchange Basic credentials for a token",
  security: [{ basic: [] }],
  responses: {
    200: GRANT,
    default: errorReferences.default,
  },
};

const PERSON = record(Object.fromEntries(EID_MEMBERS.map((key) => [key, text()])));
const EXAMPLE_PERSON = {
  ident: "00000000000",
  first_name: "Alex",
  last_name: "Example",
  country: "EE",
  "issuing authority": "Example CA",
};

const EID_TOKEN: Operation = {
  operationId: "registrantToken",
  tags: ["gateway"],
  summary: "Vouch for a registrant, and get a token that reads its own objects",
  requestBody: {
    required: true,
    content: { [JSON_TYPE]: { schema: PERSON, example: EXAMPLE_PERSON } },
  },
  responses: { 201: GRANT, default: errorReferences.default },
};

const METRICS: Operation = {
  operationId: "metrics",
  tags: ["gateway"],
  summary: "Read the metrics of all registries, for Prometheus",
  responses: {
    200: { description: "The metrics", content: { "text/plain": { schema: text() } } },
    default: errorReferences.default,
  },
};

const PREFIXED: Operation = {
  operationId: "request",
  tags: ["gateway"],
  summary: "Send any command, as to epp-restapi",
  description: "Takes the content of `<command>` in the prefixed dialect, but no login or logout.",
  requestBody: {
    required: true,
    content: { [JSON_TYPE]: { schema: ANY_OBJECT, example: { hello: null } } },
  },
  responses: {
    200: json("The response less its trID, whatever its result; or a greeting", ANY_OBJECT),
    default: json(
      "The gateway's own error. A 400 also has the result that a registry would give",
      record({ error: record({ message: text() }), result: ANY_OBJECT }, ["result"]),
    ),
  },
};

const HEALTH: Operation = {
  operationId: "health",
  tags: ["gateway"],
  summary: "Check that the gateway runs",
  security: [],
  responses: { 200: json("It runs", STATUS) },
};

const READY: Operation = {
  operationId: "ready",
  tags: ["gateway"],
  summary: "Check that it has a session with the registry",
  security: [],
  responses: { 200: json("It has", STATUS), 503: json("It has none", STATUS) },
};

/** The operations that do not depend on the profile. */
export function ownEndpoints(givesTokens: boolean, givesEidTokens = false): Endpoint[] {
  const endpoints: Endpoint[] = [
    ["POST", PREFIXED_PATHS[0], PREFIXED],
    ["GET", "/health", HEALTH],
    ["GET", "/ready", READY],
    ["GET", "/metrics", METRICS],
  ];
  if (givesEidTokens) endpoints.unshift(["POST", `${BASE}/auth/eid/token`, EID_TOKEN]);
  return givesTokens ? [["POST", `${BASE}/auth/token`, TOKEN], ...endpoints] : endpoints;
}

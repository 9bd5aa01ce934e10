import type { JsonSchema } from "@eppjson/codegen";
import { JSON_TYPE } from "../media.js";
import { PREFIXED_PATHS } from "../prefixed-route.js";
import { BASE } from "../rest/routes.js";
import { ANY_OBJECT, errorReferences, record, text } from "./components.js";
import type { Endpoint, Operation, ResponseObject } from "./types.js";

function json(description: string, schema: JsonSchema): ResponseObject {
  return { description, content: { [JSON_TYPE]: { schema } } };
}

const STATUS = record({ status: text() });

const TOKEN: Operation = {
  operationId: "token",
  tags: ["gateway"],
  summary: "Exchange Basic credentials for a token",
  security: [{ basic: [] }],
  responses: {
    200: json(
      "A token that is valid for two hours",
      record({
        access_token: text(),
        expires_at: { type: "string", format: "date-time" },
        type: { const: "Bearer" },
      }),
    ),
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
    default: json("The gateway's own error", record({ error: record({ message: text() }) })),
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
export function ownEndpoints(givesTokens: boolean): Endpoint[] {
  const endpoints: Endpoint[] = [
    ["POST", PREFIXED_PATHS[0], PREFIXED],
    ["GET", "/health", HEALTH],
    ["GET", "/ready", READY],
  ];
  return givesTokens ? [["POST", `${BASE}/auth/token`, TOKEN], ...endpoints] : endpoints;
}

import type { JsonSchema, JsonSchemas } from "@eppjson/codegen";
import { localOf, own } from "@eppjson/core";
import { JSON_TYPE, XML_TYPE } from "../media.js";
import { LOCATED } from "../rest/respond.js";
import { BASE, ID, type Parameter, type Route } from "../rest/routes.js";
import {
  ANY_OBJECT,
  errorReferences,
  type HeaderName,
  headerReferences,
  text,
} from "./components.js";
import {
  type Endpoint,
  type Operation,
  type ParameterObject,
  type ResponseObject,
  SCHEMAS,
} from "./types.js";

const QUERY: Record<Parameter, string> = {
  filter: "The name of an attribute of the id",
  val: "The value of that attribute.",
  "current-date": "The date on which it expires now, as in 2027-04-03.",
  unit: "The unit of the period: `y` or `m`.",
  value: "The length of the period.",
  op: "`cancel` or `reject`. By default: cancel if we asked for the transfer, else reject.",
};

function changes({ method, action }: Route): boolean {
  return !["GET", "HEAD", "OPTIONS"].includes(method) && !action.endsWith("WithBody");
}

function parametersOf(route: Route): ParameterObject[] {
  const parameters: ParameterObject[] = [];
  const add = (place: ParameterObject["in"], name: string, description: string): void => {
    parameters.push({ name, in: place, description, required: place === "path", schema: text() });
  };
  const { idField } = route;
  if (route.path.includes(ID)) add("path", "id", `Its \`${idField?.key ?? "msgQ.@id"}\`.`);
  const filters = idField?.element.shape.attributes.map(({ key }) => `\`${key.slice(1)}\``);
  for (const name of route.parameters) {
    add(
      "query",
      name,
      name === "filter" ? `${QUERY.filter}: ${filters?.join(", ")}.` : QUERY[name],
    );
  }
  if (route.takesAuthInfo) {
    add("header", "REPP-AuthInfo", "The object's password.");
    add("header", "REPP-Roid", "The ROID of another object, if the password is that one's.");
  }
  if (route.type) add("header", "REPP-Cltrid", "Your own clTRID. By default, one is generated.");
  if (changes(route)) {
    add("header", "Idempotency-Key", "A key of your own, under which a retry is not sent twice.");
  }
  return parameters;
}

function definitionOf(schemas: JsonSchemas, reference?: JsonSchema): JsonSchema | undefined {
  return own(schemas.definitions, String(reference?.$ref).slice(SCHEMAS.length));
}

/** The resource, of which a body need not repeat what the URL says. */
function bodySchema(schemas: JsonSchemas, { type, idField, parameters }: Route): JsonSchema {
  const reference = schemas.resource(type as string) ?? {};
  if (idField === undefined) return reference;
  const definition = definitionOf(schemas, reference);
  const given = [idField.key, parameters.includes("current-date") && "curExpDate"];
  const required = ((definition?.required ?? []) as string[]).filter((key) => !given.includes(key));
  return { ...definition, required };
}

/** Lists an object's keys for generators of types, which pass over the exact schema under `if`. */
function outlined(properties: unknown, exact: JsonSchema): JsonSchema {
  return { type: "object", properties, if: exact, else: false };
}

function pollSchema({ responseParts }: JsonSchemas): JsonSchema {
  const keys = {
    kind: { const: "response" },
    type: text(),
    ...responseParts,
    resource: ANY_OBJECT,
  };
  return outlined(keys, { $ref: `${SCHEMAS}ResponseMessage` });
}

/** Admits the keys for what a response says beside its resource. */
function withEnvelope({ responseParts }: JsonSchemas, schema: JsonSchema): JsonSchema {
  const { result, msgQ } = responseParts;
  const more = { type: "array", items: ANY_OBJECT };
  const beside = { "#result": result, "#msgQ": msgQ ?? ANY_OBJECT, "#more": more };
  return { ...schema, properties: { ...(schema.properties as object), ...beside } };
}

function dataSchema(schemas: JsonSchemas, dataType: string | undefined): JsonSchema | undefined {
  const reference = dataType === undefined ? undefined : schemas.resource(dataType);
  const definition = definitionOf(schemas, reference);
  return definition ? withEnvelope(schemas, definition) : reference;
}

function responseSchema(schemas: JsonSchemas, { action, type = "", dataType }: Route): JsonSchema {
  if (action === "hello") return schemas.resource("greeting") ?? {};
  if (type === "poll") return pollSchema(schemas);
  const verb = localOf(type);
  const data = dataSchema(schemas, dataType);
  if (data && (verb === "info" || verb === "check")) return data;
  // RFC 5730 lets any other command succeed without data.
  const properties = schemas.definitions.Extensions
    ? { extensions: { $ref: `${SCHEMAS}Extensions` } }
    : {};
  const bare = withEnvelope(schemas, { type: "object", properties, additionalProperties: false });
  if (data === undefined) return bare;
  const keys = data.properties;
  return keys ? outlined(keys, { anyOf: [data, bare] }) : { anyOf: [data, bare] };
}

function success(schemas: JsonSchemas, route: Route): ResponseObject {
  const names: HeaderName[] = ["Content-Language"];
  if (route.type) names.push("REPP-Eppcode", "REPP-Cltrid", "REPP-Svtrid", "REPP-Queue-Size");
  if (route.action in LOCATED) names.push("Location");
  if (changes(route)) names.push("Idempotent-Replayed");
  if (route.action === "check") names.push("REPP-Check-Avail", "REPP-Check-Reason");
  const headers = headerReferences(names);
  if (route.method === "HEAD") return { description: "The answer is in the headers", headers };
  // Listed under `content`, XML would make every typed client's response a union with a string.
  const description = `The registry's response. With \`Accept: ${XML_TYPE}\`, its frame.`;
  const content = { [JSON_TYPE]: { schema: responseSchema(schemas, route) } };
  return { description, headers, content };
}

/** The operation of a route under `/repp/v1`. */
export function restEndpoint(schemas: JsonSchemas, route: Route): Endpoint {
  const { action, collection, type, body } = route;
  // A response to HEAD has no body, and a client must not ask for a problem's media type.
  const errors =
    route.method === "HEAD" ? { default: { description: "An error" } } : errorReferences;
  const operation: Operation = {
    operationId: collection ? `${collection.name}.${action}` : action,
    tags: [collection?.name ?? (type ? "messages" : "gateway")],
    summary: route.summary,
    description: `Sends \`${type ?? "hello"}\`.`,
    parameters: parametersOf(route),
    responses: { 200: success(schemas, route), ...errors },
  };
  if (body !== "none") {
    const json = { schema: bodySchema(schemas, route) };
    const content = {
      [JSON_TYPE]: json,
      [XML_TYPE]: { schema: text("The frame, or its object's element.") },
    };
    operation.requestBody = { required: body === "required", content };
  }
  return [route.method, `${BASE}/${route.path}`, operation];
}

import type { JsonSchema } from "@eppjson/codegen";

/** What stands before the name of a schema in a `$ref`. */
export const SCHEMAS = "#/components/schemas/";

/** OpenAPI 3.1's Parameter Object. This file has as much of that standard as the gateway uses. */
export interface ParameterObject {
  name: string;
  in: "path" | "query" | "header";
  description: string;
  required?: boolean;
  schema: JsonSchema;
  example?: string;
}

/** A body, by media type. */
export type Content = Record<string, { schema?: JsonSchema; example?: unknown }>;

/** OpenAPI's Response Object. */
export interface ResponseObject {
  description: string;
  headers?: Record<string, { $ref: string }>;
  content?: Content;
}

/** OpenAPI's Operation Object. */
export interface Operation {
  operationId: string;
  tags: [string];
  summary: string;
  description?: string;
  parameters?: ParameterObject[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<string, ResponseObject | { $ref: string }>;
  security?: Record<string, []>[];
}

/** An operation, with where it is. */
export type Endpoint = [method: string, path: string, operation: Operation];

/** An OpenAPI document. */
export interface OpenApi {
  openapi: string;
  info: { title: string; version: string; description: string };
  servers: { url: string }[];
  security: Record<string, []>[];
  tags: { name: string; description?: string }[];
  paths: Record<string, Record<string, Operation>>;
  components: {
    schemas: Record<string, JsonSchema>;
    headers: Record<string, object>;
    responses: Record<string, ResponseObject>;
    securitySchemes: Record<string, object>;
  };
}

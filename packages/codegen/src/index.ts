// What the workspace's other packages may use.
export type { JsonSchema } from "./forms/form.js";
export { type JsonSchemaOptions, type JsonSchemas, jsonSchemas } from "./schema/json-schemas.js";

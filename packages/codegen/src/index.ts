// What the workspace's other packages may use.
export type { JsonSchema } from "./forms/form.js";
export {
  GENERATED_FOLDERS,
  type GenerateOptions,
  generateFiles,
  generateVariant,
} from "./output/generate.js";
export { isGenerated } from "./output/notice.js";
export {
  type JsonSchemaOptions,
  type JsonSchemas,
  jsonSchemas,
  referencesIn,
} from "./schema/json-schemas.js";

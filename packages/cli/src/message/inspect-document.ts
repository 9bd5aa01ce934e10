import {
  type Codec,
  type Inspection,
  inspectResource,
  isBareResource,
  type JsonObject,
} from "@eppjson/core";

/** As `inspect`, for a document with or without an envelope. */
export function inspectDocument(codec: Codec, xml: string, op?: string): Inspection<JsonObject> {
  const inspection = codec.inspect(xml, { op });
  const bare = inspection.issues.length > 0 && isBareResource(codec.profile, xml);
  return bare ? inspectResource(codec, xml) : (inspection as Inspection<never>);
}

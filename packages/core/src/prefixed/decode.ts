import type { Inspection } from "../codec.js";
import { type Decoder, refusalOf } from "../decode/any-root.js";
import { EppError } from "../issue.js";
import type { JsonObject } from "../json/value.js";
import { modelOf } from "../model/model.js";
import { exceedsBytes } from "../xml/codes.js";
import { decodeText } from "../xml/encoding.js";
import { treeFromXml } from "./from-xml.js";
import { treeToJson } from "./to-json.js";
import { repoint } from "./tree.js";

/** The text of an input; undefined for one that is too large or no text, as the codec will say. */
function textOf(xml: string | Uint8Array, maxBytes: number): string | undefined {
  if (typeof xml === "string") return exceedsBytes(xml, maxBytes) ? undefined : xml;
  try {
    return xml instanceof Uint8Array && xml.length <= maxBytes ? decodeText(xml) : undefined;
  } catch (error) {
    if (error instanceof EppError) return undefined;
    throw error;
  }
}

function read(codec: Decoder, xml: string | Uint8Array): { json?: JsonObject; refusal?: EppError } {
  const model = modelOf(codec.profile);
  const text = textOf(xml, codec.limits.frameBytes);
  const refusal = refusalOf(codec, text ?? xml);
  const root = text === undefined ? undefined : treeFromXml(model, text, codec.limits);
  const json = root && treeToJson(root);
  if (refusal === undefined) return { json };
  const issues =
    root && text
      ? repoint(model, root, text, refusal.issues)
      : refusal.issues.map((issue) => ({ ...issue, path: "" }));
  return { json, refusal: new EppError(issues, refusal.clTRID) };
}

/**
 * Validates a frame, and gives what Python's `xmltodict.parse` gives for it: keys with the prefixes
 * of the wire, `null` for an empty element, and a list only where a name repeats. @throws EppError
 */
export function decodePrefixed(codec: Decoder, xml: string | Uint8Array): JsonObject {
  const { json, refusal } = read(codec, xml);
  if (refusal) throw refusal;
  return json as JsonObject;
}

/** As {@link decodePrefixed}, but it reads any XML, with its issues, and never throws on input. */
export function inspectPrefixed(codec: Decoder, xml: string | Uint8Array): Inspection<JsonObject> {
  const { json, refusal } = read(codec, xml);
  const issues = refusal?.issues ?? [];
  return json === undefined ? { issues } : { message: json, issues };
}

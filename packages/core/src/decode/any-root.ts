import type { Codec, Inspection } from "../codec.js";
import { EppError } from "../issue.js";
import type { JsonObject } from "../json/value.js";
import { envelopeKind } from "../model/envelope.js";
import { modelOf } from "../model/model.js";
import { toSettings } from "../model/settings.js";
import type { Profile } from "../profile.js";
import { readRoot } from "../xml/reader.js";
import { readDocument } from "./document.js";

/** What the tools around a codec need of it. A codec with generated types has it too. */
export type Decoder = Pick<
  Codec<unknown, Record<string, unknown>>,
  "profile" | "limits" | "decode"
> & {
  decodeResource(xml: string | Uint8Array): unknown;
};

/** Whether a document has no envelope: its root is another of the profile's global elements. */
export function isBareResource(profile: Profile, xml: string): boolean {
  const model = modelOf(profile);
  const root = readRoot(xml);
  const element = root && model.element(model.nameOf(root.uri, root.local));
  return element !== undefined && envelopeKind(profile, element.declaration) === undefined;
}

/** The codec's refusal of a document, with or without an envelope; undefined for a valid one. */
export function refusalOf(codec: Decoder, xml: string | Uint8Array): EppError | undefined {
  try {
    if (typeof xml === "string" && isBareResource(codec.profile, xml)) codec.decodeResource(xml);
    else codec.decode(xml);
    return undefined;
  } catch (error) {
    if (error instanceof EppError) return error;
    throw error;
  }
}

/** As `inspect`, for what `decodeResource` reads. */
export function inspectResource(codec: Codec, xml: string): Inspection<JsonObject> {
  const { profile, style, limits } = codec;
  return readDocument(toSettings(profile, { style, limits }), xml, "resource");
}

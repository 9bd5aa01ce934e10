import { type Decoder, refusalOf } from "../decode/any-root.js";
import { EppError } from "../issue.js";
import { modelOf } from "../model/model.js";
import type { EncodeOptions } from "../options.js";
import { treeFromJson } from "./from-json.js";
import { treeToXml } from "./to-xml.js";
import { repoint } from "./tree.js";

/**
 * Writes the valid frame of JSON in xmltodict's form, whatever the order of its keys. As xmltodict
 * does, it always takes numbers, booleans and one item for a list. It adds what is left out:
 * the declaration of a prefix that is one of the profile's aliases, `<epp>` and `<command>`.
 * @throws EppError
 */
export function encodePrefixed(
  codec: Decoder,
  json: unknown,
  options: Pick<EncodeOptions, "pretty" | "validate"> = {},
): string {
  const { pretty = false, validate = true } = options;
  const model = modelOf(codec.profile);
  const root = treeFromJson(model, json, codec.limits, validate);
  const xml = treeToXml(root, pretty);
  const refusal = refusalOf(codec, xml);
  const faults = refusal?.issues.filter(({ code }) => {
    return validate || code === "malformed-xml" || code === "limit";
  });
  if (!faults?.length) return xml;
  // Lines and columns would be those of a frame that the caller never sees.
  const issues = repoint(model, root, xml, faults).map(({ code, message, path }) => {
    return { code, message, path };
  });
  throw new EppError(issues, refusal?.clTRID);
}

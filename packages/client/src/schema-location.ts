import { escapeAttribute, type Limits, own, Reader, XmlFault, XSI } from "@eppjson/core";

/** Locations of schemas by namespace URI. */
type Locations = Record<string, string>;

/** By custom a schema is named after the end of its namespace, as `domain-1.0.xsd` is. */
function locationOf(uri: string, locations: Locations): string {
  const last = uri.split(/[:/]/).findLast(Boolean) ?? uri;
  return own<string>(locations, uri) ?? (last.endsWith(".xsd") ? last : `${last}.xsd`);
}

/** What to insert into the current start tag. */
function hintFor(reader: Reader, locations: Locations): string {
  const hinted = reader.attributes
    .slice(0, reader.attributeCount)
    .some(({ uri, localStart, end }) => {
      return uri === XSI && reader.holds(localStart, end, "schemaLocation");
    });
  if (hinted) return "";
  const declaration = reader.lookup("xsi", reader.depth) ? "" : ` xmlns:xsi="${XSI}"`;
  const pair = `${reader.uri} ${locationOf(reader.uri, locations)}`;
  return `${declaration} xsi:schemaLocation="${escapeAttribute(pair)}"`;
}

/** A frame with `xsi:schemaLocation` on its root and on its object, where they have none. */
export function withSchemaLocations(xml: string, locations: Locations, limits: Limits): string {
  const reader = new Reader(xml, limits);
  let [result, at] = ["", 0];
  const addHint = (): void => {
    result += xml.slice(at, reader.nameEnd) + hintFor(reader, locations);
    at = reader.nameEnd;
  };
  try {
    reader.open();
    const envelope = reader.uri;
    addHint();
    while (reader.depth > 0) {
      if (!reader.nextChild()) continue;
      if (reader.uri !== envelope) addHint();
      const extendsCommand = reader.depth === 3 && reader.local === "extension";
      if (reader.uri !== envelope || extendsCommand) reader.skip();
    }
  } catch (error) {
    // Only a frame that is sent unvalidated can be ill-formed, and that is its sender's wish.
    if (!(error instanceof XmlFault)) throw error;
  }
  return result + xml.slice(at);
}

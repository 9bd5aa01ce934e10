import { compileSchemas } from "@eppjson/compiler";
import { libxml2 } from "../../../test/support/libxml2.js";

/** An XSD around some definitions. */
export function schema(body: string, uri = "urn:example:t-1.0", prefix = "t"): string {
  return `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:${prefix}="${uri}"
    targetNamespace="${uri}" elementFormDefault="qualified">${body}</schema>`;
}

/** The profile of some XSD texts, with no more of the bundled schemas than they import. */
export function profileOf(...texts: string[]) {
  const sources = texts.map((text, index) => ({ file: `${index}.xsd`, text }));
  return compileSchemas(sources, { ietf: false });
}

/** The target namespace of an XSD. */
export const namespaceOf = (xsd: string) => /targetNamespace\s*=\s*["']([^"']*)/.exec(xsd)[1];

/** The changes whose witness libxml2 does not confirm both ways. The last schemas are the versions. */
export function unconfirmed(changes, schemas: { old: string[]; new: string[] }) {
  const judges = { old: libxml2(schemas.old), new: libxml2(schemas.new) };
  const uris = { old: namespaceOf(schemas.old.at(-1)), new: namespaceOf(schemas.new.at(-1)) };
  return changes.filter(({ witness }) => {
    if (!witness) return false;
    const { xml, validIn } = witness;
    const other = validIn === "old" ? "new" : "old";
    const swapped = xml.replaceAll(`"${uris[validIn]}"`, `"${uris[other]}"`);
    return judges[validIn](xml) !== undefined || judges[other](swapped) === undefined;
  });
}

// Schemas of a few lines. XSD is their default namespace, `t` is urn:t and `o` is urn:o.
import { compileSchemas } from "@eppjson/compiler";
import {
  XmlBufferInputProvider,
  XmlDocument,
  XmlError,
  XsdValidator,
  xmlCleanupInputProvider,
  xmlRegisterInputProvider,
} from "libxml2-wasm";

export const XSD = "http://www.w3.org/2001/XMLSchema";

/** Texts by file name. The first is the one that includes or imports the others. */
export type Files = Record<string, string>;

/** A schema of urn:t, unless the attributes say otherwise. Its body starts on line 1. */
export function schema(
  body: string,
  attributes = 'targetNamespace="urn:t" elementFormDefault="qualified"',
) {
  return `<schema xmlns="${XSD}" xmlns:t="urn:t" xmlns:o="urn:o" ${attributes}>${body}</schema>`;
}

/** A schema of urn:o. */
export const otherSchema = (body: string) =>
  schema(body, 'targetNamespace="urn:o" elementFormDefault="qualified"');

export const IMPORT_OTHER = '<import namespace="urn:o" schemaLocation="o.xsd"/>';

/** The global element `r`, with the content of its complex type. */
export const root = (content: string, attributes = "") =>
  `<element name="r"><complexType ${attributes}>${content}</complexType></element>`;

/** A local element of the type token. */
export const child = (name: string, attributes = "") =>
  `<element name="${name}" type="token" ${attributes}/>`;

/** A named simple type that restricts another. */
export const restriction = (name: string, base: string, facets = "") =>
  `<simpleType name="${name}"><restriction base="${base}">${facets}</restriction></simpleType>`;

/** A named complex type that derives from another. */
export function derived(name: string, how: string, base: string, body = "", content = "complex") {
  const step = `<${how} base="${base}">${body}</${how}>`;
  return `<complexType name="${name}"><${content}Content>${step}</${content}Content></complexType>`;
}

export const filesOf = (xsd: string | Files): Files =>
  typeof xsd === "string" ? { "t.xsd": schema(xsd) } : xsd;

/** The profile of a schema's body, or of files, without the bundled schemas. */
export function compile(xsd: string | Files, options = {}) {
  const sources = Object.entries(filesOf(xsd)).map(([file, text]) => ({ file, text }));
  return compileSchemas(sources, { ietf: false, ...options });
}

/** libxml2's validator for files that name one another by location; undefined if it refuses them. */
export function libxml2Of(xsd: string | Files): ((xml: string) => boolean) | undefined {
  const files = Object.entries(filesOf(xsd));
  const buffers = files.map(([name, text]) => [name, new TextEncoder().encode(text)]);
  xmlRegisterInputProvider(new XmlBufferInputProvider(Object.fromEntries(buffers)));
  const passes = (step: () => void) => {
    try {
      step();
      return true;
    } catch (error) {
      if (error instanceof XmlError) return false;
      throw error;
    }
  };
  let validator: XsdValidator;
  const accepted = passes(() => {
    validator = XsdValidator.fromDoc(XmlDocument.fromString(files[0][1], { url: files[0][0] }));
  });
  xmlCleanupInputProvider();
  if (!accepted) return undefined;
  return (xml) => {
    const document = XmlDocument.fromString(xml);
    const valid = passes(() => validator.validate(document));
    document.dispose();
    return valid;
  };
}

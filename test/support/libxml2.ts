import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import {
  ParseOption,
  XmlBufferInputProvider,
  XmlDocument,
  XmlError,
  XsdValidator,
  xmlCleanupInputProvider,
  xmlRegisterInputProvider,
} from "libxml2-wasm";

const XSD = "http://www.w3.org/2001/XMLSchema";
const bytes = (text: string) => new TextEncoder().encode(text);

/** The text of every XSD in the given files and folders. */
export function readSchemas(...paths: string[]): string[] {
  const files = paths.flatMap((path) =>
    statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path],
  );
  return files.filter((file) => /\.xsd$/i.test(file)).map((file) => readFileSync(file, "utf8"));
}

/** libxml2's validator for schema texts, one a namespace; of two, the later one serves. */
export function libxml2Validator(schemas: string[]): XsdValidator {
  const byNamespace = new Map(
    schemas.map((text) => [/targetNamespace\s*=\s*["']([^"']*)/.exec(text)?.[1], text]),
  );
  const files: Record<string, Uint8Array> = {};
  const names = new Map([...byNamespace.keys()].map((uri, index) => [uri, `s${index}.xsd`]));
  const importOf = (uri: string | undefined) =>
    `${uri ? `namespace="${uri}" ` : ""}schemaLocation="${names.get(uri)}"`;
  for (const [uri, text] of byNamespace) {
    // Imports resolve by namespace, whatever location the file names.
    const located = text.replace(/<((?:\w+:)?import)\s[^>]*?(\/?)>/g, (tag, name, slash) => {
      const imported = /namespace\s*=\s*["']([^"']*)/.exec(tag)?.[1];
      return names.has(imported) ? `<${name} ${importOf(imported)}${slash}>` : tag;
    });
    files[names.get(uri) as string] = bytes(located);
  }
  const imports = [...names.keys()].map((uri) => `<import ${importOf(uri)}/>`).join("");
  const all = `<schema xmlns="${XSD}" targetNamespace="urn:example:all">${imports}</schema>`;
  xmlRegisterInputProvider(new XmlBufferInputProvider(files));
  try {
    return XsdValidator.fromDoc(XmlDocument.fromString(all));
  } finally {
    xmlCleanupInputProvider();
  }
}

/** An outside judge of validity: gives libxml2's first error for a document, or undefined. */
export function libxml2(schemas: string[]): (xml: string) => string | undefined {
  const validator = libxml2Validator(schemas);
  const option = ParseOption.XML_PARSE_NOCDATA | ParseOption.XML_PARSE_HUGE;
  return (xml) => {
    let document: XmlDocument | undefined;
    try {
      document = XmlDocument.fromBuffer(bytes(xml), { option });
      validator.validate(document);
      return undefined;
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      return error.message.split("\n")[0];
    } finally {
      document?.dispose();
    }
  };
}

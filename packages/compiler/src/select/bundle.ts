import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { XML, XSD } from "@eppjson/core";
import type { SchemaDocument } from "../read/node.js";
import { parseSchema } from "../read/parse.js";
import { fail } from "../schema-error.js";
import { disk, findSchemaFiles } from "./disk.js";

let bundle: ReadonlyMap<string, SchemaDocument> | undefined;

/** The package's root is at another height above the sources than above dist/chunks. */
function bundleFolder(): string {
  const start = dirname(fileURLToPath(import.meta.url));
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, "schemas", "eppcom-1.0.xsd"))) return join(folder, "schemas");
    if (folder === dirname(folder)) {
      fail({ file: start }, "The schemas/ folder of the eppjson package is not above this one");
    }
  }
}

/** The sources of the bundled profile, by namespace. */
export function bundledSchemas(): ReadonlyMap<string, SchemaDocument> {
  bundle ??= new Map(
    findSchemaFiles(bundleFolder())
      .map((file) => parseSchema(disk.read(file)))
      .map((document) => [document.namespace, document]),
  );
  return bundle;
}

const XML_ATTRIBUTES = `<schema xmlns="${XSD}" targetNamespace="${XML}">
  <attribute name="lang">
    <simpleType>
      <union memberTypes="language">
        <simpleType><restriction base="string"><enumeration value=""/></restriction></simpleType>
      </union>
    </simpleType>
  </attribute>
  <attribute name="space">
    <simpleType>
      <restriction base="NCName">
        <enumeration value="default"/>
        <enumeration value="preserve"/>
      </restriction>
    </simpleType>
  </attribute>
  <attribute name="base" type="anyURI"/>
  <attribute name="id" type="ID"/>
  <attributeGroup name="specialAttrs">
    <attribute ref="xml:base"/>
    <attribute ref="xml:lang"/>
    <attribute ref="xml:space"/>
    <attribute ref="xml:id"/>
  </attributeGroup>
</schema>`;

/** The attributes that XML itself defines, such as `xml:lang`. */
export function xmlSchema(): SchemaDocument {
  return parseSchema({ file: "(built in) xml.xsd", text: XML_ATTRIBUTES });
}

// Converts a folder of XSDs with xsd2jsonschema and with eppjson, and counts what comes out.
// Usage: npx tsx scripts/compare-xsd2jsonschema.ts [FOLDER]   (default: schemas/)
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generateFiles } from "@eppjson/codegen";
import { Ajv2020 } from "ajv/dist/2020.js";
import { loadProfile } from "eppjson/compiler";

interface Converter {
  processAllSchemas(input: {
    schemas: Record<string, string>;
  }): Record<string, { getJsonSchema(): unknown }>;
}

const { Xsd2JsonSchema } = createRequire(import.meta.url)("xsd2jsonschema") as {
  Xsd2JsonSchema: new () => Converter;
};

const XSD = "http://www.w3.org/2001/XMLSchema";

/** The same schema with the prefix `xs`, where XSD's namespace was the default one. */
function withPrefix(text: string): string {
  const declaration = new RegExp(`xmlns\\s*=\\s*["']${XSD}["']`);
  if (!declaration.test(text)) return text;
  const prefixed = (names: string): string => names.replace(/(?<!\S)[^\s:]+(?!\S)/g, "xs:$&");
  return text
    .replace(declaration, text.includes("xmlns:xs=") ? "" : `xmlns:xs="${XSD}"`)
    .replace(/<(\/?)([A-Za-z]+)(?=[\s/>])/g, "<$1xs:$2")
    .replace(
      /(\s(?:type|base|itemType|memberTypes)\s*=\s*["'])([^"']*)/g,
      (_, start, names) => start + prefixed(names),
    );
}

/** Why xsd2jsonschema gives no JSON Schema for a file; undefined where it gives one. */
function failureOf(name: string, text: string): string | undefined {
  try {
    const converted = new Xsd2JsonSchema().processAllSchemas({ schemas: { [name]: text } });
    JSON.stringify(converted[name].getJsonSchema());
    return undefined;
  } catch (error) {
    return String(error instanceof Error ? error.message : error).split("\n")[0];
  }
}

/** How many of the files have a JSON Schema from eppjson that strict ajv compiles. */
async function convertedByEppjson(folder: string, texts: string[]): Promise<number> {
  const files = await generateFiles(await loadProfile([folder]));
  const schemas = [...files]
    .filter(([path]) => path.endsWith(".json"))
    .map(([, text]) => JSON.parse(text));
  const ajv = new Ajv2020({ strict: true, schemas, inlineRefs: false });
  return texts.filter((text) => {
    const uri = /targetNamespace\s*=\s*["']([^"']*)/.exec(text)?.[1] ?? "No namespace";
    const schema = schemas.find(({ title }) => title === uri);
    return schema !== undefined && ajv.getSchema(schema.$id) !== undefined;
  }).length;
}

const folder = process.argv[2] ?? fileURLToPath(new URL("../schemas", import.meta.url));
const names = readdirSync(folder).filter((name) => /\.xsd$/i.test(name));
const texts = names.sort().map((name) => readFileSync(join(folder, name), "utf8"));
const published = names.map((name, at) => failureOf(name, texts[at]));
const rewritten = names.map((name, at) => failureOf(name, withPrefix(texts[at])));
const converted = (failures: unknown[]): number => failures.filter((one) => !one).length;

console.log(`${names.length} files, converted by`);
console.log(`  xsd2jsonschema, as published: ${converted(published)}`);
console.log(`  xsd2jsonschema, rewritten with an xs: prefix: ${converted(rewritten)}`);
console.log(`  eppjson, as published: ${await convertedByEppjson(folder, texts)}`);
rewritten.forEach((failure, at) => {
  if (failure) console.log(`xsd2jsonschema fails on ${names[at]}, rewritten: ${failure}`);
});

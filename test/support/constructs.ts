import { jsonSchemas } from "@eppjson/codegen";
import { Ajv2020 } from "ajv/dist/2020.js";
import { EppError } from "eppjson";
import { describe, expect, test } from "vitest";
import { contentDifference } from "./same-content.js";
import { compile, type Files, libxml2Of, XSD } from "./small-schemas.js";
import { twinCodec } from "./twin-codec.js";

/** One construct of XSD, with documents whose default namespace is urn:t. */
export interface Construct {
  xsd: string | Files;
  /** Each valid document, and its resource in the flat style. */
  valid: Record<string, unknown>;
  invalid: string[];
  /** The documents above on which libxml2 departs from the specification. */
  libxml2Errs?: string[];
  /** Its JSON has a form that only the codec takes; docs/generate.md lists these. */
  codecOnly?: true;
}

const PREFIXES = `xmlns:t="urn:t" xmlns:o="urn:o" xmlns:xs="${XSD}" xmlns:xsi="${XSD}-instance"`;

/** Declares the usual namespaces on a document's root. */
export const declared = (xml: string) =>
  xml.replace(
    /^<[\w:]+/,
    (tag) => `${tag} ${tag.includes(":") ? "" : 'xmlns="urn:t" '}${PREFIXES}`,
  );

/** Holds the codec to the listed verdicts and JSON, and libxml2 to the same verdicts. */
export function testConstructs(constructs: Record<string, Construct>) {
  for (const [name, construct] of Object.entries(constructs)) {
    const { xsd, valid, invalid, libxml2Errs = [], codecOnly } = construct;
    describe(name, () => {
      // A profile is plain JSON, so the codec gets one that has been saved and read.
      const codecOf = (style: "flat" | "typed") =>
        twinCodec(JSON.parse(JSON.stringify(compile(xsd))), { style });

      test("libxml2 gives the listed verdicts", () => {
        const accepts = libxml2Of(xsd);
        const others = [...Object.keys(valid), ...invalid].filter(
          (xml) => accepts?.(declared(xml)) !== xml in valid,
        );
        expect(others.sort()).toEqual([...libxml2Errs].sort());
      });

      test("valid documents become their JSON, and come back the same", () => {
        const [flat, typed, accepts] = [codecOf("flat"), codecOf("typed"), libxml2Of(xsd)];
        for (const [xml, json] of Object.entries(valid)) {
          expect.soft(flat.decodeResource(declared(xml)).resource, xml).toStrictEqual(json);
          for (const codec of [flat, typed]) {
            const { type, resource } = codec.decodeResource(declared(xml));
            const back = codec.encodeResource(type, resource);
            const byValue = codec === typed;
            expect.soft(contentDifference(declared(xml), back, { byValue }), xml).toBeUndefined();
            expect.soft(codec.decodeResource(back), xml).toStrictEqual({ type, resource });
            if (!libxml2Errs.includes(xml)) expect.soft(accepts?.(back), back).toBe(true);
          }
        }
      });

      test(`the JSON of valid documents ${codecOnly ? "goes beyond" : "fits"} its JSON Schema`, () => {
        const refused: string[] = [];
        for (const codec of [codecOf("flat"), codecOf("typed")]) {
          const schemas = jsonSchemas(codec.profile, { style: codec.style });
          const ajv = new Ajv2020({ strict: true, meta: false, validateSchema: false });
          ajv.addSchema({ $defs: schemas.definitions }, "all");
          for (const xml of Object.keys(valid)) {
            const { type, resource } = codec.decodeResource(declared(xml));
            if (!ajv.validate(`all${schemas.resource(type)?.$ref}`, resource)) refused.push(xml);
          }
        }
        expect(refused.length > 0, refused.join("\n")).toBe(codecOnly === true);
      });

      test("invalid documents are refused", () => {
        const codec = codecOf("flat");
        expect(invalid).not.toEqual([]);
        for (const xml of invalid) {
          expect.soft(() => codec.decodeResource(declared(xml)), xml).toThrow(EppError);
        }
      });
    });
  }
}

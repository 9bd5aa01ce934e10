import { decodePrefixed, encodePrefixed } from "eppjson/prefixed";
import { describe, expect, it } from "vitest";
import { declared } from "../support/constructs.js";
import { contentDifference } from "../support/same-content.js";
import { child, compile, IMPORT_OTHER, otherSchema, schema } from "../support/small-schemas.js";
import { twinCodec } from "../support/twin-codec.js";

const OPTIONAL = 'minOccurs="0"';
const MANY = 'minOccurs="0" maxOccurs="unbounded"';
const carrier = (name: string, occurs = "") => `<element name="${name}" type="t:Any" ${occurs}/>`;
const part = (name: string, content: string) =>
  `<element name="${name}"><complexType><sequence>${content}</sequence></complexType></element>`;

const envelope = `<complexType name="Any"><sequence><any namespace="##other" ${MANY}/></sequence></complexType>
  <element name="epp"><complexType><choice><element name="greeting"/>
    ${part(
      "command",
      `<choice ${OPTIONAL}>${carrier("info")}${carrier("check")}</choice>
      ${carrier("unspec", OPTIONAL)}${carrier("extension", MANY)}`,
    )}
    ${part("response", carrier("resData", MANY) + carrier("extension", MANY))}
  </choice></complexType></element>`;
const codec = twinCodec(
  compile({
    "t.xsd": schema(IMPORT_OTHER + envelope),
    "o.xsd": otherSchema(child("info") + child("x")),
  }),
);

const INFO = "<info><o:info>a</o:info></info>";
const holding = (name: string, text: string) => `<${name}><o:x>${text}</o:x></${name}>`;
const open = (text: string) => ({ x: { "@xmlns": "urn:o", "#text": text } });
const info = { kind: "command", type: "o:info", resource: { "#text": "a" } };
const extended = { ...info, resource: { "#text": "a", extensions: { o: { x: "1" } } } };

describe("an envelope that is looser than RFC 5730's", () => {
  it.each([
    ["one of many <extension>", `<command>${INFO}${holding("extension", "1")}</command>`, extended],
    [
      "a second <extension>",
      `<command>${INFO}${holding("extension", "1")}${holding("extension", "2")}</command>`,
      { ...extended, "#envelope": { command: { "t:extension": [open("2")] } } },
    ],
    [
      "a second <resData>",
      `<response>${holding("resData", "1")}${holding("resData", "2")}</response>`,
      {
        kind: "response",
        type: "o:x",
        resource: { "#text": "1" },
        "#envelope": { response: { "t:resData": [open("2")] } },
      },
    ],
    [
      "a wildcard's holder beside the verb",
      `<command>${INFO}${holding("unspec", "1")}</command>`,
      { ...info, "#envelope": { command: { unspec: open("1") } } },
    ],
    ["a verb without an object", "<command><check/></command>", { kind: "command", verb: "check" }],
    ["a command without a verb", "<command/>", { kind: "command" }],
  ])("loses nothing of %s", (_, content, message) => {
    const xml = declared(`<epp>${content}</epp>`);
    expect(codec.decode(xml)).toStrictEqual(message);
    expect(contentDifference(xml, codec.encode(message))).toBeUndefined();
    const prefixed = decodePrefixed(codec, xml);
    expect(contentDifference(xml, encodePrefixed(codec, prefixed))).toBeUndefined();
  });

  it("does not drop the operation of a command without a verb", () => {
    expect(() => codec.encode({ kind: "command", op: "query" })).toThrow('has no key "op"');
  });
});

import { EppError } from "eppjson";
import { describe, expect, it } from "vitest";
import { declared } from "../support/constructs.js";
import { contentDifference } from "../support/same-content.js";
import {
  child,
  compile,
  IMPORT_OTHER,
  libxml2Of,
  otherSchema,
  root,
  schema,
} from "../support/small-schemas.js";
import { twinCodec } from "../support/twin-codec.js";

describe("a list keeps its order", () => {
  const any = (uri: string) => `<any namespace="${uri}" processContents="skip"/>`;
  const repeated = (particles: string) => `<choice maxOccurs="unbounded">${particles}</choice>`;

  it.each([
    ["under two wildcards", root(repeated(any("urn:t") + any("urn:o"))), "<r><o:a/><a/><o:a/></r>"],
    [
      "in open content that a declaration validates",
      `<element name="open"/>${root(repeated(child("a") + child("a", 'form="unqualified"')))}`,
      '<open><r><a xmlns="">1</a><a>2</a><a xmlns="">3</a></r></open>',
    ],
  ])("with one name in several namespaces, %s", (_, xsd, xml) => {
    const codec = twinCodec(compile(xsd));
    const { type, resource } = codec.decodeResource(declared(xml));
    expect(contentDifference(declared(xml), codec.encodeResource(type, resource))).toBeUndefined();
  });

  it("as the objects of a <resData> that names its children", () => {
    const objects = repeated('<element ref="o:a"/><element ref="o:b"/>');
    const envelope = `<element name="epp"><complexType><choice>
      <element name="greeting"/><element name="command"/>
      <element name="response"><complexType><sequence>
        <element name="resData"><complexType>${objects}</complexType></element>
      </sequence></complexType></element>
    </choice></complexType></element>`;
    const codec = twinCodec(
      compile({
        "t.xsd": schema(IMPORT_OTHER + envelope),
        "o.xsd": otherSchema(child("a") + child("b")),
      }),
    );
    const xml = declared("<epp><response><resData><o:b/><o:a/><o:b/></resData></response></epp>");
    expect(contentDifference(xml, codec.encode(codec.decode(xml)))).toBeUndefined();
  });
});

describe("beside an attribute wildcard that skips", () => {
  const codec = twinCodec(
    compile(`<element name="r" nillable="true"><complexType>
      <sequence>${child("a", 'minOccurs="0"')}</sequence><anyAttribute processContents="skip"/>
    </complexType></element>`),
  );

  it.each([
    ["a nil that is no boolean", { "@xsi:nil": "yes" }],
    ["a child of a nil element", { "@xsi:nil": "true", a: "1" }],
    ["a type under its full name", { "@{http://www.w3.org/2001/XMLSchema-instance}type": "none" }],
  ])("%s is refused", (_, resource) => {
    expect(() => codec.encodeResource("t:r", resource)).toThrow(EppError);
  });
});

describe("a boolean or a number that is fixed", () => {
  const xsd = root(`<sequence>
    <element name="on" type="boolean" fixed="1"/><element name="n" type="int" fixed="07"/>
  </sequence>`);

  it.each(["flat", "typed"] as const)("is written as the schema spells it: %s", (style) => {
    const codec = twinCodec(compile(xsd), { style });
    const xml = codec.encodeResource("t:r", { on: true, n: 7 }, { coerce: true });
    expect(xml).toContain("<t:on>1</t:on><t:n>07</t:n>");
    expect(libxml2Of(xsd)?.(xml)).toBe(true);
    expect(() => codec.encodeResource("t:r", { on: false, n: 7 }, { coerce: true })).toThrow(
      'expected the fixed value "1"',
    );
  });
});

it("refuses the extensions of an open resource that has no envelope to hold them", () => {
  const codec = twinCodec(compile('<element name="r"/>'));
  expect(() => codec.encodeResource("t:r", { extensions: { o: { a: "1" } } })).toThrow(
    "extensions go in the resource of a command or a response with an envelope",
  );
});

import { testConstructs } from "../support/constructs.js";
import {
  child,
  derived,
  IMPORT_OTHER,
  otherSchema,
  restriction,
  root,
  schema,
  XSD,
} from "../support/small-schemas.js";

const [a, b] = ["a", "b"].map((name) => child(name));
const CODE = restriction("Code", "token", '<maxLength value="3"/>');
const holder = (type: string) => root(`<sequence><element name="v" type="${type}"/></sequence>`);
const redefine = (body: string, location = "old.xsd") =>
  schema(`<redefine schemaLocation="${location}">${body}</redefine>`);
const OLD = schema(`<element name="r" type="t:R"/>${CODE}
  <complexType name="R">
    <sequence><element name="v" type="t:Code"/><group ref="t:g"/></sequence><attributeGroup ref="t:h"/>
  </complexType>
  <group name="g"><sequence>${child("a", 'minOccurs="0"')}</sequence></group>
  <attributeGroup name="h"><attribute name="x" type="token"/></attributeGroup>`);
const CHAMELEON = `<xs:schema xmlns:xs="${XSD}" elementFormDefault="qualified">
  <xs:complexType name="Pair"><xs:sequence><xs:element name="code" type="Code"/></xs:sequence></xs:complexType>
  <xs:simpleType name="Code">
    <xs:restriction base="xs:token"><xs:maxLength value="3"/></xs:restriction>
  </xs:simpleType>
</xs:schema>`;

testConstructs({
  "imports, in a circle": {
    xsd: {
      "t.xsd": schema(IMPORT_OTHER + holder("o:Box") + CODE),
      "o.xsd": otherSchema(`<import namespace="urn:t" schemaLocation="t.xsd"/>
        <complexType name="Box"><sequence><element name="code" type="t:Code"/></sequence></complexType>`),
    },
    valid: { "<r><v><o:code>abc</o:code></v></r>": { v: { code: "abc" } } },
    invalid: ["<r><v><code>abc</code></v></r>", "<r><v><o:code>abcd</o:code></v></r>"],
  },
  "an import of no namespace": {
    xsd: {
      "t.xsd": schema(`<import schemaLocation="none.xsd"/>
        ${root(`<sequence><xs:element xmlns:xs="${XSD}" xmlns="" ref="n"/></sequence>`)}`),
      "none.xsd": schema('<element name="n" type="int"/>', ""),
    },
    valid: { "<t:r><n>1</n></t:r>": { n: "1" } },
    invalid: ["<r><n>1</n></r>"],
  },
  "includes, of which two reach one file": {
    xsd: {
      "t.xsd": schema('<include schemaLocation="r.xsd"/><include schemaLocation="code.xsd"/>'),
      "r.xsd": schema(`<include schemaLocation="code.xsd"/>${holder("t:Code")}`),
      "code.xsd": schema(CODE),
    },
    valid: { "<r><v>abc</v></r>": { v: "abc" } },
    invalid: ["<r><v>abcd</v></r>"],
  },
  "a chameleon include, by two namespaces": {
    xsd: {
      "t.xsd": schema(`${IMPORT_OTHER}<include schemaLocation="pair.xsd"/>
        ${root('<sequence><element name="v" type="t:Pair"/><element name="w" type="o:Pair"/></sequence>')}`),
      "o.xsd": otherSchema('<include schemaLocation="pair.xsd"/>'),
      "pair.xsd": CHAMELEON,
    },
    valid: {
      "<r><v><code>x</code></v><w><o:code>y</o:code></w></r>": {
        v: { code: "x" },
        w: { code: "y" },
      },
    },
    invalid: [
      "<r><v><code>x</code></v><w><code>y</code></w></r>",
      "<r><v><code>long</code></v><w><o:code/></w></r>",
    ],
  },
  "redefined types": {
    xsd: {
      "t.xsd": redefine(
        restriction("Code", "t:Code", '<minLength value="2"/>') +
          derived("R", "extension", "t:R", `<sequence>${b}</sequence>`),
      ),
      "old.xsd": OLD,
    },
    valid: { "<r><v>ab</v><b>1</b></r>": { v: "ab", b: "1" } },
    invalid: ["<r><v>a</v><b/></r>", "<r><v>abcd</v><b/></r>", "<r><v>ab</v></r>"],
  },
  "redefined groups that extend the originals": {
    xsd: {
      "t.xsd": redefine(`<group name="g"><sequence>${b}<group ref="t:g"/></sequence></group>
        <attributeGroup name="h"><attributeGroup ref="t:h"/><attribute name="y" use="required"/></attributeGroup>`),
      "old.xsd": OLD,
    },
    valid: {
      '<r x="1" y="2"><v/><b>3</b><a>4</a></r>': { "@x": "1", "@y": "2", v: "", b: "3", a: "4" },
    },
    invalid: ['<r y="2"><v/><a/></r>', "<r><v/><b/></r>"],
  },
  "redefined groups that restrict the originals": {
    xsd: {
      "t.xsd": redefine(`<group name="g"><sequence>${a}</sequence></group>
        <attributeGroup name="h"><attribute name="x" type="language"/></attributeGroup>`),
      "old.xsd": OLD,
    },
    valid: { '<r x="en"><v/><a>1</a></r>': { "@x": "en", v: "", a: "1" } },
    invalid: ["<r><v/></r>", '<r x="1"><v/><a/></r>'],
  },
  "a redefinition of a redefinition": {
    xsd: {
      "t.xsd": redefine(restriction("Code", "t:Code", '<pattern value="[a-z]*"/>'), "middle.xsd"),
      "middle.xsd": redefine(restriction("Code", "t:Code", '<minLength value="2"/>')),
      "old.xsd": OLD,
    },
    valid: { "<r><v>ab</v></r>": { v: "ab" } },
    invalid: ["<r><v>a</v></r>", "<r><v>abcd</v></r>", "<r><v>12</v></r>"],
  },
  "a DOCTYPE with entities": {
    xsd: {
      "t.xsd": `<!DOCTYPE schema PUBLIC "-//W3C//DTD XMLSchema 200102//EN" "XMLSchema.dtd" [
        <!ENTITY % p ''> <!-- a ] in a comment -->
        <!ENTITY letter "[a-z]"> <!ENTITY word "&letter;{2}">
      ]>${schema(holder("t:Code") + restriction("Code", "token", '<pattern value="&word;-&word;"/>'))}`,
    },
    valid: { "<r><v>ab-cd</v></r>": { v: "ab-cd" } },
    invalid: ["<r><v>ab-c</v></r>"],
  },
});

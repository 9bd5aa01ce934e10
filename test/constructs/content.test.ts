import { testConstructs } from "../support/constructs.js";
import {
  child,
  derived,
  IMPORT_OTHER,
  otherSchema,
  restriction,
  root,
  schema,
} from "../support/small-schemas.js";

const [a, b, c] = ["a", "b", "c"].map((name) => child(name));
const OPTIONAL = 'minOccurs="0"';
const MANY = 'minOccurs="0" maxOccurs="unbounded"';
const withOther = (body: string) => ({
  "t.xsd": schema(IMPORT_OTHER + body),
  "o.xsd": otherSchema('<element name="n" type="int"/><attribute name="size" type="int"/>'),
});
const wildcard = (attributes: string) =>
  withOther(`${root(`<sequence><any ${attributes}/></sequence>`)}<element name="g" type="int"/>`);
const attributeWildcard = (attributes: string) => withOther(root(`<anyAttribute ${attributes}/>`));
const OTHER_N = { n: { "@xmlns": "urn:o", "#text": "1" } };

testConstructs({
  "named and anonymous types": {
    xsd: `<element name="r" type="t:R"/>
      <complexType name="R"><sequence>
        <element name="named" type="t:Short"/>
        <element name="inner"><complexType><sequence>
          <element name="digit"><simpleType>
            <restriction base="int"><maxInclusive value="9"/></restriction>
          </simpleType></element>
        </sequence></complexType></element>
      </sequence></complexType>
      ${restriction("Short", "token", '<maxLength value="2"/>')}`,
    valid: {
      "<r><named> ab </named><inner><digit>9</digit></inner></r>": {
        named: "ab",
        inner: { digit: "9" },
      },
    },
    invalid: [
      "<r><named>abc</named><inner><digit>9</digit></inner></r>",
      "<r><named>ab</named><inner><digit>10</digit></inner></r>",
    ],
  },
  "a name that can take two places at once": {
    xsd: root(`<choice><sequence>${child("b", OPTIONAL)}${a}</sequence>${a}${c}</choice>`),
    valid: {
      "<r><a>1</a></r>": { a: "1" },
      "<r><b>1</b><a>2</a></r>": { b: "1", a: "2" },
      "<r><c>1</c></r>": { c: "1" },
    },
    invalid: ["<r><b>1</b></r>", "<r><a>1</a><a>2</a></r>", "<r><a>1</a><c>2</c></r>"],
  },
  "a type that holds itself": {
    xsd: `<element name="r" type="t:Tree"/>
      <complexType name="Tree"><sequence>${a}<element name="twig" type="t:Tree" ${MANY}/></sequence></complexType>`,
    valid: {
      "<r><a>1</a><twig><a>2</a><twig><a>3</a></twig></twig></r>": {
        a: "1",
        twig: [{ a: "2", twig: [{ a: "3" }] }],
      },
    },
    invalid: ["<r><a>1</a><twig/></r>"],
  },
  "a sequence with counts": {
    xsd: root(`<sequence>${a}${child("b", OPTIONAL)}${child("c", 'minOccurs="2" maxOccurs="3"')}
      ${child("never", 'minOccurs="0" maxOccurs="0"')}</sequence>`),
    valid: {
      "<r><a>1</a><c>2</c><c>3</c></r>": { a: "1", c: ["2", "3"] },
      "<r><a/><b>x</b><c/><c/><c/></r>": { a: "", b: "x", c: ["", "", ""] },
    },
    invalid: [
      "<r><a/><c/></r>",
      "<r><a/><c/><c/><c/><c/></r>",
      "<r><b/><a/><c/><c/></r>",
      "<r><a/><c/><c/><never/></r>",
      "<r>text<a/><c/><c/></r>",
    ],
    // libxml2 lets an element occur whose maxOccurs is 0 (XSD 1.0 part 1, section 3.3.2).
    libxml2Errs: ["<r><a/><c/><c/><never/></r>"],
  },
  "a huge maxOccurs": {
    xsd: root(
      `<sequence maxOccurs="99999999">${child("a", 'minOccurs="2" maxOccurs="999999999"')}${b}</sequence>`,
    ),
    valid: { "<r><a>1</a><a>2</a><a>3</a><b/></r>": { a: ["1", "2", "3"], b: [""] } },
    invalid: ["<r><a/><b/></r>"],
  },
  "a choice": {
    xsd: root(`<choice>${a}<sequence>${b}${c}</sequence></choice>`),
    valid: { "<r><a>1</a></r>": { a: "1" }, "<r><b>2</b><c>3</c></r>": { b: "2", c: "3" } },
    invalid: ["<r/>", "<r><a/><b/><c/></r>", "<r><b/></r>"],
  },
  "a repeated choice": {
    xsd: root(`<choice maxOccurs="3">${a}${b}</choice>`),
    valid: {
      "<r><a>1</a><b>2</b></r>": { a: ["1"], b: ["2"] },
      "<r><b>1</b><a>2</a><b>3</b></r>": { a: ["2"], b: ["1", "3"], "#order": ["b", "a", "b"] },
    },
    invalid: ["<r/>", "<r><a/><b/><a/><b/></r>"],
  },
  "a repeated sequence around a choice": {
    xsd: root(
      `<sequence minOccurs="2" maxOccurs="2">${a}<choice ${OPTIONAL}>${b}${c}</choice></sequence>`,
    ),
    valid: {
      "<r><a>1</a><a>2</a></r>": { a: ["1", "2"] },
      "<r><a>1</a><c>2</c><a>3</a></r>": { a: ["1", "3"], c: ["2"], "#order": ["a", "c", "a"] },
    },
    invalid: ["<r><a/><b/></r>", "<r><a/><b/><c/><a/></r>", "<r><a/><a/><a/></r>"],
  },
  "one name in two places": {
    xsd: root(`<sequence>${a}${b}${child("a", OPTIONAL)}</sequence>`),
    valid: {
      "<r><a>1</a><b>2</b></r>": { a: ["1"], b: "2" },
      "<r><a>1</a><b>2</b><a>3</a></r>": { a: ["1", "3"], b: "2", "#order": ["a", "b", "a"] },
    },
    invalid: ["<r><a/><a/><b/></r>"],
  },
  "an all group": {
    xsd: root(`<all>${a}${b}${child("c", OPTIONAL)}</all>`),
    valid: {
      "<r><a>1</a><b>2</b></r>": { a: "1", b: "2" },
      "<r><c>3</c><b>2</b><a>1</a></r>": { a: "1", b: "2", c: "3", "#order": ["c", "b", "a"] },
    },
    invalid: ["<r><a/><c/></r>", "<r><a/><b/><a/></r>"],
  },
  "an optional all group": {
    xsd: root(`<all ${OPTIONAL}>${a}${b}</all>`),
    valid: { "<r/>": {}, "<r><a>1</a><b>2</b></r>": { a: "1", b: "2" } },
    invalid: ["<r><b/></r>"],
  },
  "empty content": {
    xsd: root(`<sequence>
      <element name="flag"><complexType><attribute name="on" type="boolean"/></complexType></element>
    </sequence>`),
    valid: { "<r><flag/></r>": { flag: null }, '<r><flag on="1"/></r>': { flag: { "@on": "1" } } },
    invalid: ["<r><flag>x</flag></r>", "<r><flag> </flag></r>", "<r><flag><a/></flag></r>"],
  },
  "groups, nested and repeated": {
    xsd: `${root('<sequence><group ref="t:pair" maxOccurs="2"/></sequence>')}
      <group name="pair"><sequence>${a}<group ref="t:either"/></sequence></group>
      <group name="either"><choice>${b}${c}</choice></group>`,
    valid: { "<r><a>1</a><c>2</c></r>": { a: ["1"], c: ["2"] } },
    invalid: ["<r><a/></r>", "<r><a/><b/><a/><b/><a/><b/></r>"],
  },
  "attributes and attribute groups": {
    xsd: `${root('<attributeGroup ref="t:outer"/><attribute name="gone" use="prohibited"/>')}
      <attributeGroup name="outer">
        <attribute name="id" type="token" use="required"/><attributeGroup ref="t:inner"/>
      </attributeGroup>
      <attributeGroup name="inner"><attribute name="n" type="int"/><attribute name="free"/></attributeGroup>`,
    valid: { '<r id=" x " n="1" free=" y "/>': { "@id": "x", "@n": "1", "@free": " y " } },
    invalid: ['<r n="1"/>', '<r id="x" n="one"/>', '<r id="x" gone="1"/>', '<r id="x" other="1"/>'],
  },
  "references to global elements and attributes": {
    xsd: withOther(
      root(`<sequence><element ref="o:n" maxOccurs="2"/></sequence>
      <attribute ref="o:size" use="required"/>`),
    ),
    valid: { '<r o:size="2"><o:n>1</o:n></r>': { "@size": "2", n: ["1"] } },
    invalid: [
      '<r size="2"><o:n>1</o:n></r>',
      '<r o:size="2"><n>1</n></r>',
      '<r o:size="2"><o:n>x</o:n></r>',
    ],
  },
  "local names that collide": {
    xsd: withOther(
      root(`<sequence>${child("n")}<element ref="o:n"/></sequence>
      <attribute name="size" type="token"/><attribute ref="o:size"/>`),
    ),
    valid: {
      '<r size="big" o:size="2"><n>x</n><o:n>1</o:n></r>': {
        "@size": "big",
        "@o:size": "2",
        "t:n": "x",
        "o:n": "1",
      },
    },
    invalid: ["<r><o:n>1</o:n><n>x</n></r>"],
  },
  "qualified and unqualified forms": {
    xsd: {
      "t.xsd": schema(
        root(`<sequence>${a}${child("b", 'form="qualified"')}</sequence>
          <attribute name="x" type="token"/><attribute name="y" type="token" form="unqualified"/>`),
        'targetNamespace="urn:t" attributeFormDefault="qualified"',
      ),
    },
    valid: {
      '<t:r t:x="1" y="2"><a>3</a><t:b>4</t:b></t:r>': { "@x": "1", "@y": "2", a: "3", b: "4" },
    },
    invalid: [
      "<t:r><t:a/><t:b/></t:r>",
      "<t:r><a/><b/></t:r>",
      '<t:r x="1"><a/><t:b/></t:r>',
      '<t:r t:y="1"><a/><t:b/></t:r>',
    ],
  },
  "any, strict": {
    xsd: wildcard('namespace="##other"'),
    valid: { "<r><o:n>1</o:n></r>": OTHER_N },
    invalid: [
      "<r><o:n>x</o:n></r>",
      "<r><o:unknown/></r>",
      "<r><g>1</g></r>",
      '<r><x xmlns=""/></r>',
      "<r/>",
    ],
  },
  "any, lax": {
    xsd: wildcard('processContents="lax" maxOccurs="2"'),
    valid: {
      "<r><g>1</g><g>2</g></r>": { g: ["1", "2"] },
      '<r><x k="v"><o:n>1</o:n></x></r>': { x: { "@k": "v", ...OTHER_N } },
      "<r><y/><x>1</x></r>": { y: null, x: "1", "#order": ["y", "x"] },
    },
    invalid: ["<r><g>x</g></r>", "<r><x><o:n>x</o:n></x></r>", "<r><x/><x/><x/></r>"],
  },
  "any, skip": {
    xsd: wildcard('namespace="##targetNamespace ##local urn:z" processContents="skip"'),
    valid: {
      "<r><g>no number</g></r>": { g: "no number" },
      '<r><x xmlns="">1</x></r>': { x: { "@xmlns": "", "#text": "1" } },
      '<r><x xmlns="urn:z"/></r>': { x: { "@xmlns": "urn:z" } },
    },
    invalid: ["<r><o:n>1</o:n></r>"],
  },
  "any, beside declared children": {
    xsd: withOther(root(`<sequence>${a}<any namespace="urn:o" ${MANY}/>${b}</sequence>`)),
    valid: {
      "<r><a>1</a><b>2</b></r>": { a: "1", b: "2" },
      "<r><a>1</a><o:n>1</o:n><b>2</b></r>": { a: "1", ...OTHER_N, b: "2" },
    },
    invalid: ["<r><a/><b/><o:n>1</o:n></r>"],
  },
  "anyAttribute, strict": {
    xsd: attributeWildcard('namespace="##other"'),
    valid: { '<r o:size="1"/>': { "@{urn:o}size": "1" } },
    invalid: ['<r o:size="x"/>', '<r o:unknown="1"/>', '<r size="1"/>', '<r t:size="1"/>'],
  },
  "anyAttribute, lax": {
    xsd: attributeWildcard('processContents="lax"'),
    valid: { '<r o:unknown="x" k="v"/>': { "@{urn:o}unknown": "x", "@k": "v" } },
    invalid: ['<r o:size="x"/>'],
  },
  "anyAttribute, skip": {
    xsd: attributeWildcard('namespace="urn:o" processContents="skip"'),
    valid: { '<r o:size="x"/>': { "@{urn:o}size": "x" } },
    invalid: ['<r k="v"/>'],
  },
  "attribute wildcards, intersected by groups and united by extension": {
    xsd: `<element name="r" type="t:R"/>
      <attributeGroup name="g"><anyAttribute namespace="urn:o urn:z" processContents="skip"/></attributeGroup>
      <complexType name="Base">
        <attributeGroup ref="t:g"/><anyAttribute namespace="urn:o urn:t" processContents="skip"/>
      </complexType>
      ${derived("R", "extension", "t:Base", '<anyAttribute namespace="##local" processContents="skip"/>')}`,
    valid: { '<r o:k="1" k="2"/>': { "@{urn:o}k": "1", "@k": "2" } },
    invalid: ['<r t:k="1"/>', '<r xmlns:z="urn:z" z:k="1"/>'],
  },
  "an element without a type": {
    xsd: withOther(root('<sequence><element name="open"/></sequence>')),
    valid: {
      "<r><open/></r>": { open: null },
      "<r><open> as written </open></r>": { open: " as written " },
      '<r><open k="v"><x>1</x></open></r>': { open: { "@k": "v", x: "1" } },
    },
    invalid: ["<r><open><o:n>x</o:n></open></r>"],
  },
  "mixed content": {
    xsd: root(`<sequence>${child("a", MANY)}${child("b", OPTIONAL)}</sequence>`, 'mixed="true"'),
    valid: {
      "<r>alone</r>": { "#text": "alone" },
      "<r><a>1</a> <b>2</b></r>": { a: ["1"], b: "2", "#text": " ", "#order": ["a", "#text", "b"] },
      "<r> <a>1</a> <b>2</b> </r>": { a: ["1"], b: "2" },
      "<r><a>1</a>\n<b>2</b></r>": { a: ["1"], b: "2" },
      "<r>x <a>1</a> y</r>": { "#text": ["x ", " y"], a: ["1"], "#order": ["#text", "a", "#text"] },
    },
    invalid: ["<r>x<b/>y<a/></r>", "<r>x<c/></r>"],
  },
});

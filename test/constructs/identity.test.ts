import { testConstructs } from "../support/constructs.js";
import { child, root } from "../support/small-schemas.js";

const MANY = 'minOccurs="0" maxOccurs="unbounded"';
const constraint = (kind: string, name: string, selector: string, ...fields: string[]) =>
  `<${kind} name="${name}" ${kind === "keyref" ? 'refer="t:k"' : ""}><selector xpath="${selector}"/>
  ${fields.map((field) => `<field xpath="${field}"/>`).join("")}</${kind}>`;
const items = (constraints: string) => `<element name="r" type="t:Items">${constraints}</element>
  <complexType name="Items"><sequence>
    <element name="i" type="t:Item" ${MANY}/><element name="use" type="decimal" ${MANY}/>
    <element name="box" type="t:Items" minOccurs="0"/>
  </sequence></complexType>
  <complexType name="Item">
    <sequence>${child("a", 'minOccurs="0" maxOccurs="2"')}</sequence>
    <attribute name="n" type="decimal"/><attribute name="unit" type="token" default="y"/>
  </complexType>`;

testConstructs({
  "unique, by value": {
    xsd: items(constraint("unique", "u", "t:i", "@n")),
    valid: {
      '<r><i n="1"/><i n="2"/><i/><i/></r>': { i: [{ "@n": "1" }, { "@n": "2" }, {}, {}] },
      '<r><i n="1"/><box><i n="1"/></box></r>': { i: [{ "@n": "1" }], box: { i: [{ "@n": "1" }] } },
    },
    invalid: ['<r><i n="1"/><i n="1"/></r>', '<r><i n="1"/><i n="+1.0"/></r>'],
  },
  "unique, over two fields and a default": {
    xsd: items(constraint("unique", "u", "./t:i", "t:a", "@unit")),
    valid: {
      '<r><i><a>x</a></i><i unit="m"><a>x</a></i></r>': {
        i: [{ a: ["x"] }, { "@unit": "m", a: ["x"] }],
      },
    },
    invalid: ['<r><i><a>x</a></i><i unit="y"><a> x </a></i></r>', "<r><i><a>x</a><a>y</a></i></r>"],
  },
  "unique, at any depth and over alternatives": {
    xsd: items(
      constraint("unique", "u", ".//t:i | t:use", "@n") +
        constraint("unique", "v", "*/t:use | t:use", "."),
    ),
    valid: { "<r><use>1</use><box><use>2</use></box></r>": { use: ["1"], box: { use: ["2"] } } },
    invalid: [
      '<r><i n="1"/><box><box><i n="1"/></box></box></r>',
      "<r><use>1</use><box><use>1</use></box></r>",
    ],
  },
  key: {
    xsd: items(constraint("key", "k", "t:i", "@n")),
    valid: { '<r><i n="1"/><i n="2"/></r>': { i: [{ "@n": "1" }, { "@n": "2" }] } },
    invalid: ["<r><i/></r>", '<r><i n="1"/><i n="1"/></r>'],
  },
  keyref: {
    xsd: items(constraint("key", "k", "t:i", "@n") + constraint("keyref", "f", ".//t:use", ".")),
    valid: {
      '<r><i n="1"/><use>1.0</use><use>1</use></r>': { i: [{ "@n": "1" }], use: ["1.0", "1"] },
    },
    invalid: ['<r><i n="1"/><use>2</use></r>', '<r><box><i n="1"/><use>1</use></box></r>'],
  },
  "a keyref to the key of a child": {
    xsd: `<element name="r"><complexType><sequence>${child("use")}
        <element name="box"><complexType><sequence>${child("a", MANY)}</sequence></complexType>
          ${constraint("key", "k", "t:a", ".")}
        </element>
      </sequence></complexType>${constraint("keyref", "f", "t:use", ".")}</element>`,
    valid: { "<r><use>x</use><box><a>x</a></box></r>": { use: "x", box: { a: ["x"] } } },
    invalid: ["<r><use>y</use><box><a>x</a></box></r>"],
  },
  "ID, IDREF and IDREFS": {
    xsd: root(`<sequence><element name="i" ${MANY}><complexType>
      <attribute name="id" type="ID"/><attribute name="to" type="IDREF"/><attribute name="all" type="IDREFS"/>
    </complexType></element></sequence>`),
    valid: {
      '<r><i id="x" to="y"/><i id="y" all="x  y"/></r>': {
        i: [
          { "@id": "x", "@to": "y" },
          { "@id": "y", "@all": "x y" },
        ],
      },
    },
    invalid: [
      '<r><i id="x"/><i id="x"/></r>',
      '<r><i id="1"/></r>',
      '<r><i to="x"/></r>',
      '<r><i id="x" all="x y"/></r>',
    ],
    // libxml2 does not look for the targets of references (XSD 1.0 part 1, section 3.3.4).
    libxml2Errs: ['<r><i to="x"/></r>', '<r><i id="x" all="x y"/></r>'],
  },
});

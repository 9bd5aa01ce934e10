import { testConstructs } from "../support/constructs.js";
import { child, derived, restriction, root, schema } from "../support/small-schemas.js";

const [a, b] = ["a", "b"].map((name) => child(name));
const OPTIONAL = 'minOccurs="0"';
const R = '<element name="r" type="t:R"/>';
const AMOUNT = derived(
  "Amount",
  "extension",
  "decimal",
  '<attribute name="unit" type="token"/>',
  "simple",
);
const family = (attributes = "") => `
  <complexType name="Base" ${attributes}><sequence>${child("a", OPTIONAL)}</sequence></complexType>
  ${derived("More", "extension", "t:Base", `<sequence>${b}</sequence>`)}
  ${derived("Less", "restriction", "t:Base", `<sequence>${a}</sequence>`)}
  <complexType name="Apart"><sequence>${child("a", OPTIONAL)}</sequence></complexType>`;
const holder = (attributes: string) =>
  root(`<sequence><element name="v" ${attributes}/></sequence>`);
const MORE = '<r><v xsi:type="t:More"><b>1</b></v></r>';
const LESS = '<r><v xsi:type="t:Less"><a>1</a></v></r>';
const LESS_JSON = { v: { "@xsi:type": "t:Less", a: "1" } };
const members = (head: string, base = "") => `${family(base)}
  ${root('<sequence><element ref="t:head"/></sequence>')}
  <element name="head" type="t:Base" ${head}/>
  <element name="more" type="t:More" substitutionGroup="t:head"/>
  <element name="less" type="t:Less" substitutionGroup="t:head"/>`;

testConstructs({
  "extension of complex content, twice": {
    xsd: `${R}<complexType name="Base"><sequence>${a}</sequence><attribute name="x" use="required"/></complexType>
      ${derived("Middle", "extension", "t:Base", '<attribute name="y"/>')}
      ${derived("R", "extension", "t:Middle", `<choice>${b}${child("c")}</choice>`)}`,
    valid: { '<r x="1" y="2"><a>3</a><c>4</c></r>': { "@x": "1", "@y": "2", a: "3", c: "4" } },
    invalid: ['<r x="1"><c/><a/></r>', "<r><a/><b/></r>", '<r x="1"><a/></r>'],
  },
  "extension of mixed content": {
    xsd: `${R}<complexType name="Base" mixed="true"><sequence>${a}</sequence></complexType>
      <complexType name="R"><complexContent mixed="true">
        <extension base="t:Base"><sequence>${b}</sequence></extension>
      </complexContent></complexType>`,
    valid: {
      "<r><a>1</a>x<b>2</b></r>": { a: "1", b: "2", "#text": "x", "#order": ["a", "#text", "b"] },
    },
    invalid: ["<r>x<b/></r>"],
  },
  "restriction of complex content": {
    xsd: `${R}<complexType name="Base">
        <sequence>${child("a", 'minOccurs="0" maxOccurs="9"')}${child("b", OPTIONAL)}</sequence>
        <attribute name="kept"/><attribute name="gone"/><attribute name="n" type="int"/>
        <anyAttribute namespace="##other" processContents="skip"/>
      </complexType>
      ${derived(
        "R",
        "restriction",
        "t:Base",
        `<sequence><element name="a" type="language"/></sequence>
        <attribute name="gone" use="prohibited"/><attribute name="n" type="byte" use="required"/>`,
      )}`,
    valid: { '<r kept="1" n="2"><a>en</a></r>': { "@kept": "1", "@n": "2", a: "en" } },
    invalid: [
      '<r n="2"><a>en</a><b/></r>',
      '<r n="2"><a>en</a><a>de</a></r>',
      '<r n="2"><a>1</a></r>',
      '<r n="200"><a>en</a></r>',
      '<r n="2" gone="1"><a>en</a></r>',
      '<r n="2" o:x="1"><a>en</a></r>',
      "<r><a>en</a></r>",
    ],
  },
  "restriction of anyType to nothing": {
    xsd: holder('type="t:None"') + derived("None", "restriction", "anyType"),
    valid: { "<r><v/></r>": { v: null } },
    invalid: ["<r><v>x</v></r>", '<r><v k="1"/></r>'],
  },
  "extension of simple content": {
    xsd: `${root(`<sequence><element name="v" type="t:Amount"/><element name="w" type="t:Dated" ${OPTIONAL}/></sequence>`)}
      ${AMOUNT}${derived("Dated", "extension", "t:Amount", '<attribute name="on" type="date" use="required"/>', "simple")}`,
    valid: {
      "<r><v>1.50</v></r>": { v: "1.50" },
      '<r><v unit="y">1</v><w on="2024-02-29">2</w></r>': {
        v: { "@unit": "y", "#text": "1" },
        w: { "@on": "2024-02-29", "#text": "2" },
      },
    },
    invalid: ["<r><v>x</v></r>", "<r><v>1</v><w>2</w></r>", "<r><v><a/></v></r>"],
  },
  "restriction of simple content": {
    xsd: `${R}${AMOUNT}${derived(
      "R",
      "restriction",
      "t:Amount",
      `<simpleType><restriction base="integer"/></simpleType><maxExclusive value="10"/>
      <attribute name="unit" type="token" use="required"/>`,
      "simple",
    )}`,
    valid: { '<r unit="y">9</r>': { "@unit": "y", "#text": "9" } },
    invalid: ['<r unit="y">10</r>', '<r unit="y">1.5</r>', "<r>9</r>"],
  },
  "restriction of mixed content to simple content": {
    xsd: `${R}<complexType name="Base" mixed="true"><sequence>${child("a", OPTIONAL)}</sequence></complexType>
      ${derived("R", "restriction", "t:Base", '<simpleType><restriction base="int"/></simpleType>', "simple")}`,
    valid: { "<r>9</r>": { "#text": "9" } },
    invalid: ["<r>x</r>", "<r><a/></r>"],
  },
  "xsi:type on complex content": {
    xsd: holder('type="t:Base"') + family(),
    valid: {
      [MORE]: { v: { "@xsi:type": "t:More", b: "1" } },
      [LESS]: LESS_JSON,
      '<r><v xmlns:p="urn:t" xsi:type="p:Base"/></r>': { v: { "@xsi:type": "t:Base" } },
    },
    invalid: [
      "<r><v><b/></v></r>",
      '<r><v xsi:type="t:Less"/></r>',
      '<r><v xsi:type="t:Apart"/></r>',
      '<r><v xsi:type="t:Unknown"/></r>',
      '<r><v xsi:type="nowhere:Base"/></r>',
    ],
  },
  "xsi:type on a value": {
    codecOnly: true,
    xsd: holder('type="decimal"') + AMOUNT,
    valid: {
      '<r><v xsi:type="xs:byte">1</v></r>': { v: { "@xsi:type": "xs:byte", "#text": "1" } },
      '<r><v xsi:type="t:Amount" unit="y">1</v></r>': {
        v: { "@xsi:type": "t:Amount", "@unit": "y", "#text": "1" },
      },
    },
    invalid: ['<r><v xsi:type="xs:byte">200</v></r>', '<r><v xsi:type="xs:string">1</v></r>'],
  },
  "an abstract type": {
    xsd: holder('type="t:Base"') + family('abstract="true"'),
    valid: { [LESS]: LESS_JSON },
    invalid: ["<r><v/></r>", '<r><v xsi:type="t:Base"/></r>'],
  },
  "block on an element": {
    xsd: holder('type="t:Base" block="extension"') + family(),
    valid: { [LESS]: LESS_JSON },
    invalid: [MORE],
  },
  "block on a type": {
    xsd: holder('type="t:Base"') + family('block="extension"'),
    valid: { [LESS]: LESS_JSON },
    invalid: [MORE],
  },
  blockDefault: {
    xsd: {
      "t.xsd": schema(
        holder('type="t:Base"') + family(),
        'targetNamespace="urn:t" elementFormDefault="qualified" blockDefault="#all"',
      ),
    },
    valid: { "<r><v/></r>": { v: {} } },
    invalid: [MORE, LESS],
  },
  "an abstract element and its substitution group": {
    xsd: `${members('abstract="true"')}<element name="further" substitutionGroup="t:more"/>`,
    valid: {
      "<r><more><b>1</b></more></r>": { more: { b: "1" } },
      "<r><less><a>1</a></less></r>": { less: { a: "1" } },
      "<r><further><b>1</b></further></r>": { further: { b: "1" } },
    },
    invalid: [
      "<r><head/></r>",
      "<head/>",
      "<r><further/></r>",
      "<r><more><b/></more><less><a/></less></r>",
    ],
  },
  "a repeated substitution group": {
    xsd: `${root('<sequence><element ref="t:head" maxOccurs="3"/></sequence>')}
      <element name="head" type="decimal"/><element name="whole" type="int" substitutionGroup="t:head"/>`,
    valid: {
      "<r><whole>1</whole><head>2.5</head></r>": {
        whole: ["1"],
        head: ["2.5"],
        "#order": ["whole", "head"],
      },
    },
    invalid: ["<r><whole>2.5</whole></r>"],
  },
  "a head that blocks substitution": {
    xsd: members('block="substitution"'),
    valid: { "<r><head/></r>": { head: {} } },
    invalid: ["<r><more><b/></more></r>", "<r><less><a/></less></r>"],
  },
  "a head that blocks restriction": {
    xsd: members('block="restriction"'),
    valid: { "<r><more><b>1</b></more></r>": { more: { b: "1" } } },
    invalid: ["<r><less><a/></less></r>"],
  },
  "default values": {
    xsd: root(`<sequence><element name="v" type="int" default="7"/></sequence>
      <attribute name="unit" type="token" default="y"/>`),
    valid: { "<r><v/></r>": { v: "" }, '<r unit="m"><v>1</v></r>': { "@unit": "m", v: "1" } },
    invalid: ["<r><v> </v></r>", "<r/>"],
  },
  "fixed values, compared by value": {
    xsd: root(`<sequence><element name="v" type="decimal" fixed="1.5"/></sequence>
      <attribute name="on" type="boolean" fixed="true"/>`),
    valid: {
      "<r><v/></r>": { v: "" },
      '<r on="1"><v>1.5</v></r>': { "@on": "1", v: "1.5" },
      "<r><v>01.50</v></r>": { v: "01.50" },
    },
    invalid: ["<r><v>1.6</v></r>", '<r on="false"><v/></r>'],
    // libxml2 compares the texts (XSD 1.0 part 1, section 3.3.4, clause 5.2.2.2.2).
    libxml2Errs: ["<r><v>01.50</v></r>"],
  },
  "nillable elements": {
    xsd: `${root(`<sequence>
        <element name="v" type="t:Amount" nillable="true"/>
        <element name="w" type="t:Less" nillable="true" ${OPTIONAL}/>${child("a", OPTIONAL)}
      </sequence>`)}${AMOUNT}${family()}`,
    valid: {
      '<r><v xsi:nil="true" unit="y"/><w xsi:nil="true"/></r>': {
        v: { "@xsi:nil": "true", "@unit": "y" },
        w: { "@xsi:nil": "true" },
      },
      '<r><v xsi:nil="false">1</v></r>': { v: { "@xsi:nil": "false", "#text": "1" } },
    },
    invalid: [
      '<r><v xsi:nil="true">1</v></r>',
      '<r><v xsi:nil="false"/></r>',
      '<r><v xsi:nil="yes"/></r>',
      '<r><v>1</v><w xsi:nil="true"><a/></w></r>',
      '<r><v>1</v><a xsi:nil="true"/></r>',
    ],
  },
  "final, where nothing derives against it": {
    xsd: `${holder('type="t:Codes"')}${restriction("Small", "t:Code", '<maxInclusive value="5"/>')}
      <simpleType name="Code" final="list union"><restriction base="int"/></simpleType>
      <simpleType name="Codes" final="#all"><list itemType="t:Small"/></simpleType>`,
    valid: { "<r><v>1 5</v></r>": { v: "1 5" } },
    invalid: ["<r><v>6</v></r>"],
  },
});

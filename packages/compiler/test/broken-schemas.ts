// Schemas that must be refused, and a part of each message. `¶` starts the line of the fault.
import {
  child,
  derived,
  type Files,
  otherSchema,
  restriction,
  root,
  schema,
} from "../../../test/support/small-schemas.js";

const [a, b] = ["a", "b"].map((name) => child(name));
const nilA = child("a", 'nillable="true"');
const OPTIONAL = 'minOccurs="0"';
const sequence = (content: string, attributes = "") =>
  `<sequence ${attributes}>${content}</sequence>`;
const base = (body: string, attributes = "") =>
  `<complexType name="B" ${attributes}>${body}</complexType>`;
const narrowing = (from: string, to: string) => base(from) + derived("D", "restriction", "t:B", to);
/** A restriction whose fault is reported on its own first line. */
const widening = (from: string, to: string) =>
  `${base(from)}¶${derived("D", "restriction", "t:B", to)}`;
const facet = (type: string, facets: string) => restriction("T", type, facets);
const twoSteps = (type: string, first: string, second: string) =>
  restriction("B", type, first) + facet("t:B", `¶${second}`);
const keyed = (constraints: string) => `<element name="r">${constraints}</element>`;
const PATHS = '<selector xpath="t:a"/><field xpath="@n"/>';
const redefining = (body: string, old: string): Files => ({
  "t.xsd": schema(`<redefine schemaLocation="old.xsd">¶${body}</redefine>`),
  "old.xsd": schema(old),
});

export const brokenSchemas: Record<string, [xsd: string | Files, message: string][]> = {
  "XML that is not well-formed": [
    ['<element name="r">¶</elment>', "found </elment>, but <element> of line 1 is still open"],
    ['¶<element name="r/>', "this tag cannot be read"],
    ['¶<element name="r"type="int"/>', "this tag cannot be read"],
    ['¶<element name="r" name="s"/>', 'the attribute "name" is given twice'],
    ["<annotation><documentation>R¶& D</documentation></annotation>", 'write "&" as "&amp;"'],
    ["<annotation><documentation>¶&nbsp;</documentation></annotation>", "&nbsp; is not declared"],
    ["<annotation><documentation>¶&#0;</documentation></annotation>", "XML cannot carry"],
    ["<annotation><documentation>¶\x01</documentation></annotation>", "the character U+0001"],
    ["<annotation><documentation>¶]]></documentation></annotation>", 'write "]]>" as'],
    ["<!-- ¶-- -->", 'a comment cannot hold "--"'],
    ["¶<!-- open", "this comment is never closed"],
    ['¶<xs:element name="r"/>', 'The prefix "xs" is not declared'],
    [{ "t.xsd": `¶${schema("").replace("</schema>", "\n")}` }, "<schema> is never closed"],
    [{ "t.xsd": `${schema("")}¶${schema("")}` }, "a second root element"],
    [{ "t.xsd": `${schema("")}¶end` }, "text outside the root element"],
    [
      { "t.xsd": `<!-- -->¶<?xml version="1.0"?>${schema("")}` },
      "the XML declaration must come first",
    ],
    [{ "t.xsd": "¶<html/>" }, "Not an XSD: the root is <html> in no namespace"],
    [
      { "t.xsd": `<!DOCTYPE schema [<!ENTITY e "&e;">]>${schema('¶<element name="&e;"/>')}` },
      "refers to itself",
    ],
    [
      { "t.xsd": `<!DOCTYPE schema [<!ENTITY e SYSTEM "e.txt">]>${schema("¶&e;")}` },
      "&e; is external",
    ],
  ],
  "typing errors": [
    ['¶<elemnt name="r"/>', 'cannot hold <elemnt>; did you mean "element"?'],
    [root(sequence(`¶${child("a", 'minoccurs="0"')}`)), 'did you mean "minOccurs"?'],
    [
      root('¶<attribute name="x" use="requred"/>'),
      "expected one of optional, required, prohibited",
    ],
    [root(sequence(`¶${child("a", 'maxOccurs="many"')}`)), "a whole number, or unbounded"],
    ['¶<element name="r" nillable="yes"/>', "expected one of true, false"],
    ['¶<element name="r" final="list"/>', "expected #all, or some of extension, restriction"],
    ['¶<element name="t:r"/>', "an XML name without a colon"],
    ['¶<element type="int"/>', 'needs the attribute "name"'],
    ['¶<element name="r" minOccurs="0"/>', 'cannot have the attribute "minOccurs" here'],
    [facet("token", '¶<maxlength value="1"/>'), 'did you mean "maxLength"?'],
    [root(`<attribute name="x"/>¶${sequence(a)}`), "<sequence> cannot come after <attribute>"],
    [root(`¶${a}`), "<complexType> cannot hold <element>"],
    ['¶<simpleType name="T"/>', "needs <restriction> or <list> or <union>"],
    ['¶<element name="r">text</element>', 'cannot hold text, but has "text"'],
    ['¶<o:element name="r"/>', "is not in the namespace of XSD"],
    [root(sequence('¶<any namespace="##others"/>')), 'Found "##others"'],
  ],
  "XSD 1.1": [
    [root('¶<assert test="a"/>'), '"assert" belongs to XSD 1.1'],
    [root("¶<openContent/>"), '"openContent" belongs to XSD 1.1'],
    [root(sequence('¶<any notNamespace="urn:o"/>')), '"notNamespace" belongs to XSD 1.1'],
    ['¶<override schemaLocation="o.xsd"/>', '"override" belongs to XSD 1.1'],
    ['¶<element name="r" type="dateTimeStamp"/>', "xs:dateTimeStamp belongs to XSD 1.1"],
  ],
  references: [
    ['¶<element name="r" type="datetime"/>', 'no type xs:datetime; did you mean "xs:dateTime"?'],
    [`${facet("int", "")}¶<element name="r" type="T"/>`, 'did you mean "t:T"?'],
    ['¶<element name="r" type="x:T"/>', 'The prefix "x" is not declared'],
    ['¶<element name="r" type="o:T"/>', "urn:o, which this file does not import"],
    [
      '¶<import namespace="urn:o"/>\n<element name="r" type="o:T"/>',
      "imported namespace urn:o: line 3 needs it",
    ],
    [
      '¶<import namespace="urn:o" schemaLocation="o.xsd"/><element name="r" type="o:T"/>',
      'no local file "o.xsd"',
    ],
    ['¶<import namespace="urn:t"/>', "cannot import its own namespace"],
    ['¶<include schemaLocation="gone.xsd"/>', '"gone.xsd", is not there'],
    [
      { "t.xsd": schema('¶<include schemaLocation="o.xsd"/>'), "o.xsd": otherSchema("") },
      "import it instead",
    ],
    [root(sequence('¶<element ref="t:gone"/>')), "There is no element t:gone"],
    [root('¶<group ref="t:gone"/>'), "There is no group t:gone"],
    [root('¶<attributeGroup ref="t:gone"/>'), "There is no attributeGroup t:gone"],
    [root(sequence('¶<element ref="t:r" type="int"/>')), 'both "ref" and "type"'],
    ['¶<element name="r" type="int"><complexType/></element>', 'both "type" and <complexType>'],
    [`${base("")}¶<attribute name="x" type="t:B"/>`, "t:B is a complex type"],
    ['<element name="r"/>¶<element name="r"/>', "defined twice: also at t.xsd:1"],
    [`${base("")}¶${restriction("B", "int")}`, "The type t:B is defined twice"],
    [root('<attribute name="x"/>¶<attribute name="x"/>'), "x is declared twice"],
  ],
  circles: [
    [`¶${restriction("A", "t:B")}${restriction("B", "t:A")}`, "circular: A needs B needs A"],
    [`¶${derived("A", "extension", "t:A")}`, "circular: A needs A"],
    ['¶<simpleType name="A"><union memberTypes="int t:A"/></simpleType>', "circular"],
    [`¶<group name="g">${sequence(`${a}<group ref="t:g" ${OPTIONAL}/>`)}</group>`, "circular"],
    ['¶<attributeGroup name="g"><attributeGroup ref="t:g"/></attributeGroup>', "circular"],
    [
      '¶<element name="a" substitutionGroup="t:b"/><element name="b" substitutionGroup="t:a"/>',
      "circular",
    ],
  ],
  facets: [
    [facet("int", '¶<maxLength value="1"/>'), "maxLength does not apply to xs:int"],
    [facet("token", '¶<minInclusive value="1"/>'), "minInclusive does not apply"],
    [
      facet("token", '<length value="2"/>¶<maxLength value="3"/>'),
      "maxLength cannot stand beside the length",
    ],
    [
      facet("token", '<minLength value="2"/>¶<length value="2"/>'),
      "length cannot stand beside the minLength",
    ],
    [facet("token", '¶<length value="-1"/>'), 'The length value "-1"'],
    [facet("byte", '¶<maxInclusive value="200"/>'), 'The maxInclusive value "200"'],
    [facet("date", '¶<enumeration value="2023-02-29"/>'), 'The enumeration value "2023-02-29"'],
    [
      facet("token", '¶<minLength value="3"/><maxLength value="2"/>'),
      "minLength 3 contradicts maxLength 2",
    ],
    [facet("int", '¶<minInclusive value="3"/><maxExclusive value="3"/>'), "contradicts"],
    [facet("int", '<minInclusive value="3"/>¶<minExclusive value="1"/>'), "cannot stand beside"],
    [facet("decimal", '¶<totalDigits value="2"/><fractionDigits value="3"/>'), "contradicts"],
    [facet("token", '¶<whiteSpace value="preserve"/>'), "xs:token allows collapse"],
    [facet("token", '<pattern value="a"/>¶<pattern value="[a-"/>'), "[a-"],
    [facet("token", '¶<pattern value="(?:a)"/>'), "(?:a)"],
    [
      twoSteps("token", '<maxLength value="2"/>', '<maxLength value="3"/>'),
      "does not restrict t:B",
    ],
    [
      twoSteps("token", '<maxLength value="2" fixed="true"/>', '<maxLength value="1"/>'),
      "t:B fixes maxLength at 2",
    ],
    [
      twoSteps("token", '<enumeration value="a"/>', '<enumeration value="b"/>'),
      'The enumeration value "b"',
    ],
    ['<simpleType name="T">¶<list itemType="NMTOKENS"/></simpleType>', "cannot be lists"],
    [`¶${facet("NOTATION", '<enumeration value="t:png"/>')}`, "There is no notation t:png"],
    ['¶<attribute name="x" type="NOTATION"/>', "needs an enumeration"],
  ],
  "default and fixed values": [
    ['¶<element name="r" type="int" default="x"/>', 'The default value "x"'],
    ['¶<attribute name="x" default="1" fixed="1"/>', 'both "default" and "fixed"'],
    [
      root('¶<attribute name="x" use="required" default="1"/>'),
      "A required attribute cannot have a default",
    ],
    [`${base(sequence(a))}¶<element name="r" type="t:B" fixed="x"/>`, "cannot hold text alone"],
    ['¶<attribute name="x" type="ID" fixed="a"/>', "An ID cannot have a fixed value"],
    [
      `<attribute name="x" fixed="1"/>${root('¶<attribute ref="t:x" fixed="2"/>')}`,
      'is fixed at "1"',
    ],
  ],
  "content models": [
    [root(sequence(`¶${child("a", 'minOccurs="2"')}`)), "minOccurs 2 is above maxOccurs 1"],
    [root(`<all>¶${child("a", 'maxOccurs="2"')}</all>`), "occurs once at most"],
    [
      `<group name="g"><all>${a}</all></group>${root(sequence('¶<group ref="t:g"/>'))}`,
      "cannot be inside a <sequence>",
    ],
    [root(sequence(`${child("a", OPTIONAL)}¶${nilA}`)), "t:a could match both here and at t.xsd:1"],
    [root(`<choice>${sequence(a + b)}¶${sequence(nilA + a)}</choice>`), "is ambiguous"],
    [root(`<all>${a}¶${child("a", 'fixed="1"')}</all>`), "is ambiguous"],
    [root(sequence(`${child("a", 'minOccurs="2" maxOccurs="3"')}¶${nilA}`)), "is ambiguous"],
    [root(sequence(`¶${nilA}\n${b}${child("a", OPTIONAL)}`, 'maxOccurs="2"')), "is ambiguous"],
    [root(`<choice>${a}¶${child("a", 'default="1"')}</choice>`), "is ambiguous"],
    // The two a are alike, but what follows them is not.
    [
      root(`<choice>${sequence(a + b)}${sequence(`${a}¶<any processContents="skip"/>`)}</choice>`),
      "t:b could match both",
    ],
    [
      root(`<choice>${sequence(b + b + a)}${sequence(`${b}${b}¶${nilA}`)}</choice>`),
      "t:a could match both",
    ],
    [root(sequence(`${child("a", OPTIONAL)}¶<any/>`)), "t:a could match both"],
    [
      root('<choice><any namespace="##other"/>¶<any namespace="urn:o"/></choice>'),
      "a child could match both",
    ],
    [
      `<element name="h"/><element name="m" substitutionGroup="t:h"/>${root('<choice><element ref="t:h"/>¶<element name="m" nillable="true"/></choice>')}`,
      "t:m could match both",
    ],
    [
      base(sequence(child("a", OPTIONAL))) + derived("D", "extension", "t:B", sequence(`¶${nilA}`)),
      "t:D is ambiguous",
    ],
    [
      root(sequence(`${a}¶<element name="a" type="int"/>`)),
      "t:a has two types in t:r/: xs:int here, and xs:token at t.xsd:1",
    ],
    [
      root('<attribute name="x" type="ID"/>¶<attribute name="y" type="ID"/>'),
      "can have one ID attribute",
    ],
  ],
  derivations: [
    [`${base("", 'final="extension"')}¶${derived("D", "extension", "t:B")}`, "t:B is final"],
    [
      `<simpleType name="B" final="#all"><restriction base="int"/></simpleType>¶${facet("t:B", "")}`,
      "t:B is final",
    ],
    [`¶${derived("D", "extension", "int")}`, "use <simpleContent>"],
    [
      `${base(sequence(a))}¶${derived("D", "extension", "t:B", "", "simple")}`,
      "needs a base with simple content",
    ],
    [
      `${base(sequence(a), 'mixed="true"')}¶${derived("D", "extension", "t:B", sequence(b))}`,
      "must be mixed exactly when",
    ],
    [
      `${base(`<all>${a}</all>`)}¶${derived("D", "extension", "t:B", sequence(b))}`,
      "must be a type's whole content",
    ],
    [
      '<element name="h" type="int"/>¶<element name="m" type="token" substitutionGroup="t:h"/>',
      "does not come from xs:int",
    ],
    [
      '<element name="h" type="int" final="#all"/>¶<element name="m" type="byte" substitutionGroup="t:h"/>',
      "final for restriction",
    ],
  ],
  "restrictions that allow more": [
    [widening(sequence(a), sequence(a + b)), "t:D does not restrict t:B: it allows t:b after t:a"],
    [widening(sequence(a + b), sequence(a)), "it can end after t:a"],
    [widening(sequence(a), ""), "it can be empty"],
    [widening(sequence(a + b), sequence(b + a)), "it allows t:b at the start"],
    [
      widening(sequence(child("a", 'maxOccurs="50"')), sequence(child("a", 'maxOccurs="51"'))),
      "it allows t:a after t:a",
    ],
    [widening(sequence('<any namespace="##other"/>'), sequence(a)), "it allows t:a"],
    [widening(sequence('<any namespace="##other"/>'), sequence("<any/>")), "its <any> admits more"],
    [
      widening(sequence("<any/>"), sequence('<any processContents="lax"/>')),
      "weaker processContents",
    ],
    [
      narrowing(sequence(a), sequence('¶<element name="a" type="string"/>')),
      "does not restrict xs:token",
    ],
    [
      narrowing(sequence(a), sequence(`¶${child("a", 'nillable="true"')}`)),
      "cannot become nillable",
    ],
    [narrowing(sequence(child("a", 'fixed="x"')), sequence(`¶${a}`)), 'must stay fixed at "x"'],
    [
      narrowing(sequence(child("a", 'block="extension"')), sequence(`¶${a}`)),
      "must keep blocking extension",
    ],
    [narrowing("", '¶<attribute name="x"/>'), "the attribute x is new"],
    [
      narrowing('<attribute name="x" use="required"/>', '¶<attribute name="x"/>'),
      "x must stay required",
    ],
    [
      widening('<attribute name="x" use="required"/>', '<attribute name="x" use="prohibited"/>'),
      "x must stay required",
    ],
    [
      narrowing('<attribute name="x" type="int"/>', '¶<attribute name="x" type="long"/>'),
      "does not come from xs:int",
    ],
    [
      narrowing('<attribute name="x" fixed="1"/>', '¶<attribute name="x" fixed="2"/>'),
      'must stay fixed at "1"',
    ],
    [widening("", "<anyAttribute/>"), "its <anyAttribute> admits more"],
    [
      widening("<anyAttribute/>", '<anyAttribute processContents="skip"/>'),
      "weaker processContents",
    ],
    [widening("", "").replace('name="D"', 'name="D" mixed="true"'), "it cannot become mixed"],
    [
      widening('<simpleContent><extension base="int"/></simpleContent>', ""),
      "it needs <simpleContent>",
    ],
    [
      `${derived("B", "extension", "int", "", "simple")}¶${derived("D", "restriction", "t:B", '<simpleType><restriction base="token"/></simpleType>', "simple")}`,
      "its text does not come from xs:int",
    ],
  ],
  redefinitions: [
    [redefining(facet("t:T", ""), ""), "There is no simpleType t:T to redefine"],
    [redefining(facet("int", ""), facet("int", "")), "must have t:T as its base"],
    [
      redefining(
        `<group name="g">${sequence(b)}</group>`,
        `<group name="g">${sequence(a)}</group>`,
      ),
      "neither refers to the original nor restricts it: it allows t:b",
    ],
    [
      redefining(
        '<attributeGroup name="g"><attribute name="x"/></attributeGroup>',
        '<attributeGroup name="g"/>',
      ),
      "the attribute x is new",
    ],
  ],
  "identity constraints": [
    [
      keyed('<key name="k">¶<selector xpath="t:a[1]"/><field xpath="."/></key>'),
      'The xpath "t:a[1]"',
    ],
    [keyed('<key name="k">¶<selector xpath="@n"/><field xpath="."/></key>'), 'The xpath "@n"'],
    [keyed('¶<key name="k"><selector xpath="t:a"/></key>'), "<key> needs <field>"],
    [
      keyed(`<key name="k">${PATHS}</key>¶<unique name="k">${PATHS}</unique>`),
      "t:k is defined twice",
    ],
    [keyed(`¶<keyref name="f" refer="t:k">${PATHS}</keyref>`), "no key or unique constraint t:k"],
    [
      keyed(
        `<key name="k">${PATHS}</key>¶<keyref name="f" refer="t:k">${PATHS}<field xpath="."/></keyref>`,
      ),
      "needs as many fields as t:k",
    ],
  ],
};

/** Schemas that come close to a rule, and break none. */
export const soundSchemas: Record<string, string | Files> = {
  "one name twice in a row": root(sequence(a + child("a", OPTIONAL))),
  "a repeat inside a repeat": root(
    sequence(child("a", 'maxOccurs="unbounded"'), 'maxOccurs="unbounded"'),
  ),
  "one group twice": `<group name="g">${sequence('<element name="a"><complexType/></element>')}</group>
    ${root(sequence('<group ref="t:g"/><group ref="t:g"/>'))}`,
  "wildcards that share no namespace": root(
    `<choice>${a}<any namespace="##other"/><any namespace="##local"/></choice>`,
  ),
  "an element in the place of a wildcard": narrowing(sequence('<any maxOccurs="3"/>'), sequence(a)),
  "one branch of a choice": narrowing(`<choice>${a}${b}</choice>`, `<choice>${b}</choice>`),
  "a sequence in the place of an all": narrowing(`<all>${a}${b}</all>`, sequence(b + a)),
  "a member in the place of its head": `<element name="h" abstract="true"/><element name="m" substitutionGroup="t:h"/>
    ${narrowing(sequence('<element ref="t:h"/>'), sequence('<element ref="t:m"/>'))}`,
  "huge counts in a restriction": narrowing(
    sequence(child("a", 'maxOccurs="unbounded"')),
    sequence(child("a", 'maxOccurs="9999999"')),
  ),
  "a fixed value written otherwise": narrowing(
    '<attribute name="x" type="int" fixed="1"/>',
    '<attribute name="x" type="int" fixed="1 "/>',
  ),
  "an attribute in the place of a wildcard": narrowing("<anyAttribute/>", '<attribute name="x"/>'),
  "an empty choice that a restriction leaves out": narrowing(
    sequence(`${a}<choice/>`),
    sequence(a),
  ),
  "an exclusive minimum at the base's maximum":
    restriction("B", "decimal", '<maxInclusive value="3"/>') +
    facet("t:B", '<minExclusive value="3"/>'),
  "no minimum for a built-in list":
    restriction("B", "NMTOKENS", '<maxLength value="3"/>') + facet("t:B", '<minLength value="0"/>'),
  "an import that nothing needs": '<import namespace="urn:o"/><element name="r"/>',
  "foreign attributes, and markup in annotations": `<element name="r" o:note="x" xml:lang="en">
    <annotation><appinfo><o:x><element/></o:x></appinfo></annotation></element>`,
  "names that objects have": `<element name="__proto__" type="t:constructor"/>${restriction("constructor", "int")}`,
};

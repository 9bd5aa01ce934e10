import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { diffProfiles, RULES } from "../src/index.js";
import { profileOf, schema, unconfirmed } from "./schema-pairs.js";

// These give the inside of a global element's declaration, and maybe further definitions.
const el = (name: string, more = "", type = "token") =>
  `<element name="${name}" type="${type}" ${more}/>`;
const [a, b, c] = ["a", "b", "c"].map((name) => el(name));
const optional = (name: string) => el(name, 'minOccurs="0"');
const complex = (content: string, more = "") => `<complexType ${more}>${content}</complexType>`;
const group =
  (kind: string) =>
  (...parts: string[]) =>
    `<${kind}>${parts.join("")}</${kind}>`;
const [sequence, choice, all] = ["sequence", "choice", "all"].map(group);
const seq = (...parts: string[]) => complex(sequence(...parts));
const maybe = (particle: string) => particle.replace(">", ' minOccurs="0">');
const attribute = (more = "") => `<attribute name="x" type="token" ${more}/>`;
const attributed = (more = "") => complex(attribute(more));
const text = (attributes: string, base = "token") =>
  complex(`<simpleContent><extension base="${base}">${attributes}</extension></simpleContent>`);
const any = (more: string) => seq(`<any ${more}/>`);
const simple = (base: string, facets: Record<string, unknown> = {}) => {
  const lines = Object.entries(facets).flatMap(([facet, values]) =>
    [values].flat().map((value) => `<${facet} value="${value}"/>`),
  );
  return `<simpleType><restriction base="${base}">${lines.join("")}</restriction></simpleType>`;
};
const list = (item: string) => `<simpleType><list>${item}</list></simpleType>`;
const union = (...members: string[]) =>
  `<simpleType><union>${members.join("")}</union></simpleType>`;
const many = (max: unknown, min = 1) => seq(el("a", `minOccurs="${min}" maxOccurs="${max}"`));
const pattern = (source: string, base = "token") => simple(base, { pattern: source });
const subtypes = (...names: string[]) => [
  seq(el("a", "", "t:base")),
  `<complexType name="base" abstract="true"/>${names
    .map((name) =>
      complex('<complexContent><extension base="t:base"/></complexContent>', `name="${name}"`),
    )
    .join("")}`,
];
const members = (...names: string[]) => [
  seq('<element ref="t:head"/>'),
  el("head", 'abstract="true"') +
    ["m", "n"]
      .map((name) => el(name, names.includes(name) ? 'substitutionGroup="t:head"' : ""))
      .join(""),
];
const wide = Array.from({ length: 22 }, (_, index) => el(`e${index}`));
const UNIQUE = '<unique name="u"><selector xpath="t:a"/><field xpath="."/></unique>';
const LAX = 'processContents="lax"';

function xsdOf(definition: string | string[], root: string) {
  const [inside, beside = ""] = [definition].flat();
  return schema(`<element name="${root}">${inside}</element>${beside}`);
}

function diff(old, next, root = "create", options = {}) {
  const schemas = { old: [xsdOf(old, root)], new: [xsdOf(next, root)] };
  const { changes } = diffProfiles(profileOf(...schemas.old), profileOf(...schemas.new), options);
  expect(unconfirmed(changes, schemas)).toEqual([]);
  return changes;
}

/** Two definitions, the rules from the first to the second, and the rules on the way back. */
const CASES: [unknown, unknown, string, string][] = [
  [seq(a), seq(a, optional("b")), "element-added", "element-removed"],
  [seq(a), seq(a, b), "required-element-added", "element-removed"],
  [seq(a), seq(a, choice(b, c)), "required-element-added", "element-removed element-removed"],
  [seq(a), seq(choice(a, b)), "became-optional element-added", "element-removed"],
  [seq(a, optional("b")), seq(a, b), "became-required", "became-optional"],
  [many(1), many(2), "became-list", "became-single"],
  [many(5), many("unbounded"), "count-widened", "count-narrowed"],
  [many(9000), many(999), "count-narrowed", "count-widened"],
  [many(5), many(5, 3), "count-narrowed", "count-widened"],
  [seq(a, b), seq(b, a), "order-changed", "order-changed"],
  [seq(a, b), complex(all(a, b)), "order-relaxed", "order-changed"],
  [seq(...wide), complex(all(...wide)), "order-relaxed", "order-changed"],
  [
    seq(maybe(choice(a, b))),
    seq(optional("a"), optional("b")),
    "choice-widened",
    "choice-narrowed",
  ],
  [seq(choice(a, b)), seq(maybe(choice(a, b))), "dependency-removed", "dependency-added"],
  [
    seq(optional("a")),
    seq(maybe(sequence(a, b))),
    "dependency-added element-added",
    "dependency-removed element-removed",
  ],
  [seq(a), complex(sequence(a), 'mixed="true"'), "text-added", "text-removed"],
  [
    attributed('use="required"'),
    text(attribute('use="required"'), "int"),
    "required-text-added",
    "text-removed",
  ],
  [seq(a), complex(sequence(a) + attribute()), "attribute-added", "attribute-removed"],
  [
    seq(a),
    complex(sequence(a) + attribute('use="required"')),
    "required-attribute-added",
    "attribute-removed",
  ],
  [attributed('use="required"'), attributed(), "became-optional shape-widened", "became-required"],
  [simple("token"), text(attribute()), "attribute-added shape-widened", "attribute-removed"],
  [attributed(), attributed('default="v"'), "default-changed", "default-changed"],
  [seq(el("a", "", "int")), seq(el("a", 'default="1"', "int")), "default-added", "default-removed"],
  [attributed(), attributed('fixed="v"'), "fixed-value-added", "fixed-value-removed"],
  [attributed('fixed="v"'), attributed('fixed="w"'), "fixed-value-changed", "fixed-value-changed"],
  [seq(a), seq(el("a", 'nillable="true"')), "nillable-added shape-widened", "nillable-removed"],
  [any(LAX), any(`namespace="##other" ${LAX}`), "wildcard-narrowed", "wildcard-widened"],
  [any(LAX), any(""), "wildcard-narrowed", "wildcard-widened"],
  [any(LAX), any('processContents="skip"'), "wildcard-widened", "wildcard-narrowed"],
  [
    any(`namespace="##other" ${LAX}`),
    any('namespace="##other" processContents="skip"'),
    "wildcard-widened",
    "wildcard-narrowed",
  ],
  [
    seq(el("a", 'nillable="true"')),
    seq(el("a", 'nillable="true" fixed="v"')),
    "fixed-value-added nillable-removed",
    "fixed-value-removed nillable-added",
  ],
  [seq(a), seq(a, `<any minOccurs="0" ${LAX}/>`), "wildcard-widened", "wildcard-narrowed"],
  [
    seq(a),
    complex(`${sequence(a)}<anyAttribute ${LAX}/>`),
    "wildcard-widened",
    "wildcard-narrowed",
  ],
  [seq(a), seq('<element name="a"/>'), "type-generalized", "type-narrowed"],
  [simple("int"), simple("long"), "type-widened", "type-narrowed"],
  [simple("int"), simple("decimal"), "type-widened", "type-narrowed"],
  [simple("int"), simple("token"), "type-generalized", "type-narrowed"],
  [simple("date"), simple("dateTime"), "type-changed", "type-changed"],
  [simple("token"), simple("string"), "white-space-changed", "white-space-changed"],
  [
    simple("token", { maxLength: 9 }),
    simple("string", { maxLength: 9 }),
    "type-narrowed",
    "type-widened",
  ],
  [
    simple("token", { enumeration: ["p"] }),
    simple("token", { enumeration: ["p", "q"] }),
    "enum-value-added",
    "enum-value-removed",
  ],
  [
    simple("token"),
    simple("token", { enumeration: "p" }),
    "enumeration-added",
    "enumeration-removed",
  ],
  [
    simple("token", { maxLength: 9 }),
    simple("token", { length: 9 }),
    "length-narrowed",
    "length-widened",
  ],
  [simple("hexBinary", { maxLength: 9 }), simple("hexBinary"), "length-widened", "length-narrowed"],
  [
    pattern("(ab)+"),
    simple("token", { pattern: "(ab)+", maxLength: 10 }),
    "length-narrowed",
    "length-widened",
  ],
  [
    simple("int", { maxInclusive: 9 }),
    simple("int", { maxExclusive: 9 }),
    "range-narrowed",
    "range-widened",
  ],
  [
    simple("decimal", { minInclusive: 0.5 }),
    simple("decimal", { minInclusive: 0.49 }),
    "range-widened",
    "range-narrowed",
  ],
  [
    simple("date"),
    simple("date", { minInclusive: "2000-01-01" }),
    "range-narrowed",
    "range-widened",
  ],
  [
    simple("decimal"),
    simple("decimal", { fractionDigits: 2 }),
    "digits-narrowed",
    "digits-widened",
  ],
  [
    simple("decimal", { totalDigits: 5 }),
    simple("decimal", { totalDigits: 7 }),
    "digits-widened",
    "digits-narrowed",
  ],
  [pattern("[0-9]{1,14}"), pattern("[0-9]{1,15}"), "pattern-widened", "pattern-narrowed"],
  [pattern("\\d+"), pattern("[0-9]+"), "pattern-narrowed", "pattern-widened"],
  [pattern("[A-Z]{2}"), pattern("[A-Z]{3}"), "pattern-changed", "pattern-changed"],
  [pattern("[ab]*[ab]?a[ab]{30}"), pattern("[ab]*a[ab]{30}"), "undecided", "undecided"],
  [list(simple("byte")), list(simple("short")), "type-widened", "type-narrowed"],
  [
    simple("int"),
    union(simple("int"), simple("token", { enumeration: "none" })),
    "type-generalized",
    "type-narrowed",
  ],
  [
    union(simple("date"), pattern("x+")),
    union(simple("date"), pattern("x{1,50}")),
    "type-narrowed",
    "type-widened",
  ],
  [many(9), many(9) + UNIQUE, "constraint-added", "constraint-removed"],
  [subtypes("p"), subtypes("p", "q"), "subtype-added", "subtype-removed"],
  [members("m", "n"), members("m"), "element-removed", "became-optional element-added"],
];

const rulesOf = (changes) =>
  changes
    .map(({ rule }) => rule)
    .sort()
    .join(" ");

describe("a change", () => {
  it.each(CASES)("is named in both directions: $2, $3 (%#)", (old, next, forth, back) => {
    const [there, home] = [diff(old, next), diff(next, old)];
    expect([rulesOf(there), rulesOf(home)]).toEqual([forth, back]);
    const lacking = [...there, ...home].filter((one) => one.affectsValidity && !one.witness);
    expect(lacking.filter(({ rule }) => rule !== "undecided")).toEqual([]);
  });

  it.each([
    ["create", seq(a, optional("b")), seq(a, b), "breaking"],
    ["infData", seq(a, optional("b")), seq(a, b), "info"],
    ["create", seq(a, b), seq(a, optional("b")), "info"],
    ["infData", seq(a, b), seq(a, optional("b")), "breaking"],
    ["create", seq(a), seq(a, optional("b")), "info"],
    ["infData", seq(a), seq(a, optional("b")), "warning"],
    ["infData", many(1), many(2), "breaking"],
    ["thing", seq(a, optional("b")), seq(a, b), "breaking"],
    ["thing", seq(a, b), seq(a, optional("b")), "breaking"],
  ])("in <%s> is judged by its direction (%#)", (root, old, next, level) => {
    expect(diff(old, next, root).map((change) => change.level)).toEqual([level]);
  });

  it.each([
    ["expData", `<element name="infData">${seq(el("roid"))}</element>`, "response"],
    ["listData", el("list"), "response"],
    ["list", el("listData"), "command"],
    ["deleteNotify", "", "response"],
    ["tUpdate", "", "command"],
    ["ownerData", "", "unknown"],
    ["autoRenew", "", "unknown"],
  ])("in <%s> takes its direction from the names around it", (root, beside, direction) => {
    const [{ places }] = diff([seq(a), beside], [seq(a, b), beside], root);
    expect(places).toMatchObject([{ direction }]);
  });

  it.each([
    [choice, ["t:ext/create/b breaking", "t:ext/infData/b warning"]],
    [sequence, ["t:ext/create/b breaking", "t:ext/infData/b breaking"]],
  ])("below a choice of a command and a response is judged by each (%#)", (join, levels) => {
    const wrapper = (inner: string) =>
      complex(
        join(...["create", "infData"].map((name) => `<element name="${name}">${inner}</element>`)),
      );
    const [{ places }] = diff(wrapper(seq(a)), wrapper(seq(a, b)), "ext");
    expect(places.map(({ path, level }) => `${path} ${level}`)).toEqual(levels);
  });

  it.each([
    [simple("boolean"), simple("token", { enumeration: ["Y", "N"] }), "type-changed", ">Y<"],
    [simple("token", { enumeration: ["Y", "N"] }), simple("boolean"), "type-changed", ">true<"],
  ])("to another kind of value breaks readers (%#)", (old, next, rule, shown) => {
    const witness = { xml: expect.stringContaining(shown), validIn: "new" };
    expect(diff(old, next, "infData")).toMatchObject([{ rule, level: "breaking", witness }]);
  });

  it("of an integer into a decimal is shown by a fraction", () => {
    const [{ message }] = diff(simple("int"), simple("decimal"));
    expect(message).toBe('The type is now decimal (was int): "1.5" is accepted.');
  });

  it("of a pattern is shown by a short text", () => {
    const [{ witness }] = diff(pattern("\\d+"), pattern("[0-9]+"));
    expect(witness.xml).toContain(">٣<");
  });

  it("of a great length is shown within a pattern that counts", () => {
    const address = "[^@]{1,64}@[^@]{1,255}";
    const changes = diff(pattern(address), simple("token", { pattern: address, maxLength: 254 }));
    expect(changes).toMatchObject([{ rule: "length-narrowed", witness: { validIn: "old" } }]);
  });

  it.each([
    [seq(optional("a")), seq(el("a", 'form="unqualified" minOccurs="0"')), "<a>"],
    [attributed('form="qualified"'), attributed(), "@x"],
  ])("of a child's namespace names both namespaces (%#)", (old, next, label) => {
    expect(diff(old, next).map(({ message }) => message)).toEqual([
      `${label} of urn:example:t-1.0 is removed.`,
      `${label} without a namespace is added.`,
    ]);
  });

  it("that cannot be decided is a warning that says so", () => {
    const [change] = diff(pattern("[ab]*[ab]?a[ab]{30}"), pattern("[ab]*a[ab]{30}"));
    expect(change).toMatchObject({
      level: "warning",
      message: expect.stringMatching(/not be decided/),
    });
  });

  it("is reported where its witness would be too large to write", () => {
    const changes = diff(simple("token"), simple("token", { maxLength: 2 ** 30 }));
    expect(changes).toMatchObject([{ rule: "length-narrowed", affectsValidity: true }]);
    expect(changes[0]).not.toHaveProperty("witness");
  });

  it("of a number into a string is reported for the typed style", () => {
    const changes = diff(simple("int"), simple("long"), "infData", { style: "typed" });
    expect(changes[0]).toMatchObject({ rule: "shape-changed", level: "breaking" });
  });

  it("of a key is reported where a namesake arrives", () => {
    const changes = diff(seq(a), seq(a, el("a", 'form="unqualified" minOccurs="0"')), "infData");
    expect(changes[0]).toMatchObject({ rule: "key-changed", path: "t:infData/t:a" });
  });

  it("in a shared type is reported once, with every place and its level", () => {
    const xsd = (max: number) =>
      schema(`${simple("token", { maxLength: max }).replace(">", ' name="id">')}
        <element name="infData">${seq(el("owner", "", "t:id"), '<element ref="t:part"/>')}</element>
        <element name="part">${complex('<attribute name="by" type="t:id"/>')}</element>
        <element name="create">${seq(el("id", "", "t:id"))}</element>`);
    const { changes } = diffProfiles(profileOf(xsd(16)), profileOf(xsd(8)));
    expect(changes).toHaveLength(1);
    expect(changes[0].places).toEqual([
      { path: "t:create/id", direction: "command", level: "breaking" },
      { path: "t:infData/owner", direction: "response", level: "info" },
      { path: "t:infData/part/@by", direction: "response", level: "info" },
    ]);
  });

  it("has a path where it concerns the elements without a namespace", () => {
    const bare = `<schema xmlns="http://www.w3.org/2001/XMLSchema">${a}</schema>`;
    const { changes } = diffProfiles(profileOf(bare), profileOf(schema(b)));
    expect(changes[0]).toMatchObject({ rule: "namespace-removed", path: '""' });
  });

  it("in a recursive type is reported at its first place", () => {
    const tree = (more: string) => seq(el("n", more), '<element ref="t:create" minOccurs="0"/>');
    const changes = diff(tree('minOccurs="0"'), tree(""));
    expect(changes.map(({ places }) => places.map(({ path }) => path))).toEqual([["t:create/n"]]);
  });

  it("says where a removed element turns up", () => {
    const inner = (...parts: string[]) => `<element name="in">${seq(...parts)}</element>`;
    const changes = diff(seq(a, inner(b)), seq(inner(a, b)));
    expect(changes[0].message).toBe("<a> is removed. It may have moved to t:create/in/a.");
  });
});

describe("another way to say the same", () => {
  it.each([
    [simple("int", { minInclusive: 1 }), simple("int", { minExclusive: 0 })],
    [simple("byte"), simple("integer", { minInclusive: -128, maxInclusive: 127 })],
    [simple("token", { length: 2 }), simple("token", { minLength: 2, maxLength: 2 })],
    [pattern("[0-9]{2}"), pattern("[0-9][0-9]")],
    [pattern("[A-Z]{2}"), simple("token", { pattern: "[A-Z]{2}", maxLength: 5 })],
    [simple("int", { enumeration: [1, 2] }), simple("int", { enumeration: ["02", 1] })],
    [simple("token", { enumeration: "p" }), simple("NCName", { enumeration: "p" })],
    [union(simple("int"), simple("date")), union(simple("date"), simple("int"))],
    [seq(choice(a, b)), seq(choice(b, a))],
    [seq(a, sequence(b, c)), seq(sequence(a, b), c)],
    [seq(a, optional("b")), seq(a, maybe(sequence(b)))],
    [seq(maybe(choice(a, b))), seq(choice(optional("a"), b))],
    [complex(all(...wide)), complex(all(...wide.toReversed()))],
    [many(9) + UNIQUE, many(9) + UNIQUE.replace('"u"', '"v"')],
    [
      any(`namespace="urn:p urn:q" ${LAX}`),
      seq(choice(`<any namespace="urn:q" ${LAX}/>`, `<any namespace="urn:p" ${LAX}/>`)),
    ],
  ])("is no change (%#)", (old, next) => {
    expect([...diff(old, next), ...diff(next, old)]).toEqual([]);
  });
});

it("docs/diff.md lists every rule with its levels and its reason", () => {
  const page = readFileSync(new URL("../../../docs/diff.md", import.meta.url), "utf8");
  const rows = [
    ...page.matchAll(/^\| `([\w-]+)` \| (breaking|warning|info) \| (\w+) \| (.*) \|$/gm),
  ];
  const rules = Object.entries(RULES).map(([name, rule]) => [
    name,
    rule.command,
    rule.response,
    rule.reason,
  ]);
  expect(rows.map((row) => row.slice(1))).toEqual(rules);
});

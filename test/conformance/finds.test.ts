// Faults that mutation and fuzzing found, each as its smallest case.
import { Reader } from "@eppjson/core";
import { EppError } from "eppjson";
import { ietf } from "eppjson/ietf";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { contentDifference } from "../support/same-content.js";
import { loadRegistry } from "./registries.js";

const epp = (content) => `<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">${content}</epp>`;
const command = (content) => epp(`<command>${content}</command>`);
const domain = (verb, content) =>
  `<${verb}><d:${verb} xmlns:d="urn:ietf:params:xml:ns:domain-1.0">${content}</d:${verb}></${verb}>`;
const INFO = domain("info", "<d:name>a.example</d:name>");

/** A response that echoes an element in the open form. */
const echoing = (value) => ({
  kind: "response",
  result: [{ "@code": "2005", msg: "No", value: [value] }],
  trID: { svTRID: "SV-1" },
});

const address = (addr) => ({
  kind: "command",
  type: "contact:create",
  resource: { postalInfo: [{ addr }] },
});

describe("inspect loses nothing of", () => {
  it.each([
    [
      "a child that comes early, and again",
      command("<clTRID>A-1</clTRID><logout/><clTRID>A-2</clTRID>"),
    ],
    ["two kinds of message", epp(`<hello/><command>${INFO}</command>`)],
    [
      "a QName that starts with a colon",
      epp(`<hello xmlns:i="http://www.w3.org/2001/XMLSchema-instance"><a i:type=":b"/></hello>`),
    ],
    ["two verbs", command(INFO + domain("check", "<d:name>b.example</d:name>"))],
  ])("%s", (_, xml) => {
    const { message, issues } = ietf.inspect(xml);
    expect(issues).not.toEqual([]);
    const back = ietf.encode(JSON.parse(JSON.stringify(message)), { validate: false });
    expect(contentDifference(xml, back, { anyOrder: true })).toBeUndefined();
  });
});

describe("encode refuses", () => {
  it.each([
    ["a namespace with a space", echoing({ a: { "@xmlns": "a b" } })],
    ["a namespace with a broken escape", echoing({ "{urn:%}a": null })],
    ["an attribute's namespace that is no URI", echoing({ a: { "@{1:é}b": "c" } })],
    ["a type that cannot be made a string", { kind: "command", type: Object.create(null) }],
    [
      "a key that the codec uses inside",
      { kind: "command", type: "logout", "#envelope": { command: { info: { "#carried": [1] } } } },
    ],
  ])("%s", (_, message) => {
    expect(() => ietf.encode(message)).toThrow(EppError);
  });
});

describe("a mistyped key gets its suggestion", () => {
  it.each([
    ["#text", echoing({ a: { "#tet": "b" } })],
    ["#order", echoing({ a: null, "#oder": ["a"] })],
    ["name", echoing({ a: { nmae: null, "#order": ["name"] } })],
    ["@xsi:type", { kind: "command", type: "poll", resource: { "@op": "req", "@xsi:tpye": "a" } }],
    ["#envelope", { kind: "hello", "#envelpe": {} }],
    ["@xsi:nil", echoing({ a: { "@xsI:nil": "true" } })],
    [
      "#xml",
      { kind: "extension", resource: { extensions: { smd: { signedMark: { "#ml": "" } } } } },
    ],
    ["pc", address({ cp: "1" })],
    ["cc", address({ c: "EE" })],
    ["#more", { kind: "extension", resource: { extensions: { rgp: { "#moer": {} } } } }],
    [
      "@xmlns",
      {
        kind: "command",
        type: "domain:info",
        resource: { name: "a", authInfo: { ext: { a: { "@xmlNs": "urn:a" } } } },
      },
    ],
    ["crID", { kind: "response", type: "host:infData", resource: { clID: "abc", cID: "abc" } }],
  ])("%s", (key, message) => {
    expect(() => ietf.encode(message)).toThrow(`did you mean "${key}"?`);
  });
});

describe("a frame inside open content", () => {
  const inside = (frame) =>
    epp(`<extension><free xmlns="urn:example:part-1.0">${frame}</free></extension>`);
  const unknown = epp('<extension><a xmlns="urn:a"><b/></a><c xmlns="urn:a"/></extension>');

  it("may have extensions without a schema, where the envelope is lax", async () => {
    const { flat } = await loadRegistry("lax");
    const xml = inside(unknown);
    expect(contentDifference(xml, flat.encode(flat.decode(xml)))).toBeUndefined();
  });

  it("is not read twice for each level, where the envelope skips its extensions", async () => {
    const { flat } = await loadRegistry("skip");
    const xml = Array.from({ length: 32 }).reduce(inside, unknown);
    expect(flat.validate(xml)).toEqual([]);
  });
});

describe("a length that each descendant would pay for again is limited", () => {
  const long = "a".repeat(1001);
  const limit = [
    expect.objectContaining({ code: "limit", message: expect.stringContaining("nameLength") }),
  ];

  it.each([
    ["an element's name", (name) => `<${name}/>`],
    ["an attribute's name", (name) => `<a ${name}="1"/>`],
    ["a namespace", (name) => `<a xmlns="${name}"/>`],
  ])("%s in XML", (_, element) => {
    expect(ietf.validate(epp(`<hello>${element(long)}</hello>`))).toEqual(limit);
    expect(ietf.validate(epp(`<hello>${element(long.slice(1))}</hello>`))).toEqual([]);
  });

  it.each([
    ["an element's name", (name) => ({ [name]: null })],
    ["an attribute's name", (name) => ({ a: { [`@${name}`]: "1" } })],
    ["a namespace", (name) => ({ a: { "@xmlns": name } })],
  ])("%s in JSON", (_, value) => {
    expect(ietf.validate(echoing(value(long)))).toEqual(limit);
    expect(ietf.validate(echoing(value(long.slice(1))))).toEqual([]);
  });
});

describe("signed elements in open content", () => {
  const SIGNATURE = '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/>';
  const signed = (content) => `<s>${content}${SIGNATURE}</s>`;
  const kept = (xml) => ({
    "#xml": xml.replace("<s>", '<s xmlns="urn:ietf:params:xml:ns:epp-1.0">'),
  });

  it("are each kept as XML, beside and below unsigned ones", () => {
    const [first, second] = [signed("1"), signed(signed("2"))];
    const xml = epp(`<hello><a>${first}<b>${second}</b></a></hello>`);
    expect(ietf.decode(xml).resource).toMatchObject({
      a: { s: kept(first), b: { s: kept(second) } },
    });
  });

  it("are not read once for each signed element around them", () => {
    const nested = Array.from({ length: 90 }).reduce(signed, "<a/>".repeat(100));
    const starts = vi.spyOn(Reader.prototype, "rewind");
    onTestFinished(() => starts.mockRestore());
    expect(ietf.decode(epp(`<hello>${nested}</hello>`)).resource).toEqual({ s: kept(nested) });
    expect(starts.mock.calls.length).toBeLessThan(4);
  });
});

describe("open content under a lax wildcard", () => {
  const free = (content) => ({
    kind: "extension",
    resource: { extensions: { part: { free: content } } },
  });

  it.each([
    ["text without a declaration", { a: { "@xmlns": "urn:a", "#text": "b" } }, [], false],
    ["a declared element", { label: "" }, ["invalid-value"], true],
    ["a declared element further down", { a: { label: "" } }, ["invalid-value"], true],
    ["a type", { a: { "@xsi:type": "xs:int", "#text": "b" } }, ["invalid-value"], true],
  ])("is read back where a schema has a say: %s", async (_, content, codes, isRead) => {
    const { flat } = await loadRegistry("constructs");
    const opens = vi.spyOn(Reader.prototype, "open");
    onTestFinished(() => opens.mockRestore());
    expect(flat.validate(free(content)).map(({ code }) => code)).toEqual(codes);
    expect(opens.mock.calls.length > 0).toBe(isRead);
  });
});

describe("an object with many children", () => {
  const many = () => ({ b: Array(1000).fill(null), "#text": Array(1000).fill("t") });

  it.each([
    ["open", (value) => echoing({ a: value }), "/result/0/value/0/a/self"],
    ["declared", (resource) => ({ kind: "hello", resource }), "/resource/self"],
  ])("is not listed again on each level of a cycle, where it is %s", (_, message, path) => {
    const value = many();
    value.self = value;
    expect(ietf.validate(message(value))).toEqual([
      { code: "limit", path, message: expect.stringContaining("contains itself") },
    ]);
  });

  it("may be used twice, beside itself and on another level", () => {
    const value = many();
    expect(ietf.validate(echoing({ a: { b: [value, value], c: { d: value } } }))).toEqual([]);
  });
});

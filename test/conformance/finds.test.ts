// Faults that mutation and fuzzing found, each as its smallest case.
import { EppError } from "eppjson";
import { ietf } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { contentDifference } from "../support/same-content.js";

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

describe("inspect loses nothing of", () => {
  it.each([
    [
      "a child that comes early, and again",
      command("<clTRID>A-1</clTRID><logout/><clTRID>A-2</clTRID>"),
    ],
    ["two kinds of message", epp(`<hello/><command>${INFO}</command>`)],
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

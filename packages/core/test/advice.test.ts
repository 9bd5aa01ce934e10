import { compileSchemas } from "@eppjson/compiler";
import { createCodec } from "eppjson";
import { ietf } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { root, schema } from "../../../test/support/small-schemas.js";
import { frame, refusal } from "./frames.js";

const codecOf = (content: string) =>
  createCodec(compileSchemas([{ file: "t.xsd", text: schema(root(content)) }], { ietf: false }));
const messageFor = (content: string, children: string) =>
  refusal(() => codecOf(content).decodeResource(`<r xmlns="urn:t">${children}</r>`)).message;

describe("a key of extensions", () => {
  const issuesOf = (extensions: unknown) =>
    ietf.validate({
      kind: "command",
      type: "domain:info",
      resource: { name: "a.com", extensions },
    });

  it.each([{}, { dsData: [{}] }])("that is a type is shown its nested form: %j", (value) => {
    expect(issuesOf({ "secDNS:create": value })).toEqual([
      {
        code: "unknown-key",
        message: 'Write "secDNS:create" as {"secDNS": {"create": …}}',
        path: "/resource/extensions/secDNS:create",
      },
    ]);
  });

  it("that is mistyped is refused even when it holds nothing", () => {
    expect(issuesOf({ "secDNS:craete": {} })).toMatchObject([{ code: "unknown-extension" }]);
  });

  it("that is a URI has the whole path in its issues", () => {
    expect(issuesOf({ "urn:x": { a: ["1"] } })).toMatchObject([
      { path: "/resource/extensions/urn:x/a" },
    ]);
  });
});

describe("an issue", () => {
  it.each(["cltrid", "op"])("is given once for the key %s of a logout", (key) => {
    const issues = ietf.validate({ kind: "command", type: "logout", [key]: "ABC-1" });
    expect(issues).toMatchObject([{ code: "unknown-key", path: `/${key}` }]);
  });

  it("names white space, which cannot be seen, in an element that must be empty", () => {
    const [issue] = ietf.validate(frame('<command><poll op="req">\n</poll></command>'));
    expect(issue.message).toContain("must be empty, but it holds white space");
  });

  it.each([
    ["<a/><name/>", "<name> must come before <a>"],
    ["<b/><b/><a/>", "<a> cannot stand here"],
  ])("says what is wrong with %s beside a repeated choice", (children, message) => {
    const choice = '<choice maxOccurs="2"><element name="a"/><element name="b"/></choice>';
    const content = `<sequence><element name="name" minOccurs="0"/>${choice}</sequence>`;
    expect(messageFor(content, children)).toContain(message);
  });

  it.each(["udai", "registryKey", "transfer-key"])("does not quote a %s", (name) => {
    const content = `<sequence><element name="${name}" type="int"/></sequence>`;
    expect(messageFor(content, `<${name}>hunter2</${name}>`)).toMatch(
      /^(?!.*hunter2).*wrong value/,
    );
  });
});

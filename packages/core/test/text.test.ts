import { ietf } from "eppjson/ietf";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { attributeOf, descendants, parseTree, textOf } from "../../../test/support/xml-tree.js";
import { command, echo, echoMessage, example, refusal } from "./frames.js";

const open = (text: string) => echoMessage({ a: { "@b": text, "#text": text } });

function expectUnchanged(text: string, pretty: boolean) {
  const xml = ietf.encode(open(text), { pretty });
  const element = descendants(parseTree(xml)).find(({ local }) => local === "a");
  expect([attributeOf(element, "b"), textOf(element)]).toEqual([text, text]);
  expect(ietf.decode(xml)).toEqual(open(text));
  expect(ietf.decode(Buffer.from(xml))).toEqual(open(text));
}

describe("text", () => {
  it.each([
    "a & b < c > d",
    "]]>",
    `"double" 'single'`,
    "one\r\ntwo\rthree\n\tfour",
    "&amp; &#13; <![CDATA[x]]> <!-- y -->",
    "Jürgen 日本 😀 \u0085\u2028\ufeff\ufffd",
    `${"x".repeat(127)}é`,
    "é😀&".repeat(20_000),
  ])("comes back as it went: %#", (text) => {
    expectUnchanged(text, false);
    expectUnchanged(text, true);
  });

  it("comes back as it went, whatever XML characters it has", () => {
    const unit = fc.oneof(
      fc.constantFrom(..."<>&\"']\r\n\t a"),
      fc.string({ unit: "grapheme", minLength: 1, maxLength: 1 }),
    );
    const texts = fc.string({ unit, minLength: 1, maxLength: 200 });
    fc.assert(fc.property(texts, fc.boolean(), expectUnchanged), { seed: 5, numRuns: 300 });
  });

  it("is escaped in a declared element too", () => {
    const message = example("contact-create");
    message.resource.postalInfo[0].name = `Smith & <Sons> ]]> "Ltd"`;
    expect(ietf.decode(ietf.encode(message))).toEqual(message);
  });

  it.each([
    ["\0", "U+0000"],
    ["\x1b", "U+001B"],
    ["\ufffe", "U+FFFE"],
    ["\ud83d", "U+D83D"],
  ])("is refused both ways with the character %j", (character, name) => {
    const message = example("domain-create");
    message.resource.registrant = `abc${character}`;
    for (const validate of [true, false]) {
      expect(refusal(() => ietf.encode(message, { validate })).message).toContain(name);
      expect(refusal(() => ietf.encode(open(character), { validate })).message).toContain(name);
    }
    expect(refusal(() => ietf.decode(echo(`<a>${character}</a>`))).message).toContain(name);
  });

  it("is the same in CDATA, in references and between comments", () => {
    const name = "<![CDATA[exa]]>&#109;<!-- c -->ple<?pi x?>&#x2E;com";
    const { resource } = ietf.decode(command("domain:info", `<name>${name}</name>`));
    expect(resource).toEqual({ name: "example.com" });
  });
});

describe("names that JavaScript knows", () => {
  const names = ["__proto__", "constructor", "toString", "hasOwnProperty", "length", "then"];

  it.each(names)("are ordinary in open content: %s", (name) => {
    const xml = echo(`<a ${name}="1"><${name}><polluted>1</polluted></${name}><${name}/></a>`);
    const message = JSON.parse(JSON.stringify(ietf.decode(xml)));
    expect(Object.keys(message.result[0].value[0].a)).toEqual([`@${name}`, name]);
    expect(ietf.encode(message)).toContain(xml);
    expect({}.polluted).toBeUndefined();
  });

  it.each(names)("are unknown where no schema has them: %s", (name) => {
    const info = (resource) => ({ kind: "command", type: "domain:info", resource });
    const stray = JSON.parse(`{"${name}": {"polluted": "1"}}`);
    const messages = [
      { kind: name },
      { kind: "command", type: name },
      { ...info({ name: "a.com" }), verb: name },
      { ...info({ name: "a.com" }), ...stray },
      info({ name: "a.com", ...stray }),
      info({ name: "a.com", extensions: stray }),
      info({ name: "a.com", extensions: { rgp: stray } }),
    ];
    for (const message of messages) {
      expect(refusal(() => ietf.encode(message)).message).toContain(name);
    }
    expect({}.polluted).toBeUndefined();
  });
});

describe("a getter in a message", () => {
  it("may encode another message meanwhile", () => {
    const message = example("domain-create");
    const expected = ietf.encode(message);
    const { registrant } = message.resource;
    Object.defineProperty(message.resource, "registrant", {
      get: () => ietf.decode(ietf.encode(example("login"))) && registrant,
    });
    expect(ietf.encode(message)).toBe(expected);
  });
});

import { Reader } from "@eppjson/core";
import { ietf } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { mutateBytes } from "../support/mutate-bytes.js";
import { descendants, isWellFormed, parseTree } from "../support/xml-tree.js";
import { loadRegistry, registryNames } from "./registries.js";
import { rule, seededFrames, share, tryAll } from "./trials.js";

const NOT_XML = ["encoding", "malformed-xml", "doctype"];

/** Names, attributes and text as the frame reader gives them. */
function readerEvents(reader) {
  const attributes = reader.attributes.slice(0, reader.attributeCount);
  const events = [
    // saxes trims a namespace name.
    reader.uri.trim(),
    reader.local,
    attributes.map(({ uri, localStart, end, value }) => [
      uri.trim(),
      reader.slice(localStart, end),
      value,
    ]),
  ];
  for (let more = true; more; ) {
    more = reader.next();
    if (reader.text !== "") events.push(reader.text);
    if (more) events.push(readerEvents(reader));
  }
  return events;
}

function saxesEvents({ uri, local, attributes, children }) {
  const inner = children.map((child) => (typeof child === "string" ? child : saxesEvents(child)));
  return [uri, local, attributes.map(({ uri, local, value }) => [uri, local, value]), ...inner];
}

/** saxes checks how a name starts, but not how its part after the colon does. */
function hasBadName(root) {
  const names = descendants(root).flatMap(({ local, attributes, scope }) => [
    local,
    ...attributes.map((attribute) => attribute.local),
    ...Object.keys(scope).filter(Boolean),
  ]);
  return names.some((name) => !isWellFormed(`<${name}/>`));
}

function* mutatedBytes(registry, count) {
  for (const { name, xml, random } of seededFrames(registry, "bytes", count)) {
    const bytes = mutateBytes(Buffer.from(xml), random);
    yield { name, text: String(bytes), bytes };
  }
}

describe.each(registryNames)("%s", (name) => {
  it("agrees with saxes on what mutated bytes say, and whether they are XML", async () => {
    const registry = await loadRegistry(name);
    const outcomes = tryAll(mutatedBytes(registry, share(10_000)), ({ bytes, text }) => {
      const fault = registry.flat.validate(bytes).find(({ code }) => NOT_XML.includes(code));
      if (!Buffer.from(text).equals(bytes)) {
        rule("Bytes that are not UTF-8 pass", !fault);
        return "not UTF-8";
      }
      if (/not supported/.test(fault?.message)) return "unknown encoding";
      // Saved files often have a blank line before the declaration, so the reader allows it.
      const strict = text.replace(/^(\ufeff?)[ \t\r\n]+/, "$1");
      if (!isWellFormed(strict)) {
        if (!fault) parseTree(strict);
        return "ill-formed";
      }
      if (fault?.code === "doctype") return "doctype";
      if (fault && hasBadName(parseTree(strict))) return "a name that saxes lets pass";
      rule("Only the reader refuses", fault?.message);
      const reader = new Reader(text);
      reader.open();
      expect(readerEvents(reader)).toEqual(saxesEvents(parseTree(strict)));
      return "well-formed";
    });
    expect(Math.min(outcomes["well-formed"], outcomes["ill-formed"])).toBeGreaterThan(share(1000));
  });
});

describe("a DOCTYPE is refused", () => {
  const hello = '<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><hello/></epp>';
  it.each([
    `<!DOCTYPE epp>${hello}`,
    `<?xml version="1.0"?><!-- a --><!DOCTYPE epp SYSTEM "epp.dtd">${hello}`,
    `<!DOCTYPE epp [<!ENTITY a "b">]>${hello.replace("<hello/>", "<hello>&a;</hello>")}`,
    hello.replace("<hello/>", "<!DOCTYPE epp><hello/>"),
    `${hello}<!DOCTYPE epp>`,
  ])("%s", (xml) => {
    expect(() => ietf.decode(xml)).toThrow("DOCTYPE");
    expect(ietf.inspect(xml)).toEqual({ issues: [expect.objectContaining({ code: "doctype" })] });
  });
});

// The comparison and the mutators are what the other tests rest on, so they are tested too.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readSchemas } from "../support/libxml2.js";
import { mutateBytes } from "../support/mutate-bytes.js";
import { JSON_CHANGES, mutateJson, shuffleKeys } from "../support/mutate-json.js";
import { XML_CHANGES, xmlMutator } from "../support/mutate-xml.js";
import { Random } from "../support/random.js";
import { contentDifference } from "../support/same-content.js";
import { Vocabulary } from "../support/vocabulary.js";
import { isWellFormed } from "../support/xml-tree.js";

const line = `<schema xmlns="http://www.w3.org/2001/XMLSchema">
  <element name="line" type="normalizedString"/>
</schema>`;
const vocabulary = new Vocabulary([...readSchemas("schemas"), line]);
const frame = readFileSync("examples/domain-create.xml", "utf8");
const message = JSON.parse(readFileSync("examples/domain-create.json", "utf8"));
const seeds = (count) => Array.from({ length: count }, (_, seed) => new Random(seed));

describe("the comparison of content", () => {
  it.each([
    ["a prefix", '<a xmlns="u"><b/></a>', '<p:a xmlns:p="u"><p:b/></p:a>'],
    ["comments and CDATA", "<a>x<!--c--><![CDATA[<]]></a>", "<a>x&lt;</a>"],
    ["indentation", "<a>\n <b/>\n</a>", "<a><b/></a>"],
    ["the order of attributes", '<a b="1" c="2"/>', '<a c="2" b="1"/>'],
    ["space around a token", "<clTRID> a  b </clTRID>", "<clTRID>a b</clTRID>"],
    [
      "the order of extensions",
      "<epp><command><extension><a/><b/></extension></command></epp>",
      "<epp><command><extension><b/><a/></extension></command></epp>",
    ],
  ])("overlooks %s", (_, sent, back) => {
    expect(contentDifference(sent, back, { vocabulary })).toBeUndefined();
  });

  it.each([
    ["a lost element", "<a><b/><b/></a>", "<a><b/></a>"],
    ["a lost attribute", '<a b=""/>', "<a/>"],
    ["another value", '<a b="1"/>', '<a b="01"/>'],
    ["another namespace", '<a xmlns="u"><b/></a>', '<a xmlns="u"><b xmlns=""/></a>'],
    ["another order", "<a><b/><c/></a>", "<a><c/><b/></a>"],
    ["text that moved", "<a>x<b/></a>", "<a><b/>x</a>"],
    ["space lost from a normalizedString", "<line> a</line>", "<line>a</line>"],
    ["space lost from undeclared text", "<a>x\ny</a>", "<a>x y</a>"],
  ])("sees %s", (_, sent, back) => {
    expect(contentDifference(sent, back, { vocabulary })).toMatch(/became/);
  });
});

describe("the mutators", () => {
  it("find the bounds of a name in the schemas", () => {
    expect(vocabulary.lookUp("clTRID").lengths).toEqual([2, 3, 4, 63, 64, 65]);
    expect(vocabulary.lookUp("period").values).toEqual(expect.arrayContaining(["0", "99", "100"]));
  });

  it("make every kind of change to XML, repeatably, and keep it well-formed", () => {
    const mutate = xmlMutator(vocabulary, [frame]);
    const run = () => seeds(400).map((random) => mutate(frame, random));
    const mutations = run();
    const made = mutations.flatMap(({ changes }) => changes.map((one) => one.split(" at ")[0]));
    expect(new Set(made)).toEqual(new Set(XML_CHANGES));
    expect(mutations.filter(({ xml }) => !isWellFormed(xml))).toEqual([]);
    expect(run()).toEqual(mutations);
  });

  it("make every kind of change to JSON, and leave the original alone", () => {
    const before = JSON.stringify(message);
    const made = seeds(400).map((random) => mutateJson(message, random, { vocabulary }).change);
    expect(new Set(made)).toEqual(new Set(JSON_CHANGES));
    expect(JSON.stringify(message)).toBe(before);
  });

  it("shuffle keys and nothing else", () => {
    const shuffled = shuffleKeys(message, new Random(1));
    expect(shuffled).toEqual(message);
    expect(JSON.stringify(shuffled)).not.toBe(JSON.stringify(message));
  });

  it("make both well-formed and ill-formed bytes", () => {
    const texts = seeds(200).map((random) => String(mutateBytes(Buffer.from(frame), random)));
    const wellFormed = texts.filter(isWellFormed).length;
    expect(Math.min(wellFormed, texts.length - wellFormed)).toBeGreaterThan(20);
  });
});

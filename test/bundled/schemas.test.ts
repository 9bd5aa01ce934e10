import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadProfile } from "eppjson/compiler";
import { XmlDocument } from "libxml2-wasm";
import { describe, expect, it } from "vitest";
import { libxml2, readSchemas } from "../support/libxml2.js";
import { corpusFrames, hasShared, sharedPath } from "../support/shared.js";

const schemas = fileURLToPath(new URL("../../schemas", import.meta.url));
const examples = fileURLToPath(new URL("../../examples", import.meta.url));
const SIGNATURE = "xmldsig-1.0.xsd";

const filesIn = (folder, ending) => readdirSync(folder).filter((name) => name.endsWith(ending));
const read = (...parts) => readFileSync(join(...parts), "utf8");
const files = filesIn(schemas, ".xsd");

/** The published schema that a bundled one stands for. */
const counterpart = (file) =>
  sharedPath("corpus/iana/schemas", file === SIGNATURE ? "xmldsig-core-schema.xsd" : file);

/** The text of each node that an XPath selects. */
function select(xml, xpath) {
  const document = XmlDocument.fromString(xml);
  try {
    const nodes = document.find(xpath, { xs: "http://www.w3.org/2001/XMLSchema" });
    return nodes.map((node) => node.content);
  } finally {
    document.dispose();
  }
}

const namespaceOf = (file) => select(read(schemas, file), "/xs:schema/@targetNamespace")[0];

describe("the bundled schemas", () => {
  const judge = libxml2(readSchemas(schemas));

  it.each(filesIn(examples, ".xml"))("accept examples/%s", (name) => {
    expect(judge(read(examples, name))).toBeUndefined();
  });

  it("refuse two TTLs for one record type", () => {
    const frame = read(examples, "ttl-update.xml").replace('for="DS"', 'for="NS"');
    expect(judge(frame)).toMatch(/Duplicate key-sequence/);
  });

  it.each(files)("document everything in %s", (file) => {
    const text = read(schemas, file);
    const bare = "[not(normalize-space(xs:annotation/xs:documentation))]";
    const declarations = `(/xs:schema | /xs:schema/*[@name] | //xs:element | //xs:attribute)${bare}`;
    const names = "@*[name() = 'name' or name() = 'ref' or name() = 'targetNamespace']";
    expect(select(text, `${declarations}/${names}`)).toEqual([]);
  });

  it("locate each import within the folder", () => {
    const fileOf = new Map(files.map((file) => [namespaceOf(file), file]));
    for (const file of files) {
      const text = read(schemas, file);
      const expected = select(text, "//xs:import/@namespace").map((uri) => fileOf.get(uri));
      expect(select(text, "//xs:import/@schemaLocation"), file).toEqual(expected);
    }
  });

  it.each(files)("list %s in their README, with its alias and namespace", (file) => {
    const uri = namespaceOf(file);
    const alias = new RegExp(`xmlns:(\\w+)="${uri}"`).exec(read(schemas, file))?.[1];
    expect(read(schemas, "README.md")).toContain(`| [\`${alias}\`](${file}) | \`${uri}\` |`);
  });
});

describe.skipIf(!hasShared)("the bundled schemas, beside the published ones", () => {
  it.each(files.filter((file) => file !== SIGNATURE))("define the same names in %s", (file) => {
    const kinds = ["element", "attribute", "complexType", "simpleType", "group", "attributeGroup"];
    const names = (text) =>
      kinds
        .flatMap((kind) => select(text, `/*/xs:${kind}/@name`).map((name) => `${kind} ${name}`))
        .sort();
    const published = names(read(counterpart(file)));
    expect(published).not.toEqual([]);
    expect(names(read(schemas, file))).toEqual(published);
  });

  it("compile to the same elements and types", async () => {
    const definitions = async (paths) => {
      const { elements, types } = await loadProfile(paths);
      const own = Object.entries({ elements, types }).flatMap(([table, entries]) =>
        Object.entries(entries).map(([name, entry]) => [`${table} ${name}`, entry]),
      );
      const text = JSON.stringify(Object.fromEntries(own));
      return JSON.parse(text, (key, value) => {
        if (key === "doc" || / ds:/.test(key)) return undefined;
        if (key === "enumeration") return value.toSorted();
        return key === "attributes"
          ? value.toSorted((a, b) => a.name.localeCompare(b.name))
          : value;
      });
    };
    const published = await definitions(files.map(counterpart));
    expect(published).toHaveProperty(["elements domain:create"]);
    expect(await definitions([schemas])).toEqual(published);
  });

  it("share no run of five words with their comments and documentation", () => {
    const phrases = (path) =>
      select(read(path), "//xs:documentation | //comment()").flatMap((prose) => {
        const words = prose.toLowerCase().match(/\w+/g) ?? [];
        return words.slice(4).map((_, at) => words.slice(at, at + 5).join(" "));
      });
    const published = new Set(files.map(counterpart).flatMap(phrases));
    expect(published.size).toBeGreaterThan(100);
    const bundled = files.flatMap((file) => phrases(join(schemas, file)));
    expect(bundled.filter((phrase) => published.has(phrase))).toEqual([]);
  });

  it.each(["iana", "nomulus"])("give the same verdict on the frames of %s", (corpus) => {
    const bundled = libxml2(readSchemas(schemas));
    const published = libxml2(readSchemas(...files.map(counterpart)));
    // Frames of other namespaces stay in: both sets must refuse them, or skip them, alike.
    const frames = [...corpusFrames(corpus, "valid"), ...corpusFrames(corpus, "invalid")];
    const verdicts = (judge) => frames.map(({ name, xml }) => ({ name, error: judge(xml) }));
    const expected = verdicts(published);
    expect(verdicts(bundled)).toEqual(expected);
    expect(expected.filter(({ error }) => !error).length).toBeGreaterThan(frames.length / 2);
    expect(expected.some(({ error }) => error)).toBe(true);
  });
});

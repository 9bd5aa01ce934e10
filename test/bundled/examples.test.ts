import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createCodec } from "eppjson";
import { loadProfile } from "eppjson/compiler";
import { ietf } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { libxml2, readSchemas } from "../support/libxml2.js";
import { contentDifference } from "../support/same-content.js";
import { hasShared, sharedPath } from "../support/shared.js";

const local = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const registryXsd = local("examples/registry/xsd");
const judge = libxml2(readSchemas(local("schemas"), registryXsd));

const folders = [
  ["examples", local("examples"), ietf],
  ["examples/registry", local("examples/registry"), createCodec(await loadProfile([registryXsd]))],
  ...(hasShared ? [["../shared/examples", sharedPath("examples"), ietf]] : []),
];

describe.each(folders)("%s", (_, folder, codec) => {
  const named = (ending) =>
    readdirSync(folder)
      .filter((file) => file.endsWith(ending))
      .map((file) => file.slice(0, -ending.length))
      .sort();

  it("has a message for each frame", () => {
    expect(named(".xml")).not.toEqual([]);
    expect(named(".json")).toEqual(named(".xml"));
  });

  describe.each(named(".xml"))("%s", (name) => {
    const xml = readFileSync(join(folder, `${name}.xml`), "utf8");
    const message = () => JSON.parse(readFileSync(join(folder, `${name}.json`), "utf8"));

    it("decodes to its message, with the keys in the same order", () => {
      const decoded = codec.decode(xml);
      expect(decoded).toStrictEqual(message());
      expect(JSON.stringify(decoded)).toBe(JSON.stringify(message()));
    });

    it("encodes to a valid frame with the same content", () => {
      const encoded = codec.encode(message());
      expect(judge(encoded)).toBeUndefined();
      expect(contentDifference(xml, encoded)).toBeUndefined();
      expect(codec.decode(encoded)).toStrictEqual(message());
    });
  });
});

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { loadProfile } from "eppjson/compiler";
import { describe, expect, test } from "vitest";
import { corpusNames, hasShared, sharedPath } from "../../../test/support/shared.js";

const filesIn = (folder: string) => readdirSync(folder).map((name) => join(folder, name));
const schemasOf = (name: string) => sharedPath("corpus", name, "schemas");
/** .ee's schemas import these two by namespace alone. */
const EE_IMPORTS = ["epp-ee-1.0.xsd", "eis-1.0.xsd"].map((name) => join(schemasOf("ee"), name));

describe.skipIf(!hasShared)("real registries' schemas", () => {
  const folders = [
    ...[...corpusNames, "repp"].map((name) => `corpus/${name}/schemas`),
    ...["fee", "secDNS", "ee-domain", "ee-contact"].map((name) => `versions/${name}`),
  ];

  test.each(folders)("%s compiles as a folder, and file by file", async (folder) => {
    const imports = /\/ee\b/.test(folder) ? EE_IMPORTS : [];
    const files = filesIn(sharedPath(folder));
    const whole = await loadProfile([sharedPath(folder), ...imports]);
    expect(Object.keys(whole.namespaces).length).toBeGreaterThanOrEqual(files.length);
    expect(JSON.stringify(await loadProfile([...imports, ...files].reverse()))).toBe(
      JSON.stringify(whole),
    );
    for (const file of files) {
      expect((await loadProfile([file, ...imports], { ietf: false })).formatVersion).toBe(1);
    }
  });

  test.each([
    ["nomulus", "fee", "urn:ietf:params:xml:ns:epp:fee-1.0"],
    ["nomulus", "fee-0.12", "urn:ietf:params:xml:ns:fee-0.12"],
    ["ee", "domain", "https://epp.tld.ee/schema/domain-eis-1.0.xsd"],
    ["dk", "dkhm-4.3", "urn:dkhm:params:xml:ns:dkhm-4.3"],
    ["repp", "domain", "urn:ietf:params:xml:ns:domain-1.0"],
  ])("in %s, %s is %s", async (name, alias, uri) => {
    expect((await loadProfile(schemasOf(name))).namespaces[alias].uri).toBe(uri);
  });
});

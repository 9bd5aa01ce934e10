import { fileURLToPath } from "node:url";
import { loadBeside, loadProfile } from "@eppjson/compiler";
import { beforeAll, describe, expect, it } from "vitest";
import { versionPairs } from "../../../scripts/benchmark/histories.js";
import { readSchemas } from "../../../test/support/libxml2.js";
import { corpusFrames, hasShared, sharedPath } from "../../../test/support/shared.js";
import { diffProfiles } from "../src/index.js";
import { namespaceOf, profileOf, unconfirmed } from "./schema-pairs.js";

const bundle = fileURLToPath(new URL("../../../schemas", import.meta.url));

describe.skipIf(!hasShared)("real version histories", () => {
  const reports = new Map();
  beforeAll(async () => {
    for (const pair of versionPairs()) {
      const [old, next] = [
        await loadBeside(pair.old, pair.schemas),
        await loadBeside(pair.new, pair.schemas),
      ];
      reports.set(pair.name, { pair, ...diffProfiles(old, next) });
    }
  });

  it("each report the new namespace as one change", () => {
    expect(reports.size).toBe(28);
    for (const [name, { changes }] of reports) {
      const rules = changes
        .map(({ rule }) => rule)
        .filter((rule) => /^(?:namespace|alias)/.test(rule));
      expect(rules, name).toEqual(["namespace-changed"]);
    }
  });

  it("have witnesses that libxml2 confirms both ways", () => {
    const imported = ["epp", "eppcom", "domain", "host", "contact"].map((name) =>
      sharedPath("corpus/dk/schemas", `${name}-1.0.xsd`),
    );
    for (const [name, { pair, changes }] of reports) {
      const [old, next] = [pair.old, pair.new].map((file) =>
        readSchemas(...imported, ...pair.schemas, file),
      );
      expect(unconfirmed(changes, { old, new: next }), name).toEqual([]);
    }
  });

  it("have a witness for at least 95% of the changes in validity", () => {
    const changes = [...reports.values()].flatMap((report) => report.changes);
    const inValidity = changes.filter(({ affectsValidity }) => affectsValidity);
    expect(inValidity.length).toBeGreaterThan(100);
    expect(
      inValidity.filter(({ witness }) => witness).length / inValidity.length,
    ).toBeGreaterThanOrEqual(0.95);
  });

  it("from domain-ee-1.1 to 1.2 hold the namespace and two status values, and nothing else", () => {
    const { changes } = reports.get("domain-ee-1.1 → domain-ee-1.2");
    const status = (value: string) => {
      const message = expect.stringContaining(value);
      return {
        rule: "enum-value-added",
        level: "warning",
        path: "domain:infData/status/@s",
        message,
      };
    };
    expect(changes).toMatchObject([
      { rule: "namespace-changed" },
      status("serverExtensionUpdateProhibited"),
      status("serverObjUpdateProhibited"),
    ]);
  });

  it("name a change for every real frame that would fail", async () => {
    const schemas = [sharedPath("corpus/nomulus/schemas")];
    const frames = corpusFrames("nomulus", "valid");
    for (const { old, new: next } of versionPairs().filter(({ name }) =>
      /^fee-0\.(?:6|1\d)/.test(name),
    )) {
      const report = diffProfiles(await loadBeside(old, schemas), await loadBeside(next, schemas), {
        frames,
      });
      const refused = report.frames.filter(({ outcome }) => outcome !== "passes");
      expect(refused.length).toBeGreaterThan(0);
      expect(
        refused.filter(({ outcome, causes }) => outcome !== "fails" || causes.length === 0),
      ).toEqual([]);
    }
  });
});

describe.skipIf(!hasShared)("the bundled schemas", () => {
  it("differ from the published ones in nothing but the open XML Signature", async () => {
    const bundled = await loadProfile(bundle);
    const uris = Object.values(bundled.namespaces).map(({ uri }) => uri);
    const texts = readSchemas(sharedPath("corpus/iana/schemas"));
    const same = texts.filter((text) => uris.includes(namespaceOf(text)));
    expect(same).toHaveLength(uris.length);
    const published = profileOf(...same);
    const { changes } = diffProfiles(bundled, published);
    const paths = changes.flatMap(({ places, message }) =>
      places.map(({ path }) => `${path} ${message}`),
    );
    expect(paths.length).toBeGreaterThan(0);
    expect(paths.filter((path) => !/^ds:|^\S*\/Signature\b/.test(path))).toEqual([]);
  });
});

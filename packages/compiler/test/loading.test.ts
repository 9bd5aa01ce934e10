import { readFileSync, symlinkSync } from "node:fs";
import { loadCompilation } from "@eppjson/compiler";
import { createCodec, type Profile } from "eppjson";
import { loadProfile, SchemaError } from "eppjson/compiler";
import { describe, expect, test } from "vitest";
import {
  child,
  IMPORT_OTHER,
  otherSchema,
  restriction,
  root,
  schema,
} from "../../../test/support/small-schemas.js";
import { scratch } from "./scratch.js";

const IETF = "urn:ietf:params:xml:ns:";
const aliasesOf = (profile: Profile) => Object.keys(profile.namespaces);
const bundled = (name: string) =>
  readFileSync(new URL(`../../../schemas/${name}.xsd`, import.meta.url), "utf8");
const USES_OTHER = '<element name="r" type="o:Code"/>';
const code = (length: number) =>
  otherSchema(restriction("Code", "token", `<length value="${length}"/>`));
const envelope = (verb: string, imports = "") =>
  schema(
    imports +
      root(
        `<choice>${["hello", "greeting", verb, "response"].map((name) => `<element name="${name}"/>`).join("")}</choice>`,
      ),
  );

describe("the bundled profile", () => {
  test("is what no paths give", async () => {
    const profile = await loadProfile([]);
    expect(profile.namespaces.domain.uri).toBe(`${IETF}domain-1.0`);
    expect(JSON.parse(JSON.stringify(profile))).toStrictEqual(profile);
  });

  test("is not changed by what a caller does to an earlier result", async () => {
    const first = await loadProfile([]);
    const before = JSON.stringify(first);
    Object.assign(first.types["eppcom:clIDType"], { maxLength: 1 });
    expect(JSON.stringify(await loadProfile([]))).toBe(before);
  });

  test("is extended by files without an envelope, or with one that has no commands", async () => {
    const all = aliasesOf(await loadProfile([]));
    for (const xsd of [schema(""), envelope("request")]) {
      expect(aliasesOf(await loadProfile(scratch({ "t.xsd": xsd })()))).toEqual(
        [...all, "t"].sort(),
      );
    }
  });

  test("stays out when the files have an envelope with commands", async () => {
    expect(aliasesOf(await loadProfile(scratch({ "t.xsd": envelope("command") })()))).toEqual([
      "t",
    ]);
  });

  test("follows the ietf option instead", async () => {
    const path = scratch({ "own.xsd": envelope("command"), "plain.xsd": schema("") });
    expect(aliasesOf(await loadProfile(path("own.xsd"), { ietf: true }))).toContain("domain");
    expect(aliasesOf(await loadProfile(path("plain.xsd"), { ietf: false }))).toEqual(["t"]);
  });

  test("serves imports without bringing its own envelope along", async () => {
    const xsd = envelope("command", `<import namespace="${IETF}host-1.0"/>`);
    const profile = await loadProfile(scratch({ "t.xsd": xsd })());
    expect(aliasesOf(profile)).toEqual(["epp", "eppcom", "host", "t"]);
    expect(createCodec(profile).encode({ kind: "hello" })).toContain('<r xmlns="urn:t"');
  });

  test("gives way to a file for one of its namespaces", async () => {
    const xsd = schema('<element name="own"/>', `targetNamespace="${IETF}rgp-1.0"`);
    const { elements } = await loadProfile(scratch({ "rgp.xsd": xsd })());
    expect(Object.keys(elements).filter((name) => name.startsWith("rgp:"))).toEqual(["rgp:own"]);
  });

  test.each([
    ["secDNS-1.1", ["keyrelay"]],
    ["domain-1.0", ["fee", "keyrelay"]],
    ["mark-1.0", ["launch", "smd"]],
  ])("leaves out the extensions that a trimmed %s cannot serve", async (name, lost) => {
    const xsd = schema('<element name="own"/>', `targetNamespace="${IETF}${name}"`);
    const urisOf = ({ namespaces }: Profile) => Object.values(namespaces).map(({ uri }) => uri);
    const kept = urisOf(await loadProfile(scratch({ "own.xsd": xsd })()));
    const { namespaces } = await loadProfile([]);
    expect(Object.keys(namespaces).filter((a) => !kept.includes(namespaces[a].uri))).toEqual(lost);
  });

  test("keeps the error of such an extension where a given file imports it", async () => {
    const path = scratch({
      "own.xsd": schema("", `targetNamespace="${IETF}secDNS-1.1"`),
      "t.xsd": schema(`<import namespace="${IETF}keyrelay-1.0"/>${root("")}`),
    });
    await expect(loadProfile(path())).rejects.toThrow("keyrelay-1.0 no longer compiles");
  });

  test("blames a replacement that lacks what the others need", async () => {
    const path = scratch({ "common.xsd": schema("", `targetNamespace="${IETF}eppcom-1.0"`) });
    await expect(loadProfile(path())).rejects.toThrow(
      `${path("common.xsd")}:1: This file replaces the bundled`,
    );
  });
});

describe("an import", () => {
  const lengthOf = async (paths: string[]) =>
    (await loadProfile(paths, { ietf: false })).types["o:Code"];

  test("resolves among the given files first, then by its location", async () => {
    const path = scratch({
      "t.xsd": schema(IMPORT_OTHER + USES_OTHER),
      "o.xsd": code(1),
      "given.xsd": code(2),
    });
    expect(await lengthOf([path("t.xsd"), path("given.xsd")])).toMatchObject({ length: 2 });
    expect(await lengthOf([path("t.xsd")])).toMatchObject({ length: 1 });
  });

  test.each(["../my%20types/o.xsd", "../my types/o.xsd", "..\\my types\\o.xsd"])(
    "follows %s",
    async (location) => {
      const xsd = schema(IMPORT_OTHER.replace("o.xsd", location) + USES_OTHER);
      const path = scratch({ "a/t.xsd": xsd, "my types/o.xsd": code(1) });
      expect(await lengthOf([path("a")])).toMatchObject({ length: 1 });
    },
  );

  test("prefers a located file to the bundled one, which serves where there is none", async () => {
    const xsd = schema(`<import namespace="${IETF}eppcom-1.0" schemaLocation="c.xsd"/>`);
    const own = schema(restriction("own", "int"), `targetNamespace="${IETF}eppcom-1.0"`);
    const path = scratch({ "a/t.xsd": xsd, "a/c.xsd": own, "b/t.xsd": xsd });
    const typesOf = async (file: string) =>
      Object.keys((await loadProfile(path(file), { ietf: false })).types);
    expect(await typesOf("a/t.xsd")).toEqual(["eppcom:own"]);
    expect(await typesOf("b/t.xsd")).toContain("eppcom:clIDType");
  });

  test("is never fetched", async () => {
    const xsd = schema(
      IMPORT_OTHER.replace("o.xsd", "https://registry.example/o.xsd") + USES_OTHER,
    );
    await expect(loadProfile(scratch({ "t.xsd": xsd })())).rejects.toThrow("none is ever fetched");
  });

  test("of XML's own namespace needs no file", async () => {
    const xsd = schema(
      `<import namespace="http://www.w3.org/XML/1998/namespace"/>${root('<attribute ref="xml:lang"/>')}`,
    );
    const codec = createCodec(await loadProfile(scratch({ "t.xsd": xsd })()));
    expect(codec.decodeResource('<r xmlns="urn:t" xml:lang="et"/>').resource).toEqual({
      "@xml:lang": "et",
    });
  });

  test("does not count as given, unless its file only lists others", async () => {
    const path = scratch({
      "all.xsd": schema(
        '<import namespace="urn:t" schemaLocation="t.xsd"/>',
        'targetNamespace="urn:all"',
      ),
      "t.xsd": envelope("command", IMPORT_OTHER),
      "o.xsd": code(1),
    });
    expect((await loadCompilation(path("t.xsd"))).given).toEqual(["urn:t"]);
    const { given, profile } = await loadCompilation(path("all.xsd"));
    expect(given).toEqual(["urn:all", "urn:t"]);
    expect(aliasesOf(profile)).toEqual(["all", "o", "t"]);
  });
});

describe("paths", () => {
  test("a folder gives the XSDs in and below it, but no hidden or other files", async () => {
    const path = scratch({
      "T.XSD": schema(""),
      "deep/er/o.xsd": code(1),
      "._T.XSD": "\0",
      "notes.txt": "x",
      "a.json": "{",
    });
    expect(aliasesOf(await loadProfile(path(), { ietf: false }))).toEqual(["o", "t"]);
  });

  test("a file that is reached twice counts once", async () => {
    const path = scratch({ "t.xsd": schema("") });
    symlinkSync(path("t.xsd"), path("link.xsd"));
    symlinkSync(path(), path("loop"));
    expect(aliasesOf(await loadProfile([path(), path("t.xsd")], { ietf: false }))).toEqual(["t"]);
  });

  test("two files for one namespace are an error that names both", async () => {
    const path = scratch({ "one.xsd": code(1), "two.xsd": code(2) });
    await expect(loadProfile(path())).rejects.toThrow(
      `${path("one.xsd")} and ${path("two.xsd")} both define the namespace urn:o`,
    );
  });

  test.each([
    ["gone.xsd", "There is no such file or folder"],
    ["docs", "This folder holds no .xsd file"],
    ["empty.xsd", "the file holds no element"],
  ])("%s is an error", async (name, message) => {
    const path = scratch({ "docs/a.txt": "", "empty.xsd": "" });
    const error = await loadProfile(path(name)).catch((reason) => reason);
    expect(error).toBeInstanceOf(SchemaError);
    expect(error).toMatchObject({ file: path(name), message: expect.stringContaining(message) });
  });

  test("the JSON depends neither on the order nor on the names of the files", async () => {
    const texts = [
      ...["epp-1.0", "eppcom-1.0", "host-1.0"].map(bundled),
      schema(IMPORT_OTHER + root(`<sequence>${child("a")}</sequence>`)),
      code(1),
    ];
    const results = new Set<string>();
    for (const shift of texts.keys()) {
      const names = texts.map((_, i) => `${(i + shift) % texts.length}.xsd`);
      const path = scratch(Object.fromEntries(names.map((name, i) => [name, texts[i]])));
      results.add(JSON.stringify(await loadProfile(names.map(path))));
    }
    expect(results.size).toBe(1);
  });
});

describe("exclude", () => {
  const files = {
    "t.xsd": schema(IMPORT_OTHER + USES_OTHER),
    "o.xsd": "<torn",
    "old/o.xsd": code(1),
    "older/o.xsd": code(2),
  };

  test("takes files and folders, and binds a file that a schemaLocation names", async () => {
    const path = scratch(files);
    const { types } = await loadProfile(path(), { exclude: [path("o.xsd"), path("old/")] });
    expect(types["o:Code"]).toMatchObject({ length: 2 });
  });

  test("says so where an excluded file is needed", async () => {
    const path = scratch({ ...files, "whole.xsd": schema('<include schemaLocation="o.xsd"/>') });
    for (const name of ["t.xsd", "whole.xsd"]) {
      const loading = loadProfile(path(name), { exclude: path("o.xsd") });
      await expect(loading).rejects.toThrow(/"o\.xsd",? is excluded/);
    }
  });

  test("follows links, and passes over a path that is gone", async () => {
    const path = scratch(files);
    symlinkSync(path("o.xsd"), path("link.xsd"));
    const exclude = ["o.xsd", "older", "gone.xsd"].map(path);
    expect((await loadProfile(path(), { exclude })).types["o:Code"]).toMatchObject({ length: 1 });
  });
});

describe("a saved profile", () => {
  const saved = async (change = (text: string) => text) =>
    scratch({
      "p.json": change(JSON.stringify(await loadProfile([]), null, 2)),
      "t.xsd": schema(""),
    });

  test("loads as it was saved, also with a byte-order mark", async () => {
    const path = await saved((text) => `\uFEFF${text}`);
    expect(await loadProfile(path("p.json"))).toStrictEqual(await loadProfile([]));
  });

  test.each<[string, (text: string) => string]>([
    ["p.json:2: The profile has format version 9", (text) => text.replace("1", "9")],
    ["p.json:3: Not a saved profile, since it is not JSON", (text) => text.slice(0, 35)],
    ['it has no "formatVersion"', () => '{"schemas": []}'],
    ['"types" is not a table', (text) => text.replace('"types": {', '"typos": {')],
    [
      "it does not define eppcom:clIDType",
      (text) => text.replace('"eppcom:clIDType": {', '"x": {'),
    ],
  ])("is refused: %s", async (message, change) => {
    await expect(loadProfile((await saved(change))("p.json"))).rejects.toThrow(message);
  });

  test("takes no further schemas, and no other aliases", async () => {
    const path = await saved();
    const pinned = (alias: string) =>
      loadProfile(path("p.json"), { aliases: { [`${IETF}host-1.0`]: alias } });
    await expect(loadProfile([path("p.json"), path("t.xsd")])).rejects.toThrow("is complete");
    await expect(pinned("ns")).rejects.toThrow("keeps its aliases");
    expect(aliasesOf(await pinned("host"))).toContain("host");
  });
});

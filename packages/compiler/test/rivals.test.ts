import { loadBeside } from "@eppjson/compiler";
import { loadProfile } from "eppjson/compiler";
import { describe, expect, test } from "vitest";
import {
  child,
  compile,
  IMPORT_OTHER,
  otherSchema,
  restriction,
  root,
  schema,
  XSD,
} from "../../../test/support/small-schemas.js";
import { scratch } from "./scratch.js";

const EPPCOM = "urn:ietf:params:xml:ns:eppcom-1.0";
const attributes = (...names: string[]) => names.map((n) => `<attribute name="${n}"/>`).join("");
const code = (length: number) =>
  otherSchema(restriction("Code", "token", `<length value="${length}"/>`));

describe("copies", () => {
  const plain = schema(root(`<sequence>${child("a")}</sequence>${attributes("x", "y")}`));
  const verbose = `<xs:schema xmlns:xs="${XSD}" xmlns:tns="urn:t" targetNamespace="urn:t">
    <xs:import namespace="${EPPCOM}"/>
    <xs:group name="g"><xs:sequence>
      <xs:element name="a" type="xs:token" form="qualified" minOccurs="1"/>
    </xs:sequence></xs:group>
    <xs:element name="r">
      <xs:annotation><xs:documentation>The root.</xs:documentation></xs:annotation>
      <xs:complexType>
        <xs:group ref="tns:g"/><xs:attribute name="y"/><xs:attribute name="x"/>
      </xs:complexType>
    </xs:element></xs:schema>`;

  test("load whatever their layout, and the files' names do not change the profile", () => {
    const profile = compile({ "a.xsd": plain, "b.xsd": verbose });
    expect(Object.keys(profile.elements)).toEqual(["t:r"]);
    expect(compile({ "a.xsd": verbose, "b.xsd": plain })).toEqual(profile);
  });

  test("load where one is split into parts, or has no namespace", () => {
    const parts = { "b.xsd": schema('<include schemaLocation="part.xsd"/>'), "part.xsd": plain };
    const bare = (padding: string) => schema(`${padding}<element name="bare"/>`, "");
    const { elements } = compile({
      "a.xsd": plain,
      ...parts,
      "c.xsd": bare(""),
      "d.xsd": bare(" "),
    });
    expect(Object.keys(elements)).toEqual(["bare", "t:r"]);
  });

  const group = (name: string) =>
    otherSchema(`<group name="g"><sequence>${child(name)}</sequence></group>`);
  const member = (head: string) => otherSchema(`<element name="m" type="token" ${head}/>`);
  test.each([
    ["a facet", code(1), code(2), ""],
    ["an element named doc", otherSchema(child("doc")), otherSchema(""), ""],
    ["a group that another file uses", group("a"), group("b"), root('<group ref="o:g"/>')],
    ["a substitution group", member(""), member('substitutionGroup="t:h"'), child("h")],
    ["an error", code(1), otherSchema('<element name="e" type="o:Gone"/>'), ""],
  ])("are none where they differ in %s", (_, one, other, user) => {
    const files = { "a.xsd": one, "b.xsd": other, "t.xsd": schema(user) };
    expect(() => compile(files)).toThrow(/both define the namespace urn:o|no type o:Gone/);
  });
});

describe("a forgotten import", () => {
  const user = schema('<element name="r" type="o:Code"/>');

  test("does no harm where the namespace is loaded", () => {
    expect(compile({ "t.xsd": user, "o.xsd": code(1) }).elements["t:r"].type).toBe("o:Code");
  });

  test("is an error where it is not", () => {
    expect(() => compile({ "t.xsd": user })).toThrow("does not import, and which is not loaded");
  });
});

test("an error in a folder points to init, and keeps its place", async () => {
  const path = scratch({ "t.xsd": schema('\n<element name="r" type="t:Gone"/>') });
  await expect(loadProfile(path())).rejects.toMatchObject({
    file: path("t.xsd"),
    line: 2,
    message: `${path("t.xsd")}:2: There is no type t:Gone\nRun \`eppjson init ${path()}\` to find the files to exclude.`,
  });
  await expect(loadProfile(path("t.xsd"))).rejects.toThrow(/t:Gone$/);
});

describe("one version for a diff", () => {
  const user = (imports: string) => schema(`${imports}<element name="r" type="o:Code"/>`);
  const load = (file: string, others: string[] = [], exclude: string[] = []) =>
    loadBeside(file, others, { ietf: false, exclude });

  test.each(['<import namespace="urn:o"/>', IMPORT_OTHER, ""])(
    "finds what it needs beside it, and nothing else: %s",
    async (imports) => {
      const path = scratch({
        "t.xsd": user(imports),
        "common.XSD": code(1),
        "page.xsd": "<html>",
        "unused.xsd": schema("", 'targetNamespace="urn:unused"'),
      });
      const { namespaces, types } = await load(path("t.xsd"));
      expect(namespaces).toEqual({ o: { uri: "urn:o", origin: "located" }, t: { uri: "urn:t" } });
      expect(types["o:Code"]).toMatchObject({ length: 1 });
    },
  );

  test("takes the further schemas first, and passes over what is excluded", async () => {
    const files = { "t.xsd": user(""), "a.xsd": code(1), "b.xsd": code(2), "more/o.xsd": code(3) };
    const path = scratch(files);
    const lengthOf = async (others: string[], exclude: string[]) =>
      (await load(path("t.xsd"), others.map(path), exclude.map(path))).types["o:Code"].length;
    expect([await lengthOf(["more"], []), await lengthOf([], ["a.xsd"])]).toEqual([3, 2]);
    await expect(lengthOf([], [])).rejects.toThrow("both define");
  });

  test("falls back on a bundled schema where the one beside it is broken", async () => {
    const path = scratch({
      "t.xsd": schema(`<import namespace="${EPPCOM}"/>`),
      "eppcom.xsd": `${schema("", `targetNamespace="${EPPCOM}"`)}torn`,
    });
    expect((await load(path("t.xsd"))).namespaces.eppcom.origin).toBe("bundled");
  });
});

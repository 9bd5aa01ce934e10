import { loadProfile } from "eppjson/compiler";
import { expect, test } from "vitest";
import { XSD } from "../../../test/support/small-schemas.js";
import { scratch } from "./scratch.js";

const CLEAN = `<?xml version="1.0" encoding="UTF-8"?>
<xs:schema xmlns:xs="${XSD}" xmlns:t="urn:t" targetNamespace="urn:t">
  <xs:element name="town" type="t:Town">
    <xs:annotation><xs:documentation>A town, such as
      Pärnu.</xs:documentation></xs:annotation>
  </xs:element>
  <xs:simpleType name="Town">
    <xs:restriction base="xs:string">
      <xs:enumeration value="Pärnu"/>
      <xs:enumeration value="Põlva vald"/>
    </xs:restriction>
  </xs:simpleType>
</xs:schema>
`;
const declaring = (encoding: string) => CLEAN.replace("UTF-8", encoding);
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const load = (content: string | Uint8Array) =>
  loadProfile(scratch({ "t.xsd": content })(), { ietf: false });

test("the clean file gives its values and its documentation", async () => {
  const { elements, types } = await load(CLEAN);
  expect(elements["t:town"].doc).toBe("A town, such as Pärnu.");
  expect(types["t:Town"]).toMatchObject({ enumeration: ["Pärnu", "Põlva vald"] });
});

test.each<[string, string | Uint8Array]>([
  ["a byte-order mark", `\uFEFF${CLEAN}`],
  ["UTF-16LE", utf16(`\uFEFF${declaring("UTF-16")}`)],
  ["UTF-16BE", utf16(`\uFEFF${declaring("UTF-16")}`).swap16()],
  ["UTF-16 that still declares UTF-8", utf16(`\uFEFF${CLEAN}`)],
  ["ISO-8859-1", Buffer.from(declaring("ISO-8859-1"), "latin1")],
  ["ISO-8859-15", Buffer.from(declaring("iso-8859-15"), "latin1")],
  ["Windows-1252", Buffer.from(declaring("windows-1252"), "latin1")],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["blank lines before the declaration", `\n \n${CLEAN}`],
  ["no declaration", CLEAN.replace(/.*\n/, "")],
  ["CDATA", CLEAN.replace("A town", "<![CDATA[A town]]>")],
  ["markup in the documentation", CLEAN.replace("A town", "<b>A</b> <i>town</i>")],
  ["character references", CLEAN.replaceAll("ä", "&#228;").replaceAll("õ", "&#xF5;")],
  ["comments and instructions", CLEAN.replace(/>(?=\n)|A to/g, "$&<!-- <a ' --><?p don't ?>")],
  ["single quotes, and spaces in tags", CLEAN.replaceAll('="', ' =\n"').replaceAll('"', "'")],
  ["a line break in a value", CLEAN.replace("Põlva vald", "Põlva\r\nvald")],
  ["spaces around names", CLEAN.replace('"t:Town"', '" t:Town "').replace('"town"', '"town "')],
  ["another prefix", CLEAN.replace(/xs(?=[:=])/g, "xsd")],
  ["no prefix", CLEAN.replace("xmlns:xs", "xmlns").replaceAll("xs:", "")],
  ["its own namespace as the default", CLEAN.replace("xmlns:t", "xmlns").replace("t:Town", "Town")],
  [
    "a DOCTYPE with entities and a default attribute",
    CLEAN.replaceAll("Pärnu", "&town;")
      .replace(' xmlns:t="urn:t"', "")
      .replace(
        "?>",
        `?><!DOCTYPE xs:schema [<!ENTITY town "P&#228;rnu"><!ATTLIST xs:schema xmlns:t CDATA #FIXED "urn:t">]>`,
      ),
  ],
])("%s gives the clean file's profile", async (_, content) => {
  expect(await load(content)).toStrictEqual(await load(CLEAN));
});

test.each<[string, string | Uint8Array]>([
  ["t.xsd:5: The bytes here are not valid UTF-8", Buffer.from(CLEAN, "latin1")],
  ["t.xsd:5: The bytes here are not valid US-ASCII", declaring("US-ASCII")],
  ["t.xsd:1: The encoding EBCDIC-X is not supported", declaring("EBCDIC-X")],
  [
    "t.xsd:13: <restriction> cannot hold <enum>",
    `\r\n${CLEAN.replace("?>", "?><!DOCTYPE a [\n\n\n]>").replace("enumeration", "enum").replaceAll("\n", "\r\n")}`,
  ],
])("names the cause and the line: %s", async (message, content) => {
  await expect(load(content)).rejects.toThrow(message);
});

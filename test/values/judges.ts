import { compileSchemas } from "@eppjson/compiler";
import { createCodec } from "eppjson";
import { libxml2 } from "../support/libxml2.js";

/** A text as character data or an attribute's value, with its white space kept. */
export const escaped = (text: string) =>
  text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A restriction. The base is a built-in type's name or a definition; a list repeats a facet. */
export function restriction(base: string, facets = {}) {
  const written = Object.entries(facets).flatMap(([facet, values]) =>
    [values].flat().map((value) => `<xs:${facet} value="${escaped(String(value))}"/>`),
  );
  const start = base.startsWith("<") ? `>${base}` : ` base="xs:${base}">`;
  return `<xs:simpleType><xs:restriction${start}${written.join("")}</xs:restriction></xs:simpleType>`;
}

const defined = (type: string) => (type.startsWith("<") ? type : restriction(type));

export const list = (item: string) =>
  `<xs:simpleType><xs:list>${defined(item)}</xs:list></xs:simpleType>`;

export const union = (...members: string[]) =>
  `<xs:simpleType><xs:union>${members.map(defined).join("")}</xs:union></xs:simpleType>`;

function schemaOf(type: string) {
  const element = type.startsWith("<") ? `>${type}</xs:element>` : ` type="xs:${type}"/>`;
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:example:t"
    xmlns:u="urn:example:t" targetNamespace="urn:example:t"><xs:element name="v"${element}</xs:schema>`;
}

const documentOf = (text: string) =>
  `<t:v xmlns:t="urn:example:t" xmlns:u="urn:example:t">${escaped(text)}</t:v>`;

/** Reads texts of a type through the compiler and the codec: gives the value or the first issue. */
export function reader(type: string, options?) {
  const profile = compileSchemas([{ file: "t.xsd", text: schemaOf(type) }], { ietf: false });
  const codec = createCodec(profile, options);
  return (text: string) => {
    try {
      return { value: codec.decodeResource(documentOf(text)).resource["#text"] ?? "" };
    } catch (error) {
      if (!error.issues) throw error;
      return { issue: error.issues[0] };
    }
  };
}

/** Whether the codec accepts texts of a type. */
export function ourJudge(type: string) {
  const read = reader(type);
  return (text: string) => read(text).issue === undefined;
}

/** Whether libxml2 accepts texts of a type. */
export function libxml2Judge(type: string) {
  const judge = libxml2([schemaOf(type)]);
  return (text: string) => judge(documentOf(text)) === undefined;
}

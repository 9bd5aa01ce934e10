import type { Model } from "../model/model.js";
import type { Limits } from "../options.js";
import { Reader } from "../xml/reader.js";
import { XmlFault } from "../xml/scanner.js";
import type { TreeAttribute, TreeElement } from "./tree.js";

/** To xmltodict a namespace declaration is an attribute like any other. */
function attributesOf(reader: Reader): TreeAttribute[] {
  const attributes = reader.attributes.slice(0, reader.attributeCount).map((raw) => {
    const { start, end, value } = raw;
    return { name: reader.slice(start, end), value, offset: start, pointer: "" };
  });
  for (const { start, length, uri, depth } of reader.bindings) {
    if (depth !== reader.depth) continue;
    const name = length === 0 ? "xmlns" : `xmlns:${reader.slice(start, start + length)}`;
    attributes.push({ name, value: uri, offset: start + length - name.length, pointer: "" });
  }
  return attributes.sort((a, b) => a.offset - b.offset);
}

function readElement(reader: Reader): TreeElement {
  const { uri, local, tagStart, nameEnd } = reader;
  const element: TreeElement = {
    name: reader.slice(tagStart + 1, nameEnd),
    uri,
    local,
    attributes: attributesOf(reader),
    children: [],
    text: "",
    pointer: "",
    offset: tagStart,
    end: tagStart,
  };
  while (reader.next()) {
    element.text += reader.text;
    element.children.push(readElement(reader));
  }
  element.text += reader.text;
  element.end = reader.at;
  return element;
}

/** The tree of a document, valid or not; undefined where it is not XML, as the codec will say. */
export function treeFromXml(model: Model, xml: string, limits: Limits): TreeElement | undefined {
  const reader = new Reader(xml, limits, {
    unbound: (prefix) => (prefix === "xmlns" ? undefined : (model.uriOf(prefix) ?? "")),
  });
  try {
    reader.open();
    const root = readElement(reader);
    reader.close();
    return root;
  } catch (error) {
    if (error instanceof XmlFault) return undefined;
    throw error;
  }
}

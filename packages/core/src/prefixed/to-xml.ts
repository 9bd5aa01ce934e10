import { escapeAttribute, escapeText } from "../xml/escape.js";
import type { TreeElement } from "./tree.js";

/** The document of a tree. It also fills in the tree's offsets. */
export function treeToXml(root: TreeElement, pretty: boolean): string {
  let xml = `<?xml version="1.0" encoding="UTF-8"?>${pretty ? "\n" : ""}`;

  /** `newline` starts a line at this element's level; it is empty where none may be added. */
  function write(element: TreeElement, newline: string): void {
    const { name, children, text } = element;
    element.offset = xml.length;
    xml += `<${name}`;
    for (const attribute of element.attributes) {
      attribute.offset = xml.length + 1;
      xml += ` ${attribute.name}="${escapeAttribute(attribute.value)}"`;
    }
    if (children.length === 0 && text === "") {
      xml += "/>";
    } else {
      const inner = newline && text === "" && !element.signed ? `${newline}  ` : "";
      xml += `>${escapeText(text)}`;
      for (const child of children) {
        xml += inner;
        write(child, inner);
      }
      xml += `${inner && newline}</${name}>`;
    }
    element.end = xml.length;
  }

  write(root, pretty ? "\n" : "");
  return xml;
}

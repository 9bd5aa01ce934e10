// A document as saxes reads it. Nothing here uses the code under test.
import { SaxesParser } from "saxes";

export const XSI = "http://www.w3.org/2001/XMLSchema-instance";
const XMLNS = "http://www.w3.org/2000/xmlns/";

export interface XmlName {
  uri: string;
  prefix: string;
  local: string;
}

export interface XmlAttribute extends XmlName {
  value: string;
}

export interface XmlElement extends XmlName {
  attributes: XmlAttribute[];
  /** Every prefix in scope, so that the element can move anywhere. */
  scope: Record<string, string>;
  children: (XmlElement | string)[];
}

/** The root element. Throws where saxes finds the text ill-formed. */
export function parseTree(xml: string): XmlElement {
  const parser = new SaxesParser({ xmlns: true, forceXMLVersion: true, defaultXMLVersion: "1.0" });
  const top = newElement({ uri: "", prefix: "", local: "" });
  const open = [top];
  const addText = (text: string) => {
    const { children } = open[open.length - 1];
    if (typeof children.at(-1) === "string") children.push(children.pop() + text);
    else if (text !== "") children.push(text);
  };
  parser.on("opentag", ({ uri, prefix, local, ns, attributes }) => {
    const parent = open[open.length - 1];
    const element: XmlElement = {
      uri,
      prefix,
      local,
      attributes: Object.values(attributes).filter((attribute) => attribute.uri !== XMLNS),
      scope: { ...parent.scope, ...ns },
      children: [],
    };
    parent.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(xml).close();
  return childElements(top)[0];
}

/** Whether saxes finds a text well-formed. */
export function isWellFormed(xml: string): boolean {
  try {
    parseTree(xml);
    return true;
  } catch {
    return false;
  }
}

export function newElement(name: XmlName, ...children: (XmlElement | string)[]): XmlElement {
  const { uri, prefix, local } = name;
  return { uri, prefix, local, attributes: [], scope: {}, children };
}

export function childElements({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => typeof child !== "string");
}

/** An element and all below it, in document order. */
export function descendants(element: XmlElement): XmlElement[] {
  return [element, ...childElements(element).flatMap(descendants)];
}

/** An element's own text. */
export function textOf({ children }: XmlElement): string {
  return children.filter((child) => typeof child === "string").join("");
}

export function attributeOf(element: XmlElement, local: string, uri = ""): string | undefined {
  return element.attributes.find((one) => one.local === local && one.uri === uri)?.value;
}

const reference = (character: string) => `&#${character.charCodeAt(0)};`;
const quoted = (text: string) => `"${text.replace(/[&<"\t\n\r]/g, reference)}"`;
const qname = ({ prefix, local }: XmlName) => (prefix ? `${prefix}:${local}` : local);

/** The text of a tree, with whatever declarations its names need. */
export function writeTree(element: XmlElement, outer: Record<string, string> = { "": "" }): string {
  const scope = { ...outer, ...element.scope };
  for (const { prefix, uri } of element.attributes) if (prefix) scope[prefix] = uri;
  scope[element.prefix] = element.uri;
  const declarations = Object.entries(scope)
    .filter(([prefix, uri]) => outer[prefix] !== uri && prefix !== "xml")
    .map(([prefix, uri]) => ` xmlns${prefix && `:${prefix}`}=${quoted(uri)}`);
  const attributes = element.attributes.map((one) => ` ${qname(one)}=${quoted(one.value)}`);
  const start = `<${qname(element)}${declarations.join("")}${attributes.join("")}`;
  const content = element.children.map((child) =>
    typeof child === "string" ? child.replace(/[&<>\r]/g, reference) : writeTree(child, scope),
  );
  return content.length > 0 ? `${start}>${content.join("")}</${qname(element)}>` : `${start}/>`;
}

import {
  type Datatype,
  type Element,
  escapeAttribute,
  escapeText,
  type Model,
  XML,
} from "@eppjson/core";

/** The text of an element or of an attribute. A QName is in its JSON form. */
export interface Value {
  text: string;
  datatype?: Datatype;
  /** The schema or the caller chose it, so that nothing may replace it. */
  pinned?: boolean;
}

/** An expanded name. */
export interface Named {
  uri: string;
  local: string;
}

/** One attribute of a {@link TreeNode}. */
export interface TreeAttribute extends Named {
  value: Value;
}

/** An element of an example. Examples are made as XML; the codec alone gives them a JSON form. */
export interface TreeNode extends Named {
  /** Absent in open content. */
  element?: Element;
  attributes: TreeAttribute[];
  value?: Value;
  children: TreeNode[];
}

/** An element without a declaration. */
export function openNode(uri: string, local: string, content: string | TreeNode[] = []): TreeNode {
  const node: TreeNode = { uri, local, attributes: [], children: [] };
  if (typeof content === "string") node.value = { text: content };
  else node.children = content;
  return node;
}

/** A node and all below it, in document order. */
export function descendants(node: TreeNode): TreeNode[] {
  return [node, ...node.children.flatMap(descendants)];
}

/** Writes a tree as an indented document, with every namespace declared on its root. */
export function writeTree(model: Model, root: TreeNode): string {
  const prefixes = new Map<string, string>();

  /** The alias without its version, as a registry's frames have it. */
  function prefixFor(uri: string): string {
    const stem = model.aliasOf(uri)?.replace(/-\d.*/, "") ?? "other";
    const taken = [...prefixes.values()];
    let prefix = stem;
    for (let n = 2; taken.includes(prefix); n++) prefix = stem + n;
    return prefix;
  }

  function qualify({ uri, local }: Named): string {
    if (uri === "") return local;
    if (uri === XML) return `xml:${local}`;
    if (!prefixes.has(uri)) prefixes.set(uri, prefixFor(uri));
    return `${prefixes.get(uri)}:${local}`;
  }

  function textOf({ text, datatype }: Value): string {
    if (!datatype?.qualified) return text;
    return text.replace(/\S+/g, (name) => {
      const expanded = model.expand(name);
      return expanded ? qualify({ uri: expanded[0], local: expanded[1] }) : name;
    });
  }

  function write(node: TreeNode, indent: string): string {
    const name = qualify(node);
    const attributes = node.attributes.map(
      (attribute) => ` ${qualify(attribute)}="${escapeAttribute(textOf(attribute.value))}"`,
    );
    let content = node.value ? escapeText(textOf(node.value)) : "";
    const children = node.children.map((child) => write(child, `${indent}  `));
    if (content !== "") content += children.join("");
    else if (children.length > 0)
      content = `\n${indent}  ${children.join(`\n${indent}  `)}\n${indent}`;
    const declarations = node === root ? [...prefixes] : [];
    const xmlns = declarations.map(([uri, prefix]) => ` xmlns:${prefix}="${escapeAttribute(uri)}"`);
    const tag = `${name}${xmlns.join("")}${attributes.join("")}`;
    return content === "" ? `<${tag}/>` : `<${tag}>${content}</${name}>`;
  }

  return write(root, "");
}

// Compares what two documents say, as saxes reads them. Nothing here uses the code under test.
import type { Spacing, Vocabulary } from "./vocabulary.js";
import {
  attributeOf,
  childElements,
  parseTree,
  textOf,
  type XmlElement,
  type XmlName,
  XSI,
} from "./xml-tree.js";

export interface Comparison {
  /** Says where white space may be normalised. Without it, that is everywhere. */
  vocabulary?: Vocabulary;
  /** For the typed style: `1` is `true`, `+01` is `1`, and an empty element is its default. */
  byValue?: boolean;
  /** For invalid frames: the order of children does not count. */
  anyOrder?: boolean;
}

const nameOf = ({ uri, local }: XmlName) => `{${uri}}${local}`;
const byName = (a: XmlName, b: XmlName) =>
  Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b));
const replaced = (text: string) => text.replace(/[\t\n\r]/g, " ");
const collapsed = (text: string) => replaced(text).split(" ").filter(Boolean).join(" ");

/** A text as a list of QNames, so that prefixes do not count. */
function asNames(text: string, { scope }: XmlElement): string {
  return collapsed(text).replace(/([^ :]+:)?([^ ]+)/g, (name, prefix = ":", local) => {
    const uri = scope[prefix.slice(0, -1)] ?? (prefix === ":" ? "" : undefined);
    return uri === undefined ? name : `{${uri}}${local}`;
  });
}

function asValue(text: string): string {
  const value = collapsed(text);
  if (/^[+-]?\d+$/.test(value)) return String(BigInt(value));
  return value === "true" ? "1" : value === "false" ? "0" : value;
}

function dataAttributes({ attributes }: XmlElement) {
  const isHint = ({ uri, local }: XmlName) => uri === XSI && /schemaLocation$/i.test(local);
  return attributes.filter((attribute) => !isHint(attribute)).sort(byName);
}

/** The text before each child element, and after the last. */
function textPieces({ children }: XmlElement): string[] {
  const pieces = [""];
  for (const child of children) pieces.push(typeof child === "string" ? pieces.pop() + child : "");
  return pieces;
}

function sameValue(
  key: string,
  [sent, back]: string[],
  [a, b]: XmlElement[],
  { vocabulary, byValue }: Comparison,
): boolean {
  if (sent === back) return true;
  const entry = vocabulary?.lookUp(key);
  const retyped = attributeOf(a, "type", XSI) !== undefined || key.startsWith("@xsi:");
  const spacing: Spacing = retyped ? "collapse" : (entry?.spacing ?? "collapse");
  if (spacing !== "preserve" && replaced(sent) === back) return true;
  if (spacing === "collapse" && collapsed(sent) === back) return true;
  const qualified = !entry || retyped || entry.types.some(([, local]) => local === "QName");
  if (qualified && asNames(sent, a) === asNames(back, b)) return true;
  if (!byValue || spacing !== "collapse") return false;
  const meant = sent === "" ? (entry?.values ?? [back]) : [sent];
  return meant.some((text) => asValue(text) === asValue(back));
}

function textDifference(a: XmlElement, b: XmlElement, comparison: Comparison): boolean {
  const [sent, back] = [textOf(a), textOf(b)];
  const blank = collapsed(sent + back) === "";
  if (childElements(a).length === 0) {
    // White space is no content in an element that could have children, or has no type.
    const entry = comparison.vocabulary?.lookUp(a.local);
    const textual = entry?.children.length === 0 && entry.types.some(([, t]) => /string/i.test(t));
    return !(blank && !textual) && !sameValue(a.local, [sent, back], [a, b], comparison);
  }
  if (blank) return false;
  if (comparison.anyOrder) return sent.replace(/\s/g, "") !== back.replace(/\s/g, "");
  return textPieces(a).join("\0") !== textPieces(b).join("\0");
}

function difference(a: XmlElement, b: XmlElement, path: string, comparison: Comparison): string {
  const differ = (what: string, sent: unknown, back: unknown) =>
    `${path}: ${what} ${JSON.stringify(sent)} became ${JSON.stringify(back)}`;
  const namesDiffer = (what: string, lists: XmlName[][]) => {
    const [sent, back] = lists.map((list) => list.map(nameOf));
    return sent.join() === back.join() ? "" : differ(what, sent, back);
  };
  const attributes = [a, b].map(dataAttributes);
  const unordered = comparison.anyOrder || /^\/\w+(\/\w+)?\/extension$/.test(path);
  const children = [a, b].map(childElements).map((list) => (unordered ? list.sort(byName) : list));
  const found =
    namesDiffer("the element", [[a], [b]]) ||
    namesDiffer("the attributes", attributes) ||
    namesDiffer("the children", children);
  if (found) return found;
  for (const [i, { uri, local }] of attributes[0].entries()) {
    const key = uri === XSI ? `@xsi:${local}` : `@${local}`;
    const values = attributes.map((list) => list[i].value);
    if (!sameValue(key, values, [a, b], comparison)) return differ(key, values[0], values[1]);
  }
  if (textDifference(a, b, comparison)) return differ("the text", textPieces(a), textPieces(b));
  const [sent, left] = children;
  for (const child of sent) {
    const against = (other: XmlElement) =>
      difference(child, other, `${path}/${child.local}`, comparison);
    const partner = (unordered ? left : [left[0]]).findIndex((other) => !against(other));
    if (partner < 0) return against(left[0]);
    left.splice(partner, 1);
  }
  return "";
}

/**
 * The first thing that `back` has lost, gained or changed against `sent`; undefined where they have
 * the same content. Prefixes, comments, white space between elements, `xsi:schemaLocation` and the
 * order inside the envelope's `<extension>` are not content.
 */
export function contentDifference(
  sent: string,
  back: string,
  comparison: Comparison = {},
): string | undefined {
  const root = parseTree(sent);
  return difference(root, parseTree(back), `/${root.local}`, comparison) || undefined;
}

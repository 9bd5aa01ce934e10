import type { Issue } from "../issue.js";
import type { Model } from "../model/model.js";
import { Positions } from "../text/positions.js";

/** A name with its places on both sides, by which the codec's issues find their JSON. */
export interface Placed {
  /** As it is written, with its prefix. */
  readonly name: string;
  /** The JSON Pointer into the prefixed JSON. */
  pointer: string;
  /** Where it starts in the XML. */
  offset: number;
}

/** An attribute or a namespace declaration. */
export interface TreeAttribute extends Placed {
  readonly value: string;
}

/** An element, between its XML and its prefixed JSON. */
export interface TreeElement extends Placed {
  readonly uri: string;
  readonly local: string;
  readonly attributes: TreeAttribute[];
  children: TreeElement[];
  /** All its pieces of text, joined. */
  text: string;
  /** Where its end tag ends in the XML. */
  end: number;
  /** White space added inside it would change a signature. */
  signed?: boolean;
}

/** The last of some places in rising order that starts at an offset or before it. */
function lastUpTo<T extends Placed>(places: readonly T[], offset: number): T | undefined {
  let [low, high] = [0, places.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (places[middle].offset <= offset) low = middle + 1;
    else high = middle;
  }
  return places[low - 1];
}

function pointerAt(model: Model, root: TreeElement, issue: Issue, offset: number): string {
  let [parent, element] = [root, root];
  for (;;) {
    const child = lastUpTo(element.children, offset);
    if (child === undefined || offset >= child.end) break;
    [parent, element] = [element, child];
  }
  // A missing element is reported at the sibling that follows its place, if there is one.
  if (issue.code === "missing-element") {
    const subject = `<${model.nameOf(element.uri, element.local)}>`;
    return (issue.message.startsWith(subject) ? element : parent).pointer;
  }
  const attribute = lastUpTo(element.attributes, offset);
  return (attribute?.offset === offset ? attribute : element).pointer;
}

/** The offset at which each of some lines starts. */
function lineStarts(xml: string, lines: ReadonlySet<number>): Map<number, number> {
  const starts = new Map([[1, 0]]);
  const positions = new Positions(xml);
  for (const { index, 0: lineEnd } of xml.matchAll(/\r\n?|\n/g)) {
    if (starts.size > lines.size) break;
    const { line } = positions.at(index + lineEnd.length);
    if (lines.has(line)) starts.set(line, index + lineEnd.length);
  }
  return starts;
}

/** The codec suggests a local name, and the key that was meant has a prefix too. */
function withPrefix({ code, message }: Issue, path: string): string {
  const prefix = code === "unexpected-element" && /\/([^/:@]+:)[^/]+(?:\/\d+)?$/.exec(path)?.[1];
  return prefix ? message.replace(/(?<=did you mean ")(?=[^":]+"\?$)/, prefix) : message;
}

/** The codec's issues about a tree's XML, with paths that point into its prefixed JSON. */
export function repoint(model: Model, root: TreeElement, xml: string, issues: Issue[]): Issue[] {
  if (issues.length === 0) return issues;
  const starts = lineStarts(xml, new Set(issues.map(({ line = 1 }) => line)));
  return issues.map((issue) => {
    const { line, column = 1 } = issue;
    if (line === undefined) return { ...issue, path: "" };
    const offset = (starts.get(line) ?? 0) + column - 1;
    const path = pointerAt(model, root, issue, offset);
    return { ...issue, message: withPrefix(issue, path), path };
  });
}

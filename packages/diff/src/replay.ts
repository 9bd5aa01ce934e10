import type { TreeNode } from "@eppjson/codegen/example";
import { type Codec, decodeText, EppError, type Issue, Reader, XmlFault } from "@eppjson/core";
import type { Analysis } from "./analysis.js";
import type { Finding } from "./compare/finding.js";
import type { Root } from "./compare/globals.js";
import { instanceType } from "./compare/graph.js";
import type { Frame, ReplayedFrame } from "./report.js";
import { issuesOf } from "./witness.js";

function readNode(reader: Reader): TreeNode {
  const attributes = reader.attributes.slice(0, reader.attributeCount).map((raw) => {
    return {
      uri: raw.uri,
      local: reader.slice(raw.localStart, raw.end),
      value: { text: raw.value },
    };
  });
  const value = { text: "" };
  const node: TreeNode = { uri: reader.uri, local: reader.local, attributes, value, children: [] };
  for (let more = true; more; ) {
    more = reader.next();
    value.text += reader.text;
    if (more) node.children.push(readNode(reader));
  }
  return node;
}

function readTree(xml: string, { limits }: Codec): TreeNode | undefined {
  try {
    const reader = new Reader(xml, limits);
    reader.open();
    return readNode(reader);
  } catch (error) {
    if (error instanceof XmlFault) return undefined;
    throw error;
  }
}

type Causes = ReplayedFrame["causes"];

/** The changes that a document in the old namespaces runs into, each at its first place. */
function causesOf({ roots, globals, changeOf }: Analysis, document: TreeNode): Causes {
  const paths = new Map<number, string>();
  const blame = (finding: Finding, node: TreeNode, path: string): void => {
    const change = changeOf.get(finding);
    if (change !== undefined && !paths.has(change) && finding.refuses?.(node))
      paths.set(change, path);
  };
  const visit = (node: TreeNode, local?: Pick<Root, "comparison" | "path">): void => {
    const isRoot = ({ uri, comparison }: Root): boolean =>
      uri === node.uri && comparison.subject.old.element.local === node.local;
    const { comparison: declared, path: start = "" } = local ?? roots.find(isRoot) ?? {};
    const retyped = declared?.links.find(({ step }) => step === `(${instanceType(node)})`);
    const [comparison, path] = [retyped?.target ?? declared, start + (retyped?.step ?? "")];
    for (const finding of comparison?.findings ?? []) {
      blame(finding, node, finding.key === undefined ? path : `${path}/${finding.key}`);
    }
    const members = comparison?.content.childrenOf(node) ?? [];
    for (const [index, child] of node.children.entries()) {
      const link = comparison?.links.find(({ member }) => member && member === members[index]);
      visit(child, link && { comparison: link.target, path: path + link.step });
    }
  };
  for (const { finding, path } of globals) blame(finding, document, path);
  visit(document);
  return [...paths].sort(([a], [b]) => a - b).map(([change, path]) => ({ change, path }));
}

/** What would become of a frame under the new version, and through which changes. */
export function replayFrame(replay: Analysis, { name, xml }: Frame): ReplayedFrame {
  const { versions, codecs } = replay;
  const result = (
    outcome: ReplayedFrame["outcome"],
    issues: Issue[],
    causes: Causes = [],
  ): ReplayedFrame => {
    return {
      name,
      outcome,
      causes,
      issues: issues.map(({ message, line }) => ({ message, line })),
    };
  };
  let text: string;
  try {
    text = typeof xml === "string" ? xml : decodeText(xml);
  } catch (error) {
    if (error instanceof EppError) return result("invalid", error.issues);
    throw error;
  }
  const issues = issuesOf(codecs.new, versions.swapDocument("old", text));
  if (issues.length === 0) return result("passes", []);
  const document = readTree(text, codecs.old);
  const causes = document ? causesOf(replay, document) : [];
  const earlier = causes.length > 0 ? [] : issuesOf(codecs.old, text);
  return earlier.length > 0 ? result("invalid", earlier) : result("fails", issues, causes);
}

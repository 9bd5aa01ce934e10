import { type Builder, OTHER_NAMESPACE, openNode, type TreeNode } from "@eppjson/codegen/example";
import { ANY_TYPE, XSI } from "@eppjson/core";
import { both, otherThan, SIDES, type Side } from "../sides.js";
import type { Versions } from "../versions.js";
import { compareArrangement } from "./arrangement.js";
import { compareAttributes } from "./attributes.js";
import { compareChildren } from "./children.js";
import { compareConstraints } from "./constraints.js";
import type { Content } from "./content.js";
import type { Draft, Finding, Subject, Typed } from "./finding.js";
import { compareHolder, type Holding } from "./holder.js";
import { compareJsonForms } from "./json-form.js";

function withText({ element, shape }: Typed, builder: Builder, text?: string): TreeNode {
  const node = builder.element(element, { shape });
  if (text !== undefined) node.value = { text, datatype: shape.datatype, pinned: true };
  return node;
}

function isNil({ attributes }: TreeNode): boolean {
  return attributes.some(({ uri, local }) => uri === XSI && local === "nil");
}

/** What an element declares about its text; mixed content takes any. */
function holdingOf(versions: Versions, side: Side, { element, shape }: Typed): Holding | undefined {
  const type = shape.definition.text ?? (shape.mixed ? "xs:string" : undefined);
  if (type === undefined) return undefined;
  const { fixed, default: implied } = element.declaration;
  return { datatype: versions.models[side].datatype(type), type, fixed, default: implied };
}

function compareText(versions: Versions, subject: Subject): Finding[] {
  const { old, new: next } = both((side) => holdingOf(versions, side, subject[side]));
  const read = (node: TreeNode): string | undefined =>
    isNil(node) ? undefined : (node.value?.text ?? "");
  if (old && next) {
    const build = (side: Side, builder: Builder, text: string): TreeNode =>
      withText(subject[side], builder, text);
    return compareHolder(versions, { old, new: next, build, read });
  }
  const holding = old ?? next;
  if (!holding) return [];
  const draft = (side: Side, text?: string): Draft => {
    return { side, build: (builder) => withText(subject[side], builder, text) };
  };
  const side = old ? "old" : "new";
  const drafts = [draft(side, subject[side].shape.mixed ? "Example text" : undefined)];
  const implied = holding.fixed ?? holding.default;
  const required = implied === undefined && typeof holding.datatype.read("", true) !== "string";
  if (required) drafts.push(draft(otherThan(side)));
  if (old) {
    const refuses = (node: TreeNode): boolean => Boolean(read(node)?.trim());
    return [{ rule: "text-removed", message: "It no longer holds text.", drafts, refuses }];
  }
  if (!required) return [{ rule: "text-added", message: "It may now hold text.", drafts }];
  return [
    { rule: "required-text-added", message: "It must now hold text.", drafts, refuses: () => true },
  ];
}

function compareNillable(subject: Subject): Finding[] {
  const mayBeNil = ({ element }: Typed): boolean => element.nillable && element.fixed === undefined;
  const side = SIDES.find((one) => mayBeNil(subject[one]) && !mayBeNil(subject[otherThan(one)]));
  if (!side) return [];
  const { element, shape } = subject[side];
  const drafts: Draft[] = [
    { side, build: (builder) => builder.element(element, { shape, nil: true }) },
  ];
  return side === "new"
    ? [{ rule: "nillable-added", message: "It may now be nil.", drafts }]
    : [{ rule: "nillable-removed", message: "It may no longer be nil.", drafts, refuses: isNil }];
}

/** `xs:anyType` takes everything, so that there is one thing to say about it. */
function compareUntyped(subject: Subject, side: Side): Finding[] {
  const { element, shape } = subject[side];
  const note = { uri: OTHER_NAMESPACE, local: "note" };
  const contents: Partial<TreeNode>[] = [
    {},
    { value: { text: "Example text" } },
    { children: [openNode(note.uri, note.local)] },
    { attributes: [{ ...note, value: { text: "example" } }] },
  ];
  const drafts = contents.map((content): Draft => {
    return { side, build: (builder) => ({ ...builder.element(element, { shape }), ...content }) };
  });
  const { form, datatype } = subject[otherThan(side)].shape;
  const kind = form === "empty" ? "none" : `only ${datatype?.definition.builtin ?? form}`;
  if (side === "new") {
    const message = `It now takes any content (it took ${kind}).`;
    return [{ rule: "type-generalized", message, origin: ANY_TYPE, drafts, tentative: true }];
  }
  const message = `It took any content, and now takes ${kind}.`;
  const refuses = ({ children, attributes, value }: TreeNode): boolean =>
    children.length + attributes.length > 0 || Boolean(value?.text) || form !== "empty";
  return [{ rule: "type-narrowed", message, origin: ANY_TYPE, drafts, tentative: true, refuses }];
}

/** The differences in one element, apart from those within its children. */
export function compareElement(content: Content): Finding[] {
  const { versions, subject } = content;
  const untyped = SIDES.filter((side) => subject[side].shape.untyped);
  const findings = [...compareNillable(subject), ...compareConstraints(versions, subject)];
  if (untyped.length === 1) {
    findings.push(...compareUntyped(subject, untyped[0]));
  } else if (untyped.length === 0) {
    findings.push(
      ...compareText(versions, subject),
      ...compareAttributes(versions, subject),
      ...compareChildren(content),
      ...compareArrangement(content),
    );
  }
  if (untyped[0] === "new") return findings;
  return [...findings, ...compareJsonForms(subject, versions.style, findings)];
}

import type { Builder, TreeAttribute, TreeNode } from "@eppjson/codegen/example";
import { type Attribute, admits, toAttribute, XSI } from "@eppjson/core";
import { type Both, both, otherThan, SIDES, type Side } from "../sides.js";
import type { Versions } from "../versions.js";
import { type Draft, type Finding, inNamespace, type Subject } from "./finding.js";
import { compareHolder } from "./holder.js";
import { compareWildcards } from "./wildcards.js";

type Name = Pick<Attribute, "uri" | "local">;

function isNamed(name: Name): (attribute: Name) => boolean {
  return ({ uri, local }) => uri === name.uri && local === name.local;
}

/** The smallest instance of an element with an attribute of a text, or of any. */
function withAttribute(
  subject: Subject,
  side: Side,
  builder: Builder,
  attribute: Attribute | Name,
  text?: string,
): TreeNode {
  const { element, shape } = subject[side];
  const node = builder.element(element, { shape });
  const { uri, local } = attribute;
  const made: TreeAttribute =
    "key" in attribute ? builder.attribute(node, attribute) : { uri, local, value: { text: "" } };
  if (text !== undefined) made.value = { ...made.value, text, pinned: true };
  node.attributes = [...node.attributes.filter((one) => !isNamed(attribute)(one)), made];
  return node;
}

function smallest(subject: Subject, side: Side): Draft {
  const { element, shape } = subject[side];
  return { side, build: (builder) => builder.element(element, { shape }) };
}

/** The global attributes that a type's wildcard looks up. */
function admittedAttributes(versions: Versions, subject: Subject, side: Side): Attribute[] {
  const model = versions.models[side];
  const { anyAttribute, attributes } = subject[side].shape;
  if (!anyAttribute || anyAttribute.process === "skip") return [];
  return Object.values(model.profile.attributes)
    .map((declaration) => toAttribute(model, declaration, []))
    .filter((one) => admits(anyAttribute, one.uri) && !attributes.some(isNamed(one)))
    .filter(({ uri }) => versions.pairing.compared.some((pair) => pair[side] === uri));
}

/** An attribute that one version declares, and the other does not. */
function compareOwn(versions: Versions, subject: Subject, side: Side, own: Attribute): Finding[] {
  const other = otherThan(side);
  const { key, required, local } = own;
  const twin = subject[other].shape.attributes.some((one) => one.key === key);
  const label = twin ? inNamespace(key, own.uri) : key;
  const present: Draft = { side, build: (builder) => withAttribute(subject, side, builder, own) };
  const drafts = required ? [present, smallest(subject, other)] : [present];
  const name = { uri: versions.swap(side, own.uri), local };
  const wildcard = subject[other].shape.anyAttribute;
  const findings: Finding[] = [];
  if (wildcard && wildcard.process !== "strict" && admits(wildcard, name.uri)) {
    const unchecked = ["", "? ?".repeat(100)].map((text): Draft => {
      return {
        side: other,
        build: (builder) => withAttribute(subject, other, builder, name, text),
      };
    });
    const rule = side === "new" ? "wildcard-narrowed" : "wildcard-widened";
    const message = `${key} is ${side === "new" ? "now" : "no longer"} checked against a type.`;
    findings.push({ rule, message, key, drafts: unchecked, tentative: true });
    drafts.push(...unchecked);
  }
  const has = ({ attributes }: TreeNode): boolean =>
    attributes.some(isNamed(side === "old" ? own : name));
  if (side === "old") {
    findings.push({
      rule: "attribute-removed",
      message: `${label} is removed.`,
      key,
      drafts,
      refuses: has,
    });
  } else if (required) {
    const message = `${label} is added, and required.`;
    findings.push({
      rule: "required-attribute-added",
      message,
      key,
      drafts,
      refuses: (node) => !has(node),
    });
  } else {
    findings.push({ rule: "attribute-added", message: `${label} is added.`, key, drafts });
  }
  return findings;
}

function compareShared(versions: Versions, subject: Subject, pair: Both<Attribute>): Finding[] {
  const { key } = pair.new;
  const read = (node: TreeNode): string | undefined =>
    node.attributes.find(isNamed(pair.old))?.value.text;
  const holdings = both((side) => {
    const { datatype, declaration, fixed, required } = pair[side];
    // The default of an attribute that cannot be absent means nothing.
    const counts = !required && !pair[otherThan(side)].required;
    return {
      datatype,
      type: declaration.type,
      fixed,
      default: counts ? declaration.default : undefined,
    };
  });
  const findings = compareHolder(versions, {
    ...holdings,
    key,
    build: (side, builder, text) => withAttribute(subject, side, builder, pair[side], text),
    read,
  });
  if (pair.new.required && !pair.old.required) {
    const refuses = (node: TreeNode): boolean => read(node) === undefined;
    const drafts = [smallest(subject, "old")];
    findings.push({
      rule: "became-required",
      message: `${key} is now required.`,
      key,
      drafts,
      refuses,
    });
  } else if (pair.old.required && !pair.new.required) {
    const drafts = [smallest(subject, "new")];
    findings.push({ rule: "became-optional", message: `${key} is now optional.`, key, drafts });
  }
  if (pair.old.key !== key) {
    const message = `The JSON key is now "${key}" (was "${pair.old.key}").`;
    findings.push({ rule: "key-changed", message, key, drafts: [] });
  }
  return findings;
}

function compareAnyAttribute(versions: Versions, subject: Subject): Finding[] {
  const wildcards = both((side) => [subject[side].shape.anyAttribute ?? []].flat());
  return compareWildcards(versions, wildcards, "Attributes").map((finding) => {
    const { rule, message, side, uris, refused } = finding;
    const model = versions.models[side];
    const globals = Object.values(model.profile.attributes).map((one) =>
      toAttribute(model, one, []),
    );
    const declared = globals.filter(({ uri }) => uris.includes(uri) || uris.length > 1);
    const drafts = [
      ...(refused === "invalid" ? [] : uris).map(
        (uri) => [{ uri, local: "note" }, "example"] as const,
      ),
      ...declared.map((one) => [one, refused === "invalid" ? "? ?" : undefined] as const),
    ].map(([name, text]): Draft => {
      return { side, build: (builder) => withAttribute(subject, side, builder, name, text) };
    });
    const isOpen = (one: Name): boolean =>
      one.uri !== XSI && !subject.old.shape.attributes.some(isNamed(one));
    const refuses = (node: TreeNode): boolean => side === "old" && node.attributes.some(isOpen);
    return { rule, message, key: "@*", drafts, refuses, tentative: refused === "invalid" };
  });
}

/** The differences in an element's attributes. */
export function compareAttributes(versions: Versions, subject: Subject): Finding[] {
  const byId = both((side) => {
    const all = [...subject[side].shape.attributes, ...admittedAttributes(versions, subject, side)];
    return new Map(all.map((attribute) => [versions.idOf(side, attribute), attribute]));
  });
  const findings = compareAnyAttribute(versions, subject);
  for (const side of SIDES) {
    for (const [id, own] of byId[side]) {
      const other = byId[otherThan(side)].get(id);
      const open = subject[otherThan(side)].shape.anyAttribute;
      if (other && side === "old") {
        findings.push(...compareShared(versions, subject, { old: own, new: other }));
      } else if (
        !other &&
        (subject[side].shape.attributes.includes(own) || open?.process === "strict")
      ) {
        findings.push(...compareOwn(versions, subject, side, own));
      }
    }
  }
  return findings;
}

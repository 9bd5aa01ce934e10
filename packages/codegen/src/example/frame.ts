import {
  admits,
  type Element,
  type Field,
  isWrapper,
  type Leaf,
  likelyPlacement,
  type Model,
  namingOf,
  type Placement,
  usageOf,
} from "@eppjson/core";
import { Builder } from "./builder.js";
import { childrenWith, type Wanted } from "./children.js";
import type { TreeNode } from "./tree.js";

function fieldOf(element: Element | undefined, key: string): Field | undefined {
  return element?.shape.fields.find((field) => field.key === key);
}

/** The way from the envelope's root to each type that it declares itself, such as `login`. */
export function envelopeTypes(model: Model): Map<string, Field[]> {
  const root = model.envelopes[0]?.root;
  const types = new Map<string, Field[]>();
  for (const field of root?.shape.fields ?? []) {
    if (field.element.role === "resource") types.set(field.key, [field]);
    if (field.element.role !== "command") continue;
    for (const verb of field.element.shape.fields) {
      if (verb.element.role === "resource") types.set(verb.key, [field, verb]);
    }
  }
  return types;
}

/** Puts a node among the children of another, where the content model has room for it. */
function insert(plain: Builder, parent: TreeNode, field: Field | undefined, node?: TreeNode): void {
  const shape = parent.element?.shape;
  if (!shape || !field || parent.children.some(({ local }) => local === field.element.local))
    return;
  const later = parent.children.findIndex(({ local }) =>
    shape.fields.some((one) => one.element.local === local && one.index > field.index),
  );
  const position = later < 0 ? parent.children.length : later;
  parent.children.splice(position, 0, node ?? plain.element(field.element));
}

/** A carrier (a verb, `<resData>`, `<extension>`) around a global element, if it admits that. */
function carry(plain: Builder, carrier: Element, node: TreeNode): TreeNode | undefined {
  const wanted: Wanted = (leaf: Leaf) =>
    leaf.kind === "slot"
      ? admits(leaf.slot.wildcard, node.uri)
      : leaf.element.name === node.element?.name;
  const { content } = carrier.shape;
  const fits = content && childrenWith(plain.costs, content, wanted, 1).some(wanted);
  return fits ? plain.around(carrier, wanted, node) : undefined;
}

/** The envelope around a node that stands at the end of a way from its root. */
function enclose(plain: Builder, way: Field[], node: TreeNode, extension?: TreeNode): TreeNode {
  const { root } = plain.model.envelopes[0];
  let inner = node;
  for (let depth = way.length - 1; depth >= 0; depth--) {
    const parent = way[depth - 1]?.element ?? root;
    const wanted: Wanted = (leaf) => leaf.kind === "field" && leaf.field === way[depth];
    inner = plain.around(parent, wanted, inner);
    if (parent === root) break;
    const extensions = fieldOf(parent, "extension");
    const carried = extension && extensions && carry(plain, extensions.element, extension);
    if (carried) insert(plain, inner, extensions, carried);
    insert(plain, inner, fieldOf(parent, "clTRID"));
  }
  return inner;
}

/** The frame of one of the envelope's own types. */
export function envelopeFrame(builder: Builder, way: Field[], extension?: TreeNode): TreeNode {
  const node = builder.element(way[way.length - 1].element);
  return enclose(new Builder(builder.model), way, node, extension);
}

/** The object that an extension most likely extends: the one its namespace names, or a domain. */
function hostOf(
  plain: Builder,
  node: TreeNode,
  { direction, verb }: Placement,
): Element | undefined {
  const { model, costs } = plain;
  const extension = node.element as Element;
  const commands = Object.keys(model.profile.elements).filter((name) => {
    const { directions, roles, verbs } = usageOf(model, name);
    return roles.includes("object") && directions.includes("command") && verbs.includes(verb);
  });
  const hosts = commands
    .map((name) => (direction === "command" ? name : usageOf(model, name).response))
    .flatMap((name) => model.element(name ?? "") ?? [])
    .filter((one) => one.uri !== extension.uri && costs.element(one) < Infinity);
  const wrapped = isWrapper(extension) ? node.children[0]?.children[0]?.local : "";
  const hints = `${extension.uri} ${extension.local} ${wrapped}`;
  const object = /contact|email/i.test(hints) ? "contact" : "domain";
  const named = hosts.filter(({ alias }) => alias.startsWith(object));
  // A registry with a mapping of its own does not take the bundled one.
  const own = named.filter(({ alias }) => !model.profile.namespaces[alias]?.origin);
  const best = own.length > 0 ? own : named;
  return best.find(({ alias }) => alias === object) ?? best[0] ?? hosts[0];
}

/** The frame of a protocol extension (RFC 3735, section 2.1). */
function protocolFrame(plain: Builder, node: TreeNode): TreeNode | undefined {
  const extension = fieldOf(plain.model.envelopes[0].root, "extension");
  if (!extension) return undefined;
  const carried = carry(plain, extension.element, node);
  return carried && enclose(plain, [extension], carried);
}

/** A frame that holds a global element: as its object, or as the extension of a small one. */
export function frameAround(model: Model, node: TreeNode): TreeNode | undefined {
  const element = node.element as Element;
  const root = model.envelopes[0]?.root;
  if (!root || model.envelopes.some((envelope) => envelope.root.name === element.name)) {
    return root && node;
  }
  const plain = new Builder(model);
  const inner = isWrapper(element) ? node.children.at(0) : undefined;
  const placement = { ...likelyPlacement(model, element), ...(inner && namingOf(inner.local)) };
  const { direction, role, verb } = placement;
  const protocol = role === "protocol" ? protocolFrame(plain, node) : undefined;
  if (protocol) return protocol;
  const own = direction === "command" ? envelopeTypes(model).get(verb) : undefined;
  if (own) return envelopeFrame(plain, own, node);

  const part = root.shape.fields.find((field) => field.element.role === direction);
  const carriers = part?.element.shape.fields.filter((field) => field.element.role === "objects");
  const carrier = carriers?.find(({ key }) => key === verb) ?? carriers?.[0];
  if (!part || !carrier) return undefined;

  // Not every verb is answered with data.
  const fallback = { ...placement, verb: "info" };
  const host =
    role === "object"
      ? undefined
      : (hostOf(plain, node, placement) ??
        (direction === "response" ? hostOf(plain, node, fallback) : undefined));
  const carried = carry(plain, carrier.element, host ? plain.element(host) : node);
  return carried && enclose(plain, [part, carrier], carried, host && node);
}

import {
  type Attribute,
  type Datatype,
  type Element,
  type Leaf,
  type Model,
  type Shape,
  type Wildcard,
  XSI,
} from "@eppjson/core";
import {
  allChildren,
  childrenWith,
  fewestChildren,
  randomChildren,
  type Wanted,
} from "./children.js";
import { type Costs, cheapest, costsOf } from "./costs.js";
import { keyedNames } from "./identity.js";
import type { Setting } from "./plausible.js";
import type { Random } from "./random.js";
import type { TreeAttribute, TreeNode, Value } from "./tree.js";
import { hasValue, pickValue } from "./values.js";
import { namespaceFor, undeclaredNode } from "./wildcards.js";

/** Past these, only what is required is added, so that recursive and wide schemas stay small. */
const ENOUGH_ELEMENTS = 600;
const ENOUGH_DEPTH = 12;

/** How much a {@link Builder} adds. With neither member it adds only what is required. */
export interface Appetite {
  full?: boolean;
  random?: Random;
}

/** What the caller decides about one element. */
export interface Plan {
  /** Another type than the declared one, to be named by `xsi:type`. */
  shape?: Shape;
  /** The children in order: finished ones, and places that are still to be filled. */
  children?: (Leaf | TreeNode)[];
  /** The local name of the element around it. */
  parent?: string;
  /** How many namesakes come before it or its ancestors, so that repeats get other values. */
  position?: number;
  nil?: boolean;
}

/** Builds valid elements, apart from the rules that span a document: see `settleIdentities`. */
export class Builder {
  readonly costs: Costs;
  readonly #ancestors: { element: Element; shape: Shape }[] = [];
  #built = 0;

  constructor(
    readonly model: Model,
    readonly appetite: Appetite = {},
  ) {
    this.costs = costsOf(model);
  }

  /** An instance of an element, whose cost must be finite. */
  element(element: Element, plan: Plan = {}): TreeNode {
    const { uri, local } = element;
    const shape = plan.shape ?? this.#shapeOf(element);
    const { full, random } = this.#appetiteFor(shape);
    const node: TreeNode = { uri, local, element, attributes: [], children: [] };
    this.#built++;
    this.#ancestors.push({ element, shape });

    if (shape.name !== element.declaration.type) {
      const value = { text: shape.name, datatype: this.model.datatype("xs:QName"), pinned: true };
      node.attributes.push({ uri: XSI, local: "type", value });
    }
    const keyed = this.#ancestors.flatMap((ancestor) => keyedNames(ancestor.element));
    for (const attribute of shape.attributes) {
      const wanted = full || random?.oneIn(2) || keyed.includes(`@${attribute.local}`);
      if (attribute.required || (wanted && hasValue(this.model, attribute.datatype))) {
        node.attributes.push(this.attribute(node, attribute, plan.position));
      }
    }

    const mayBeNil = element.nillable && element.fixed === undefined && !plan.children;
    const needsNil = (): boolean => this.costs.shape(shape) === Infinity;
    if (plan.nil || (mayBeNil && (random?.oneIn(4) || needsNil()))) {
      node.attributes.push({ uri: XSI, local: "nil", value: { text: "true" } });
    } else if (element.fixed !== undefined) {
      node.value = { text: element.fixed, datatype: shape.datatype, pinned: true };
    } else if (shape.datatype) {
      // Beside a status's code, the text is a remark on it.
      const name = shape.byKey.has("@s") ? "reason" : local;
      const setting = { name, parent: plan.parent, uri, type: name === local ? shape.name : "" };
      node.value = this.#value(shape.datatype, setting, element.implied, plan.position);
    } else {
      const children = plan.children ?? this.#children(shape, { full, random }, keyed);
      node.children = this.#fill(children, local, plan.position);
      const speaks = random ? random.oneIn(2) : !shape.untyped && children.length === 0;
      if (shape.mixed && speaks) node.value = { text: "Example text" };
    }
    this.#ancestors.pop();
    return node;
  }

  /** The smallest instance of an element that has a given child, in a given place. */
  around(element: Element, wanted: Wanted, child: TreeNode, plan: Plan = {}): TreeNode {
    const { content } = plan.shape ?? element.shape;
    const children: Plan["children"] = content && childrenWith(this.costs, content, wanted, 1);
    const position = (children as Leaf[] | undefined)?.findIndex(wanted) ?? -1;
    if (children && position >= 0) children[position] = child;
    return this.element(element, { ...plan, children });
  }

  /** An instance of an attribute of a node. */
  attribute(owner: TreeNode, attribute: Attribute, position = 0): TreeAttribute {
    const { uri, local, datatype, fixed, declaration } = attribute;
    if (fixed !== undefined) return { uri, local, value: { text: fixed, datatype, pinned: true } };
    const setting = { name: local, parent: owner.local, uri: owner.uri, type: declaration.type };
    return { uri, local, value: this.#value(datatype, setting, declaration.default, position) };
  }

  /** An element that a wildcard admits. */
  wildcard(wildcard: Wildcard): TreeNode {
    const { costs, model } = this;
    const filler = wildcard.process === "strict" ? costs.filler(wildcard) : undefined;
    if (!filler) return undeclaredNode(model, namespaceFor(wildcard));
    const { random } = this.#appetiteFor(filler.shape);
    const other = random?.pick(costs.admitted(wildcard));
    return this.element(other && costs.element(other) < 10 ? other : filler);
  }

  #appetiteFor(shape: Shape): Appetite {
    const repeats = this.#ancestors.filter((ancestor) => ancestor.shape === shape).length;
    const recurs = repeats > (this.appetite.random ? 1 : 0);
    const enough = this.#built > ENOUGH_ELEMENTS || this.#ancestors.length > ENOUGH_DEPTH;
    return recurs || enough ? {} : this.appetite;
  }

  #shapeOf(element: Element): Shape {
    const { costs } = this;
    const shapes = costs.shapesOf(element).filter((shape) => costs.shape(shape) < Infinity);
    const { random } = this.#appetiteFor(element.shape);
    if (random && shapes.length > 1) return random.pick(shapes);
    return cheapest(shapes, (shape) => costs.shape(shape)) ?? element.shape;
  }

  #value(datatype: Datatype, setting: Setting, implied: string | undefined, position = 0): Value {
    const { random } = this.appetite;
    const text = pickValue(this.model, datatype, { setting, implied, position, random });
    return { text: text ?? "", datatype };
  }

  #children({ content }: Shape, { full, random }: Appetite, keyed: string[]): Leaf[] {
    const { costs } = this;
    if (!content) return [];
    const isKeyed = (leaf: Leaf): boolean =>
      leaf.kind === "field" && keyed.includes(leaf.element.local);
    const all = full || keyed.length > 0 ? allChildren(costs, content) : [];
    const fewest = fewestChildren(costs, content);
    const nested = new Set(this.#ancestors.map(({ shape }) => shape)).size < this.#ancestors.length;
    const lacksKey = !nested && all.some((leaf) => isKeyed(leaf) && !fewest.includes(leaf));
    if (random) return randomChildren(costs, content, random, full || lacksKey);
    return full || lacksKey ? all : fewest;
  }

  #fill(children: (Leaf | TreeNode)[], parent: string, first = 0): TreeNode[] {
    const counts = new Map<string, number>();
    return children.map((child) => {
      if (!("kind" in child)) return child;
      if (child.kind === "slot") return this.wildcard(child.slot.wildcard);
      const position = counts.get(child.field.key) ?? first;
      counts.set(child.field.key, position + 1);
      return this.element(child.element, { parent, position });
    });
  }
}

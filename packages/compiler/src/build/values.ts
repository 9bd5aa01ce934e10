import { Fault, isNcName, type Name, type NameScope } from "@eppjson/core";
import type { Node } from "../read/node.js";
import { fail } from "../schema-error.js";
import type { Definitions } from "./definitions.js";

/** A `default` or a `fixed`. */
export interface ValueConstraint {
  default?: string;
  fixed?: string;
}

function scopeOf(definitions: Definitions, node: Node): NameScope {
  return (qname) => {
    const colon = qname.indexOf(":");
    const uri = node.scope.get(qname.slice(0, Math.max(colon, 0)));
    const local = qname.slice(colon + 1);
    return uri === undefined || !isNcName(local) ? undefined : definitions.symbols.name(uri, local);
  };
}

/** Checks and normalises a value that a node gives for a simple type. */
export function readValue(definitions: Definitions, node: Node, key: string, type: Name): string {
  const text = node.attributes[key] as string;
  const value = definitions.datatype(type).read(text, false, scopeOf(definitions, node));
  if (!(value instanceof Fault)) return value;
  const what = key === "value" ? node.kind : key;
  return fail(
    node,
    `The ${what} value "${text}" does not fit its type: expected ${value.expected}`,
  );
}

/** Whether two values are equal in a simple type. */
function sameValue(definitions: Definitions, type: Name, a: string, b: string): boolean {
  const datatype = definitions.datatype(type);
  const identity = (text: string): string => {
    const value = datatype.qualified ? text : datatype.read(text, false);
    return value instanceof Fault ? text : datatype.identity(value);
  };
  return identity(a) === identity(b);
}

/** Whether a declaration has the fixed value, if any, of the one that it restricts or refers to. */
export function keepsFixed(
  definitions: Definitions,
  own: ValueConstraint & { type: Name },
  base: ValueConstraint,
): boolean {
  if (base.fixed === undefined || own.fixed === undefined) return base.fixed === undefined;
  const type = definitions.type(own.type);
  const text = type.kind === "simple" ? own.type : (type.text ?? "xs:string");
  return sameValue(definitions, text, own.fixed, base.fixed);
}

/** Whether a simple type is `xs:ID`, or restricts it. */
export function isId(definitions: Definitions, name: Name): boolean {
  const type = definitions.type(name);
  return type.kind === "simple" && type.builtin === "ID";
}

/** A node's checked `default` or `fixed`. */
export function readValueConstraint(
  definitions: Definitions,
  node: Node,
  type: Name,
): ValueConstraint {
  const { attributes } = node;
  const key = attributes.fixed === undefined ? "default" : "fixed";
  if (attributes[key] === undefined) return {};
  if (key === "fixed" && attributes.default !== undefined) {
    fail(node, `<${node.kind}> cannot have both "default" and "fixed"`);
  }
  if (isId(definitions, type)) fail(node, `An ID cannot have a ${key} value`);
  const value = readValue(definitions, node, key, type);
  return { [key]: definitions.datatype(type).qualified ? value : attributes[key] };
}

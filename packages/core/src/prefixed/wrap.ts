import type { Model } from "../model/model.js";
import type { Shape } from "../model/shape.js";
import { localOf } from "../text/names.js";
import { quote } from "../text/phrases.js";
import { didYouMean } from "../text/suggest.js";

/**
 * The elements that JSON with these keys leaves out around itself. The clients of epp-restapi send
 * `{"check": …}` for `<epp><command><check>`, and `{"hello": null}` for `<epp><hello/>`.
 */
export function impliedAncestors(model: Model, keys: readonly string[]): string[] {
  const root = model.envelopes[0]?.root;
  if (root === undefined || keys.includes(root.local)) return [];
  const hasChild = (shape: Shape, except?: string): boolean =>
    shape.fields.some(({ key }) => key !== except && keys.includes(key));
  const command = root.shape.fields.find(({ element }) => element.role === "command");
  // `extension` alone is the protocol's own; beside a verb it is the command's.
  if (command && hasChild(command.element.shape, "extension")) {
    return keys.includes(command.key) ? [root.local] : [root.local, command.key];
  }
  return hasChild(root.shape) ? [root.local] : [];
}

/** Says that a first key without a namespace is none that a frame could start with, if so. */
export function unknownStart(model: Model, key: string): string | undefined {
  const roots = model.envelopes.map(({ root }) => root);
  if (key !== localOf(key) || model.element(key) || roots.some(({ local }) => local === key)) {
    return undefined;
  }
  const parts = roots[0]?.shape.fields ?? [];
  const verbs = parts.find(({ element }) => element.role === "command")?.element.shape.fields ?? [];
  const known = [...roots.map(({ local }) => local), ...[...parts, ...verbs].map(({ key }) => key)];
  const hint = didYouMean(key, known) || ': expected "epp", or a command such as "check"';
  return `No frame starts with the key ${quote(key)}${hint}`;
}

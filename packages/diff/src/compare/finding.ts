import type { Builder, TreeNode } from "@eppjson/codegen/example";
import type { Element, Shape } from "@eppjson/core";
import type { RuleName } from "../rules.js";
import type { Both, Side } from "../sides.js";

/** An element with its type: the declared one, or one that `xsi:type` names. */
export interface Typed {
  element: Element;
  shape: Shape;
}

/** One element in both versions. */
export type Subject = Both<Typed>;

/** An attempt at a witness: an instance of the subject that only one version should accept. */
export interface Draft {
  side: Side;
  build(builder: Builder): TreeNode | undefined;
}

/** A difference in one element. It becomes a change once its places are known. */
export interface Finding {
  rule: RuleName;
  /** It names no place, so that it holds wherever the type is used. */
  message: string;
  /** The key of the child or attribute that it is about; absent for the element itself. */
  key?: string;
  /** The named type that it comes from. Equal findings of one origin are one change. */
  origin?: string;
  drafts: Draft[];
  /** It is reported only if one of its drafts proves it. */
  tentative?: boolean;
  /** Whether it makes the new version refuse an instance of the element. */
  refuses?(instance: TreeNode): boolean;
}

/** Texts in quotation marks, and no more of them than a line holds. */
export function quoted(texts: readonly string[], most = 12): string {
  const shown = texts.slice(0, most).map((text) => {
    return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text);
  });
  return shown.join(", ") + (texts.length > most ? ` and ${texts.length - most} more` : "");
}

/** A name with its namespace, where only that tells it from another. */
export function inNamespace(label: string, uri: string): string {
  return `${label} ${uri ? `of ${uri}` : "without a namespace"}`;
}

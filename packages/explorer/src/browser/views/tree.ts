import type { Shape } from "@eppjson/core";
import type { Row } from "../content/fields.js";
import type { Phrase } from "../content/wording.js";
import { type Content, h } from "./dom.js";

/** How a tree starts out. */
export interface Unfolding {
  /** Objects are open down to this depth. */
  depth: number;
  /** The keys down to a field to point out. */
  path: string[];
}

function sentence([first, ...rest]: Phrase): Content {
  const opening = typeof first === "string" ? first[0].toUpperCase() + first.slice(1) : first;
  const parts = [opening, ...rest].map((part) =>
    typeof part === "string" ? part : h("code", {}, part.code),
  );
  return [parts, ". "];
}

function headOf({ key, heading, xml, presence, count, notes, doc }: Row): Content {
  return [
    h(
      "span",
      { class: "name" },
      key === undefined
        ? h("span", { class: "heading" }, heading)
        : h("code", { class: "key" }, key),
      presence && [" ", h("span", { class: presence }, presence)],
      count && [" ", h("span", { class: "count" }, count)],
      xml && [" ", h("code", { class: "xml-name" }, xml)],
    ),
    doc && h("span", { class: "doc" }, doc),
    notes.length > 0 && h("span", { class: "notes" }, notes.map(sentence)),
  ];
}

function itemOf(row: Row, { depth, path }: Unfolding, ancestors: Shape[]): HTMLElement {
  const { key, children, shape } = row;
  const onPath = key !== undefined && key === path[0];
  const className = onPath && path.length === 1 ? "row sought" : "row";
  if (children === undefined) return h("li", {}, h("div", { class: className }, headOf(row)));
  if (shape === undefined) {
    const members = treeView(children(), { depth, path }, ancestors);
    return h("li", { class: "group" }, h("div", { class: "row" }, headOf(row)), members);
  }

  // Children are made when they are opened, since a type may contain itself.
  const details = h("details", {}, h("summary", { class: className }, headOf(row)));
  const unfold = (): void => {
    if (details.children.length > 1) return;
    const below = { depth: depth - 1, path: onPath ? path.slice(1) : [] };
    details.append(treeView(children(), below, [...ancestors, shape]));
  };
  details.addEventListener("toggle", unfold);
  // A value with optional attributes reads well without them.
  const worthOpening = depth > 0 && (row.notes.length === 0 || depth > 1);
  details.open = (onPath && path.length > 1) || (worthOpening && !ancestors.includes(shape));
  if (details.open) unfold();
  return h("li", {}, details);
}

/** Rows as nested lists. */
export function treeView(rows: Row[], unfolding: Unfolding, ancestors: Shape[] = []): HTMLElement {
  return h(
    "ul",
    { class: "tree" },
    rows.map((row) => itemOf(row, unfolding, ancestors)),
  );
}

import type { Codec } from "@eppjson/core";
import { type Entry, type Relation, relationsOf, travelOf } from "../content/catalog.js";
import { exampleOf } from "../content/examples.js";
import { fieldsOf } from "../content/fields.js";
import { typeLink } from "../route.js";
import { button } from "./controls.js";
import { type Content, fill, h } from "./dom.js";
import { type ExampleChoice, examplePanel } from "./example-panel.js";
import { treeView } from "./tree.js";

/** What a type's page needs of the page around it. */
export interface Surroundings {
  codec: Codec;
  entries: Entry[];
  choice: ExampleChoice;
  onConvert(xml: string): void;
}

/** "Expand all" stops here, since the tree of a schema can grow exponentially with its depth. */
const DEEPEST = 6;
/** A longer list of related types starts folded, or it would push the fields off the screen. */
const MOST_RELATED = 8;

function relationView({ title, entries, note }: Relation): Content {
  const links = entries.map(({ type, doc }) => [
    h("a", { class: "chip", href: typeLink(type), title: doc }, type),
    " ",
  ]);
  const list = [links, note && h("p", { class: "aside" }, note)];
  const folded = () => h("details", {}, h("summary", {}, `${entries.length} types`), list);
  return [h("dt", {}, title), h("dd", {}, entries.length > MOST_RELATED ? folded() : list)];
}

/** Where a message has the type. */
function placeOf({ type, element, usage, session }: Entry): Content {
  const places = [
    usage.roles.includes("object") && `"type": "${type}"`,
    usage.roles.includes("extension") && `resource.extensions.${element.alias}.${element.local}`,
  ].flatMap((place) => (place ? [[h("code", {}, place), " "]] : []));
  const doc = element.model.profile.namespaces[element.alias]?.doc;
  const verbs = session ? [] : usage.verbs.map((verb) => [h("code", {}, `<${verb}>`), " "]);
  return [
    element.uri && [
      h("dt", {}, "Namespace"),
      h("dd", {}, h("code", {}, element.uri), doc && h("p", { class: "aside doc" }, doc)),
    ],
    places.length > 0 && [h("dt", {}, "In JSON"), h("dd", {}, places)],
    verbs.length > 0 && [h("dt", {}, "Verb"), h("dd", {}, verbs)],
  ];
}

function fieldsSection(entry: Entry, { style }: Codec, path: string[]): HTMLElement {
  const rows = fieldsOf(entry, style);
  const tree = h("div", {}, treeView(rows, { depth: 1, path }));
  let expanded = false;
  const toggle = button("Expand all", () => {
    expanded = !expanded;
    toggle.textContent = expanded ? "Collapse all" : "Expand all";
    fill(tree, treeView(rows, { depth: expanded ? DEEPEST : 0, path: [] }));
  });
  toggle.hidden = tree.querySelector("details") === null;
  return h(
    "section",
    { class: "fields" },
    h("div", { class: "title" }, h("h2", {}, "Fields"), toggle),
    rows.length > 0 ? tree : h("p", { class: "aside" }, "It has none."),
  );
}

/** The page of one type. `path` leads to a field to point out. */
export function typePage(entry: Entry, path: string[], around: Surroundings): HTMLElement {
  const { codec, entries, choice, onConvert } = around;
  return h(
    "article",
    { class: "type" },
    h(
      "header",
      {},
      h("a", { class: "back", href: "#/" }, "← All types"),
      h(
        "div",
        { class: "title" },
        h("h1", { tabindex: "-1" }, entry.type),
        h("span", { class: "badge" }, travelOf(entry)),
      ),
      entry.doc && h("p", { class: "doc" }, entry.doc),
      h("dl", {}, placeOf(entry), relationsOf(entry, entries).map(relationView)),
    ),
    fieldsSection(entry, codec, path),
    examplePanel((full) => exampleOf(codec, entry, entries, full), choice, onConvert),
  );
}

import type { Entry, Group, Section } from "../content/catalog.js";
import { typeLink } from "../route.js";
import { type Content, h } from "./dom.js";

/** A group's entries under "Commands", "Responses" and "Other", less the headings with none. */
export function byDirection({ entries }: Group): [heading: string, entries: Entry[]][] {
  const lists: [string, Entry[]][] = [
    ["Commands", entries.filter(({ usage }) => usage.directions.includes("command"))],
    ["Responses", entries.filter(({ usage }) => usage.directions.includes("response"))],
    ["Other", entries.filter(({ usage }) => usage.directions.length === 0)],
  ];
  return lists.filter(([, list]) => list.length > 0);
}

function card(group: Group): HTMLElement {
  const lists = byDirection(group).map(([heading, entries]): Content => {
    const links = entries.map(({ type, element, doc }) => [
      h(
        "a",
        { class: "chip", href: typeLink(type), title: doc, "aria-label": type },
        element.local,
      ),
      " ",
    ]);
    return [h("dt", {}, heading), h("dd", {}, links)];
  });
  return h(
    "div",
    { class: "card" },
    h("h3", {}, group.alias || "No namespace"),
    h("code", { class: "aside" }, group.uri),
    group.doc && h("p", { class: "summary" }, group.doc),
    h("dl", {}, lists),
  );
}

/** The first page: every namespace, with its types. */
export function overview(title: string, sections: Section[], entries: Entry[]): HTMLElement {
  return h(
    "div",
    { class: "overview" },
    h("h1", { tabindex: "-1" }, title),
    h(
      "p",
      { class: "lead" },
      `Open any of these ${entries.length} types to see its fields and examples, or `,
      h("a", { href: "#/convert" }, "convert a frame of your own"),
      ".",
    ),
    sections.map((section) => [
      h("h2", {}, section.title),
      h("p", { class: "aside" }, section.description),
      h("div", { class: "cards" }, section.groups.map(card)),
    ]),
    h(
      "footer",
      { class: "aside" },
      "Made with eppjson and CodeMirror. ",
      h("a", { href: "#/licences" }, "Licences"),
    ),
  );
}

import { type Entry, type Group, type Section, travelOf } from "../content/catalog.js";
import { createSearch, type Hit, wordsOf } from "../content/search.js";
import { typeLink } from "../route.js";
import { type Content, fill, h } from "./dom.js";
import { byDirection } from "./overview.js";

const MOST_HITS = 60;

/** A text from shortly before the first of some words, with that word marked. */
function excerpt(text: string, words: string[]): Content {
  const folded = text.toLowerCase();
  const word = words.find((one) => folded.includes(one));
  if (word === undefined) return text;
  const [start, end] = [folded.indexOf(word), folded.indexOf(word) + word.length];
  const before = text.slice(0, start);
  const lead = before.length > 30 ? `…${before.slice(-24).replace(/^\S*\s/, "")}` : before;
  return [lead, h("mark", {}, text.slice(start, end)), text.slice(end)];
}

function hitView({ entry, path, text }: Hit, words: string[]): HTMLElement {
  const link = h(
    "a",
    { class: "hit", href: typeLink(entry.type, path) },
    h("code", {}, entry.type),
    " ",
    h("span", { class: "aside" }, path.length > 0 ? `› ${path.join(" › ")}` : travelOf(entry)),
    " ",
    text && h("span", { class: "summary" }, excerpt(text, words)),
  );
  return h("li", {}, link);
}

function groupView(group: Group, open: boolean): HTMLElement {
  const lists = byDirection(group).map(([heading, entries]) => {
    const items = entries.map(({ type, element }) =>
      h("li", {}, h("a", { href: typeLink(type), "aria-label": type }, element.local)),
    );
    return [h("h3", {}, heading), h("ul", {}, items)];
  });
  const summary = h("summary", {}, group.alias || "No namespace");
  return h("details", { open: open ? "" : undefined }, summary, lists);
}

/** The search box, and under it either what it found or every type. */
export class Sidebar {
  readonly element: HTMLElement;
  readonly #box = h("input", {
    type: "search",
    placeholder: "Search names and docs",
    "aria-label": "Search",
    "aria-keyshortcuts": "/",
    autocomplete: "off",
    spellcheck: "false",
  });
  readonly #count = h("p", { class: "aside", role: "status" });
  readonly #hits = h("ul", { class: "hits", "aria-label": "Results" });
  readonly #index: HTMLElement;
  readonly #search: (query: string) => Hit[];

  constructor(sections: Section[], entries: Entry[]) {
    this.#search = createSearch(entries);
    const lists = sections.map(({ title, groups }, at) => [
      h("h2", {}, title),
      groups.map((group, place) => groupView(group, at + place === 0)),
    ]);
    this.#index = h("div", { class: "index" }, lists);
    const search = h(
      "div",
      { class: "search", role: "search" },
      this.#box,
      h("kbd", { "aria-hidden": "true" }, "/"),
    );
    const found = h("div", { class: "found" }, this.#count, this.#hits);
    this.element = h(
      "nav",
      { class: "sidebar", "aria-label": "Types" },
      search,
      found,
      this.#index,
    );
    this.#box.addEventListener("input", () => this.#showHits());
    this.element.addEventListener("keydown", (event) => this.#onKey(event));
    this.#hits.addEventListener("click", () => this.element.classList.add("settled"));
    this.#box.addEventListener("focus", () => this.element.classList.remove("settled"));
  }

  /** Moves the focus to the search box. */
  focus(): void {
    this.#box.focus();
    this.#box.select();
  }

  /** Points out the type that is shown. */
  mark(type: string | undefined): void {
    const href = type && typeLink(type);
    for (const link of this.#index.querySelectorAll("a")) {
      const current = link.getAttribute("href") === href;
      link.ariaCurrent = current ? "page" : null;
      if (!current) continue;
      link.closest("details")?.setAttribute("open", "");
      link.scrollIntoView({ block: "nearest" });
    }
  }

  #showHits(): void {
    const words = wordsOf(this.#box.value);
    const hits = words.length > 0 ? this.#search(this.#box.value) : [];
    const found = hits.length === 1 ? "1 type matches" : `${hits.length || "No"} types match`;
    const more = hits.length > MOST_HITS ? `. The first ${MOST_HITS} are shown.` : "";
    this.#index.hidden = words.length > 0;
    this.#count.textContent = words.length > 0 ? found + more : "";
    fill(
      this.#hits,
      hits.slice(0, MOST_HITS).map((hit) => hitView(hit, words)),
    );
  }

  #onKey(event: KeyboardEvent): void {
    const stops = [this.#box, ...this.#hits.querySelectorAll("a")];
    const at = stops.indexOf(event.target as HTMLAnchorElement);
    if (at < 0) return;
    if (event.key === "ArrowDown") stops[at + 1]?.focus();
    else if (event.key === "ArrowUp") stops[at - 1]?.focus();
    else if (event.key === "Enter" && at === 0) stops[1]?.click();
    else if (event.key === "Escape") {
      this.#box.value = "";
      this.#box.focus();
      this.#showHits();
    } else return;
    event.preventDefault();
  }
}

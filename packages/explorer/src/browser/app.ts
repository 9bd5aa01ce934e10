import { type Codec, createCodec, didYouMean, modelOf, type Style } from "@eppjson/core";
import type { PageData } from "../page-data.js";
import { type Entry, entriesOf, type Section, sectionsOf } from "./content/catalog.js";
import { type Route, routeOf } from "./route.js";
import { button, switchOf } from "./views/controls.js";
import { Converter } from "./views/converter.js";
import { fill, h } from "./views/dom.js";
import type { ExampleChoice } from "./views/example-panel.js";
import { overview } from "./views/overview.js";
import { Sidebar } from "./views/sidebar.js";
import { typePage } from "./views/type-page.js";

const STYLES = { flat: "Flat", typed: "Typed" };

function themeButton(): HTMLElement {
  const { style } = document.documentElement;
  const element = button(
    "",
    () => {
      const dark = style.colorScheme
        ? style.colorScheme === "dark"
        : matchMedia("(prefers-color-scheme: dark)").matches;
      style.colorScheme = dark ? "light" : "dark";
    },
    "theme",
  );
  element.title = element.ariaLabel = "Switch between light and dark";
  return element;
}

/** The whole page: a bar, the list of types, and whatever the URL's fragment names. */
export class App {
  readonly #data: PageData;
  readonly #entries: Entry[];
  readonly #sections: Section[];
  readonly #sidebar: Sidebar;
  readonly #main = h("main");
  readonly #browse = h("a", { href: "#/" }, "Browse");
  readonly #convert = h("a", { href: "#/convert" }, "Convert");
  readonly #choice: ExampleChoice = { size: "minimal", form: "json" };
  #codec: Codec;
  #converter: Converter | undefined;

  constructor(data: PageData) {
    const model = modelOf(data.profile);
    this.#data = data;
    this.#codec = createCodec(data.profile, { style: data.style, limits: data.limits });
    this.#entries = entriesOf(model);
    this.#sections = sectionsOf(model, this.#entries);
    this.#sidebar = new Sidebar(this.#sections, this.#entries);
  }

  /** Fills the document, and follows its URL from then on. */
  start(): void {
    const styles = switchOf("Style", STYLES, this.#codec.style, (style) => this.#restyle(style));
    styles.title =
      "In the flat style every value is a string. The typed one has numbers and booleans.";
    const bar = h(
      "header",
      { class: "top" },
      h(
        "a",
        { class: "brand", href: "#/" },
        h("b", {}, "eppjson"),
        " ",
        h("span", {}, this.#data.title),
      ),
      h("nav", { class: "tabs", "aria-label": "Views" }, this.#browse, this.#convert),
      styles,
      themeButton(),
    );
    const skip = button("Skip to the content", () => this.#focusHeading(), "skip");
    document.body.append(skip, bar, this.#sidebar.element, this.#main);
    addEventListener("hashchange", () => this.#navigate(true));
    addEventListener("keydown", (event) => this.#onKey(event));
    this.#navigate(false);
  }

  #onKey(event: KeyboardEvent): void {
    const typing = (event.target as Element).closest("input[type=search], [contenteditable]");
    if (event.key !== "/" || typing || event.ctrlKey || event.metaKey) return;
    if (document.body.dataset.view === "convert") return;
    event.preventDefault();
    this.#sidebar.focus();
  }

  #focusHeading(): void {
    this.#main.querySelector("h1")?.focus({ preventScroll: true });
  }

  #restyle(style: Style): void {
    this.#codec = createCodec(this.#data.profile, { style, limits: this.#data.limits });
    this.#converter?.restyle(this.#codec);
    const route = routeOf(location.hash);
    if (route.view === "type") fill(this.#main, this.#viewOf(route));
  }

  #navigate(moveFocus: boolean): void {
    const route = routeOf(location.hash);
    const converting = route.view === "convert";
    document.body.dataset.view = route.view;
    fill(this.#main, this.#viewOf(route));
    this.#sidebar.mark(route.view === "type" ? route.type : undefined);
    this.#browse.ariaCurrent = converting ? null : "page";
    this.#convert.ariaCurrent = converting ? "page" : null;
    // "Browse" leads from the converter back to where the reader was.
    if (!converting) this.#browse.hash = route.view === "type" ? location.hash : "#/";
    const heading = route.view === "home" ? [] : [this.#main.querySelector("h1")?.textContent];
    document.title = [...heading, this.#data.title].join(" · ");
    scrollTo(0, 0);
    this.#main.querySelector(".sought")?.scrollIntoView({ block: "center" });
    if (moveFocus) this.#focusHeading();
  }

  #openConverter(): Converter {
    this.#converter ??= new Converter(this.#codec);
    return this.#converter;
  }

  #viewOf(route: Route): HTMLElement {
    const entries = this.#entries;
    const plain = (title: string, body: HTMLElement): HTMLElement =>
      h("div", { class: "overview" }, h("h1", { tabindex: "-1" }, title), body);
    if (route.view === "convert") return this.#openConverter().element;
    if (route.view === "licences") return plain("Licences", h("pre", {}, this.#data.licences));
    if (route.view !== "type") return overview(this.#data.title, this.#sections, entries);
    const entry = entries.find(({ type }) => type === route.type);
    if (entry === undefined) {
      const hint = didYouMean(
        route.type,
        entries.map(({ type }) => type),
      );
      return plain("No such type", h("p", {}, `These schemas have no type "${route.type}"${hint}`));
    }
    const onConvert = (xml: string): void => {
      this.#openConverter().load(xml);
      location.hash = "#/convert";
    };
    return typePage(entry, route.path, {
      codec: this.#codec,
      entries,
      choice: this.#choice,
      onConvert,
    });
  }
}

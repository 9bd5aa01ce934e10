import type { Codec, Issue } from "@eppjson/core";
import { type Conversion, type Dialect, toJson, toXml } from "../content/conversion.js";
import { button, copyButton, switchOf } from "./controls.js";
import { fill, h } from "./dom.js";
import { Editor } from "./editor.js";

type Side = "xml" | "json";

/** How long typing must pause before the text is converted, in milliseconds. */
const PAUSE = 120;
const DIALECTS = { flat: "Message", prefixed: "Prefixed" };

function byPlace(a: Issue, b: Issue): number {
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}

/** XML beside its JSON. The texts live in the two editors, and nowhere else. */
export class Converter {
  readonly element: HTMLElement;
  readonly #editors: Record<Side, Editor>;
  readonly #panes: Record<Side, HTMLElement>;
  readonly #verdict = h("p", { class: "verdict", role: "status" });
  readonly #issues = h("ol", { "aria-label": "Issues" });
  #codec: Codec;
  #dialect: Dialect = "flat";
  /** The side whose edit is yet to be converted. */
  #edited: Side | undefined;
  /** The side to read again after a switch. The XML, unless it would replace JSON that has issues. */
  #original: Side = "xml";
  #timer: number | undefined;

  constructor(codec: Codec) {
    this.#codec = codec;
    this.#editors = {
      xml: new Editor("xml", "Paste a frame", () => this.#onEdit("xml")),
      json: new Editor("json", "Or paste a message", () => this.#onEdit("json")),
    };
    const dialects = switchOf("Dialect", DIALECTS, this.#dialect, (dialect) => {
      this.#settle();
      this.#dialect = dialect;
      this.#convert(this.#original);
    });
    dialects.title = "The dialect: eppjson's messages, or the prefixed keys of Python's xmltodict.";
    this.#panes = { xml: this.#pane("xml"), json: this.#pane("json", dialects) };
    this.element = h(
      "div",
      { class: "converter" },
      h(
        "header",
        {},
        h("h1", { tabindex: "-1" }, "Convert"),
        h(
          "p",
          { class: "aside" },
          "Edit either side. Nothing leaves this page, and nothing is stored.",
        ),
      ),
      this.#panes.xml,
      this.#panes.json,
      h("section", { class: "findings" }, this.#verdict, this.#issues),
    );
    this.#convert("xml");
  }

  #pane(side: Side, control?: HTMLElement): HTMLElement {
    const editor = this.#editors[side];
    const copy = copyButton(() => editor.text);
    const bar = h("div", { class: "bar" }, h("h2", {}, side.toUpperCase()), control, copy);
    return h("section", { class: `panel ${side}` }, bar, editor.element);
  }

  /** Goes on in another style. */
  restyle(codec: Codec): void {
    this.#settle();
    this.#codec = codec;
    this.#convert(this.#original);
  }

  /** Shows a frame. */
  load(xml: string): void {
    this.#editors.xml.text = xml;
    this.#convert("xml");
  }

  #onEdit(side: Side): void {
    this.#edited = side;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#settle(), PAUSE);
  }

  #settle(): void {
    if (this.#edited) this.#convert(this.#edited);
  }

  #convert(side: Side): void {
    this.#edited = undefined;
    const other = side === "xml" ? "json" : "xml";
    const [source, target] = [this.#editors[side], this.#editors[other]];
    const conversion = (side === "xml" ? toJson : toXml)(this.#codec, this.#dialect, source.text);
    this.#original = conversion.issues.length > 0 ? side : "xml";
    if (conversion.output !== undefined) target.text = conversion.output;
    source.mark(conversion.issues);
    target.mark(conversion.outputIssues);
    this.#panes[side].classList.remove("stale");
    this.#panes[other].classList.toggle("stale", conversion.output === undefined);
    this.#report(side, other, conversion);
  }

  #report(side: Side, other: Side, { output, issues }: Conversion): void {
    const name = other.toUpperCase();
    const count = `${issues.length} ${issues.length === 1 ? "issue" : "issues"}`;
    const [state, verdict, remark] =
      issues.length === 0
        ? output === ""
          ? ["empty", "Nothing to convert yet.", ""]
          : ["valid", "Valid", "The schemas accept this."]
        : [
            "invalid",
            count,
            `The ${name} ${output === undefined ? "is out of date" : "shows all that could be read"}.`,
          ];
    this.#verdict.dataset.state = state;
    fill(this.#verdict, h("strong", {}, verdict), " ", h("span", { class: "aside" }, remark));
    fill(
      this.#issues,
      issues.toSorted(byPlace).map((issue) => this.#issueItem(side, issue)),
    );
  }

  #issueItem(side: Side, issue: Issue): HTMLElement {
    const { line = 1, column = 1, message, path } = issue;
    const place = h("span", { class: "place" }, `${side.toUpperCase()} ${line}:${column}`);
    const text = h("span", {}, message, " ", path && h("code", { class: "aside" }, path));
    return h(
      "li",
      {},
      button([place, " ", text], () => this.#editors[side].reveal(issue), "issue"),
    );
  }
}

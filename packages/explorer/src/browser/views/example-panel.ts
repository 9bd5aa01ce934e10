import { ExampleError } from "@eppjson/codegen/example";
import type { Example } from "../content/examples.js";
import { button, copyButton, switchOf } from "./controls.js";
import { fill, h } from "./dom.js";
import { highlighted } from "./highlight.js";

/** Which example is shown. It is kept from one type to the next. */
export interface ExampleChoice {
  size: "minimal" | "full";
  form: keyof Example;
}

const SIZES = { minimal: "Minimal", full: "Full" };
const FORMS = { json: "JSON", xml: "XML", typescript: "TypeScript" };

/** A type's examples, with ways to copy one and to take it to the converter. */
export function examplePanel(
  make: (full: boolean) => Example,
  choice: ExampleChoice,
  onConvert: (xml: string) => void,
): HTMLElement {
  let example: Example;
  const code = h("pre", { tabindex: "0", role: "region", "aria-label": "Example" });
  const actions = h(
    "div",
    { class: "actions" },
    copyButton(() => example[choice.form]),
    button("Open in converter", () => onConvert(example.xml), "primary"),
  );
  const hint = h(
    "p",
    { class: "aside" },
    "The pool is ",
    h("code", {}, "createPool(codec, …)"),
    ", and the codec is from ",
    h("code", {}, "eppjson generate"),
    ".",
  );
  const show = (change: Partial<ExampleChoice>): void => {
    Object.assign(choice, change);
    try {
      example = make(choice.size === "full");
      fill(code, highlighted(example[choice.form].trimEnd(), choice.form));
      hint.hidden = choice.form !== "typescript";
    } catch (error) {
      if (!(error instanceof ExampleError)) throw error;
      fill(code, error.message);
      actions.hidden = hint.hidden = true;
    }
  };
  show({});
  const sizes = switchOf("Size", SIZES, choice.size, (size) => show({ size }));
  const forms = switchOf("Form", FORMS, choice.form, (form) => show({ form }));
  return h(
    "section",
    { class: "example" },
    h("div", { class: "title" }, h("h2", {}, "Example"), sizes),
    h("div", { class: "panel" }, h("div", { class: "bar" }, forms, actions), code),
    hint,
  );
}

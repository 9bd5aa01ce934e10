import { type Content, h } from "./dom.js";

/** A button. */
export function button(label: Content, onClick: () => void, className?: string): HTMLButtonElement {
  const element = h("button", { type: "button", class: className }, label);
  element.addEventListener("click", onClick);
  return element;
}

let switches = 0;

/** A row of radio buttons, with a label for each value. */
export function switchOf<Value extends string>(
  label: string,
  labels: Record<Value, string>,
  current: Value,
  onChange: (value: Value) => void,
): HTMLFieldSetElement {
  const name = `switch-${switches++}`;
  const options = (Object.keys(labels) as Value[]).map((value) => {
    const input = h("input", { type: "radio", name, value, autocomplete: "off" });
    input.checked = value === current;
    input.addEventListener("change", () => onChange(value));
    return h("label", {}, input, labels[value]);
  });
  return h("fieldset", { class: "switch", "aria-label": label }, options);
}

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch (error) {
    // A gateway on plain HTTP is no secure context, and there only the older way exists.
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    if (!copied) throw error;
  }
}

/** A button that copies a text, and says that it has. */
export function copyButton(text: () => string): HTMLButtonElement {
  const element = button("Copy", async () => {
    element.textContent = await copy(text()).then(
      () => "Copied",
      () => "Not copied",
    );
    setTimeout(() => element.replaceChildren("Copy"), 1500);
  });
  element.setAttribute("aria-live", "polite");
  return element;
}

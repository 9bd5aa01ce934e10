/** Markup. Whatever else goes into a page is text, and is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

/** What a template takes. `false` and `undefined` leave nothing. */
export type Part = Html | string | false | undefined | Part[];

function markupOf(part: Part): string {
  if (part instanceof Html) return part.markup;
  if (Array.isArray(part)) return part.map(markupOf).join("");
  return (part || "").replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The tag of a template for markup. */
export function html(pieces: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(pieces.map((piece, index) => piece + markupOf(parts[index])).join(""));
}

/** A description, with its `code` marked up. */
export function prose(description: unknown): Part {
  if (typeof description !== "string") return undefined;
  const pieces = description.split(/`([^`]*)`/);
  return pieces.map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece));
}

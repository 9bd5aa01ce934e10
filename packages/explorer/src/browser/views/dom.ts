/** What an element may be given as content. A string is always text, never markup. */
export type Content = Node | string | false | undefined | Content[];

function nodesOf(content: Content): (Node | string)[] {
  return Array.isArray(content) ? content.flatMap(nodesOf) : content ? [content] : [];
}

/** Replaces the content of an element. */
export function fill(parent: Element, ...content: Content[]): void {
  parent.replaceChildren(...nodesOf(content));
}

/** Makes an element. Attributes that are undefined are left out. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | undefined> = {},
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, value);
  }
  fill(element, content);
  return element;
}

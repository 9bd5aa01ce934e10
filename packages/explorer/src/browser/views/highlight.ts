import { jsonLanguage } from "@codemirror/lang-json";
import { xmlLanguage } from "@codemirror/lang-xml";
import { highlightCode, tagHighlighter, tags } from "@lezer/highlight";
import { parser as javascript } from "@lezer/javascript";
import { type Content, h } from "./dom.js";

/** Gives tokens their classes, in examples and in editors alike. */
export const HIGHLIGHTER = tagHighlighter([
  { tag: [tags.propertyName, tags.tagName], class: "token-name" },
  { tag: [tags.string, tags.attributeValue], class: "token-string" },
  { tag: [tags.keyword, tags.number, tags.bool, tags.attributeName], class: "token-word" },
  { tag: [tags.comment, tags.meta, tags.angleBracket], class: "token-faint" },
]);

// The calls have no type annotations, so JavaScript's parser reads them.
const PARSERS = { json: jsonLanguage.parser, xml: xmlLanguage.parser, typescript: javascript };

/** Code, in colour. */
export function highlighted(code: string, language: keyof typeof PARSERS): Content {
  const parts: Content[] = [];
  highlightCode(
    code,
    PARSERS[language].parse(code),
    HIGHLIGHTER,
    (text, classes) => parts.push(classes ? h("span", { class: classes }, text) : text),
    () => parts.push("\n"),
  );
  return parts;
}

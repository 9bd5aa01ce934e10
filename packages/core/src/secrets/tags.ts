// The text may be ill-formed anywhere, most likely in a password, so the frame reader is no help.

/** The pattern of whatever may be meant as a name. */
export const NAME = String.raw`[^\s<>/="'&!?]+`;
const ATTRIBUTE = String.raw`\s+(${NAME})\s*=\s*("[^"<]*"|'[^'<]*')`;
const TAG = new RegExp(`<(?<end>/?)(?<name>${NAME})(?:${ATTRIBUTE}){0,999}\\s*(?<empty>/?)>`, "y");
/** Finds the name and the quoted value of each attribute in a tag. */
export const ATTRIBUTES = new RegExp(`(?<!\\s)${ATTRIBUTE}`, "g");
const ASIDES = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
];

/** A tag, and its offsets. */
export interface Tag {
  kind: "start" | "end" | "empty";
  name: string;
  start: number;
  end: number;
}

/** The next well-formed tag that is outside comments, CDATA and processing instructions. */
export function nextTag(text: string, from: number): Tag | undefined {
  for (let start = text.indexOf("<", from); start >= 0; start = text.indexOf("<", start + 1)) {
    TAG.lastIndex = start;
    const parts = TAG.exec(text)?.groups;
    if (parts) {
      const kind = parts.end ? "end" : parts.empty ? "empty" : "start";
      return { kind, name: parts.name, start, end: TAG.lastIndex };
    }
    const aside = ASIDES.find(([opener]) => text.startsWith(opener, start));
    if (aside) start = text.indexOf(aside[1], start + aside[0].length);
    if (start < 0) break;
  }
  return undefined;
}

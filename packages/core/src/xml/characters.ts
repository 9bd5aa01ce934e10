// XML 1.0 (fifth edition), productions 2, 4 and 4a, less the colon.
const NAME_START =
  "A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D" +
  "\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}";
const NAME_REST = `\\u0300-\\u036F${NAME_START}\\-.0-9\\xB7\\u203F\\u2040`;
const STARTS_NAME = new RegExp(`^[${NAME_START}]`, "u");
const BREAKS_NAME = new RegExp(`[^${NAME_REST}]`, "u");
const BREAKS_TOKEN = new RegExp(`[^${NAME_REST}:]`, "u");

/** One character that XML cannot carry. */
export const FORBIDDEN = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** Whether a text is an XML name without a colon. */
export function isNcName(text: string): boolean {
  return /^[A-Za-z_][\w.-]*$/.test(text) || (STARTS_NAME.test(text) && !BREAKS_NAME.test(text));
}

/** Whether a text is an XML name token: name characters, colons among them. */
export function isNameToken(text: string): boolean {
  return text !== "" && !BREAKS_TOKEN.test(text);
}

/** The offset of the first character that XML cannot carry, or -1. */
export function findForbidden(text: string): number {
  return text.search(FORBIDDEN);
}

/** Whether a text is all XML white space. */
export function isBlank(text: string): boolean {
  return !/[^ \t\n\r]/.test(text);
}

/** `U+0001` for the character at an offset. */
export function codePointName(text: string, offset: number): string {
  return `U+${text.codePointAt(offset)?.toString(16).toUpperCase().padStart(4, "0")}`;
}

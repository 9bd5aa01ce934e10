const REFERENCES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

const reference = (character: string): string => REFERENCES[character];

/** Whether a text is printable ASCII that may stand as it is, in content and in an attribute. */
export function needsNoEscaping(text: string): boolean {
  return !/[^ -~]/.test(text) && !["&", "<", ">", '"'].some((special) => text.includes(special));
}

/** Text as element content. A parser would turn a literal carriage return into a line feed. */
export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, reference);
}

/** Text as an attribute value in double quotes. A parser would turn tabs and line ends to spaces. */
export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, reference);
}

/** The attribute that declares a prefix, or the default namespace for `""`, with a space before. */
export function declareNamespace(prefix: string, uri: string): string {
  return ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(uri)}"`;
}

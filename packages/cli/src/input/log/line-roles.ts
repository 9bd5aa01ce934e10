/** What one line of a logged frame is, judged by the markup before it and in it. */
export interface Role {
  /**
   * - `tag`: it stands between elements, so all before its first tag is prefix or indentation.
   * - `stray`: it stands there too, and has no markup.
   * - `text`: it goes on with a value, a tag or a comment, and only the other lines show its prefix.
   */
  kind: "tag" | "stray" | "text";
  /** The offset of its first markup, or -1. */
  markup: number;
}

const NAME = String.raw`[A-Za-z_\x80-\xff][\w.:\x80-\xff-]*`;
const MARKUP = new RegExp(
  String.raw`<(?:(${NAME})(?=[\s/>]|$)|/${NAME}|!--|!\[CDATA\[|\?[a-zA-Z])`,
  "g",
);
const END_TAGS = new RegExp(`</(${NAME})`, "g");
const ASIDE_OR_PROSE = /<!--|<!\[CDATA\[|<(\/?)(?:[\w.-]+:)?(?:msg|value)(?:\s[^<>]*)?(?<!\/)>/g;

/** Gives the function that finds a line's first markup, past any `<main>` or `<info>` of its prefix. */
function markupFinder(text: string, lead: string): (line: string) => number {
  MARKUP.lastIndex = 0;
  const inLead = Array.from(lead.matchAll(MARKUP), ([, name]) => name);
  let closed: Set<string> | undefined;
  const isElement = (name: string, rest: string): boolean => {
    closed ??= new Set(Array.from(text.matchAll(END_TAGS), ([, one]) => one));
    return closed.has(name) || name.includes(":") || /^[^<>]*(?:\/>|=\s*["'])/.test(rest);
  };
  return (line) => {
    let spare = inLead.length;
    const endsInTag = line.trimEnd().endsWith(">");
    MARKUP.lastIndex = 0;
    for (let found = MARKUP.exec(line); found; found = MARKUP.exec(line)) {
      const { 1: name, index } = found;
      const mayBePrefix = spare-- > 0;
      if (name === undefined || (!mayBePrefix && endsInTag)) return index;
      if (mayBePrefix && inLead.includes(name)) continue;
      if (isElement(name, line.slice(index + 1, index + 999))) return index;
    }
    return -1;
  };
}

/** The role of each line of a frame. The first starts with the root, and `lead` stood before it. */
export function rolesOf(lines: string[], text: string, lead: string): Role[] {
  const markupOf = markupFinder(text, lead);
  let after: "end tag" | "start tag" | "text" = "text";
  /** What ends the comment or CDATA section in hand. */
  let closer: string | undefined;
  /** RFC 5730 lets text and elements mix in `<msg>` and `<value>`. */
  let inProse = false;
  /** Lines without markup after a start tag, which are its value if its end tag comes next. */
  let undecided: Role[] = [];
  return lines.map((line, index) => {
    const markup = index === 0 ? 0 : markupOf(line);
    const endsValue = after === "start tag" && line[markup + 1] === "/";
    const isText = after === "text" || closer !== undefined || inProse || endsValue;
    const role: Role = { kind: isText ? "text" : markup < 0 ? "stray" : "tag", markup };
    if (markup < 0 && !isText) {
      if (after === "start tag") undecided.push(role);
      return role;
    }
    if (endsValue || line.startsWith("<![", markup)) for (const one of undecided) one.kind = "text";
    undecided = [];
    for (let at = closer ? 0 : Math.max(markup, 0); at >= 0; ) {
      if (closer) at = line.indexOf(closer, at);
      if (at < 0) break;
      ASIDE_OR_PROSE.lastIndex = at;
      const found = ASIDE_OR_PROSE.exec(line);
      closer = found?.[0] === "<!--" ? "-->" : found?.[0] === "<![CDATA[" ? "]]>" : undefined;
      if (found && !closer) inProse = found[1] === "";
      at = found ? ASIDE_OR_PROSE.lastIndex : -1;
    }
    const end = line.trimEnd().slice(-200);
    if (/(?:<\/[^<>]+|\/|--|\?)>$/.test(end) && markup >= 0) after = "end tag";
    else if (/(?:["']\s*\/|--)>$/.test(end)) after = "end tag";
    else if (/(?:<[^<>]+|["']\s*)(?<!\]\])>$/.test(end) && (markup >= 0 || !/<[^<>]+>$/.test(end)))
      after = "start tag";
    else after = "text";
    return role;
  });
}

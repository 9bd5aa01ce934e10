import type { Source } from "./source.js";

/** RFC 5730, section 1.1: `C:` starts each line that a client sends, and `S:` a server's. */
const MARK = /^[ \t\xa0]*([CS]):/;
const MARKED_START = /^\s*[CS]:/;
/** The footer, the form feed and the header that a long example of an RFC has in its middle. */
const PAGE_BREAK = /\[Page \d+\]\s*$|^\f|^(?:RFC \d+|Internet-Draft) {2}/;

function withoutMarks(source: Source, lines: string[], first: number): Source {
  const marked = lines.filter((line) => MARK.test(line));
  // Some specifications put a space after each mark.
  const spaced = marked.every((line) => /^(?: |$)/.test(line.replace(MARK, "")));
  const margins = lines.map((line) => {
    const mark = MARK.exec(line)?.[0] ?? "";
    if (mark === "" && PAGE_BREAK.test(line)) return line;
    return mark && spaced ? line.slice(0, mark.length + 1) : mark;
  });
  const text = lines.map((line, index) => line.slice(margins[index].length)).join("\n");
  return { ...source, text, margins, linesBefore: source.linesBefore + first };
}

/** What each side says in a text that was copied from a specification. Any other text stays. */
export function splitAtMarks(source: Source): Source[] {
  if (!MARKED_START.test(source.text)) return [source];
  const lines = source.text.split(/\r\n?|\n/);
  const starts = [0];
  let speaker: string | undefined;
  for (const [index, line] of lines.entries()) {
    const mark = MARK.exec(line)?.[1];
    if (mark && speaker && mark !== speaker) starts.push(index);
    speaker = mark ?? speaker;
  }
  return starts.map((start, index) => {
    return withoutMarks(source, lines.slice(start, starts[index + 1]), start);
  });
}

import type { Source } from "./source.js";

/** RFC 5730, section 1.1: `C:` starts each line that a client sends, and `S:` a server's. */
const MARK = /^[ \t\xa0]*([CS]):/;
const MARKED_START = /^\s*[CS]:/;

function withoutMarks(source: Source, lines: string[], first: number): Source {
  const marked = lines.filter((line) => MARK.test(line));
  // Some specifications put a space after each mark.
  const spaced = marked.every((line) => /^(?: |$)/.test(line.replace(MARK, "")));
  const margins = lines.map((line) => {
    const mark = MARK.exec(line)?.[0] ?? "";
    return mark && spaced ? line.slice(0, mark.length + 1) : mark;
  });
  const text = lines.map((line, index) => line.slice(margins[index].length)).join("\n");
  return { ...source, text, margins, linesBefore: source.linesBefore + first };
}

/** The frames of a text that was copied from a specification; any other text stays as it is. */
export function splitAtMarks(source: Source): Source[] {
  if (!MARKED_START.test(source.text)) return [source];
  const lines = source.text.split(/\r\n?|\n/);
  const starts = [0];
  let speaker: string | undefined;
  for (const [index, line] of lines.entries()) {
    const mark = MARK.exec(line);
    if (mark === null) continue;
    const declares = /^\s*<\?xml\s/.test(line.slice(mark[0].length));
    const closed = declares && /(?:<\/[^<>]+>|\/>)\s*$/.test(lastWritten(lines, index));
    if (speaker !== undefined && (mark[1] !== speaker || closed)) starts.push(index);
    speaker = mark[1];
  }
  return starts.map((start, index) => {
    return withoutMarks(source, lines.slice(start, starts[index + 1]), start);
  });
}

function lastWritten(lines: string[], before: number): string {
  let index = before - 1;
  while (index >= 0 && lines[index].replace(MARK, "").trim() === "") index--;
  return lines[index] ?? "";
}

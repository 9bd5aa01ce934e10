import { wholeLines } from "./lines.js";
import type { Parts, Splitter } from "./splitter.js";

/** RFC 5730, section 1.1: `C:` starts each line that a client sends, and `S:` a server's. */
const MARK = /^(?:\xef\xbb\xbf)?(?:[ \t]|\xc2?\xa0)*([CS]):/;
/** The footer, the form feed and the header that a long example of an RFC has in its middle. */
const PAGE_BREAK = /\[Page \d+\]\s*$|^\f|^(?:RFC \d+|Internet-Draft) {2}/;

/** Whether a text was copied from a specification. */
export function hasMarks(bytes: string): boolean {
  return /^[\s\xc2]*[CS]:/.test(bytes);
}

/** Finds what each side says in such a text. */
export class MarkSplitter implements Splitter {
  #held: string[] = [];
  #size = 0;
  #linesBefore = 0;
  #speaker: string | undefined;
  readonly #lines;

  constructor(readonly parts: Parts) {
    this.#lines = wholeLines(parts.limit, (...line) => this.#take(...line));
  }

  push(bytes: string): void {
    this.#lines.push(bytes);
  }

  pause(): void {
    if (/<\/(?:[\w.-]+:)?r?epp>\s*$/.test(this.#held.at(-1) ?? "")) this.#handOn();
  }

  end(): void {
    this.#lines.end();
    this.#handOn();
  }

  #take(text: string, line: number, size: number): void {
    const [mark = "", speaker = this.#speaker] = MARK.exec(text) ?? [];
    if (speaker !== this.#speaker || /^\s*<\?xml\s/.test(text.slice(mark.length))) this.#handOn();
    this.#speaker = speaker;
    if (this.#size === 0 && !/\S/.test(text.slice(mark.length))) return;
    if (this.#size === 0) this.#linesBefore = line - 1;
    this.#size += size + 1;
    if (this.#size <= this.parts.limit) this.#held.push(text);
  }

  #handOn(): void {
    const { parts } = this;
    const [lines, size, linesBefore] = [this.#held, this.#size, this.#linesBefore];
    [this.#held, this.#size] = [[], 0];
    if (size > parts.limit) parts.refuseSize("xml", linesBefore + 1);
    if (size === 0 || size > parts.limit) return;
    const marked = lines.filter((line) => MARK.test(line));
    // Some specifications put a space after each mark.
    const spaced = marked.every((line) => /^(?: |$)/.test(line.replace(MARK, "")));
    const cut = lines.map((line) => {
      const mark = MARK.exec(line)?.[0] ?? "";
      if (mark === "" && PAGE_BREAK.test(line)) return line;
      return mark && spaced ? line.slice(0, mark.length + 1) : mark;
    });
    const text = lines.map((line, index) => line.slice(cut[index].length)).join("\n");
    const margins = cut.map((margin) => margin.replace(/\xef\xbb\xbf|\xc2/g, ""));
    parts.add({ name: parts.name, syntax: "xml", text, linesBefore, margins });
  }
}

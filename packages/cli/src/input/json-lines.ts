import { wholeLines } from "./lines.js";
import { BYTE_ORDER_MARK, type Parts, type Splitter } from "./splitter.js";

function isWholeJson(text: string): boolean {
  try {
    return typeof JSON.parse(text.replace(BYTE_ORDER_MARK, "")) === "object";
  } catch {
    return false;
  }
}

/**
 * Finds the values of a JSON file: one, one a line (JSON Lines), or several indented ones in a row,
 * as jq prints them. A line of JSON Lines that is broken must not take its neighbours with it.
 */
export class JsonSplitter implements Splitter {
  /** Undefined for as long as the lines so far fit both. */
  #layout: "lines" | "indented" | undefined;
  #held = "";
  #linesBefore = 0;
  /** The last line that was not blank. */
  #previous = "";
  #tooLarge = false;
  readonly #lines;

  constructor(readonly parts: Parts) {
    this.#lines = wholeLines(parts.limit, (...line) => this.#take(...line));
  }

  push(bytes: string): void {
    this.#lines.push(bytes);
  }

  pause(): void {
    this.#lines.flushIf((line) => /\}\s*$/.test(line) && isWholeJson(this.#held + line));
    if (/\}\s*$/.test(this.#previous) && isWholeJson(this.#held)) this.#handOn();
  }

  end(): void {
    this.#lines.end();
    if (this.#layout === undefined) this.#readAsLines();
    this.#handOn();
  }

  #take(text: string, line: number, size = text.length): void {
    const isBlank = !/\S/.test(text);
    if (isBlank && this.#held === "") return;
    if (!isBlank) {
      if (this.#layout === undefined) this.#judge(text.replace(BYTE_ORDER_MARK, ""));
      // No valid JSON has a `{` straight after a `}`.
      if (text[0] === "{" && /^\}[ \t]*$/.test(this.#previous)) this.#handOn();
      this.#previous = text;
    }
    if (this.#held === "") this.#linesBefore = line - 1;
    if (!this.#tooLarge && this.#held.length + size > this.parts.limit) {
      this.parts.refuseSize("json", this.#linesBefore ? this.#linesBefore + 1 : undefined);
      [this.#held, this.#tooLarge] = ["", true];
    }
    if (!this.#tooLarge) this.#held += `${text}\n`;
    if (this.#layout === "lines") this.#handOn();
  }

  #judge(text: string): void {
    if (this.#previous !== "") {
      if (text[0] !== "{") this.#layout = "indented";
      else if (this.#tooLarge || isWholeJson(this.#previous)) this.#readAsLines();
    } else if (/^\s*(?:\{\s*$|\[)/.test(text)) {
      // An indented value, or a list, whatever the file's name says.
      this.#layout = "indented";
    } else if (/\.(?:jsonl|ndjson)(?:\.gz)?$/i.test(this.parts.name) || isWholeJson(text)) {
      this.#layout = "lines";
    }
  }

  #readAsLines(): void {
    const [held, first] = [this.#held, this.#linesBefore + 1];
    [this.#layout, this.#held, this.#tooLarge] = ["lines", "", false];
    for (const [index, text] of held.split("\n").entries()) this.#take(text, first + index);
  }

  #handOn(): void {
    const { parts } = this;
    let end = this.#held.length;
    // The last byte of "à" is a space to `trimEnd`.
    while (end > 0 && this.#held[end - 1] <= " ") end--;
    const text = this.#held.slice(0, end);
    if (text) parts.add({ name: parts.name, syntax: "json", text, linesBefore: this.#linesBefore });
    this.#held = "";
    this.#tooLarge = false;
  }
}

/** Turns offsets into lines and columns. Offsets in rising order cost one pass in all. */
export class Positions {
  #offset = 0;
  #line = 1;
  #lineStart = 0;

  constructor(readonly text: string) {}

  at(offset: number): { line: number; column: number } {
    if (offset < this.#offset) [this.#offset, this.#line, this.#lineStart] = [0, 1, 0];
    for (; this.#offset < offset; this.#offset++) {
      const code = this.text.charCodeAt(this.#offset);
      if (code === 10 || (code === 13 && this.text.charCodeAt(this.#offset + 1) !== 10)) {
        this.#line++;
        this.#lineStart = this.#offset + 1;
      }
    }
    return { line: this.#line, column: offset - this.#lineStart + 1 };
  }
}

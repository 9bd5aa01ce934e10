/** The way from the message to the element in hand. It becomes a JSON Pointer only for an issue. */
export class Trail {
  depth = 0;
  readonly #pointers: string[] = [""];
  readonly #indexes: number[] = [];

  /** Steps into a child; `index` is its place in a list, or -1. */
  enter(pointer: string, index: number): void {
    this.#pointers[this.depth] = pointer;
    this.#indexes[this.depth++] = index;
  }

  leave(): void {
    this.depth--;
  }

  path(depth = this.depth): string {
    let path = "";
    for (let i = 0; i < depth; i++) {
      path += this.#indexes[i] < 0 ? this.#pointers[i] : `${this.#pointers[i]}/${this.#indexes[i]}`;
    }
    return path;
  }
}

/** A CRLF that was converted once more is still one line end. */
const LINE_END = /\r{0,2}\n|\r/g;

/** The lines of a whole text. */
export function linesOf(text: string): string[] {
  return text.split(LINE_END);
}

/** How many line ends a text has, as XML counts them. */
export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  for (let at = text.indexOf("\r"); at >= 0; at = text.indexOf("\r", at + 1)) {
    if (text[at + 1] !== "\n") count++;
  }
  return count;
}

/** Cuts a stream at its line ends. A line may come in several pieces, of which the last ends it. */
export class LineCutter {
  /** The line that the next piece belongs to, from 1. */
  line = 1;
  #returns = "";

  constructor(readonly take: (piece: string, ends: boolean, line: number) => void) {}

  push(bytes: string): void {
    const text = this.#returns + bytes;
    const held = text.endsWith("\r\r") ? 2 : text.endsWith("\r") ? 1 : 0;
    this.#returns = text.slice(text.length - held);
    const pieces = linesOf(text.slice(0, text.length - held));
    const rest = pieces.pop();
    for (const piece of pieces) this.take(piece, true, this.line++);
    if (rest) this.take(rest, false, this.line);
  }

  end(): void {
    this.take("", true, this.line);
  }
}

/** Takes a line, its number and its bytes. Of a line that is past the limit, `text` is the start. */
export type TakeLine = (text: string, line: number, size: number) => void;

/** As {@link LineCutter}, for whole lines. */
export function wholeLines(limit: number, take: TakeLine): WholeLines {
  let [open, start, size] = ["", "", 0];
  const cutter = new LineCutter((piece, ends, line) => {
    if (start.length < 99) start += piece.slice(0, 99 - start.length);
    size += piece.length;
    open = size > limit ? start : open + piece;
    if (!ends) return;
    const [text, bytes] = [open, size];
    [open, start, size] = ["", "", 0];
    take(text, line, bytes);
  });
  return {
    push: (bytes) => cutter.push(bytes),
    end: () => cutter.end(),
    flushIf(isComplete) {
      if (open !== "" && isComplete(open)) cutter.end();
    },
  };
}

/** What {@link wholeLines} gives. */
export interface WholeLines {
  push(bytes: string): void;
  end(): void;
  /** Hands on the last line before its line end has come, if it needs no more. */
  flushIf(isComplete: (line: string) => boolean): void;
}

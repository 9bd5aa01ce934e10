const utf8 = new TextEncoder();

/**
 * Pieces of markup that are known ahead, one after another. Each is its length in UTF-8 and then
 * those bytes as two or more 64-bit floats, so that the writer copies eight at a time. No eight
 * bytes of UTF-8 make a NaN, the one float whose bits an engine may change.
 */
export type Literal = readonly number[];

/** The place in a literal of what follows its first piece. */
export function secondPiece(literal: Literal): number {
  return 1 + Math.max(2, ((literal[0] | 0) + 7) >> 3);
}

/** Prepares markup for the writer. */
export function toLiteral(...pieces: string[]): Literal {
  const literal: number[] = [];
  for (const piece of pieces) {
    const bytes = utf8.encode(piece);
    const padded = new Uint8Array((secondPiece([bytes.length]) - 1) * 8);
    const view = new DataView(padded.buffer);
    padded.set(bytes);
    literal.push(bytes.length);
    for (let at = 0; at < padded.length; at += 8) literal.push(view.getFloat64(at, true));
  }
  return literal.slice();
}

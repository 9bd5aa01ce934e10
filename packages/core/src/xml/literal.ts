const utf8 = new TextEncoder();

/**
 * Markup that is known ahead: its length in UTF-8, and then those bytes as 32-bit words, so that
 * the writer copies four at a time.
 */
export type Literal = readonly number[];

/** Prepares markup for the writer. */
export function toLiteral(text: string): Literal {
  const bytes = utf8.encode(text);
  const literal = [bytes.length];
  for (let at = 0; at < bytes.length; at += 4) {
    literal.push(bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24));
  }
  return literal;
}

/** Prepares the test of a pattern's `regex`. */
export function createMatcher(source: string): (text: string) => boolean {
  const regex = new RegExp(source, "u");
  return (text) => regex.test(text);
}

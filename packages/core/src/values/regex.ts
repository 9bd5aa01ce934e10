/**
 * A pattern's `regex`, parsed. The compiler writes only this subset of ECMAScript's syntax:
 *
 *     regex    = "^" choice "$"
 *     choice   = sequence ("|" sequence)*
 *     sequence = (atom ("?" | "*" | "+" | "{n}" | "{n,}" | "{n,m}")?)*
 *     atom     = "(?:" choice ")" | char
 *     char     = literal | escape | "[" … "]" | "(?!" atom ")" atom
 *     escape   = "\p{X}" | "\P{X}" | "\uXXXX" | "\u{X}" | "\" character
 *
 * The last form of `char` is a class subtraction; both its atoms match one character.
 */
export type RegexNode =
  /** One code point: any that `new RegExp(source, "u")` matches. */
  | { kind: "char"; source: string }
  | { kind: "sequence" | "choice"; items: RegexNode[] }
  /** `max` may be `Infinity`. */
  | { kind: "repeat"; item: RegexNode; min: number; max: number };

const TOKEN = /\(\?[:!]|\[(?:\\.|[^\]])*\]|\\[pPu]\{\w+\}|\\u\w{4}|\{[\d,]+\}|\\?./gsu;
const QUANTIFIERS: Record<string, string> = { "?": "{0,1}", "*": "{0,}", "+": "{1,}" };

/** Parses a pattern's `regex`; throws a SyntaxError for syntax outside the subset. */
export function parseRegex(source: string): RegexNode {
  const tokens = source.match(TOKEN) ?? [];
  let at = 0;

  function expect(found: boolean): void {
    if (!found) throw new SyntaxError(`Not a compiled pattern: ${source}`);
  }

  function group(end: string): RegexNode {
    const branches: RegexNode[] = [];
    do {
      const items: RegexNode[] = [];
      while (tokens[at] !== "|" && tokens[at] !== end) items.push(piece());
      branches.push(items.length === 1 ? items[0] : { kind: "sequence", items });
    } while (tokens[at++] === "|");
    return branches.length === 1 ? branches[0] : { kind: "choice", items: branches };
  }

  function atom(): RegexNode {
    const start = at;
    const token = tokens[at++];
    expect(/^[^()?*+{^$]|^\(\?/.test(token ?? ""));
    if (token === "(?:") return group(")");
    if (token === "(?!") {
      group(")");
      atom();
    }
    return { kind: "char", source: tokens.slice(start, at).join("") };
  }

  function piece(): RegexNode {
    const item = atom();
    const counts = /^\{(\d+),?(\d*)\}/.exec(QUANTIFIERS[tokens[at]] ?? tokens[at]);
    if (!counts) return item;
    at++;
    const [written, min, max] = counts;
    const upper = written.includes(",") ? max || Infinity : min;
    return { kind: "repeat", item, min: Number(min), max: Number(upper) };
  }

  expect(tokens[at++] === "^");
  const root = group("$");
  expect(at === tokens.length);
  return root;
}

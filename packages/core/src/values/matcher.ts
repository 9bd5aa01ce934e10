import { createAutomaton } from "./automaton.js";
import { parseRegex, type RegexNode } from "./regex.js";

/** RegExp backtracks, so it sees only short texts, and only where it has few ways to try. */
const SHORT = 64;
const FEW = 5000;

const ASCII: Record<string, string | undefined> = { L: "A-Za-z", N: "0-9", Nd: "0-9" };

/** An upper bound of the ways in which a pattern can match the start of a short text. */
function countWays(node: RegexNode): number {
  if (node.kind === "char") return 1;
  if (node.kind === "repeat") {
    const rounds = Math.min(node.max, node.min + SHORT);
    return (rounds + 1) * countWays(node.item) ** rounds;
  }
  const ways = node.items.map(countWays);
  return node.kind === "choice" ? ways.reduce((a, b) => a + b) : ways.reduce((a, b) => a * b, 1);
}

/**
 * An expression that accepts no more than the given one, with ASCII's letters and digits in place
 * of categories. Compiling Unicode's tables takes milliseconds, and few values need them.
 */
function narrow(source: string): string {
  return source.replace(/\(\?!.*|\[(?:\\.|[^\]])*\]|\\p\{\w+\}|\\./g, (token) => {
    // To narrow what a class leaves out would widen the class.
    if (!/^\[?\\p/.test(token)) return token;
    const members = token.replace(/^\[|\]$|\\p\{(\w+)\}/g, (_, name) => ASCII[name] ?? "");
    return `[${members}]`;
  });
}

/** Prepares the test of a pattern's `regex`, which takes linear time whatever the pattern. */
export function createMatcher(source: string): (text: string) => boolean {
  const pattern = parseRegex(source);
  const quick = countWays(pattern) <= FEW ? new RegExp(narrow(source), "u") : undefined;
  let automaton: ((text: string) => boolean) | undefined;
  return (text) => {
    if (text.length <= SHORT && quick?.test(text)) return true;
    automaton ??= createAutomaton(pattern);
    return automaton(text);
  };
}

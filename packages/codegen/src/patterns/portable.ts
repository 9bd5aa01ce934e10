// JSON Schema's patterns are ECMAScript's, but validators hand them to their own language's engine.
// These functions write only what Python's `re` and RE2 (Go) read in the same way: no `\p{…}`, no
// `\u`, no lookahead, and no count above RE2's limit.
import { parseRegex, type RegexNode } from "@eppjson/core";
import { includes, readSet, setOf, subtract, writeSet } from "./character-sets.js";

/** RE2's limit on a count, and on the product of nested counts. */
const MOST_ROUNDS = 1000;
/** A count that needs more pieces than this is left whole, which RE2 then refuses. */
const MOST_PIECES = 64;
const LINE_FEED = 10;

interface Written {
  source: string;
  /** A quantifier may follow it without a group. */
  atomic?: boolean;
  /** The greatest product of nested counts in it. */
  rounds: number;
}

function quantifier(min: number, max: number): string {
  if (max === Infinity) return ["*", "+"][min] ?? `{${min},}`;
  if (min === max) return min === 1 ? "" : `{${min}}`;
  return max === 1 ? "?" : `{${min},${max}}`;
}

/** A count in pieces of at most `most` rounds. Each text matches in one way, so nothing backtracks. */
function counted(atom: string, min: number, max: number, most: number): string {
  if ((max === Infinity ? min : max) <= most) return atom + quantifier(min, max);
  const rest = counted(atom, Math.max(min - most, 0), max - most, most);
  const longer = atom + quantifier(most, most) + rest;
  return min >= most ? longer : `(?:${longer}|${atom}${quantifier(min, most - 1)})`;
}

function write(node: RegexNode, excluded: string): Written {
  if (node.kind === "char") {
    const source = writeSet(subtract(readSet(node.source), setOf(excluded)));
    return { source, atomic: true, rounds: 1 };
  }
  if (node.kind === "repeat") {
    const { source, atomic, rounds } = write(node.item, excluded);
    const count = Math.max(node.max === Infinity ? node.min : node.max, 1);
    const room = Math.floor(MOST_ROUNDS / rounds);
    const most = count > room * MOST_PIECES ? count : Math.min(count, room);
    const atom = atomic ? source : `(?:${source})`;
    return { source: counted(atom, node.min, node.max, most), rounds: rounds * most };
  }
  const items = node.items.map((item) => write(item, excluded));
  const sources = items.map(({ source }) => source);
  const rounds = Math.max(1, ...items.map((item) => item.rounds));
  if (node.kind === "sequence") return { source: sources.join(""), rounds };
  return { source: `(?:${sources.join("|")})`, atomic: true, rounds };
}

/**
 * An unanchored expression in the syntax of `parseRegex`, in that which the engines share. It
 * matches the same texts, less those that hold one of the `excluded` characters.
 */
export function portable(pattern: string, excluded = ""): string {
  return write(parseRegex(`^${pattern}$`), excluded).source;
}

function takesEmpty(node: RegexNode): boolean {
  if (node.kind === "char") return false;
  if (node.kind === "repeat") return node.min === 0 || takesEmpty(node.item);
  return node.kind === "choice" ? node.items.some(takesEmpty) : node.items.every(takesEmpty);
}

function endsWithLineFeed(node: RegexNode): boolean {
  if (node.kind === "char") return includes(readSet(node.source), LINE_FEED);
  if (node.kind === "repeat") return endsWithLineFeed(node.item);
  const { kind, items } = node;
  const lastNeeded = kind === "choice" ? 0 : items.findLastIndex((item) => !takesEmpty(item));
  return items.slice(Math.max(lastNeeded, 0)).some(endsWithLineFeed);
}

/** Whether a text that matches an expression can end in a line feed. */
export function allowsFinalLineFeed(pattern: string): boolean {
  return endsWithLineFeed(parseRegex(`^${pattern}$`));
}

/** The start of any text but the given ones, without a lookahead. */
export function noneOf(texts: string[]): string {
  const spelled = texts.map((text) => [...text]);
  const firsts = [...new Set(spelled.flatMap((characters) => characters.slice(0, 1)))];
  const branches = firsts.map((first) => {
    const rests = spelled.filter(([own]) => own === first).map((all) => all.slice(1).join(""));
    return writeSet(setOf(first)) + noneOf(rests);
  });
  const other = writeSet(subtract(readSet("[^]"), setOf(firsts.join(""))));
  return `(?:${[...(texts.includes("") ? [] : ["$"]), other, ...branches].join("|")})`;
}

import { parseRegex, type RegexNode } from "@eppjson/core";
import { alphabetOf, isInClass } from "./alphabet.js";

/** What is asked of a text. Expressions are in the subset that compiled patterns use. */
export interface TextQuery {
  matches: string[];
  /** An expression that it must not match. */
  fails?: string;
  minLength?: number;
  maxLength?: number;
}

/** A text; `none` where it is proven that there is none; `unknown` where the search gave up. */
export type TextAnswer = { text: string } | "none" | "unknown";

/** Nested counts and overlapping branches can make an automaton of any size. */
const MAX_POSITIONS = 50_000;
const MAX_STEPS = 400_000;

/** A state of a nondeterministic automaton: it reads a character, branches, or accepts. */
interface Position {
  id: number;
  /** The index of its expression. */
  owner: number;
  source?: string;
  next: Position[];
  accepts?: true;
}

/** Thompson's construction, for several expressions side by side; undefined where too large. */
function construct(expressions: string[]): { starts: Position[]; all: Position[] } | undefined {
  const all: Position[] = [];
  const full = (): boolean => all.length > MAX_POSITIONS;
  const starts = expressions.map((expression, owner) => {
    const add = (next: Position[], more?: Partial<Position>): Position => {
      all.push({ id: all.length, owner, next, ...more });
      return all[all.length - 1];
    };
    const link = (node: RegexNode, next: Position): Position => {
      if (node.kind === "char") return add([next], { source: node.source });
      if (node.kind !== "repeat") {
        if (node.kind === "choice") return add(node.items.map((item) => link(item, next)));
        return node.items.reduceRight((rest, item) => link(item, rest), next);
      }
      let rest = add([next]);
      if (node.max === Infinity) rest.next.push(link(node.item, rest));
      for (let n = node.max === Infinity ? node.min : node.max; n > 0 && !full(); n--) {
        rest = add(n > node.min ? [link(node.item, rest), next] : [link(node.item, rest)]);
      }
      return rest;
    };
    return link(parseRegex(expression), add([], { accepts: true }));
  });
  return full() ? undefined : { starts, all };
}

/** The positions that read or accept, among those reached without reading. */
function closure(from: Position[]): Position[] {
  const reached = new Set(from);
  for (const { source, next } of reached) {
    if (source === undefined) for (const position of next) reached.add(position);
  }
  return [...reached].filter((one) => one.source || one.accepts).sort((a, b) => a.id - b.id);
}

function search(query: TextQuery, reach: "familiar" | "all", deep = false): TextAnswer {
  const { matches, fails, minLength = 0, maxLength = Infinity } = query;
  const automaton = construct(fails === undefined ? matches : [...matches, fails]);
  if (!automaton) return "unknown";
  const sources = new Set(automaton.all.flatMap(({ source }) => source ?? []));
  const alphabet = alphabetOf([...sources], reach);
  const eachHasOne = (positions: Position[]): boolean =>
    matches.every((_, index) => positions.some(({ owner }) => owner === index));

  const seen = new Set<string>();
  const queue = [{ text: "", length: 0, positions: closure(automaton.starts) }];
  let steps = 0;
  for (let at = 0; at < queue.length; at += deep ? 0 : 1) {
    const { text, length, positions } = deep ? (queue.pop() as (typeof queue)[0]) : queue[at];
    const accepting = positions.filter(({ accepts }) => accepts);
    const fits = eachHasOne(accepting) && accepting.length === matches.length;
    if (fits && length >= minLength && length <= maxLength) return { text };
    const longer: typeof queue = [];
    for (const character of length < maxLength ? alphabet : []) {
      steps += positions.length + 1;
      if (steps > MAX_STEPS) return "unknown";
      const reading = positions.filter(({ source }) => source && isInClass(source, character));
      const next = closure(reading.flatMap((position) => position.next));
      const key = `${Math.min(length + 1, minLength)} ${next.map(({ id }) => id)}`;
      if (seen.has(key) || !eachHasOne(next)) continue;
      seen.add(key);
      longer.push({ text: text + character, length: length + 1, positions: next });
    }
    queue.push(...(deep ? longer.reverse() : longer));
  }
  return "none";
}

/** A text that answers a query: if it can be a shortest one, in familiar characters where they will do. */
export function searchText(query: TextQuery): TextAnswer {
  const answer = search(query, "familiar");
  if (answer === "none") return search(query, "all");
  if (answer !== "unknown" || !query.minLength) return answer;
  // A long text is out of a breadth-first search's reach. Going deep finds one, but proves nothing.
  const deep = search(query, "familiar", true);
  return deep === "none" ? "unknown" : deep;
}

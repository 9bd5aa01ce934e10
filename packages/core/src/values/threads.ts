// Follows every way through a pattern at once, as Glushkov's automaton does, so nothing backtracks.
import type { RegexNode } from "./regex.js";
import { type Rounds, union } from "./rounds.js";

/** A place in the pattern that waits for a character, and the ways that have come to it. */
export type Thread = [place: number, ways: Rounds[]];

/** A part of a pattern. A step calls `finish` on the whole pattern, and then `enter`. */
interface Part {
  /** It matches the empty text. */
  nullable: boolean;
  /** Finds and keeps the ways that end this part with the character just read. */
  finish(): Rounds[];
  /** Moves the ways that arrive, and those that ended an inner part, to their next places. */
  enter(arriving: Rounds[]): void;
}

/** A pattern, ready to step through. */
export interface Program {
  /** By place, the expression for its character. */
  atoms: string[];
  /** What follows a character that the given threads matched; without any, the start. */
  step(matched?: Thread[]): { threads: Thread[]; accepts: boolean };
}

const NONE: Rounds[] = [];

function sequence(parts: Part[]): Part {
  const finished: Rounds[][] = [];
  const past = (ways: Rounds[], at: number): Rounds[] =>
    union(parts[at].nullable ? ways : NONE, finished[at]);
  return {
    nullable: parts.every((part) => part.nullable),
    finish: () =>
      parts.reduce((ways, part, at) => {
        finished[at] = part.finish();
        return past(ways, at);
      }, NONE),
    enter: (arriving) =>
      parts.reduce((ways, part, at) => {
        part.enter(ways);
        return past(ways, at);
      }, arriving),
  };
}

function choice(parts: Part[]): Part {
  return {
    nullable: parts.some((part) => part.nullable),
    finish: () => parts.reduce((ways, part) => union(ways, part.finish()), NONE),
    enter(arriving) {
      for (const part of parts) part.enter(arriving);
    },
  };
}

function repeat(body: Part, min: number, max: number): Part {
  // Empty rounds can make up any minimum.
  const least = body.nullable ? 0 : min;
  let finished = NONE;
  return {
    nullable: least === 0,
    finish() {
      finished = body.finish();
      const leaving = finished.filter((way) => way.at(-2) === 0).map((way) => way.slice(0, -2));
      return union(leaving.splice(1), leaving);
    },
    enter(arriving) {
      const fresh = arriving.map((way) => [...way, least, max]);
      const going = union(fresh, finished).filter((way) => way.at(-1) !== 0);
      body.enter(going.map(spendRound));
    },
  };
}

function spendRound(way: Rounds): Rounds {
  return way.map((count, at) => (count > 0 && at >= way.length - 2 ? count - 1 : count));
}

/** Prepares a parsed pattern. */
export function toProgram(pattern: RegexNode): Program {
  const atoms: string[] = [];
  let matched: Map<number, Rounds[]>;
  let waiting: Thread[];

  function toPart(node: RegexNode): Part {
    if (node.kind === "repeat") return repeat(toPart(node.item), node.min, node.max);
    if (node.kind !== "char") {
      return (node.kind === "choice" ? choice : sequence)(node.items.map(toPart));
    }
    const place = atoms.push(node.source) - 1;
    return {
      nullable: false,
      finish: () => matched.get(place) ?? NONE,
      enter: (ways) => ways.length > 0 && waiting.push([place, ways]),
    };
  }

  const root = toPart(pattern);
  return {
    atoms,
    step(threads) {
      matched = new Map(threads);
      waiting = [];
      const accepts = root.finish().length > 0 || (!threads && root.nullable);
      root.enter(threads ? NONE : [[]]);
      return { threads: waiting, accepts };
    },
  };
}

// Finds children that one content model accepts and the other refuses, although neither a child
// that only one has nor a changed count is the reason.
import { type Edge, type Leaf, leavesOf, type State, startState, type Term } from "@eppjson/core";
import { type Both, both, otherThan, SIDES, type Side } from "../sides.js";
import { type Content, type Count, EMPTY, type Member, NEVER, rewrite } from "./content.js";

/** Counts above this are as good as unbounded here: they are compared on their own. */
const LARGE = 40;
/** An `all` group has a state for each set of its children, so a search must be able to give up. */
const MAX_WORK = 10_000;
const MAX_WORDS = 60;

/** A point in the children, for both models at once. */
interface Visit {
  word: Member[];
  own: State;
  /** Absent once the other model has refused. */
  other: State | undefined;
  /** Where it refused. */
  refusal?: string;
  /** How often each member with a limit has occurred. */
  counts: number[];
}

function clamp(term: Term): Term {
  const counts = { min: Math.min(term.min, LARGE), max: term.max > LARGE ? Infinity : term.max };
  return "terms" in term
    ? { ...term, ...counts, terms: term.terms.map(clamp) }
    : { ...term, ...counts };
}

/** The leaves whose own count is that of their member. */
function freeLeaves(term: Term): Leaf[] {
  if (!("terms" in term)) return [term];
  const once =
    term.min === 1 && term.max === 1 && (term.kind !== "choice" || term.terms.length === 1);
  return once ? term.terms.flatMap(freeLeaves) : [];
}

/** The two content models, cut down to what they have in common. */
export class Languages {
  readonly #full: Both<Term>;
  /** Without the members that only one version has. */
  readonly #common: Both<Term>;
  readonly #starts: Both<State>;
  readonly #whole: Partial<Both<State>> = {};
  /** Members that a version cannot do without, in numbers that the other never has. */
  readonly #ignored = new Set<Member>();
  /** The counts that both versions allow, where they differ. */
  readonly #agreed = new Map<Member, Count>();
  /** Those of them that a version's model does not enforce. */
  readonly #limits: Both<Map<Member, Count>> = { old: new Map(), new: new Map() };

  constructor(readonly content: Content) {
    const agreed = this.#agreed;
    for (const member of content.members) {
      const { old, new: next } = both((side) => content.count(content.terms[side], member));
      if (old[1] === 0 || next[1] === 0 || `${old}` === `${next}`) continue;
      const [min, max] = [Math.max(old[0], next[0]), Math.min(old[1], next[1])];
      if (min > max) this.#ignored.add(member);
      else agreed.set(member, [min, max]);
    }
    for (const side of SIDES) {
      for (const member of content.needed(side).flat()) this.#ignored.add(member);
    }
    this.#full = both((side) => {
      const term = content.shared(side);
      const members = leavesOf(term).map((leaf) => content.memberOf(leaf));
      const free = freeLeaves(term).filter((leaf) => {
        return members.filter((member) => member === content.memberOf(leaf)).length === 1;
      });
      for (const [member, count] of agreed) {
        if (!free.some((leaf) => content.memberOf(leaf) === member))
          this.#limits[side].set(member, count);
      }
      return rewrite(term, (leaf) => {
        const count = free.includes(leaf) ? agreed.get(content.memberOf(leaf)) : undefined;
        if (!count) return leaf;
        const [min, max] = [Math.max(leaf.min, count[0]), Math.min(leaf.max, count[1])];
        return min > max ? NEVER : { ...leaf, min, max };
      });
    });
    this.#common = both((side) =>
      rewrite(this.#full[side], (leaf) =>
        this.#ignored.has(content.memberOf(leaf)) ? EMPTY : leaf,
      ),
    );
    this.#starts = both((side) => startState(clamp(this.#common[side])));
  }

  /** Whether a child has a part in the comparison. */
  compares(member: Member | undefined): member is Member {
    return (
      SIDES.every((side) => member?.leaves[side].length) && !this.#ignored.has(member as Member)
    );
  }

  #signature(term: Term): string {
    if (term === NEVER) return "never";
    const counts = term.min === 1 && term.max === 1 ? "" : `{${term.min},${term.max}}`;
    if (!("terms" in term))
      return `${this.content.members.indexOf(this.content.memberOf(term))}${counts}`;
    const parts = term.terms.map((child) => this.#signature(child));
    if (term.kind === "sequence") return counts ? `(${parts.join(" ")})${counts}` : parts.join(" ");
    return `${term.kind}(${parts.sort().join("|")})${counts}`;
  }

  /** Whether the models are written alike, which spares a search. */
  get alike(): boolean {
    return this.#signature(this.#common.old) === this.#signature(this.#common.new);
  }

  #step(state: State | undefined, member: Member): State | undefined {
    return state?.edges.find((edge) => this.content.memberOf(edge) === member)?.target;
  }

  #runs(start: State, word: Member[]): boolean {
    const end = word.reduce<State | undefined>((at, member) => this.#step(at, member), start);
    return end?.final === true;
  }

  /** Whether a version accepts some children, leaving aside those that it alone needs. */
  accepts(side: Side, word: Member[]): boolean {
    this.#whole[side] ??= startState(
      rewrite(this.content.terms[side], (leaf) =>
        this.#ignored.has(this.content.memberOf(leaf)) ? EMPTY : leaf,
      ),
    );
    return this.#runs(this.#whole[side], word);
  }

  /** Whether a version would accept some children if others came with them. */
  acceptsAmongMore(side: Side, word: Member[]): boolean {
    const lenient = rewrite(this.content.terms[side], (leaf) => ({ ...leaf, min: 0 }));
    return this.#runs(startState(lenient), word);
  }

  /** Whether some children keep to the counts that both versions allow. */
  isWithinCounts(word: Member[]): boolean {
    return [...this.#agreed].every(([member, [min, max]]) => {
      const count = word.filter((one) => one === member).length;
      return count >= min && count <= max;
    });
  }

  /** The visit after one more child, unless a count forbids that. */
  #advance(
    side: Side,
    visit: Visit,
    edge: Edge,
    idOf: (state?: State) => number,
  ): Visit | undefined {
    const limits = [...this.#limits[side]];
    const member = this.content.memberOf(edge);
    const counts = limits.map(([one, [min, max]], i) => {
      const count = visit.counts[i] + Number(one === member);
      return max > LARGE ? Math.min(count, min, LARGE) : count;
    });
    if (limits.some(([, [, max]], i) => counts[i] > max)) return undefined;
    const other = this.#ignored.has(member) ? visit.other : this.#step(visit.other, member);
    // Once refused, ways are kept apart by where that was, since each may be another change.
    const refusal = other ? undefined : (visit.refusal ?? `${idOf(visit.other)}/${member.key}`);
    return { word: [...visit.word, member], own: edge.target, other, counts, refusal };
  }

  /** Children that only one version accepts; `complete` unless the search gave up. */
  search(side: Side, order: "shortest" | "deepest"): { words: Member[][]; complete: boolean } {
    const mins = [...this.#limits[side].values()].map(([min]) => Math.min(min, LARGE));
    const ids = new Map<State | undefined, number>();
    const idOf = (state?: State): number => ids.get(state) ?? ids.set(state, ids.size).size - 1;
    const seen = new Set<string>();
    const words: Member[][] = [];
    const waiting: [Visit, Edge][] = [];
    let work = 0;
    const arrive = (visit: Visit): void => {
      const { own, other, refusal, counts } = visit;
      work += ids.has(own) ? 1 : own.edges.length;
      const key = `${idOf(own)} ${idOf(other)} ${refusal} ${counts}`;
      if (seen.has(key)) return;
      seen.add(key);
      if (own.final && !other?.final && mins.every((min, i) => counts[i] >= min))
        words.push(visit.word);
      for (const edge of own.edges) waiting.push([visit, edge]);
    };
    const own = startState(clamp(this.#full[side]));
    arrive({ word: [], own, other: this.#starts[otherThan(side)], counts: mins.map(() => 0) });
    let next = 0;
    while (next < waiting.length && work < MAX_WORK && words.length < MAX_WORDS) {
      const [from, edge] =
        order === "shortest" ? waiting[next++] : (waiting.pop() as [Visit, Edge]);
      const visit = this.#advance(side, from, edge, idOf);
      if (visit) arrive(visit);
    }
    return { words, complete: next === waiting.length };
  }
}

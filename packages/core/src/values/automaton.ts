import type { RegexNode } from "./regex.js";
import { type Thread, toProgram } from "./threads.js";

/** A state of the deterministic automaton, which is built as texts need it. */
interface State {
  threads: Thread[];
  accepts: boolean;
  /** By code point, and by the places that a character matches. */
  next: Map<number | string, State>;
}

/** The bytes, roughly, that an automaton may fill with states. */
const MEMORY = 2e6;

/** Prepares a test of whole texts that takes linear time and bounded memory, for any pattern. */
export function createAutomaton(pattern: RegexNode): (text: string) => boolean {
  const { atoms, step } = toProgram(pattern);
  const expressions: RegExp[] = [];
  const states = new Map<string, State>();
  const stateAfter = (matched?: Thread[]): State => ({ ...step(matched), next: new Map() });
  const start = stateAfter();
  let used = 0;

  function advance({ threads, next }: State, code: number): State {
    const character = String.fromCodePoint(code);
    const matched = threads.filter(([place]) => {
      expressions[place] ??= new RegExp(atoms[place], "u");
      return expressions[place].test(character);
    });
    used += 100;
    if (used > MEMORY) {
      // States that do not recur cost more to keep than to make, so none is kept for a while.
      start.next.clear();
      states.clear();
      if (used > 5 * MEMORY) used = 0;
      return stateAfter(matched);
    }
    const places = matched.map(([place]) => place).join();
    let state = next.get(places);
    if (!state) {
      const key = matched.join(" ");
      state = states.get(key) ?? stateAfter(matched);
      states.set(key, state);
      used += 300 + 10 * key.length + 100 * state.threads.length;
    }
    next.set(places, state).set(code, state);
    return state;
  }

  return (text) => {
    let state = start;
    for (let at = 0; at < text.length; at++) {
      if (state.threads.length === 0) return false;
      const code = text.codePointAt(at) as number;
      if (code > 0xffff) at++;
      state = state.next.get(code) ?? advance(state, code);
    }
    return state.accepts;
  };
}

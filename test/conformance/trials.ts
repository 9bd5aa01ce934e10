// Runs a check on many seeded cases, and shows one short example of each way in which it failed.
import { EppError } from "eppjson";
import { expect } from "vitest";
import { Random } from "../support/random.js";
import { type Frame, FULL, type Registry } from "./registries.js";

const SEED = process.env.CONFORMANCE_SEED ?? "1";

/** The number of cases: `full` with `npm run conformance`, and otherwise a share of it. */
export const share = (full: number) => (FULL ? full : Math.ceil(full / 50));

/** What a call gave, or the `EppError` that it threw. */
export function attempt<T>(call: () => T): T | EppError {
  try {
    return call();
  } catch (error) {
    if (error instanceof EppError) return error;
    throw error;
  }
}

/** So many frames of a registry, each in turn, with a seed for what is to be done to it. */
export function* seededFrames({ name, frames }: Registry, purpose: string, count: number) {
  const order = new Random(SEED, name, purpose).shuffled(frames);
  for (let i = 0; i < count; i++) {
    const frame = order[i % order.length];
    const random = new Random(SEED, name, purpose, i);
    yield { name: `${frame.name}, case ${i}`, xml: frame.xml, random };
  }
}

/** So many well-formed mutations of a registry's frames. */
export function* mutations(registry: Registry, purpose: string, count: number): Generator<Frame> {
  for (const { name, xml, random } of seededFrames(registry, purpose, count)) {
    const mutation = registry.mutate(xml, random);
    yield { name: `${name}: ${mutation.changes.join(", ")}`, xml: mutation.xml };
  }
}

/**
 * Expects `check` to throw for no case. What it returns names the outcome; the full run prints how
 * often each came, and a test can see to it that none of them is missing.
 */
export function tryAll<T>(cases: Iterable<T>, check: (one: T) => string): Record<string, number> {
  const outcomes: Record<string, number> = {};
  const failures = new Map<string, string>();
  for (const one of cases) {
    try {
      const outcome = check(one);
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      const kind = reason.split("\n")[0].replace(/"[^"]*"|'[^']*'|<[^>]*>|\S*[/:]\S+|\d+/g, "");
      const members = Object.entries(one).filter(([key]) => !/random|bytes|change|key/i.test(key));
      const shown = members.map(([, v]) => (typeof v === "string" ? v : JSON.stringify(v)));
      const example = [reason, ...shown].join("\n");
      if (example.length < (failures.get(kind)?.length ?? Infinity)) failures.set(kind, example);
    }
  }
  if (FULL) console.log(JSON.stringify(outcomes));
  if (failures.size > 0) expect.fail([...failures.values()].slice(0, 10).join("\n\n"));
  expect(outcomes).not.toEqual({});
  return outcomes;
}

/** Fails a case with what an oracle found, if anything. */
export function rule(promise: string, finding: unknown): void {
  if (finding) throw new Error(`${promise}: ${finding}`);
}

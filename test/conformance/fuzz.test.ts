import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { fuzzCase, GROWING_ONE_IN, lightCase } from "./fuzz-cases.js";
import { loadRegistry } from "./registries.js";
import { tryAll } from "./trials.js";

// Only the script judges time, since a test must not depend on speed.
describe("the fuzzer", () => {
  it("gets nothing but EppError thrown, for each kind of input", async () => {
    const registries = await Promise.all(["examples", "constructs", "skip"].map(loadRegistry));
    const numbers = Array.from({ length: 1000 }, (_, i) => (i < 900 ? i : i * GROWING_ONE_IN));
    const cases = numbers.map((number) => ({ number }));
    const outcomes = tryAll(cases, ({ number }) => {
      const { kind, grow, run } = fuzzCase(registries, "test", number);
      run(grow(4000));
      return kind;
    });
    expect(Object.keys(outcomes)).toHaveLength(6);
  });

  it("gets the same from specialised functions as from the general walk", async () => {
    const registries = await Promise.all(["examples", "constructs", "lax"].map(loadRegistry));
    const cases = Array.from({ length: 5000 }, (_, number) => ({ number }));
    const outcomes = tryAll(cases, ({ number }) => {
      const { kind, run } = lightCase(registries, "test", number);
      run(undefined);
      return kind;
    });
    expect(Object.keys(outcomes)).toHaveLength(2);
  });

  it("runs one case again by its seed and number", () => {
    const args = ["--import", "tsx", "scripts/fuzz.ts", "--seed", "test", "--case", "1"];
    const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
    expect(stdout).toMatch(/^0 finds in \{.*: 1 \}$/m);
    expect(status).toBe(0);
  });
});

// A registrar's programs, compiled under strict tsc against the built package, and then run.
import { spawnSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { runCli } from "../../packages/cli/test/run-cli.js";
import { linkedProject } from "../support/linked-project.js";
import { hasShared, sharedPath } from "../support/shared.js";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

const REGISTRIES = hasShared
  ? { ee: sharedPath("corpus", "ee", "schemas"), nask: sharedPath("published", "nask") }
  : {};
const PROGRAMS = ["tasks", "service", "earlier-module", ...Object.keys(REGISTRIES)];
const MISTYPED = "regsitrant authinfo hostObjs @typ secDns digets ctiy opp peroid".split(" ");

describe("a registrar's everyday code", () => {
  const cwd = linkedProject(tmpdir());
  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  let errors: string[];

  beforeAll(async () => {
    cpSync(path("fixtures"), cwd, { recursive: true });
    cpSync(path("../released/fixtures/format-1/module"), join(cwd, "earlier"), { recursive: true });
    for (const [name, schemas] of Object.entries(REGISTRIES)) {
      await runCli(["generate", "--schemas", schemas, "--style", "typed", "--out", name], { cwd });
    }
    const options = "--strict --skipLibCheck --module nodenext --target es2022 --types node";
    const files = [...PROGRAMS, "mistyped"].map((name) => `${name}.ts`);
    const { stdout } = node("node_modules/.bin/tsc", ...options.split(" "), ...files);
    errors = stdout.split(/^(?=\S)/m).filter(Boolean);
  });
  afterAll(() => rmSync(cwd, { recursive: true }));

  it("compiles", () => {
    expect(errors.filter((error) => !error.startsWith("mistyped.ts"))).toEqual([]);
  });

  it.each(PROGRAMS)("runs: %s", (name) => {
    expect(node(`${name}.js`)).toMatchObject({ stderr: "", status: 0 });
  });

  it("gets a short error that names a mistyped key", () => {
    const found = errors.filter((error) => error.startsWith("mistyped.ts"));
    expect(found).toEqual(MISTYPED.map((key) => expect.stringContaining(key)));
    for (const error of found) expect(error.length, error).toBeLessThan(600);
  });
});

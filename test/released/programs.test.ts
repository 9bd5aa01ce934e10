// Programs keep working. These tests use the built package.
import { spawnSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { runCli } from "../../packages/cli/test/run-cli.js";
import { onSandbox } from "../../packages/gateway/test/harness.js";
import { linkedProject } from "../support/linked-project.js";
import { RELEASES } from "./releases.js";

const require = createRequire(import.meta.url);
const words = (text: string) => text.split(" ").filter(Boolean);

describe.each(RELEASES)("what $name offered", ({ path, text, json }) => {
  const { exports, files, flags, environment, routes } = json("surface.json");

  it.each(Object.keys(exports))("is exported by %s", (entry) => {
    expect(Object.keys(require(entry))).toEqual(
      expect.arrayContaining(words(exports[entry].values)),
    );
  });

  it("has its data files", () => {
    for (const file of files) expect(require(file), file).toBeTypeOf("object");
  });

  it("compiles and runs a program on its generated module, and has every type", () => {
    const cwd = linkedProject(tmpdir());
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    cpSync(path(), cwd, { recursive: true });
    const imports = Object.entries(exports).map(([entry, { values, types }], index) => {
      const names = words(`${values} ${types}`).map((name) => `${name} as ${name}${index}`);
      return `import type { ${names} } from "${entry}";\n`;
    });
    writeFileSync(join(cwd, "names.ts"), imports.join(""));

    const node = (line: string) =>
      spawnSync(process.execPath, words(line), { cwd, encoding: "utf8" });
    const options = "--strict --skipLibCheck --module nodenext --target es2022 --types node";
    const compiled = node(`node_modules/.bin/tsc ${options} program.ts names.ts`);
    expect(compiled).toMatchObject({ status: 0, stdout: "" });
    expect(node("program.js")).toMatchObject({ stdout: text("program.out"), stderr: "" });
  });

  it.each(Object.keys(flags))("has the flags of %s", async (command) => {
    const { stdout } = await runCli([command, "--help"]);
    const offered = stdout.match(/(?<=^ {2})--[\w-]+/gm);
    expect(offered).toEqual(expect.arrayContaining(words(flags[command])));
  });

  it("has the variables of serve", async () => {
    const { stdout } = await runCli(["serve", "--help"]);
    expect(stdout.match(/EPP\w+/g)).toEqual(expect.arrayContaining(environment));
  });

  it("answers each route, without a body, with the status that it had", async () => {
    const { url } = await onSandbox();
    const statuses = {};
    for (const route of Object.keys(routes)) {
      const [method, target] = words(route.replace("{id}", "leaving.example"));
      statuses[route] = (await fetch(url + target, { method })).status;
    }
    expect(statuses).toEqual(routes);
  });
});

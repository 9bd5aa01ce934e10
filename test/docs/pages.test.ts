// Runs the code of the README and of docs/, as a user who has installed the built package would.

import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { codeBlocks } from "../support/docs.js";
import { linkedProject } from "../support/linked-project.js";
import { canRun } from "../support/programs.js";

const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);
const scratch = mkdtempSync(join(tmpdir(), "eppjson-docs-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function createProject() {
  const project = linkedProject(scratch);
  cpSync("examples", join(project, "examples"), { recursive: true });
  return project;
}

const TSC = "tsc --noEmit --strict --module nodenext --target es2022 --types node --skipLibCheck";
const RUNNERS = {
  sh: "bash -euo pipefail block.sh",
  js: "node block.js",
  ts: `${TSC} block.ts && node --import tsx block.ts`,
};

function run(project: string, language: string, code: string) {
  writeFileSync(join(project, `block.${language}`), code);
  const PATH = `${join(project, "node_modules", ".bin")}${delimiter}${process.env.PATH}`;
  const options = { cwd: project, env: { ...process.env, PATH, NO_COLOR: "1" }, timeout: 120_000 };
  const { status, stdout } = spawnSync("bash", ["-c", `(${RUNNERS[language]}) 2>&1`], options);
  return { status, output: `${stdout}` };
}

describe.each(pages)("%s", (page) => {
  const blocks = codeBlocks(page);

  it("has code that runs, and prints what the page shows", (test) => {
    test.skip(!canRun("bash"));
    const project = createProject();
    for (const [index, { runBy, language, code }] of blocks.entries()) {
      if (runBy !== undefined) {
        // A test reads its blocks from the page; a script has to repeat its own.
        const runner = readFileSync(runBy, "utf8");
        if (runBy.endsWith(".test.ts")) expect(runner, runBy).toMatch(/(codeBlocks|documented)\(/);
        else expect(runner).toContain(code.trim());
      } else if (language in RUNNERS) {
        const { status, output } = run(project, language, code);
        expect(status, `${code}\n${output}`).toBe(0);
        const shown = blocks[index + 1];
        if (shown?.isOutput) expect(output.trimEnd(), code).toBe(shown.code.trimEnd());
      } else {
        expect(["text", "json", "xml"], code).toContain(language);
      }
    }
  }, 600_000);

  it("links only to files that exist", () => {
    const links = readFileSync(page, "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)[^)]*\)/g);
    const missing = [...links].filter(([, path]) => !existsSync(join(dirname(page), path)));
    expect(missing.map(([, path]) => path)).toEqual([]);
  });
});

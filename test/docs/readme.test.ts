import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { codeBlocks } from "../support/docs.js";
import { canRun } from "../support/programs.js";
import { copyProject } from "../support/project-copy.js";

describe.runIf(canRun("bash"))("the README's first command", () => {
  it("converts an example in a checkout with nothing installed", () => {
    const checkout = mkdtempSync(join(tmpdir(), "eppjson-readme-"));
    onTestFinished(() => rmSync(checkout, { recursive: true }));
    copyProject(checkout);

    const [{ code }] = codeBlocks("README.md");
    const output = `${execFileSync("bash", ["-c", code], { cwd: checkout })}`;
    const expected = JSON.parse(readFileSync("examples/domain-create.json", "utf8"));
    expect(JSON.parse(output.slice(output.search(/^\{/m)))).toEqual(expected);
  }, 900_000);
});

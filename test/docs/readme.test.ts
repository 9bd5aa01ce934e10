import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { codeBlocks } from "../support/docs.js";
import { canRun } from "../support/programs.js";

describe.runIf(canRun("bash"))("the README's first command", () => {
  it("converts an example after the install that .ci/run makes in a clean clone", () => {
    const [{ code }] = codeBlocks("README.md");
    const [install, convert] = code.split(" && ");
    expect(readFileSync(".ci/run", "utf8")).toContain(`\n${install} && `);
    const expected = JSON.parse(readFileSync("examples/domain-create.json", "utf8"));
    expect(JSON.parse(`${execFileSync("bash", ["-c", convert])}`)).toEqual(expected);
  });
});

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { codeBlocks } from "./support/docs.js";

describe("the README's first command", () => {
  it("converts an example in a checkout with nothing installed", () => {
    const checkout = mkdtempSync(join(tmpdir(), "eppjson-readme-"));
    onTestFinished(() => rmSync(checkout, { recursive: true }));
    const files = `${execFileSync("git", ["ls-files", "-z"])}`.split("\0").filter(existsSync);
    for (const file of files) cpSync(file, join(checkout, file));

    const [{ code }] = codeBlocks("README.md");
    const output = `${execFileSync("bash", ["-c", code], { cwd: checkout })}`;
    const expected = JSON.parse(readFileSync("examples/domain-create.json", "utf8"));
    expect(JSON.parse(output.slice(output.search(/^\{/m)))).toEqual(expected);
  }, 900_000);
});
